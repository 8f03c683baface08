import { dayOf } from "../../engine/calendar";
import { Exact } from "../../engine/exact";
import { isoDate, listInWords } from "../../engine/swedish";
import type { Price } from "../../engine/tariff/price";
import { titleOf, type PriceList } from "../../engine/tariff/price-list";
import { vatLabel } from "../../engine/vat";
import { budgetTable } from "../../functions/budget/declaration";
import type { Cell, Range } from "../../input/values/cell";
import { commentWidth } from "../networks/comment-width";
import { cellInTable } from "../networks/customer-columns";
import { placeListTables } from "../networks/list-tables";
import { priceName } from "../price-lists/price-name";
import { cellArea, columnOf, rowOf } from "../sheets/address";
import { SheetBuilder } from "../sheets/builder";
import { WIDEST_FITTED, widthNeeded } from "../sheets/fit";
import { builtIn, expression, fjv, formulaOf, type Term } from "../sheets/formula";
import { DOUBTFUL, INPUT_HINT, MONEY, PERCENT, PROSE, RIGHT, TEXT, UNIT_PRICE, WHOLE } from "../sheets/looks";
import type { Area, PlanCell, SheetPlan } from "../sheets/plan";
import { joinOptionTerms, optionTerm, placeSettings } from "../sheets/settings";
import { placeTable } from "../sheets/place-table";
import { PRICE_TABLE_WIDTHS } from "../sheets/price-table-look";
import type { BudgetInputs } from "./budget-form";
import type { BudgetOutcome } from "./budget-job";
import type { Building } from "./buildings";
import { addFollowUp, followUpColumns } from "./follow-up";

const [LEAST_COLUMNS, LEAST_NAME_WIDTH] = [12, 210];
const [SUM_ROW, SUM_COLUMN] = [13, 6];
const AMOUNTS = [MONEY, MONEY, MONEY, MONEY, MONEY];
const BUDGET_LOOKS = [TEXT, WHOLE, ...AMOUNTS, PROSE];

/** A result's values, and where a live sheet computes them. */
interface Computed {
  readonly area?: Area;
  readonly values: Range;
}

const cellIn = ({ area, values }: Computed, row: number, column: number): Cell | PlanCell =>
  area ? formulaOf(cellArea(area.row + row, area.column + column)) : (values[row]?.[column] ?? "");

/** The lists that the uplift is put on; empty if all the year's prices are known. */
export const describeUplift = ({ tariffs, year }: Pick<BudgetInputs, "tariffs" | "year">): string =>
  listInWords(
    tariffs.flatMap(({ versions, upliftedFrom }) => {
      if (upliftedFrom === undefined) return [];
      const from = upliftedFrom > dayOf(year, 0, 1) ? ` (från ${isoDate(upliftedFrom)})` : "";
      return [`”${titleOf(versions.at(-2) as PriceList)}”${from}`];
    }),
  );

/** An uplifted price is a formula on the one before it. */
function addLists(sheet: SheetBuilder, { tariffs }: BudgetInputs, uplift: Area | undefined): Area {
  const origins = new Map<Price, Price | undefined>();
  for (const { versions } of tariffs.filter(({ upliftedFrom }) => upliftedFrom !== undefined))
    versions.at(-1)?.prices.forEach((price, at) => origins.set(price, versions.at(-2)?.prices[at]));
  sheet.heading("Prislistor");
  return placeListTables(
    sheet,
    tariffs.flatMap(({ versions }) => versions),
    (price, cellOf) => {
      const origin = origins.get(price);
      return origin && expression`${cellOf(origin)}*(1+${uplift})`;
    },
  );
}

function addMonths(sheet: SheetBuilder, formula: Term, values: Range): Computed {
  const area = sheet.spill(formula, values, BUDGET_LOOKS);
  const last = rowOf(area, SUM_ROW + 1);
  sheet.format(rowOf(area, SUM_ROW), { bold: true });
  sheet.format(columnOf(last, SUM_COLUMN), WHOLE);
  sheet.highlights.push({ area: last, when: expression`${columnOf(last, SUM_COLUMN)}>0`, look: DOUBTFUL });
  return sheet.isLive ? { area, values } : { values };
}

