import type { Day, Period } from "../../../engine/calendar";
import { attempt, FjvError } from "../../../engine/error";
import { auditAtOnce, type AuditedInvoice } from "../../../functions/audit/calculation";
import { readPriceHistory } from "../../../functions/shared/price-list";
import { readPeriod } from "../../../input/values/dates";
import { optionsText, typedCell } from "../../shared/typed-cell";
import {
  emptyFields,
  figuresNeeded,
  listsDuring,
  typedFigures,
  type Asked,
  type Figures,
} from "../../shared/needs";
import { listArgument, type TableSource } from "../../sheets/sources";
import { outcomeOf, type Outcome } from "../case/outcome";
import type { InvoiceDispute } from "./invoice-dispute";

export const EMPTY_INVOICE = {
  hasDays: false,
  month: "",
  from: "",
  to: "",
  energy: "",
  figures: {} as Figures,
  billed: "",
  extra: "",
  allowZeros: false,
};
export type InvoiceValues = typeof EMPTY_INVOICE;

/** Not the month that the invoice is dated in. */
export const MONTH_LABEL = "Förbrukningsmånad";
export const BILLED_LABEL = "Fakturerat inkl. moms";

const periodFields = ({ hasDays, month, from, to }: InvoiceValues): Figures =>
  hasDays ? { Från: from, Till: to } : { [MONTH_LABEL]: month };

/** Nothing while it is unfinished. */
function typedPeriod(values: InvoiceValues): Period | undefined {
  const period = attempt(() => readPeriod([Object.values(periodFields(values)).map(typedCell)]));
  return period instanceof FjvError ? undefined : period;
}

/** By their labels, which are also their headers, in the form's order. */
const invoiceFields = (values: InvoiceValues, asked: readonly Asked[]): Figures => ({
  ...periodFields(values),
  Förbrukning: values.energy,
  ...typedFigures(asked, values.figures, "label"),
  [BILLED_LABEL]: values.billed,
});

/** What the list needs in the typed period. */
export function figuresOnInvoice(values: InvoiceValues, lists: string | TableSource): Asked[] {
  const period = typedPeriod(values);
  return figuresNeeded(listsDuring(readPriceHistory(listArgument(lists)), period), period);
}

/** The function words these two refusals for a table. */
function inFormsWords(error: FjvError, { energy, billed }: InvoiceValues): FjvError {
  const { problem, field } = error.fields;
  const typed = energy.trim();
  if (problem === "unlikely" && field === "förbrukning")
    return new FjvError(
      `Förbrukningen ${typed} ser ut att vara MWh. Skriv "${typed} MWh", eller "${typed} kWh" om det stämmer.`,
    );
  return Number(typedCell(billed)) < 0
    ? new FjvError("Ett negativt belopp är en kreditfaktura. Kontrollera i stället fakturan som den rättar.")
    : error;
}

/** As a table of one row, so that the pane and FAKTURAKONTROLL cannot disagree. */
export const typedDispute = (
  values: InvoiceValues,
  lists: string | TableSource,
  today: Day,
): Outcome<InvoiceDispute> =>
  outcomeOf<InvoiceDispute>(() => {
    const fields = invoiceFields(values, figuresOnInvoice(values, lists));
    const missing = emptyFields(fields);
    if (emptyFields(invoiceFields(values, [])).length > 0) return { missing };
    const columns = { ...fields, "Övrigt inkl. moms": values.extra };
    const table = [
      Object.keys(columns).map((label) => (label === MONTH_LABEL ? "Månad" : label)),
      Object.values(columns).map(typedCell),
    ];
    const options = optionsText({ rimlighet: "ja", nollor: values.allowZeros && "ja" });
    const { open, basis, ledger } = auditAtOnce(table, listArgument(lists), options);
    const invoice = open(2) as AuditedInvoice;
    const { check } = invoice;
    // A figure that only another price level needs may stay empty, so the check decides.
    if (check instanceof FjvError)
      return check.fields.problem === "missing" && missing[0]
        ? { missing }
        : { refusal: inFormsWords(check, values) };
    const typed = { isTyped: true, rowOffset: 0, readingDoubts: ledger.doubts };
    return { result: { ...typed, invoice, basis, others: [invoice], today } };
  });
