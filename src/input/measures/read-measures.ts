import type { MonthOfYear } from "../../engine/calendar";
import { CHARGE_KINDS, measuresNamed } from "../../engine/charges";
import { MEASURES, type Measure, type Measures, type Reading } from "../../engine/charges/measures";
import { rememberingWeakly } from "../../engine/remembering";
import { capitalised } from "../../engine/swedish";
import type { PriceList } from "../../engine/tariff/price-list";
import type { Field } from "../fields/field";
import { namedField } from "../fields/measures";
import type { Cell } from "../values/cell";
import type { NumberContext } from "../values/numbers";
import type { Options } from "../values/options";
import { fold, isBlank } from "../values/text";
import { unitNamed } from "../values/units";
import { readMeasureCell } from "./measure-cell";

export interface MeasureCell {
  readonly cell: Cell;
  readonly column?: NumberContext;
  readonly isMonthly?: boolean;
}

/** A table's cell for a measure, by the measure's name. */
export type MeasureCells = (name: string, month: MonthOfYear) => MeasureCell | undefined;

const COMMON_MEASURES: readonly Measure[] = MEASURES;
const FIXED_MEASURES = [...COMMON_MEASURES, ...CHARGE_KINDS.flatMap(({ measures }) => measures ?? [])];

const ownMeasuresOf = rememberingWeakly((list: PriceList) =>
  measuresNamed(list).filter((measure) => !COMMON_MEASURES.includes(measure)),
);

/** The measures that these lists bring beside the common ones, each once. */
function namedMeasures(lists: readonly PriceList[]): Measure[] {
  return [...new Map(lists.flatMap(ownMeasuresOf).map((measure) => [fold(measure.name), measure])).values()];
}

/** The `val` keys for measures. The fixed names are accepted even where no list has a use for them. */
export const measureKeys = (lists: readonly PriceList[]): string[] => [
  ...new Set([...FIXED_MEASURES, ...namedMeasures(lists)].map(({ name }) => name)),
];

/** The columns that a table may have for these lists, beside the common measures. */
export const namedFields = (lists: readonly PriceList[]): Field[] =>
  namedMeasures(lists).map(({ name, unit }) => namedField(name, unitNamed(unit)?.dimension));

function remedy({ name, example }: Measure, hasTable: boolean): string {
  const column = hasTable ? `i kolumnen ${capitalised(name)} eller ` : "";
  return `Ange det ${column}i val, till exempel "${name}=${example}".`;
}

/**
 * Reads `val` once, and gives the measures of a row with its cells. A column wins over `val`. Nothing is read
 * until a price asks for it.
 */
export function measureReader(options: Options<string>): (cells?: MeasureCells) => Measures {
  const given = new Map<string, Reading | undefined>();
  const inOptions = (measure: Measure): Reading | undefined => {
    const key = `${measure.name} ${measure.unit}`;
    if (!given.has(key)) {
      const cell = Object.entries(options).find(([name]) => fold(name) === fold(measure.name))?.[1];
      given.set(key, cell === undefined ? undefined : readMeasureCell(measure, { cell }));
    }
    return given.get(key);
  };
  const withoutTable: Measures = { find: inOptions, remedy: (measure) => remedy(measure, false) };
  const withTable = (measure: Measure): string => remedy(measure, true);
  return (cells) => {
    if (!cells) return withoutTable;
    const find = (measure: Measure, month: MonthOfYear): Reading | undefined => {
      const found = cells(measure.name, month);
      return (
        (found && !isBlank(found.cell) ? readMeasureCell(measure, found) : undefined) ?? inOptions(measure)
      );
    };
    return { find, remedy: withTable };
  };
}