function addBuildings(
  sheet: SheetBuilder,
  { inputs, priced }: BudgetOutcome,
  costs: Computed,
  customers: Term,
): void {
  // PORTFOLJ has a row for each row below the header.
  const firstRow = inputs.customers.rows.length - costs.values.length + 1;
  const nameCell = ({ name, nameColumns, rows: [{ number }] }: Building): PlanCell =>
    sheet.isLive && nameColumns.length > 0
      ? formulaOf(
          nameColumns
            .map((column) => cellInTable(customers, number, column))
            .reduce((text, cell) => expression`${text}&", "&${cell}`),
        )
      : name;
  const { area } = costs;
  const amountCell = (row: number, column: number): Cell | PlanCell =>
    area
      ? formulaOf(builtIn("IFERROR", cellArea(area.row + row, area.column + column), "Ej beräknat"))
      : cellIn(costs, row, column);
  // No function gives a building's use, and a live sheet has the table itself.
  const uses = new Map<Building, number>(
    sheet.isLive ? [] : priced.map(({ building, use }) => [building, use.toNumber()]),
  );
  const rows = inputs.buildings.map((building) => {
    const row = building.rows[0].number - firstRow;
    const amounts = AMOUNTS.map((_, index) => amountCell(row, index + 1));
    return [
      nameCell(building),
      uses.get(building) ?? null,
      ...amounts,
      cellIn(costs, row, AMOUNTS.length + 1),
    ];
  });
  const header = [...AMOUNTS, TEXT].map((_, index) => cellIn(costs, 0, index + 1));
  sheet.heading("Per fastighet");
  sheet.table(
    [["Fastighet", sheet.isLive ? null : "kWh", ...header], ...rows],
    [TEXT, WHOLE, ...AMOUNTS, sheet.isLive ? TEXT : PROSE],
  );
  sheet.remark(
    "Ett år avrundas en gång, och månaderna var för sig. Fastigheternas summa kan därför skilja sig från månadernas med några öre.",
  );
}

function addWeather(sheet: SheetBuilder, { inputs }: BudgetOutcome, years: readonly Computed[]): void {
  sheet.heading("Varmt och kallt år");
  const rows = Array.from({ length: SUM_ROW }, (_, at) => [
    cellIn(years[1] as Computed, at + 1, 0),
    ...years.map((year) => cellIn(year, at + 1, SUM_COLUMN)),
  ]);
  const table = sheet.table([["Månad", "Varmt år", "Budget", "Kallt år"], ...rows], [TEXT, ...AMOUNTS]);
  sheet.format(rowOf(table, SUM_ROW), { bold: true });
  sheet.charts.push({
    title: `Kostnad per månad (kr${sheet.isLive ? "" : ` ${vatLabel(inputs.basis)}`})`,
    data: { ...table, rows: SUM_ROW },
    position: { row: table.row, column: 4, rows: table.rows, columns: 4 },
  });
}

/** The results that the sheet's tables are made from. */
interface Workings {
  readonly warm: Computed;
  readonly cold: Computed;
  readonly costs: Computed;
  /** In a live sheet, the arguments. */
  readonly lists?: Term;
  readonly customers?: Term;
}

type Inputs = Record<"year" | "basis" | "swing" | "options", Term> & { readonly uplift?: Area };

function addInputs(sheet: SheetBuilder, { inputs, weather }: BudgetOutcome): Inputs {
  sheet.heading("Indata");
  const year = sheet.input("Budgetår", inputs.year, RIGHT);
  const basis = sheet.choice("Moms", inputs.basis, ["exkl", "inkl"]);
  const share = Exact.ONE.minus(weather[0]?.scale ?? Exact.ONE);
  const swing = sheet.input("Varmt och kallt år (±)", share.toNumber(), PERCENT);
  const options = placeSettings(sheet, inputs);
  const unknown = describeUplift(inputs);
  const uplift = unknown ? sheet.input("Uppräkning", inputs.uplift.toNumber(), PERCENT) : undefined;
  if (unknown) sheet.remark(`Årets priser är inte kända, så uppräkningen läggs en gång på ${unknown}.`);
  const [only, another] = inputs.tariffs;
  if (only && !another) sheet.remark(`Alla fastigheter räknas på prislistan för ${only.name}.`);
  return { year, basis, swing, options, uplift };
}

