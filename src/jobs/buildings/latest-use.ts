import { CATALOGUE } from "../../catalogue";
import { baseLoadOf } from "../../engine/billing/base-load";
import { valueIn } from "../../engine/billing/profile";
import { ALL_MONTHS, firstDayOf, monthOfYearOf, yearOf, type Month } from "../../engine/calendar";
import { normalYearUse } from "../../engine/capacity/normal-year";
import { attempt, FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import type { Actual } from "../../engine/forecast/actual-months";
import { capitalised, monthLabel, shortMonthName, someInWords } from "../../engine/swedish";
import { accountsOf, monthsOf as actualByMonth } from "../../functions/forecast/accounts";
import { joinOutcome } from "../../functions/forecast/join";
import { BUILDING, PRICE_LIST } from "../../input/fields/identities";
import type { OutcomeEntry } from "../../input/outcome/outcome-entry";
import { finishInTurns, mapInSteps, type Steps, type Watch } from "../../input/steps";
import { idKey, type AccountKey } from "../../input/table/accounts";
import { cellAt, type Column } from "../../input/table/table";
import type { Cell } from "../../input/values/cell";
import { isBlank, textOf } from "../../input/values/text";
import type { UnpricedRow } from "../shared/unpriced-row";
import { parseHeader, says } from "../../input/vocabulary/header";
import type { TableSource } from "../sheets/sources";
import { settingIn } from "../workbook/corrections";
import { monthsOf } from "../workbook/derived-tables";
import type { TableEdit } from "../workbook/table-edit";
import { readingOf } from "../workbook/table-reading";
import type { TableStore } from "../workbook/tables";
import { editOf, type ColumnCells } from "./building-edits";
import { countBuildings } from "./building-page";
import { listsArgument, type Building, type Buildings } from "./buildings";
import { lastMonthIn, readAllOutcome, weatherFinder, type Indexes } from "./outcome-tables";
import { isCostCentre } from "./subtotals";

export interface UseSource {
  readonly kind: "invoices" | "meters";
  readonly table: TableSource;
  readonly weather?: TableSource;
}

/** One building's last twelve months. */
interface LatestYear {
  readonly last: Month;
  /** Whole kWh, from January. */
  readonly use: readonly Exact[];
  readonly isCorrected: boolean;
  readonly flow?: Exact;
  readonly capacity?: Cell;
}

export interface Taken {
  /** What the use rests on, and who was left out. */
  readonly message: string;
}

const MONTH_HEADERS = ALL_MONTHS.map((month) => `${capitalised(shortMonthName(month))} (kWh)`);
const LEAST_YEAR_KWH = Exact.of(1000);
const MOST_NAMED = 3;
/** An invoice may be this late without meaning that the building is gone. */
const MOST_MONTHS_BEHIND = 2;

function lastTwelve(
  entries: readonly OutcomeEntry[],
  last: Month,
  building?: Building,
): { month: Month; actual: Actual }[] {
  // A list is needed only to sort an invoice's lines, and any list tells use from effekt.
  const history =
    building && !(building.list instanceof FjvError) ? building.list.history : CATALOGUE.slice(0, 1);
  const recent = entries.filter(
    ({ period }) =>
      period instanceof FjvError ||
      (period.last >= firstDayOf(last - 11) && period.first < firstDayOf(last + 1)),
  );
  const months = actualByMonth({ ids: (entries[0] as OutcomeEntry).ids, entries: recent }, history);
  return ALL_MONTHS.map((offset) => {
    const month = last - 11 + offset;
    const actual = months.get(month);
    if (!actual?.energy) throw new FjvError(`${monthLabel(month)} saknas.`);
    return { month, actual };
  });
}

function latestYear(
  entries: readonly OutcomeEntry[],
  weather: Indexes | undefined,
  building?: Building,
): LatestYear {
  const last = lastMonthIn(entries);
  if (last === undefined) throw new FjvError("Förbrukning saknas.");
  const inTime = lastTwelve(entries, last, building);
  const months = inTime.toSorted((a, b) => monthOfYearOf(a.month) - monthOfYearOf(b.month));
  const measured = months.map(({ actual }) => actual.energy as Exact);
  const total = Exact.sum(measured);
  if (total.isBelow(LEAST_YEAR_KWH))
    throw new FjvError("Året är under 1 000 kWh. Står talen i MWh, så skriv det i rubriken.");
  const base = baseLoadOf(measured);
  const isCorrected = months.every(({ month }) => weather?.actual.has(month) && weather.normal.has(month));
  const use = months.map(({ month }, at) => {
    const [actualIndex, normalIndex] = [weather?.actual.get(month), weather?.normal.get(month)];
    const kWh = valueIn(measured, at);
    return (
      isCorrected && actualIndex && normalIndex
        ? normalYearUse({ use: kWh, base: valueIn(base, at), actualIndex, normalIndex })
        : kWh
    ).round(0);
  });
  const flow = months.every(({ actual }) => actual.flow)
    ? Exact.sumBy(months, ({ actual }) => actual.flow)
    : undefined;
  const { capacity, capacityHasUnit } = inTime.findLast(({ actual }) => actual.capacity)?.actual ?? {};
  const isInKilowatts =
    !building ||
    building.list instanceof FjvError ||
    building.list.history.every(({ capacityRule }) => capacityRule.unit === "kW");
  return {
    last,
    use,
    isCorrected,
    flow: flow?.times(Exact.sum(use)).over(total).round(1),
    capacity: capacityHasUnit && !isInKilowatts ? `${textOf(capacity?.toNumber())} kW` : capacity?.toNumber(),
  };
}

type NamedYear = LatestYear & { readonly name: Cell };

function describeStopped(years: readonly NamedYear[]): string {
  const latest = years.reduce((month, { last }) => Math.max(month, last), 0);
  const stopped = years.filter(({ last }) => latest - last > MOST_MONTHS_BEHIND);
  const named = someInWords(stopped, MOST_NAMED, ({ name, last }) => `${textOf(name)} (${monthLabel(last)})`);
  return stopped.length > 0
    ? ` Förbrukningen slutar tidigare för ${named}. Ge en såld fastighet ett datum under Frånträde, annars räknas den med.`
    : "";
}

function describe(
  years: readonly NamedYear[],
  leftOut: readonly UnpricedRow[],
  weather: TableSource | undefined,
  fate: string,
): string {
  const [only, another] = new Set(years.map(({ last }) => last));
  const span =
    another === undefined && only
      ? `${monthLabel(only - 11)} – ${monthLabel(only)}`
      : "varje fastighets senaste tolv månader";
  const plain = years.filter(({ isCorrected }) => !isCorrected).length;
  const why = weather ? ", eftersom vädret saknar någon av månaderna" : "";
  const correction =
    plain === 0
      ? "normalårskorrigerad"
      : plain === years.length
        ? `utan normalårskorrigering${why}`
        : `normalårskorrigerad utom för ${countBuildings(plain)}${why}`;
  const named = someInWords(
    leftOut,
    MOST_NAMED,
    ({ name, reason }) => `${textOf(name)} (${reason.replace(/\.$/, "")})`,
  );
  const omitted = leftOut.length > 0 ? ` ${fate}: ${named}.` : "";
  if (years.length === 0) throw new FjvError(`Ingen fastighet har tolv hela månader i följd.${omitted}`);
  return `Förbrukningen är ${span}, ${correction}.${describeStopped(years)}${omitted}`;
}

const outcomeOf = ({ kind, table }: UseSource): TableSource => (kind === "meters" ? monthsOf(table) : table);

/** The list, and the user's own name, cost centre and area, by their place in the table. */
function columnsToCarry({ kind, table }: UseSource): [index: number, header: string][] {
  return readingOf(kind, table).columns.flatMap(({ field, header }, at): [number, string][] => {
    if (field?.name === PRICE_LIST.name) return [[at, PRICE_LIST.label]];
    const parsed = parseHeader(header);
    const describes = BUILDING.names?.includes(parsed.name) || isCostCentre(parsed) || says(parsed, "area");
    return describes && (!field || field.name === BUILDING.name) ? [[at, header]] : [];
  });
}

/** A table of buildings, for a workbook that has none. */
export function* buildingsFromUse(source: UseSource): Steps<Taken & { readonly table: TableSource }> {
  const outcome = outcomeOf(source);
  const table = readAllOutcome(outcome, null);
  const ids: [AccountKey, string][] = [
    ["customer", "Kund"],
    ["customerNumber", "Kundnr"],
    ["site", "Anläggning"],
  ];
  const given = ids.filter(([key]) =>
    table.entries.some(
      ({ ids: own }) => idKey(own[key]) && (key !== "customerNumber" || own[key] !== own.customer),
    ),
  );
  const weather = weatherFinder(source.weather)();
  const carried = outcome === source.table ? columnsToCarry(source) : [];
  const read = yield* mapInSteps(accountsOf(table), ({ entries: own }) => {
    const latest = own.at(-1) as OutcomeEntry;
    const names = given.length > 0 ? given.map(([key]) => latest.ids[key]) : ["Fastigheten"];
    const described = carried.map(([at]) => outcome.rows[latest.row - 1]?.[at] ?? "");
    return { names, described, year: attempt(() => latestYear(own, weather)) };
  });
  const whole = read.flatMap(({ year, ...rest }) => (year instanceof FjvError ? [] : [{ ...rest, year }]));
  const leftOut = read.flatMap(({ names, year }) =>
    year instanceof FjvError ? [{ name: names.at(-1) ?? "", reason: year.reason }] : [],
  );
  const hasFlow = whole.some(({ year }) => year.flow);
  const header = [
    ...(given.length > 0 ? given.map(([, text]) => text) : ["Fastighet"]),
    ...carried.map(([, text]) => text),
    "Effekt",
    ...(hasFlow ? ["Flöde (m³)"] : []),
    ...MONTH_HEADERS,
  ];
  const rows = whole.map(({ names, described, year: { capacity = "", flow, use } }) => [
    ...names,
    ...described,
    capacity,
    ...(hasFlow ? [flow?.toNumber() ?? ""] : []),
    ...use.map((kWh) => kWh.toNumber()),
  ]);
  const message = describe(
    whole.map(({ names, year }) => ({ ...year, name: names.at(-1) ?? "" })),
    leftOut,
    source.weather,
    "Utan tolv hela månader, och därför inte med",
  );
  return { table: { rows: [header, ...rows], origin: source.table.origin }, message };
}

/** The last twelve months as new use in the table that the workbook has. Lists and given effekts stay. */
export function* latestUseEdit(
  buildings: Buildings,
  source: UseSource,
): Steps<Taken & { readonly edit: TableEdit }> {
  const { all, layout, table } = buildings;
  if (all.some(({ rows }) => rows.length > 1))
    throw new FjvError(
      "Tabellen har en rad per månad. Byt till en med en rad per fastighet, eller ändra månaderna i bladet.",
    );
  const outcome = readAllOutcome(outcomeOf(source), listsArgument(buildings));
  const { byRow } = joinOutcome(table, outcome, outcome.entries, yearOf(lastMonthIn(outcome.entries) ?? 0));
  const weatherOf = weatherFinder(source.weather);
  const read = yield* mapInSteps(all, (building) => {
    const entries = byRow.get(building.rows[0]) ?? [];
    return {
      building,
      year:
        entries instanceof FjvError
          ? entries
          : attempt(() => latestYear(entries, weatherOf(building), building)),
    };
  });
  const whole = read.flatMap(({ building, year }) => (year instanceof FjvError ? [] : [{ building, year }]));
  const leftOut = read.flatMap(({ building, year }) =>
    year instanceof FjvError ? [{ name: building.name, reason: year.reason }] : [],
  );
  const cellsOf = (
    header: string,
    column: Column | undefined,
    cell: (year: LatestYear, building: Building) => Cell | undefined,
  ): ColumnCells => ({
    header,
    column,
    cells: new Map(
      whole.flatMap(({ building, year }) =>
        [cell(year, building)].flatMap((value) => (value === undefined ? [] : [[building, value] as const])),
      ),
    ),
  });
  const inUnit = (kWh: Exact, column: Column | undefined): Cell =>
    column && !column.unit && settingIn(buildings.source.options, "enhet")
      ? `${kWh.toFixed(0)} kWh`
      : kWh.over(column?.unit?.factor ?? Exact.ONE).toNumber();
  const { capacity, flow } = layout.columns;
  const edit = editOf(buildings, [
    ...(layout.total ? [cellsOf("", layout.total, ({ use }) => inUnit(Exact.sum(use), layout.total))] : []),
    cellsOf("Effekt", capacity, (year, { rows }) =>
      isBlank(cellAt(rows[0], capacity)) && (capacity?.unit?.symbol ?? "kW") === "kW"
        ? year.capacity
        : undefined,
    ),
    cellsOf("Flöde (m³)", flow, (year) => year.flow?.over(flow?.unit?.factor ?? Exact.ONE).toNumber()),
    ...MONTH_HEADERS.map((header, at) =>
      cellsOf(header, layout.months?.[at], ({ use }) => inUnit(valueIn(use, at), layout.months?.[at])),
    ),
  ]);
  return {
    edit,
    message: describe(
      whole.map(({ building, year }) => ({ ...year, name: building.name })),
      leftOut,
      source.weather,
      "Utan tolv hela månader, och därför oförändrade",
    ),
  };
}

/** Writes the last twelve months to the workbook, and says what they are. */
export async function takeLatestUse(
  tables: TableStore,
  buildings: Buildings | undefined,
  source: UseSource,
  watch: Watch,
): Promise<string> {
  if (buildings) {
    const { edit, message } = await finishInTurns(latestUseEdit(buildings, source), watch);
    await tables.edit("customers", buildings.source, edit, watch);
    return message;
  }
  const { table, message } = await finishInTurns(buildingsFromUse(source), watch);
  await tables.take("customers", table, "Fastigheter", watch);
  return message;
}
