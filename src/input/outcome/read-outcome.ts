import { attempt, FjvError } from "../../engine/error";
import { BILLED } from "../fields/invoice";
import { asksForMeter, needsMeterReader } from "../meter/meter-history";
import type { MonthTable } from "../months/month-entries";
import { hasValues } from "../table/assign-roles";
import { Doubts } from "../table/doubts";
import { matchField } from "../table/match-field";
import { isAbsentOrZero, rangeOf } from "../values/argument";
import type { Argument } from "../values/cell";
import { outcomeFromInvoices } from "./from-invoices";
import { outcomeFromMeters } from "./from-meters";
import { openOutcomeMonths, outcomeFromMonths } from "./from-months";
import type { OutcomeEntry, OutcomeSettings, OutcomeTable } from "./outcome-entry";

const NO_OUTCOME: OutcomeTable = { entries: [], has: () => false };

/** Only the invoice reader takes amounts, so a table that has them is never read without them. */
const hasAmounts = ({ table }: MonthTable): boolean =>
  table.across.length === 0 &&
  table.openColumns.some(
    (column) => !table.log.fieldOf(column) && matchField(column, BILLED) && hasValues(table, column),
  );

const isDated = (table: OutcomeTable | FjvError): table is OutcomeTable =>
  !(table instanceof FjvError) &&
  (table.entries.length === 0 || table.entries.some(({ period }) => !(period instanceof FjvError)));

const monthKey = ({ ids, period }: OutcomeEntry): string =>
  [ids.customer, ids.site, period instanceof FjvError ? "" : period.first].join();

/** Periods of one day, or days that a column of months makes look like the same month over and over. */
const mayBeDays = ({ entries, billedBasis }: OutcomeTable): boolean =>
  !billedBasis &&
  (entries.some(({ period }) => !(period instanceof FjvError) && period.first === period.last) ||
    new Set(entries.map(monthKey)).size * 2 < entries.length);

/** PROGNOS's `utfall`: as a table of invoices if it can be read so, and else as a table of days or of months. */
export function readOutcome(argument: Argument, settings: OutcomeSettings): OutcomeTable {
  if (isAbsentOrZero(argument)) return NO_OUTCOME;
  const range = rangeOf(argument);
  if (asksForMeter(settings.choices)) return outcomeFromMeters(range, settings);
  // A reading that is given up must leave no doubts behind, so each collects its own.
  const trial = (): [OutcomeSettings, Doubts] => {
    const doubts = new Doubts();
    return [{ ...settings, choices: { ...settings.choices, doubts } }, doubts];
  };
  const keeping = (table: OutcomeTable, { all }: Doubts): OutcomeTable => {
    for (const doubt of all) settings.choices.doubts?.add(doubt);
    return table;
  };
  const [forInvoices, invoiceDoubts] = trial();
  const invoices = attempt(() => outcomeFromInvoices(argument, forInvoices));
  if (isDated(invoices) && !mayBeDays(invoices)) return keeping(invoices, invoiceDoubts);
  const [forMonths, monthDoubts] = trial();
  const months = attempt(() => openOutcomeMonths(argument, forMonths));
  const isBilled = !(months instanceof FjvError) && hasAmounts(months);
  if (!isBilled && needsMeterReader(range, settings.choices)) return outcomeFromMeters(range, settings);
  if (isDated(invoices)) return keeping(invoices, invoiceDoubts);
  if (!(months instanceof FjvError) && !isBilled)
    return keeping(outcomeFromMonths(months, forMonths), monthDoubts);
  if (invoices instanceof FjvError) throw invoices;
  return keeping(invoices, invoiceDoubts);
}
