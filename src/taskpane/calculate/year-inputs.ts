import type { Argument, Cell } from "../../input/values/cell";
import type { VatBasis } from "../../engine/vat";
import { FJV } from "../../functions";
import { historyArguments, type HistoryInputs } from "../capacity/history-inputs";
import { fjv, type Call } from "../sheets/formula";
import { listArgument, listTerm, type ListSource, type TableSource } from "../sheets/sources";

/** The arguments of ARSKOSTNAD. */
export interface YearInputs {
  readonly list: ListSource;
  readonly use: Cell | TableSource;
  readonly capacity: Cell | HistoryInputs;
  readonly flow: Cell | TableSource;
  readonly basis: VatBasis;
  readonly options: string;
}

type FiveArguments = [Argument, Argument, Argument, Argument, Argument];

export const isTable = (input: Cell | TableSource): input is TableSource =>
  typeof input === "object" && input !== null && "rows" in input;
export const isHistory = (input: Cell | HistoryInputs): input is HistoryInputs =>
  typeof input === "object" && input !== null && "history" in input;
const argumentOf = (input: Cell | TableSource): Argument => (isTable(input) ? input.rows : input);

/** A derived capacity passes through a cell's number, as it does in the sheet. */
export function yearArguments({
  list,
  use,
  capacity,
  flow,
  basis,
  options,
}: YearInputs): [Argument, ...FiveArguments] {
  const billed = isHistory(capacity)
    ? FJV.DISTRIBUTIONSTAL(listArgument(list), ...historyArguments(capacity))
    : capacity;
  return [listArgument(list), argumentOf(use), billed, argumentOf(flow), basis, options];
}

/** The formula with the inputs written into it, if none of them needs cells of its own. */
export function yearFormula({ list, use, capacity, flow, basis, options }: YearInputs): Call | undefined {
  if (isHistory(capacity)) return undefined;
  const terms = [use, capacity, flow].map((input) =>
    isTable(input) ? input.place : input instanceof Error ? undefined : input,
  );
  return terms.includes(undefined)
    ? undefined
    : fjv("ARSKOSTNAD", listTerm(list), ...terms, basis === "inkl" ? basis : null, options || null);
}
