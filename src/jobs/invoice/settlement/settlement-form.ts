import type { SettledMonth } from "../../../engine/billing/settlement";
import { attempt, FjvError } from "../../../engine/error";
import type { VatBasis } from "../../../engine/vat";
import { calculateSettlement } from "../../../functions/settlement/calculation";
import { readPriceHistory } from "../../../functions/shared/price-list";
import { readActuals, readEstimates } from "../../../input/invoices/estimates";
import { readTableChoices, TABLE_OPTIONS, type TableChoices } from "../../../input/table/choices";
import { explainTable, type Explain } from "../../../input/table/reading";
import type { Argument } from "../../../input/values/cell";
import { readOptions } from "../../../input/values/options";
import type { TableSource } from "../../sheets/sources";
import { figuresNeeded, typedFigures, type Asked, type Figures } from "../../shared/needs";
import { joinOptions } from "../../workbook/corrections";
import { optionsText, typedCell } from "../../shared/typed-cell";

export const EMPTY_SETTLEMENT = {
  estimates: undefined as TableSource | undefined,
  readAs: "sum" as "sum" | "table",
  sum: "",
  readings: undefined as TableSource | undefined,
  figures: {} as Figures,
  allowZeros: false,
  basis: "inkl" as VatBasis,
};
export type SettlementValues = typeof EMPTY_SETTLEMENT;

const choicesIn = (val: Argument): TableChoices => readTableChoices(readOptions(val, TABLE_OPTIONS));

export const explainEstimates: Explain = (table, val) =>
  explainTable(choicesIn(val), (choices) => readEstimates(table, choices));

/** The readings are read for the estimated months. */
export const explainReadings =
  ({ rows, options }: TableSource): Explain =>
  (table, val) =>
    explainTable(choicesIn(val), (choices) =>
      readActuals(table, readEstimates(rows, choicesIn(options)), choices),
    );

export const typedReadings = ({ sum }: SettlementValues): ReturnType<typeof typedCell>[] =>
  sum.split(";").map(typedCell);

export interface TypedSettlement {
  /** What these months and prices have turned out to need. */
  readonly asked: readonly Asked[];
  readonly months: SettledMonth[] | FjvError;
}

/** Few figures bear on a settlement, so one is asked for only when the calculation misses it. */
export function settleTyped(
  values: SettlementValues,
  lists: Argument,
  asked: readonly Asked[] = [],
): TypedSettlement {
  const { estimates, readAs, readings, figures, basis } = values;
  const table = readAs === "table" ? readings : undefined;
  const own = optionsText({ ...typedFigures(asked, figures, "name"), nollor: values.allowZeros && "ja" });
  const options = joinOptions(own, estimates?.options, table?.options);
  const months = attempt(() =>
    calculateSettlement(lists, estimates?.rows, table?.rows ?? [typedReadings(values)], basis, options),
  );
  const missed = months instanceof FjvError && months.fields.problem === "missing" && months.fields.field;
  const isNew = ({ name }: Asked): boolean =>
    name === missed && name !== "flöde" && !asked.some((other) => other.name === name);
  const next = figuresNeeded(readPriceHistory(lists)).find(isNew);
  return next ? settleTyped(values, lists, [...asked, next]) : { asked, months };
}
