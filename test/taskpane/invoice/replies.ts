import { finish } from "../../../src/input/steps";
import { addressLetter, letterText } from "../../../src/jobs/invoice/case/letter";
import { replyTo as replyWith } from "../../../src/jobs/invoice/case/reply";
import { runCheck } from "../../../src/jobs/invoice/check/check-run";
import { invoiceKey } from "../../../src/jobs/invoice/customer/accounts";
import { knownCustomer } from "../../../src/jobs/invoice/customer/known-figures";
import { hitOn } from "../../../src/jobs/invoice/customer/search";
import { invoiceCase } from "../../../src/jobs/invoice/one-invoice/invoice-case";
import { disputeIn } from "../../../src/jobs/invoice/one-invoice/invoice-dispute";
import { NO_LINES } from "../../../src/jobs/invoice/one-invoice/invoice-lines";
import { priceTable, serial } from "../../functions/helpers";

export const TODAY = serial("2026-12-21");
export const MOVES_MONEY = /krediterar|lägger till|ursäkt|Felet är vårt/;

const UNTOUCHED = {
  debtor: "consumer",
  today: TODAY,
  lastInvoiceDay: "",
  confirmed: [],
  decision: "undecided",
  moreDoubts: [],
};

export const replyOf = (matter, stance = {}) => replyWith(matter, { ...UNTOUCHED, ...stance });

/** The letter before the user has ticked anything, unless `stance` says otherwise. */
export const replyTo = (matter, stance = {}, name = "") =>
  letterText(addressLetter(replyOf(matter, stance).body, { name, invoiceNumber: "", sender: "" })).replaceAll(
    "\u00a0",
    " ",
  );

/** With every box ticked, and a yes to demanding money. */
export const vouched = (matter, stance = {}) => ({
  confirmed: replyOf(matter, stance).doubts.map(({ confirmation }) => confirmation),
  decision: "demand",
  ...stance,
});
export const vouchedReply = (matter, stance = {}) => replyTo(matter, vouched(matter, stance));

export function resultOf(outcome) {
  if (!("result" in outcome)) throw outcome.refusal ?? new Error(JSON.stringify(outcome));
  return outcome.result;
}

export const source = (rows) => ({ rows, origin: "" });
export const asLists = (list) => (typeof list === "string" ? list : source(list));

export const registerOf = (rows, list?) =>
  finish(runCheck({ invoices: source(rows), lists: list && asLists(list), options: "rimlighet=ja" }));

/** The table's first customer. */
export function customerIn(rows, list?) {
  const { accounts, audit } = registerOf(rows, list);
  return knownCustomer([...accounts.values()][0], audit.ledger);
}

/** The case for the invoice that starts on this row of the table. */
export function caseOnRow(register, row) {
  const { account, invoice } = hitOn(
    register.accounts,
    register.audit.invoices.find((each) => each.row === row),
  );
  return invoiceCase(disputeIn(register, account, invoiceKey(account, invoice), TODAY), NO_LINES);
}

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

/** 100 kr a kW and month and 0,80 kr a kWh in 2025, and 120 kr and 0,90 kr in 2026. */
export const norrbyWith = (...rows) => [
  ...norrby(2025, 1200, 80, ...rows),
  ...norrby(2026, 1440, 90, ...rows),
];
