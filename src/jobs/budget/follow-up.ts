import type { Slice, UsedMonth } from "../../engine/billing/usage";
import type { YearCost } from "../../engine/billing/year-cost";
import { ALL_MONTHS, monthOf, type MonthOfYear } from "../../engine/calendar";
import { peakIn } from "../../engine/charges/peak-energy";
import { attempt, FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { monthLabel } from "../../engine/swedish";
import type { Asked } from "../shared/needs";
import { figuresForYear } from "../networks/measure-settings";
import { cellArea, bodyOf, columnOf } from "../sheets/address";
import type { SheetBuilder } from "../sheets/builder";
import { builtIn, expression, fjv, type Term } from "../sheets/formula";
import { MONEY, PERCENT, QUANTITY, REMARK, TEXT, WHOLE } from "../sheets/looks";
import type { Area } from "../sheets/plan";
import { joinOptionTerms, optionTerm } from "../sheets/settings";
import { MOST_FOLLOWED, type BudgetOutcome, type BuildingCost } from "./budget-job";

/** The budget sheet's budget against outcome: for each building, two month tables and FORANDRING between them. */

export interface FollowUpTerms {
  readonly lists: Term;
  readonly basis: Term;
}

const WEATHER_HEADERS = ["Graddagar", "Normal"];
const CAUSE_ROWS = 7;

const figuresOf = ({ building }: BuildingCost): Asked[] => figuresForYear(building.tariff?.versions ?? []);

/** How many columns the widest building takes. */
export const followUpColumns = ({ priced }: BudgetOutcome): number =>
  Math.max(
    0,
    ...priced
      .slice(0, MOST_FOLLOWED)
      .map((each) => 2 * (2 + figuresOf(each).length) + WEATHER_HEADERS.length),
  );

/** A month is in two parts where its list changes. */
const partsOf = ({ priced }: YearCost, month: MonthOfYear): [Slice, UsedMonth][] =>
  priced.flatMap(({ slice }) =>
    slice.months
      .filter(({ time }) => time.monthOfYear === month)
      .map((part): [Slice, UsedMonth] => [slice, part]),
  );

function budgetedFigure(cost: YearCost, { name, measure }: Asked, month: MonthOfYear): number | null {
  const parts = partsOf(cost, month);
  const value = attempt(() => {
    if (name === "effekt") return parts[0]?.[0].capacity;
    if (name === "flöde") return Exact.sum(parts.map(([slice, part]) => slice.usage.flowIn(part)));
    if (measure?.kind === "peak") return Exact.sum(parts.map(([slice, part]) => peakIn(slice, part)));
    return measure && cost.request.measures?.find(measure, month)?.value;
  });
  return !value || value instanceof FjvError ? null : value.toNumber();
}

/** What stays the same from month to month starts as budgeted. */
const isStanding = ({ name, measure }: Asked): boolean => name === "effekt" || !!measure?.isYearly;
const headerOf = ({ label, unit, measure }: Asked): string =>
  measure?.kind === "number" ? label : `${label} (${unit})`;

function addMonthTables(sheet: SheetBuilder, each: BuildingCost, cost: YearCost, year: number): [Area, Area] {
  const figures = figuresOf(each);
  const header = ["Månad", "kWh", ...figures.map(headerOf)];
  const months = ALL_MONTHS.map((month) => ({
    label: monthLabel(monthOf(year, month)),
    use: cost.request.use.months[month]?.toNumber() ?? null,
    values: figures.map((figure) => budgetedFigure(cost, figure, month)),
  }));
  const looks = [TEXT, WHOLE, ...figures.map(() => QUANTITY), QUANTITY, QUANTITY];
  const { row } = sheet;
  sheet.put([["Budget"]], REMARK);
  const budget = sheet.table(
    [header, ...months.map(({ label, use, values }) => [label, use, ...values])],
    looks,
  );
  sheet.moveTo(row, header.length);
  sheet.put([["Utfall"]], REMARK);
  const standing = (values: readonly (number | null)[]): (number | null)[] =>
    values.map((value, at) => (isStanding(figures[at] as Asked) ? value : null));
  const outcome = sheet.table(
    [
      [...header, ...WEATHER_HEADERS],
      ...months.map(({ label, values }) => [label, null, ...standing(values), null, null]),
    ],
    looks,
  );
  sheet.markAsInput({ ...bodyOf(outcome), column: outcome.column + 1, columns: outcome.columns - 1 });
  sheet.moveTo(sheet.row + 1, 0);
  return [budget, outcome];
}

function addBuilding(
  sheet: SheetBuilder,
  each: BuildingCost,
  cost: YearCost,
  { inputs }: BudgetOutcome,
  terms: FollowUpTerms & { hotWater: Area },
): void {
  sheet.heading(each.building.name);
  const [budget, outcome] = addMonthTables(sheet, each, cost, inputs.year);
  const count = builtIn("COUNT", columnOf(bodyOf(outcome), 1));
  const soFar = (table: Area): Term =>
    expression`${cellArea(table.row, table.column)}:${builtIn("INDEX", columnOf(table, table.columns - 1), expression`${count}+1`)}`;
  const common = joinOptionTerms(
    inputs.tariffs.length > 1 ? `lista=${each.building.tariff?.name}` : null,
    // With twelve months, the level follows each side's own use.
    expression`IF(${count}<12,${optionTerm("årsförbrukning", builtIn("SUM", columnOf(bodyOf(budget), 1)))},"")`,
  );
  const explain = (weather: Term, options: Term): Term =>
    fjv("FORANDRING", terms.lists, soFar(budget), soFar(outcome), weather, terms.basis, options);
  const hasWeather = expression`${builtIn("COUNT", columnOf(bodyOf(outcome), outcome.columns - 2))}>0`;
  const withWeather = explain(
    soFar(outcome),
    joinOptionTerms(common, optionTerm("varmvattenandel", terms.hotWater)),
  );
  const formula = builtIn(
    "IF",
    expression`${count}=0`,
    "Fyll i utfallets kWh",
    builtIn("IF", hasWeather, withWeather, explain(null, common)),
  );
  sheet.spill(formula, [["Orsak", "Belopp", "Förklaring"]], [TEXT, MONEY, TEXT], CAUSE_ROWS);
}

export function addFollowUp(sheet: SheetBuilder, outcome: BudgetOutcome, terms: FollowUpTerms): void {
  const { priced } = outcome;
  sheet.heading("Budget mot utfall");
  sheet.remark(
    "Fyll i utfallet från januari, så förklaras skillnaden hittills: Före är budget och Efter är utfall. Med graddagar och varmvattenandel skiljs vädret ut. " +
      "Budgetens mängder nedan ligger fast som när bladet skapades, och båda sidor räknas med bladets priser." +
      (priced.length > MOST_FOLLOWED ? ` De första ${MOST_FOLLOWED} fastigheterna följs upp.` : ""),
  );
  const hotWater = sheet.input("Varmvattenandel", null, PERCENT);
  for (const each of priced)
    if (each.cost) addBuilding(sheet, each, each.cost, outcome, { ...terms, hotWater });
}
