import { dayOf } from "../../engine/calendar";
import { Exact } from "../../engine/exact";
import { isoDate, listInWords } from "../../engine/swedish";
import type { Price } from "../../engine/tariff/price";
import { titleOf, type PriceList } from "../../engine/tariff/price-list";
import { vatLabel } from "../../engine/vat";
import { budgetTable } from "../../functions/budget/declaration";
import type { Cell, Range } from "../../input/values/cell";
import { cellInTable } from "../networks/customer-columns";
import { placeListTables } from "../networks/list-tables";
import { cellArea } from "../sheets/address";
import { columnOf, rowOf, SheetBuilder } from "../sheets/builder";
import { WIDEST_FITTED, widthNeeded } from "../sheets/fit";
import { builtIn, expression, fjv, formulaOf, type Term } from "../sheets/formula";
import { DOUBTFUL, INPUT_HINT, MONEY, PERCENT, RIGHT, TEXT, VALUES_HINT, WHOLE } from "../sheets/looks";
import type { Area, PlanCell, SheetPlan } from "../sheets/plan";
import { joinOptionTerms, optionTerm, placeSettings } from "../sheets/settings";
import { placeTable, PRICE_TABLE_WIDTHS } from "../sheets/sources";
import type { BudgetInputs } from "./budget-form";
import type { BudgetOutcome } from "./budget-job";
import type { Building } from "./buildings";
import { addFollowUp, followUpColumns } from "./follow-up";

const [LEAST_COLUMNS, LEAST_NAME_WIDTH] = [12, 210];
const [SUM_ROW, SUM_COLUMN] = [13, 6];
const AMOUNTS = [MONEY, MONEY, MONEY, MONEY, MONEY];
const BUDGET_LOOKS = [TEXT, WHOLE, ...AMOUNTS, TEXT];

/** A table that the sheet computes, with its values for a sheet without formulas. */
interface Computed {
  readonly area: Area;
  readonly values: Range;
}

const cellIn = (
  sheet: SheetBuilder,
  { area, values }: Computed,
  row: number,
  column: number,
): Cell | PlanCell =>
  sheet.isLive ? formulaOf(cellArea(area.row + row, area.column + column)) : (values[row]?.[column] ?? "");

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
  return { area, values };
}

function addBuildings(
  sheet: SheetBuilder,
  { inputs }: BudgetOutcome,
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
  const amountCell = (row: number, column: number): Cell | PlanCell =>
    sheet.isLive
      ? formulaOf(
          builtIn("IFERROR", cellArea(costs.area.row + row, costs.area.column + column), "Ej beräknat"),
        )
      : cellIn(sheet, costs, row, column);
  const rows = inputs.buildings.map((building) => {
    const row = building.rows[0].number - firstRow;
    const amounts = AMOUNTS.map((_, index) => amountCell(row, index + 1));
    return [nameCell(building), null, ...amounts, cellIn(sheet, costs, row, AMOUNTS.length + 1)];
  });
  const header = [...AMOUNTS, TEXT].map((_, index) => cellIn(sheet, costs, 0, index + 1));
  sheet.heading("Per fastighet");
  sheet.table([["Fastighet", null, ...header], ...rows], [TEXT, TEXT, ...AMOUNTS, TEXT]);
  sheet.remark(
    "Ett år avrundas en gång, och månaderna var för sig. Fastigheternas summa kan därför skilja sig från månadernas med några öre.",
  );
}

function addWeather(sheet: SheetBuilder, { inputs }: BudgetOutcome, years: readonly Computed[]): void {
  sheet.heading("Varmt och kallt år");
  const rows = Array.from({ length: SUM_ROW }, (_, at) => [
    cellIn(sheet, years[1] as Computed, at + 1, 0),
    ...years.map((year) => cellIn(sheet, year, at + 1, SUM_COLUMN)),
  ]);
  const table = sheet.table([["Månad", "Varmt år", "Budget", "Kallt år"], ...rows], [TEXT, ...AMOUNTS]);
  sheet.format(rowOf(table, SUM_ROW), { bold: true });
  sheet.charts.push({
    title: `Kostnad per månad (kr${sheet.isLive ? "" : ` ${vatLabel(inputs.basis)}`})`,
    data: { ...table, rows: SUM_ROW },
    position: { row: table.row, column: 4, rows: table.rows, columns: 5 },
  });
}

