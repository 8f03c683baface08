import { isWholeMonth, monthContaining, monthOfYearOf, type Month } from "../../../engine/calendar";
import { fromKilowatts } from "../../../engine/capacity/rule";
import { FjvError } from "../../../engine/error";
import type { Exact } from "../../../engine/exact";
import { formatNumber, formatPercent, monthLabel } from "../../../engine/swedish";
import { latestStartedBy } from "../../../engine/tariff/price-history";
import { titleOf } from "../../../engine/tariff/price-list";
import { quantitiesOf } from "../../../engine/audit/plausibility";
import type { Ledger } from "../../../functions/audit/ledger";
import { idKey } from "../../../input/table/accounts";
import type { ListShelf } from "../../price-lists/list-shelf";
import { figuresNeeded, type Figures } from "../../shared/needs";
import { typedCell } from "../../shared/typed-cell";
import type { TableSource } from "../../sheets/sources";
import { sitesIn } from "../../workbook/derived-tables";
import { countingInvoices, ledgerOf, type Account } from "./accounts";

/** The customer on the line, with all that the check knows of her. */
export interface KnownCustomer {
  readonly account: Account;
  /** Her invoices alone. */
  readonly ledger: Ledger;
  /** Those that are for one whole month, the oldest first. */
  readonly months: readonly InvoicedMonth[];
}

/** An invoice's figures as they would be typed. */
export interface InvoicedMonth {
  readonly row: number;
  readonly month: Month;
  readonly energy: string;
  readonly figures: Figures;
  readonly isPreliminary: boolean;
}

export const asTyped = (value: Exact | undefined): string => (value ? formatNumber(value, 6) : "");

function invoicedMonths(account: Account, ledger: Ledger): InvoicedMonth[] {
  const byRow = new Map(ledger.invoices.map((invoice) => [invoice.row, invoice]));
  return countingInvoices(account).flatMap(({ row }) => {
    const invoice = byRow.get(row);
    const listed = invoice && ledger.withList(invoice);
    if (!listed || listed instanceof FjvError) return [];
    const { delivery, isPreliminary } = listed.billedInvoice;
    if (!isWholeMonth(delivery.period)) return [];
    const { history } = listed.list;
    const month = monthContaining(delivery.period.first);
    const { kilowatts, capacityRule, flow, yearlyUse, energy } = quantitiesOf(delivery, history);
    const measures = figuresNeeded(history).flatMap(({ name, measure }): [string, string][] => {
      const reading = measure && delivery.measures?.find(measure, monthOfYearOf(month));
      if (!reading) return [];
      return [[name, reading.form === "share" ? formatPercent(reading.value, 4) : asTyped(reading.value)]];
    });
    const figures = {
      effekt: asTyped(kilowatts && fromKilowatts(kilowatts, capacityRule.unit)),
      flöde: asTyped(flow),
      årsförbrukning: asTyped(yearlyUse),
      ...Object.fromEntries(measures),
    };
    return { row, month, energy: asTyped(energy), figures, isPreliminary };
  });
}

export function knownCustomer(account: Account, whole: Ledger): KnownCustomer {
  const ledger = ledgerOf(whole, account.invoices);
  return { account, ledger, months: invoicedMonths(account, ledger) };
}

/** The key of the list that priced her latest invoice, or empty. */
export function listKeyOf({ account }: KnownCustomer, shelf: ListShelf): string {
  const { history, period } = countingInvoices(account).at(-1) ?? {};
  const title = history && period && titleOf(latestStartedBy(history, period.last));
  const matching = shelf.options.filter(({ key }) => {
    const found = shelf.find(key);
    return found && !(found instanceof FjvError) && titleOf(found.list) === title;
  });
  return (matching.find(({ isOwn }) => isOwn) ?? matching[0])?.key ?? "";
}

/** What the meter values call her: her site, or her number or name where the invoices have no site. */
export function meterOf({ account }: KnownCustomer, meters: TableSource): string | undefined {
  const own = account.site ? [account.site] : [account.customerNumber, account.name].filter(Boolean);
  return sitesIn(meters).find((each) => own.some((label) => idKey(label) === idKey(each)));
}

/** Months as a table, with a column for each of the named figures that they have. */
export function monthTable(
  months: readonly InvoicedMonth[],
  columns: readonly { readonly name: string; readonly label: string }[] = [],
): TableSource {
  const filled = columns.filter(({ name }) => months.some(({ figures }) => figures[name]));
  const rows = months.map(({ month, energy, figures }) => [
    monthLabel(month),
    ...[energy, ...filled.map(({ name }) => figures[name] ?? "")].map(typedCell),
  ]);
  return {
    origin: "kundens fakturor",
    rows: [["Månad", "kWh", ...filled.map(({ label }) => label)], ...rows],
  };
}
