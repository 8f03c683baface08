import { readPriceHistory } from "../../../src/functions/shared/price-list";
import { capacityCase } from "../../../src/jobs/invoice/capacity/capacity-case";
import { capacityDispute } from "../../../src/jobs/invoice/capacity/capacity-dispute";
import {
  billedMonths,
  deriveForMonths,
  EMPTY_DISPUTE,
  figuresForFees,
} from "../../../src/jobs/invoice/capacity/capacity-form";
import { priceTable } from "../../functions/helpers";
import { CONSUMER, MOVES_MONEY, norrbyWith, replyTo } from "./replies";

/** 10 kW for 2025 and 11,2 kW for 2026. */
const HISTORY = [
  ["Månad", "kWh"],
  ["2024-01", 7440],
  ["2024-02", 6960],
  ["2025-01", 8332.8],
  ["2025-02", 7526.4],
];

function dispute(list, typed) {
  const values = { ...EMPTY_DISPUTE, basis: "exkl", ...typed };
  const months = billedMonths(values);
  const inputs = {
    history: { rows: HISTORY, origin: "" },
    category: null,
    year: 2026,
    weather: "korrigerad",
    options: "",
  };
  const derivations = values.right ? undefined : deriveForMonths(list, inputs, months, false);
  if (derivations instanceof Error) throw derivations;
  return capacityDispute(readPriceHistory(list), values, months, derivations);
}
const reply = (found, isConfirmed = true) => replyTo(capacityCase(found, isConfirmed, CONSUMER));
const SPAN = { from: "2025-10", to: "2026-02" };

test.each([
  ["each month by its own list", { billed: "12", right: "10" }, 3 * 200 + 2 * 240],
  ["with VAT", { billed: "12", right: "10", basis: "inkl" }, 1350],
  ["each year by its own derivation", { billed: "12" }, 3 * 200 + 2 * 96],
  ["nothing for a year in which the billed one is the derived, rounded", { billed: "11" }, 3 * 100],
  ["billed below the minimum", { billed: "3", right: "3,5" }, -(3 * 100 + 2 * 120)],
])("the refund: %s", (_, typed, kronor) => {
  expect(dispute(norrbyWith(), { ...SPAN, ...typed }).refund.toNumber()).toBe(kronor);
});

test("a confirmed mistake is credited for all its months, and a derived difference alone is not", () => {
  const found = dispute(norrbyWith(), { ...SPAN, billed: "12" });
  expect(reply(found)).toMatch(
    /ursäkt[^]*oktober 2025 – februari 2026[^]*krediterar dig 792,00 kr exkl. moms/,
  );
  expect(reply(found, false)).not.toMatch(MOVES_MONEY);
});

test.each([
  [norrbyWith(), "11", /11 kW stämmer. Beräkningen ger 11,2 kW, som är avrundat/],
  [norrbyWith(["Dödband", "10 %"]), "12", /12 kW stämmer.*större än 10 %/],
])("a billed capacity that the list allows stands, case %#", (list, billed, text) => {
  expect(reply(dispute(list, { billed }))).toMatch(text);
});

test("the reply tells the derivation in words, and names every right capacity of the months", () => {
  const text = reply(dispute(norrbyWith(), { ...SPAN, billed: "12" }));
  expect(text).toContain("12 kW men skulle ha varit mellan 10 kW och 11,2 kW");
  expect(text).toContain(
    "Januari–februari 2025: din förbrukning motsvarar 15 859 kWh vid normalt väder. Delat med periodens 1 416 timmar blir det 11,2 kW.",
  );
  expect(text).not.toMatch(/\d{4}-\d\d/);
});

test("the yearly use is asked for only where the fees depend on it", () => {
  const asked = (list) => figuresForFees(readPriceHistory(list)).map(({ label }) => label);
  expect(asked(norrbyWith(["Volymrabatt från 250 MWh", 5, "öre/kWh"], ["Rabattyp", "hela"]))).toEqual([]);
  expect(asked(norrbyWith(["Utnyttjningstid under 2300", 0.3, "kr/kW/h"]))).toEqual(["Årsförbrukning"]);
  expect(asked("broby")).toEqual(["Årsförbrukning"]);
});

test("a right capacity that is raised to the minimum is said to be", () => {
  expect(reply(dispute(norrbyWith(), { billed: "6", right: "3" }))).toMatch(/varit 4 kW. Den lägsta effekt/);
});

test("no amount is promised when the energy price differs too", () => {
  const list = priceTable(
    ["Moms", "exkl"],
    ["Nivå efter", "effekt"],
    ["Effektavgift", 1200, "kr/kW"],
    ["Energi", 80, "öre/kWh", "", 1],
    ["Energi", 70, "öre/kWh", "", 11],
  );
  const text = reply(dispute(list, { ...SPAN, billed: "12", right: "10" }));
  expect(text).toContain("återkommer med beloppet");
  expect(text).not.toContain("krediterar");
});

test("a consumer is not billed for more than three years", () => {
  const typed = { billed: "10", right: "12", figures: { årsförbrukning: "80 000" }, to: "2026-06" };
  expect(reply(dispute("broby", { ...typed, from: "2024-01" }))).toContain("Vi lägger till");
  expect(reply(dispute("broby", { ...typed, from: "2023-01" }))).not.toContain("Vi lägger till");
});

test("a year that the history does not reach is named", () => {
  expect(() => dispute(norrbyWith(), { from: "2026-11", to: "2027-01", billed: "12" })).toThrow(
    /Distributionstalet för 2027/,
  );
});
