import type { VatBasis } from "../../engine/vat";
import { FJV } from "../../functions";
import type { Argument, Cell, Range } from "../../input/values/cell";
import { historyArguments, type HistoryInputs } from "../capacity/history-inputs";
import { fjv, type Call } from "../sheets/formula";
import { settingsText, type Settings } from "../sheets/settings";
import { listArgument, type ListSource, type TableSource } from "../sheets/sources";

/** The arguments of ARSKOSTNAD. */
export interface YearInputs extends Settings {
  readonly list: ListSource;
  /** The list with its other versions, which price a given year in its place. */
  readonly versions?: string | TableSource;
  readonly use: Cell | TableSource;
  readonly capacity: Cell | HistoryInputs;
  /** What a history gives, where that is known already. An hourly file takes a while to read. */
  readonly derived?: number;
  readonly flow: Cell;
  readonly basis: VatBasis;
  /** To compare with, beside the built-in lists. */
  readonly ownLists?: readonly Range[];
}

type YearArguments = [
  list: Argument,
  use: Argument,
  capacity: Argument,
  flow: Argument,
  basis: VatBasis,
  options: string,
];

export const isTable = (input: Cell | TableSource): input is TableSource =>
  typeof input === "object" && input !== null && "rows" in input;
export const isHistory = (input: Cell | HistoryInputs): input is HistoryInputs =>
  typeof input === "object" && input !== null && "history" in input;

/** A derived capacity passes through a cell's number, as it does in the sheet. */
export function yearArguments(inputs: YearInputs): YearArguments {
  const { list, versions = list, use, capacity, flow, basis } = inputs;
  const billed = isHistory(capacity)
    ? (inputs.derived ?? FJV.DISTRIBUTIONSTAL(listArgument(list), ...historyArguments(capacity)))
    : capacity;
  return [listArgument(versions), isTable(use) ? use.rows : use, billed, flow, basis, settingsText(inputs)];
}

/** The formula with the inputs written into it, if none of them needs cells of its own. */
export function yearFormula(inputs: YearInputs): Call | undefined {
  const { list, versions = list, use, capacity, flow, basis } = inputs;
  if (isHistory(capacity)) return undefined;
  const terms = [versions, use, capacity, flow].map((input) =>
    isTable(input) ? (input.derived ? undefined : input.place) : input instanceof Error ? undefined : input,
  );
  return terms.includes(undefined)
    ? undefined
    : fjv("ARSKOSTNAD", ...terms, basis === "inkl" ? basis : null, settingsText(inputs) || null);
}
