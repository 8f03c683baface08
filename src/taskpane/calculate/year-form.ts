import { readMonthlyUse } from "../../input/months/history";
import { readFlow, readYearFlow, readYearUse } from "../../input/months/year-use";
import { vectorOf } from "../../input/values/argument";

import { FLOW_COLUMN } from "../../input/table/columns";
import { readMonthTable } from "../../input/months/month-table";
import { canDerive } from "../../engine/capacity/derivation";
import { attempt, FjvError } from "../../engine/error";
import { monthLabel } from "../../engine/swedish";
import { pricesOf, type PriceList } from "../../engine/tariff/price-list";
import type { VatBasis } from "../../engine/vat";
import type { HistoryInputs } from "../capacity/history-inputs";
import type { YearInputs } from "./year-inputs";
import type { TableSource } from "../sheets/sources";
import type { ChosenList } from "../price-lists/list-choice";
import { optionsText, typedCell, typedPercent } from "../ui/typed-cell";

export interface YearValues {
  readonly useMode: "year" | "months";
  readonly use: string;
  readonly months?: TableSource;
  readonly capacityMode: "given" | "estimate" | "history";
  readonly capacity: string;
  readonly category: string;
  readonly flow: string;
  readonly basis: VatBasis;
  readonly winterShare: string;
  readonly allowZeros: boolean;
}

export const EMPTY_YEAR: YearValues = {
  useMode: "year",
  use: "",
  capacityMode: "given",
  capacity: "",
  category: "",
  flow: "",
  basis: "exkl",
  winterShare: "",
  allowZeros: false,
};

export const pricesFlow = (list: PriceList): boolean => pricesOf(list, "flow").length > 0;
export const capacityModeOf = ({ capacityMode }: YearValues, list: PriceList): YearValues["capacityMode"] =>
  canDerive(list) ? capacityMode : "given";

/** Of a table with more than a year, its latest twelve complete months in a row. */
export function latestYearOf(source: TableSource): TableSource {
  const read = attempt(() => readMonthlyUse(source.rows));
  if (read instanceof FjvError || read.use.size <= 12) return source;
  const yearTo = (last: number): number[] => Array.from({ length: 12 }, (_, index) => last - 11 + index);
  const last = [...read.use.keys()]
    .sort((a, b) => b - a)
    .find((month) => yearTo(month).every((other) => read.use.has(other)));
  if (last === undefined) return source;
  const flows = attempt(() =>
    readMonthTable(source.rows, { name: "", columns: { flow: FLOW_COLUMN }, wanted: "" }),
  );
  const flowIn = (month: number): number | "" => {
    const found =
      flows instanceof FjvError ? undefined : flows.find((row) => row.month === month)?.values.flow;
    const flow = found && attempt(() => readFlow(found.cell, found.column));
    return !flow || flow instanceof FjvError ? "" : flow.toNumber();
  };
  return {
    rows: [
      ["Månad", read.hasUnit ? "kWh" : "Förbrukning", "m³"],
      ...yearTo(last).map((month) => [
        monthLabel(month),
        read.use.get(month)?.toNumber() ?? "",
        flowIn(month),
      ]),
    ],
    origin: `${monthLabel(last - 11)} – ${monthLabel(last)}`,
  };
}

function holdsFlow({ rows }: TableSource): boolean {
  const flow = vectorOf(rows)
    ? undefined
    : attempt(() => readYearFlow(rows, readYearUse(rows, undefined, { allowZeros: true })));
  return Array.isArray(flow) && flow.some(Boolean);
}

/** What is still to be filled in, or else the arguments. */
export function yearInputsOf(
  values: YearValues,
  year: TableSource | undefined,
  history: HistoryInputs | string,
  { list, source }: ChosenList,
): YearInputs | string {
  const mode = capacityModeOf(values, list);
  const months = values.useMode === "months" ? year : undefined;
  const use = values.useMode === "months" ? months : typedCell(values.use);
  const given = list.needsCapacity ? typedCell(values.capacity) : null;
  const flow = pricesFlow(list)
    ? (typedCell(values.flow) ?? (months && holdsFlow(months) ? months : null))
    : null;
  if (use === null || use === undefined) return "Fyll i förbrukningen, så visas kostnaden här.";
  if (mode === "history" && typeof history === "string")
    return "Kostnaden visas här när distributionstalet är framräknat.";
  if (mode === "given" && list.needsCapacity && given === null)
    return "Fyll i effekten, så visas kostnaden här.";
  if (pricesFlow(list) && flow === null) return "Fyll i flödet, så visas kostnaden här.";
  return {
    list: source,
    use,
    capacity: mode === "history" ? history : mode === "estimate" ? "uppskatta" : given,
    flow,
    basis: values.basis,
    options: optionsText({
      vinterandel: !months && typedPercent(values.winterShare),
      kategori: mode === "estimate" && list.capacityRule.method !== "medeleffekt" && values.category,
      nollor: values.allowZeros && "ja",
    }),
  };
}
