import type { CostChange } from "../../../engine/change/steps";
import type { PriceHistory } from "../../../engine/tariff/price-history";
import type { VatBasis } from "../../../engine/vat";
import { calculateChange } from "../../../functions/change/calculation";
import { listArgument, type TableSource } from "../../sheets/sources";
import { joinOptions } from "../../workbook/corrections";
import { optionsText, typedPercent } from "../../shared/typed-cell";
import { figuresNeeded, listsDuring, type Asked } from "../../shared/needs";
import {
  invoiceTable,
  SIDES,
  typedMonth,
  typedWeather,
  withCapacityColumn,
  type ChangeValues,
} from "./change-form";

/** The arguments of FORANDRING. */
export interface ChangeRequest {
  readonly lists: string | TableSource;
  readonly before: TableSource;
  readonly after: TableSource;
  readonly weather?: TableSource;
  readonly basis: VatBasis;
  readonly options: string;
}

export const isYearlyUse = ({ name }: Asked): boolean => name === "årsförbrukning";

/** What either period needs, since each step prices one period's figures by the other's list. */
export function figuresToCompare(values: ChangeValues, history: PriceHistory): Asked[] {
  const periods = values.compared === "invoices" ? SIDES.map((side) => typedMonth(values[side])) : [];
  const asked =
    periods.length > 0
      ? periods.flatMap((period) => figuresNeeded(listsDuring(history, period), period))
      : figuresNeeded(history);
  return [...new Map(asked.map((figure) => [figure.name, figure])).values()];
}

/** Nothing while a table is missing. */
export function changeRequest(
  values: ChangeValues,
  asked: readonly Asked[],
  lists: string | TableSource,
): ChangeRequest | undefined {
  const isTyped = values.compared === "invoices";
  const [before, after] = SIDES.map((name) => {
    const side = values[name];
    if (isTyped)
      return invoiceTable(
        side,
        asked.filter((figure) => !isYearlyUse(figure)),
      );
    return side.table && withCapacityColumn(side.table, side.figures.effekt ?? "");
  });
  if (!before || !after) return undefined;
  const weather = isTyped ? typedWeather(values) : values.weather;
  const own = optionsText({
    årsförbrukning: asked.some(isYearlyUse) && values.yearlyUse,
    varmvattenandel: !!weather && typedPercent(values.hotWater),
    nollor: values.allowZeros && "ja",
  });
  const options = joinOptions(own, before.options, after.options, weather?.options);
  return { lists, before, after, weather, basis: values.basis, options };
}

export const explainRequest = ({
  lists,
  before,
  after,
  weather,
  basis,
  options,
}: ChangeRequest): CostChange =>
  calculateChange(listArgument(lists), before.rows, after.rows, weather?.rows, basis, options);
