import { datesInWords, daysSupplied } from "../../engine/billing/supply";
import { monthlyFlow, planYear, priceYear } from "../../engine/billing/year-cost";
import { ALL_MONTHS } from "../../engine/calendar";
import { inListUnit } from "../../engine/capacity/billed-capacity";
import { toKilowatts } from "../../engine/capacity/rule";
import type { Reading } from "../../engine/charges/measures";
import { attempt, FjvError } from "../../engine/error";
import { capitalised, formatPercent, monthName } from "../../engine/swedish";
import { newestOf } from "../../engine/tariff/price-history";
import { titleOf } from "../../engine/tariff/price-list";
import { tariffName } from "../../engine/tariff/tariffs";
import { readPortfolio } from "../../functions/portfolio/calculation";
import type { PickedList } from "../../functions/shared/pick-tariff";
import { pickList } from "../../functions/shared/price-list";
import type { Cell, Range } from "../../input/values/cell";
import { unpricedBuilding } from "../buildings/building-page";
import { listsArgument } from "../buildings/buildings";
import { figuresForYear } from "../shared/measure-settings";
import type { Setting } from "../sheets/settings";
import { listArgument, type TableSource } from "../sheets/sources";
import { joinOptions } from "../workbook/corrections";
import type { MeasureInput } from "./measure-input";

/** One building of the table, as the arguments of a function that takes one. */
export interface BuildingToday {
  readonly lists: string | TableSource;
  /** Picks its list among several. */
  readonly listOption?: string;
  /** Månad and kWh, and then effekt, flow and monthly measures where its list needs them. */
  readonly months: Range;
  /** The measures that are one figure for the year. */
  readonly settings: readonly Setting[];
  /** What was assumed. */
  readonly notes: readonly string[];
  /** Set where the building is not supplied for all of the years, which are still counted whole. */
  readonly cutShort?: string;
}

function listArguments(
  { buildings, building }: MeasureInput,
  { history }: PickedList,
): Pick<BuildingToday, "lists" | "listOption"> {
  const names = [building.listName, tariffName(newestOf(history))].filter(Boolean);
  const { lists } = buildings;
  const ways = lists
    ? [{ lists, name: undefined }, ...names.map((name) => ({ lists, name }))]
    : names.map((name) => ({ lists: name, name: undefined }));
  const way = ways.find(({ lists: argument, name }) => {
    const found = attempt(() => pickList(listArgument(argument), name, { isDated: true }));
    return !(found instanceof FjvError) && found.history.map(titleOf).join() === history.map(titleOf).join();
  });
  if (way) return { lists: way.lists, listOption: way.name && `lista=${way.name}` };
  throw new FjvError(
    `Prislistan för ${building.name} går inte att peka ut. Välj den under Ändra prislista eller effekt.`,
  );
}

const cellOf = ({ value, form }: Reading): string | number =>
  form === "share" ? formatPercent(value, 10) : value.toNumber();

function read(input: MeasureInput, picked: PickedList): BuildingToday {
  const { buildings, building, assumptions, year } = input;
  // The year only lets a bare place name its list. Without it, the building's dates do not cut the year.
  const portfolio = readPortfolio(
    buildings.source.rows,
    listsArgument(buildings),
    joinOptions(`år=${year}`, assumptions.options, buildings.source.options),
  );
  const row = portfolio.customers.rows[building.index] ?? building.rows[0];
  const list = newestOf(picked.history);
  const { supply, ...request } = portfolio.requestOf(row, list, true);
  const isCutShort = [year, year + input.years - 1].some((each) => daysSupplied(supply, each) !== "all");
  const { estimate } = priceYear([list], request);
  const { usage } = planYear([list], request, {});
  const capacities = new Map(
    usage.months.map(({ measuredIn, capacity }) => [
      measuredIn,
      capacity && inListUnit(list, capacity, usage.capacityIn === "kW"),
    ]),
  );
  const columns: [string, (month: number) => Cell | undefined][] = [
    ["kWh", (month) => request.use.months[month]?.toNumber()],
  ];
  const settings: Setting[] = [];
  for (const { name, label, unit, measure } of figuresForYear(picked.history)) {
    const readings = ALL_MONTHS.map((month) => measure && request.measures?.find(measure, month));
    const [first] = readings;
    if (name === "effekt")
      columns.push([
        "Effekt (kW)",
        (month) =>
          [capacities.get(month)].map((own) => own && toKilowatts(own, list.capacityRule.unit).toNumber())[0],
      ]);
    else if (name === "flöde")
      columns.push(["Flöde (m³)", (month) => monthlyFlow(request, month).toNumber()]);
    else if (readings.some((reading) => reading?.isMonthly))
      columns.push([label, (month) => readings[month] && cellOf(readings[month])]);
    else if (first) settings.push({ key: name, label: `${label} i dag (${unit})`, value: cellOf(first) });
  }
  return {
    ...listArguments(input, picked),
    months: [
      ["Månad", ...columns.map(([header]) => header)],
      ...ALL_MONTHS.map((month) => [
        capitalised(monthName(month)),
        ...columns.map(([, cell]) => cell(month) ?? ""),
      ]),
    ],
    settings,
    cutShort:
      supply && isCutShort
        ? `Leveransen ${datesInWords(supply)} enligt tabellen, men alla år räknas hela.`
        : undefined,
    notes: [
      request.use.spread ? "Årsförbrukningen är fördelad på månader efter standardprofilen." : "",
      estimate ? "Dagens effekt är uppskattad." : "",
    ].filter(Boolean),
  };
}

export function buildingToday(input: MeasureInput): BuildingToday {
  const { list } = input.building;
  const today = list instanceof FjvError ? list : attempt(() => read(input, list));
  if (!(today instanceof FjvError)) return today;
  throw new FjvError(
    `${input.building.name}: ${unpricedBuilding(input.buildings, input.building, today).reason}`,
  );
}
