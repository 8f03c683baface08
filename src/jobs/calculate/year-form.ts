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
import { figuresForYear, measureSettings } from "../shared/measure-settings";
import { isReadable, type ChosenList, type ListShelf } from "../price-lists/list-shelf";
import { joinOptions, STRICT } from "../workbook/corrections";
import { listArgument, type TableSource } from "../sheets/sources";
import { optionsText, typedCell, typedPercent } from "../shared/typed-cell";
import { namedFields } from "../../input/measures/read-measures";
import { readTableChoices, TABLE_OPTIONS, type TableChoices } from "../../input/table/choices";
import { readOptions } from "../../input/values/options";
import { monthsOfSite, siteAmong } from "../workbook/derived-tables";
import { latestYearOf } from "./latest-year";
import type { YearInputs } from "./year-inputs";

export interface YearValues {
  readonly useMode: "year" | "months" | "meters";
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

/** The example in Broby's price list. */
export const EXAMPLE_YEAR: YearValues = { ...EMPTY_YEAR, use: "80 000", figures: { effekt: "16" } };

const capacityModeOf = ({ capacityMode }: YearValues, list: PriceList): YearValues["capacityMode"] =>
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
  const mayBeBroken = values.useMode !== "year" && !values.year.trim();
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

const askToFill = (labels: readonly string[]): string =>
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
  const isByMonth = values.useMode !== "year";
  const months = isByMonth ? table : undefined;
  const use = isByMonth ? months : typedCell(values.use);
  const emptyFigures = [...(use === null ? ["Årsförbrukning"] : []), ...emptyLabels(values, asked)];
  const empty = !isByMonth
    ? emptyFigures
    : months
      ? []
      : [values.useMode === "meters" ? "Mätvärden" : "Månadsvärden"];
  if (use === undefined || empty.length > 0) return askToFill(empty);
  const derivation = mode === "history" ? history : undefined;
  if (typeof derivation === "string") return derivation;
  if (derivation?.failure) return "Kostnaden visas här när distributionstalet är framräknat.";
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
    versions: year === null ? undefined : chosen.history,
    use,
    capacity: derivation?.inputs ?? (mode === "estimate" ? "uppskatta" : typed("effekt")),
    derived: derivation?.derived?.derivation.value.toNumber(),
    flow: typed("flöde"),
    basis: values.basis,
    settings: [
      ...(year === null ? [] : [{ key: "år", label: "År", value: year }]),
      ...measureSettings(asked, values.figures),
    ],
    options: joinOptions(options, months?.options, months && STRICT),
  };
}

export interface YearSetting {
  readonly meters?: TableSource;
  readonly site: string;
  readonly outcome: HistoryOutcome | string;
  readonly chosen: ChosenList;
  readonly shelf: ListShelf;
}

export interface PreparedYear {
  /** Text while something is still to be filled in. */
  readonly inputs: YearInputs | string;
  readonly asked: readonly Asked[];
  /** Absent where the list cannot derive a capacity. */
  readonly mode?: YearValues["capacityMode"];
  readonly use?: TableSource;
  /** The months that are priced, where the table has more than a year. */
  readonly span?: string;
}

export function prepareYear(
  values: YearValues,
  { meters, site, outcome, chosen, shelf }: YearSetting,
): PreparedYear {
  const form = {
    asked: figuresAsked(values, chosen),
    mode: canDerive(chosen.list) ? values.capacityMode : undefined,
  };
  const months =
    values.useMode === "meters"
      ? meters && attempt(() => monthsOfSite(meters, siteAmong(meters, site)))
      : values.useMode === "months"
        ? values.months
        : undefined;
  if (months instanceof FjvError) return { ...form, inputs: months.reason };
  const own = shelf.own.filter(isReadable);
  const named = namedFields(own.map(({ list }) => list));
  const choices = (): TableChoices =>
    readTableChoices(readOptions(joinOptions(months?.options, STRICT), TABLE_OPTIONS), named);
  const use = months && latestYearOf(months, choices, named);
  const inputs = yearInputsOf(values, use, outcome, chosen);
  const ownLists = own
    .filter(({ key }) => shelf.options.some((each) => each.key === key))
    .map(({ source }) => source.rows);
  const span = use === months ? undefined : use?.origin;
  return { ...form, use, span, inputs: typeof inputs === "string" ? inputs : { ...inputs, ownLists } };
}

/** A figure that neither the form nor the month table has is asked for, and not shown as a fault. */
export function askForLacking({ fields }: FjvError, asked: readonly Asked[]): string | undefined {
  const lacking = fields.problem === "missing" ? asked.find(({ name }) => name === fields.field) : undefined;
  return lacking && `${askToFill([lacking.label])} Värdet kan också stå för varje månad i tabellen.`;
}