/** The lists, the buildings and the formulas on them stand side by side from `column`. The cursor stays where it was. */
function addWorkings(sheet: SheetBuilder, outcome: BudgetOutcome, given: Inputs, column: number): Workings {
  const { inputs } = outcome;
  const { year, basis, swing, options } = given;
  const { row } = sheet;
  const tableColumn = column + PRICE_TABLE_WIDTHS.length + 1;
  sheet.moveTo(2, column);
  const lists = addLists(sheet, inputs, given.uplift);
  sheet.moveTo(2, tableColumn);
  const customers = placeTable(sheet, "Fastigheter", inputs.customers);
  const width = inputs.customers.rows.reduce((widest, cells) => Math.max(widest, cells.length), 0);
  sheet.moveTo(2, tableColumn + width + 1);
  const [warm, cold] = outcome.weather.map(({ name, scale, budget }) => {
    sheet.heading(name);
    const change = optionTerm("förbrukning", scale.isBelow(Exact.ONE) ? expression`-${swing}` : swing);
    const formula = fjv("BUDGET", customers, year, lists, basis, joinOptionTerms(change, options));
    return addMonths(sheet, formula, budgetTable(budget, inputs.basis));
  }) as [Computed, Computed];
  sheet.heading("Rad för rad");
  const perRow = fjv("PORTFOLJ", customers, lists, basis, joinOptionTerms(optionTerm("år", year), options));
  const costs = { area: sheet.spill(perRow, outcome.table, [TEXT, ...AMOUNTS, TEXT]), values: outcome.table };
  sheet.moveTo(row, 0);
  return { warm, cold, costs, lists, customers };
}

/** A sheet of values is printed one page wide, so nothing stands to the right. */
function unwrittenWorkings({ inputs, weather, table }: BudgetOutcome): Workings {
  const [warm, cold] = weather.map(({ budget }) => ({ values: budgetTable(budget, inputs.basis) })) as [
    Computed,
    Computed,
  ];
  return { warm, cold, costs: { values: table } };
}

function addPrices(sheet: SheetBuilder, { tariffs }: BudgetInputs): void {
  for (const list of tariffs.flatMap(({ versions }) => versions)) {
    const rows = list.prices.map((price) => [
      priceName(list, price),
      price.value.toNumber(),
      price.unit.symbol,
    ]);
    sheet.heading(`Priser ${vatLabel(list.vatBasis)}: ${titleOf(list)}`);
    sheet.table([["Post", "Pris", "Enhet"], ...rows], [TEXT, UNIT_PRICE, TEXT]);
  }
}

export function budgetSheet(outcome: BudgetOutcome, isLive: boolean, basedOn?: string): SheetPlan {
  const { inputs } = outcome;
  const months = budgetTable(outcome.budget, inputs.basis);
  const nameWidth = inputs.buildings.reduce(
    (most, { name }) => Math.max(most, widthNeeded(name)),
    LEAST_NAME_WIDTH,
  );
  const figures = isLive ? Math.max(LEAST_COLUMNS, followUpColumns(outcome)) - 1 : SUM_COLUMN;
  const widths = [
    Math.min(nameWidth, WIDEST_FITTED),
    ...Array<number>(figures).fill(125),
    ...(isLive ? [24, ...PRICE_TABLE_WIDTHS, 24] : [commentWidth(months, isLive)]),
  ];
  const sheet = new SheetBuilder("Budget", widths, isLive);
  sheet.title(
    "Fjärrvärmebudget",
    isLive ? `${INPUT_HINT} Prislistorna och fastigheternas uppgifter står till höger.` : undefined,
  );
  if (basedOn) sheet.remark(basedOn);
  const given = addInputs(sheet, outcome);
  const { year, basis, options } = given;
  const { warm, cold, costs, lists, customers } = isLive
    ? addWorkings(sheet, outcome, given, figures + 2)
    : unwrittenWorkings(outcome);

  sheet.heading("Månad för månad");
  const budget = addMonths(sheet, fjv("BUDGET", customers, year, lists, basis, options), months);
  addBuildings(sheet, outcome, costs, customers);
  addWeather(sheet, outcome, [warm, budget, cold]);
  if (isLive) addFollowUp(sheet, outcome, { lists, basis });
  else addPrices(sheet, inputs);
  return sheet.plan();
}
