import { PRICE_LIST } from "../../../input/fields/identities";
import { optionsText } from "../../shared/typed-cell";
import type { TableSource } from "../../sheets/sources";
import { joinOptions } from "../../workbook/corrections";
import { columnOfField, readingOf } from "../../workbook/table-reading";

export const EMPTY_CHECK = {
  questionsQuantities: true,
  overridesLists: false,
  tolerance: "",
  allowZeros: false,
};
export type CheckForm = typeof EMPTY_CHECK;

/** FAKTURAKONTROLL's arguments. */
export interface CheckInput {
  readonly invoices: TableSource;
  /** Absent when each row names a built-in list. */
  readonly lists?: string | TableSource;
  readonly options: string;
}

export const namesLists = (invoices: TableSource): boolean =>
  columnOfField(readingOf("invoices", invoices), PRICE_LIST) !== undefined;

/** One list is to price every invoice. */
export const needsOneList = (form: CheckForm, invoices: TableSource): boolean =>
  form.overridesLists || !namesLists(invoices);

/** The job's input, or what is still to be given. */
export function checkInput(
  form: CheckForm,
  invoices: TableSource | undefined,
  lists: { readonly chosen?: string | TableSource; readonly allOwn?: TableSource },
): CheckInput | string {
  if (!invoices) return "Hämta fakturorna, så visas kontrollen här.";
  const isOneList = needsOneList(form, invoices);
  if (isOneList && !lists.chosen) return "Välj fakturornas prislista, så visas kontrollen här.";
  const own = optionsText({
    rimlighet: form.questionsQuantities && "ja",
    tolerans: form.tolerance,
    nollor: form.allowZeros && "ja",
  });
  return {
    invoices,
    lists: isOneList ? lists.chosen : lists.allOwn,
    options: joinOptions(own, invoices.options),
  };
}