export function budgetSheet(outcome: BudgetOutcome, isLive: boolean, basedOn?: string): SheetPlan {
  const { inputs } = outcome;
  const width = Math.max(LEAST_COLUMNS, isLive ? followUpColumns(outcome) : 0);
  const [listColumn, tableColumn] = [width + 1, width + 7];
  const workColumn = tableColumn + (inputs.customers.rows[0]?.length ?? 0) + 1;
  const nameWidth = inputs.buildings.reduce(
    (most, { name }) => Math.max(most, widthNeeded(name)),
    LEAST_NAME_WIDTH,
  );
  const sheet = new SheetBuilder(
    "Budget",
    [
      Math.min(nameWidth, WIDEST_FITTED),
      ...Array<number>(width - 1).fill(125),
      24,
      ...PRICE_TABLE_WIDTHS,
      24,
    ],
    isLive,
  );
  sheet.title(
    "Fjärrvärmebudget",
    `${isLive ? INPUT_HINT : VALUES_HINT} Prislistorna och fastigheternas uppgifter står till höger.`,
  );
  if (basedOn) sheet.remark(basedOn);

  sheet.heading("Indata");
  const year = sheet.input("Budgetår", inputs.year, RIGHT);
  const basis = sheet.choice("Moms", inputs.basis, ["exkl", "inkl"]);
  const swing = sheet.input(
    "Varmt och kallt år (±)",
    Exact.ONE.minus(outcome.weather[0]?.scale ?? Exact.ONE).toNumber(),
    PERCENT,
  );
  const options = placeSettings(sheet, inputs);
  const unknown = describeUplift(inputs);
  const uplift = unknown ? sheet.input("Uppräkning", inputs.uplift.toNumber(), PERCENT) : undefined;
  if (unknown) sheet.remark(`Årets priser är inte kända, så uppräkningen läggs en gång på ${unknown}.`);
  const [only, another] = inputs.tariffs;
  if (only && !another) sheet.remark(`Alla fastigheter räknas på prislistan för ${only.name}.`);
  const { row } = sheet;

  sheet.moveTo(2, listColumn);
  const lists = addLists(sheet, inputs, uplift);
  sheet.moveTo(2, tableColumn);
  const customers = placeTable(sheet, "Fastigheter", inputs.customers);
  const budget = (val: Term): Term => fjv("BUDGET", customers, year, lists, basis, val);
  sheet.moveTo(2, workColumn);
  const [warm, cold] = outcome.weather.map(({ name, scale, budget: scaled }) => {
    sheet.heading(name);
    const change = scale.isBelow(Exact.ONE) ? expression`-${swing}` : swing;
    return addMonths(
      sheet,
      budget(joinOptionTerms(optionTerm("förbrukning", change), options)),
      budgetTable(scaled, inputs.basis),
    );
  }) as [Computed, Computed];
  sheet.heading("Rad för rad");
  const perRow = fjv("PORTFOLJ", customers, lists, basis, joinOptionTerms(optionTerm("år", year), options));
  const costs = { area: sheet.spill(perRow, outcome.table, [TEXT, ...AMOUNTS, TEXT]), values: outcome.table };

  sheet.moveTo(row, 0);
  sheet.heading("Månad för månad");
  const months = addMonths(sheet, budget(options), budgetTable(outcome.budget, inputs.basis));
  addBuildings(sheet, outcome, costs, customers);
  addWeather(sheet, outcome, [warm, months, cold]);
  if (isLive) addFollowUp(sheet, outcome, { lists, basis });
  return sheet.plan();
}
