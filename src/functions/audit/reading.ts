import { FjvError } from "../../engine/error";
import { warning } from "../../engine/note";
import type { PriceList } from "../../engine/tariff/price-list";
import { readInvoiceTable, type InvoiceSettings } from "../../input/invoices/invoices";
import { measureKeys, measureReader, namedFields } from "../../input/measures/read-measures";
import { allowsZeros } from "../../input/months/year-options";
import { TABLE_OPTIONS } from "../../input/table/choices";
import { explainTable, type TableReading } from "../../input/table/reading";
import type { Argument } from "../../input/values/cell";
import { readOptions, type Options } from "../../input/values/options";
import { readChoicesWith } from "../shared/list-choices";
import { listsAtHand } from "../shared/list-range";

const KEYS = ["tolerans", "nollor", "lista", ...TABLE_OPTIONS] as const;

/** Those that FAKTURAKONTROLL has and RATTELSE lacks. */
export const CHECK_KEYS = ["rimlighet", "rubrikrad"] as const;

export interface AuditOptions<Own extends string = never> extends InvoiceSettings {
  readonly options: Options<(typeof KEYS)[number] | Own>;
}

/** `lists` decide which measures the table and `val` may give. */
export function readAuditOptions<const Own extends string = never>(
  val: Argument,
  lists: readonly PriceList[],
  ownKeys: readonly Own[],
): AuditOptions<Own> {
  const options = readOptions(val, [...ownKeys, ...KEYS], measureKeys(lists));
  const ownFields = namedFields(lists);
  return {
    options,
    ownFields,
    needsAmounts: true,
    choices: readChoicesWith(lists, options),
    allowZeros: allowsZeros(options),
    measuresFor: measureReader(options),
  };
}

/** How FAKTURAKONTROLL reads the table with this `val`. Only a faulty `val` is thrown. */
export function explainInvoices(table: Argument, val: Argument, priceList?: Argument): TableReading {
  const settings = readAuditOptions(val, listsAtHand(priceList), CHECK_KEYS);
  return explainTable(settings.choices, (choices) => {
    const { invoices, doubt } = readInvoiceTable(table, { ...settings, choices });
    if (doubt) choices.log?.note(warning(doubt.reason));
    for (const { rows, billed, period, heatless, unread } of invoices) {
      const fault = [billed, !heatless && period, unread].find((figure) => figure instanceof FjvError);
      if (fault) return choices.log?.note(warning(`Rad ${rows[0].number}: ${fault.reason}`));
    }
  });
}
