import type { Period } from "../../../engine/calendar";
import { attempt, FjvError } from "../../../engine/error";
import { auditAtOnce, type AuditedInvoice } from "../../../functions/audit/calculation";
import type { Argument } from "../../../input/values/cell";
import { readPeriod } from "../../../input/values/dates";
import { optionsText, typedCell } from "../../shared/typed-cell";
import { typedFigures, type Asked, type Figures } from "../../shared/needs";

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

export const BILLED_LABEL = "Fakturerat inkl. moms";

const periodFields = ({ hasDays, month, from, to }: InvoiceValues): Figures =>
  hasDays ? { Från: from, Till: to } : { Månad: month };

/** Nothing while it is unfinished. */
export function typedPeriod(values: InvoiceValues): Period | undefined {
  const period = attempt(() => readPeriod([Object.values(periodFields(values)).map(typedCell)]));
  return period instanceof FjvError ? undefined : period;
}

/** By their labels, which are also their headers, in the form's order. */
export const invoiceFields = (values: InvoiceValues, asked: readonly Asked[]): Figures => ({
  ...periodFields(values),
  Förbrukning: values.energy,
  ...typedFigures(asked, values.figures, "label"),
  [BILLED_LABEL]: values.billed,
});

/** As a table of one row, so that the pane and FAKTURAKONTROLL cannot disagree. */
export function auditTypedInvoice(
  values: InvoiceValues,
  asked: readonly Asked[],
  lists: Argument,
): AuditedInvoice {
  const columns = { ...invoiceFields(values, asked), "Övrigt inkl. moms": values.extra };
  const table = [Object.keys(columns), Object.values(columns).map(typedCell)];
  const { open } = auditAtOnce(table, lists, optionsText({ nollor: values.allowZeros && "ja" }));
  return open(2) as AuditedInvoice;
}
