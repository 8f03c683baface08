import { addressLetter, letterText } from "../../../src/jobs/invoice/case/letter";
import { priceTable, serial } from "../../functions/helpers";

export const CONSUMER = { debtor: "consumer", today: serial("2026-12-21") } as const;
export const BUSINESS = { ...CONSUMER, debtor: "business" } as const;
export const MOVES_MONEY = /krediterar|lägger till|ursäkt|Felet är vårt/;

export const replyTo = ({ body }, name = "") =>
  letterText(addressLetter(body, { name, invoiceNumber: "", sender: "" })).replaceAll("\u00a0", " ");

const norrby = (year, capacityPrice, energyPrice, ...more) =>
  priceTable(
    ["Namn", `Norrby ${year}`],
    ["Orter", "Norrby"],
    ["Gäller från", `${year}-01-01`],
    ["Moms", "exkl"],
    ["Effektavgift", capacityPrice, "kr/kW"],
    ["Energi", energyPrice, "öre/kWh"],
    ["Metod", "medeleffekt", "", "jan-feb"],
    ["År i underlag", 1],
    ["Lägsta effekt", 4, "kW"],
    ...more,
  );

/** 100 kr a kW and month in 2025, and 120 in 2026. */
export const norrbyWith = (...rows) => [
  ...norrby(2025, 1200, 80, ...rows),
  ...norrby(2026, 1440, 90, ...rows),
];
