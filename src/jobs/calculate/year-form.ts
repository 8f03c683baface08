import { canDerive } from "../../engine/capacity/derivation";
import { dayOf } from "../../engine/calendar";
import { COOLING, RETURN_TEMPERATURE, SUPPLY_TEMPERATURE } from "../../engine/charges/measures";
import { attempt, FjvError } from "../../engine/error";
import { listInWords } from "../../engine/swedish";
import { priceHistoryOf, segmentsOf } from "../../engine/tariff/price-history";
import type { PriceList } from "../../engine/tariff/price-list";
import type { VatBasis } from "../../engine/vat";
import { readPriceLists } from "../../functions/shared/price-list";
import { readYear } from "../../functions/shared/year-terms";
import type { HistoryOutcome } from "../capacity/history-outcome";
import { figuresNeeded, type Asked, type Figures } from "../shared/needs";
import { figuresForYear, measureSettings } from "../networks/measure-settings";
import type { ChosenList } from "../price-lists/list-shelf";
import { joinOptions } from "../workbook/corrections";
import { listArgument, type TableSource } from "../sheets/sources";
import { optionsText, typedCell, typedPercent } from "../shared/typed-cell";
import type { YearInputs } from "./year-inputs";

export interface YearValues {
  readonly useMode: "year" | "months";
  readonly use: string;
  readonly months?: TableSource;
  readonly capacityMode: "given" | "estimate" | "history";
  /** Effekt, flow and measures. */
  readonly figures: Figures;
  readonly category: string;
  readonly year: string;
  readonly basis: VatBasis;
  readonly winterShare: string;
  readonly allowZeros: boolean;
}

export const EMPTY_YEAR: YearValues = {
  useMode: "year",
  use: "",
  capacityMode: "given",
  figures: {},
  category: "",
  year: "",
  basis: "exkl",
  winterShare: "",
  allowZeros: false,
};

export const capacityModeOf = ({ capacityMode }: YearValues, list: PriceList): YearValues["capacityMode"] =>
  canDerive(list) ? capacityMode : "given";

function listsInYear({ year }: YearValues, { list, history }: ChosenList): PriceList[] {
  const number = typedCell(year);
  if (typeof number !== "number") return [list];
  const period = { first: dayOf(number, 0, 1), last: dayOf(number, 11, 31) };
  const segments = attempt(() => segmentsOf(priceHistoryOf(readPriceLists(listArgument(history))), period));
  return segments instanceof FjvError || segments.length === 0
    ? [list]
    : segments.map((segment) => segment.list);
}

/** Just what the lists that price the year need. Months from another month than January may need the year's use so far. */
export function figuresAsked(values: YearValues, chosen: ChosenList): Asked[] {
  const lists = listsInYear(values, chosen);
  const mayBeBroken = values.useMode === "months" && !values.year.trim();
  return [
    ...figuresForYear(lists).filter(
      ({ name }) => name !== "effekt" || capacityModeOf(values, chosen.list) === "given",
    ),
    ...figuresNeeded(lists).filter(({ measure }) => mayBeBroken && measure?.isRunningTotal),
  ];
}

function emptyLabels({ figures }: YearValues, asked: readonly Asked[]): string[] {
  const isGiven = (name: string): boolean =>
    asked.some((figure) => figure.name === name) && !!figures[name]?.trim();
  const hasCooling = isGiven(SUPPLY_TEMPERATURE.name) && isGiven(RETURN_TEMPERATURE.name);
  return asked
    .filter(({ name, measure }) => !isGiven(name) && !(measure === COOLING && hasCooling))
    .map(({ label }) => label);
}

export const askToFill = (labels: readonly string[]): string =>
  `Fyll i ${listInWords(labels)}, så visas kostnaden här.`;

/** What is still to be filled in, or else the arguments. A month table may hold any figure, so the function finds what it lacks. */
export function yearInputsOf(
  values: YearValues,
  table: TableSource | undefined,
  history: HistoryOutcome | string,
  chosen: ChosenList,
): YearInputs | string {
  const { list, source } = chosen;
  const mode = capacityModeOf(values, list);
  const asked = figuresAsked(values, chosen);
  const months = values.useMode === "months" ? table : undefined;
  const use = values.useMode === "months" ? months : typedCell(values.use);
  const empty =
    values.useMode === "months"
      ? months
        ? []
        : ["Månadsvärden"]
      : [...(use === null ? ["Årsförbrukning"] : []), ...emptyLabels(values, asked)];
  if (use === undefined || empty.length > 0) return askToFill(empty);
  const derivation = mode === "history" ? history : undefined;
  if (typeof derivation === "string") return derivation;
  if (derivation?.derived instanceof FjvError)
    return "Kostnaden visas här när distributionstalet är framräknat.";
  const typed = (name: string): string | number | null =>
    asked.some((figure) => figure.name === name) ? typedCell(values.figures[name] ?? "") : null;
  const year = typedCell(values.year);
  if (year !== null && attempt(() => readYear(year, "År")) instanceof FjvError)
    return "Skriv År med fyra siffror, som 2027, eller lämna fältet tomt.";
  const options = optionsText({
    vinterandel: !months && typedPercent(values.winterShare),
    kategori: mode === "estimate" && list.capacityRule.method !== "medeleffekt" && values.category,
    nollor: values.allowZeros && "ja",
  });
  return {
    list: source,
    versions: year === null || chosen.history === source ? undefined : chosen.history,
    use,
    capacity: derivation?.inputs ?? (mode === "estimate" ? "uppskatta" : typed("effekt")),
    derived: derivation?.derived.derivation.value.toNumber(),
    flow: typed("flöde"),
    basis: values.basis,
    settings: [
      ...(year === null ? [] : [{ key: "år", label: "År", value: year }]),
      ...measureSettings(asked, values.figures),
    ],
    options: joinOptions(options, months?.options),
  };
}
