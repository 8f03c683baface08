import { ALL_MONTHS } from "../../engine/calendar";
import type { Exact } from "../../engine/exact";
import { capitalised, shortMonthName } from "../../engine/swedish";
import { COMPONENT_NAMES } from "../../engine/tariff/price";
import { vatLabel } from "../../engine/vat";
import { budgetTable } from "../../functions/budget/declaration";
import type { Cell } from "../../input/values/cell";
import { assumptionInputs } from "../buildings/assumptions";
import {
  addLeftOut,
  buildingWorkings,
  countFailed,
  IN_WHOLE_KRONOR,
  namesBeside,
  totalOf,
} from "../buildings/building-page";
import { FORECAST, FORECAST_LOOKS } from "../buildings/forecast-cells";
import { addSubtotals, sumOf } from "../buildings/subtotals";
import { cellArea, rowOf } from "../sheets/address";
import { builtIn, expression, fjv, type Term } from "../sheets/formula";
import type { LiveSheet } from "../sheets/live-sheet";
import { NOT_CALCULATED, TEXT, WHOLE } from "../sheets/looks";
import type { Area, Look, PlanCell } from "../sheets/plan";
import { joinOptionTerms, optionTerm } from "../sheets/settings";
import type { SheetSpec } from "../sheets/sheet-spec";
import { numberIn, shareInput, yearInput } from "../sheets/typed-inputs";
import { putFigures, putSummed, type Figure } from "../sheets/figure-table";
import type { ShownColumn, WorkedColumn, Workings } from "../sheets/workings";
import { areaOf, perArea, WEATHER_SWING, type BudgetResult, type BuildingBudget } from "./budget-run";

/** The name, the year and twelve months. */
const PAGE_COLUMNS = 14;
/** Columns of BUDGET's table by building, and of its table by month. */
const [ENERGY, JANUARY, TOTAL, COMMENT] = [1, 2, 14, 15];
const [FIRST_COMPONENT, MONTH_TOTAL] = [2, 6];
const CHART_ROWS = 12;
const ROOM_FOR_NEW_BUILDINGS = 5;
const ONE_DECIMAL: Look = { numberFormat: "#,##0.0", align: "right" };
const CHANGE: Look = { numberFormat: "+0.0 %;-0.0 %;0.0 %", align: "right" };
const MONTHS = ALL_MONTHS.map((month) => capitalised(shortMonthName(month)));

/** One year's amount for each building. */
interface YearColumn {
  /** `Budget 2027` */
  readonly label: PlanCell;
  /** Where the label is too long for a column. */
  readonly header?: string;
  readonly column: WorkedColumn;
  readonly total: Exact;
  readonly unpriced: number;
  readonly figure: (building: BuildingBudget) => Exact | undefined;
}

interface Worked {
  readonly workings: Workings;
  readonly byBuilding: (column: number) => WorkedColumn;
  readonly byMonth: readonly WorkedColumn[][];
  readonly budget: YearColumn;
  /** In order of time, with the budget year. */
  readonly years: readonly YearColumn[];
}

const looksOf = (figures: number): Look[] => [TEXT, ...Array<Look>(figures).fill(WHOLE), TEXT];

/** The functions' results, beside the page. */
function workOut(
  sheet: LiveSheet,
  workings: Workings,
  { input, plan, byMonth, lastYear }: BudgetResult,
): Worked {
  const { buildings, assumptions, invoices } = input;
  const { basis } = assumptions;
  const year = workings.input("Budgetår", () => yearInput(sheet, "Budgetår", input.year));
  const assumed = assumptionInputs(sheet, workings, assumptions);
  const swingInput = (): Term =>
    shareInput(sheet, "Varmt och kallt år", WEATHER_SWING, {
      most: 0.4,
      hint: "Så mycket ändras uppvärmningen. Varmvattnet och effekten står kvar.",
    });
  const swing = workings.input("Väder", () => builtIn("ABS", swingInput()));
  const [customers, lists] = [
    sheet.refer("Fastigheter", buildings.source),
    sheet.referToLists(buildings.lists),
  ];
  const budgetFor = (offset: number, more?: Term): Term =>
    fjv(
      "BUDGET",
      customers,
      expression`${year}+${offset}`,
      lists,
      basis,
      joinOptionTerms(more, assumed, buildings.source.options),
    );
  const labelFor = (offset: number, what = "Budget "): PlanCell =>
    sheet.cell(expression`${what}&IFERROR(${year}+${offset},"")`, `${what}${input.year + offset}`);

  const tables = plan.map(({ table }, at) =>
    workings.resultByRow(`År ${at + 1}`, budgetFor(at, "per=fastighet"), table, looksOf(14)),
  );
  const years = plan.map(({ total, unpriced, priced }, at): YearColumn => {
    const totals = new Map(priced.map((each) => [each.building, each.total]));
    return {
      label: labelFor(at),
      column: tables[at]?.[TOTAL] as WorkedColumn,
      total,
      unpriced: unpriced.length,
      figure: ({ building }) => totals.get(building),
    };
  });
  const weathers = [undefined, optionTerm("väder", expression`-${swing}`), optionTerm("väder", swing)];
  const worked = {
    workings,
    byBuilding: (column: number) => tables[0]?.[column] as WorkedColumn,
    byMonth: byMonth.map((budget, at) =>
      workings.result(
        ["Per månad", "Varmt år", "Kallt år"][at] ?? "",
        budgetFor(0, weathers[at]),
        budgetTable(budget, basis),
        looksOf(6),
      ),
    ),
    budget: years[0] as YearColumn,
  };
  if (!lastYear) return { ...worked, years };

  const call = fjv(
    "PROGNOS",
    customers,
    sheet.refer("Fakturor", invoices),
    expression`${year}-1`,
    lists,
    basis,
    joinOptionTerms(assumed, lastYear.options),
  );
  const closed = workings.resultByRow("Året före", call, lastYear.table, FORECAST_LOOKS);
  const parts = [FORECAST.billed, FORECAST.accrued, FORECAST.forecast, FORECAST.outcome].map(
    (at) => closed[at] as WorkedColumn,
  );
  const column = workings.derive(
    "Året före",
    parts,
    (billed, accrued, forecast, outcome) =>
      expression`IF(ISNUMBER(${billed}),${billed}+${accrued}+${forecast}-${outcome},${billed}&"")`,
    buildings.table.rows.map(
      ({ number, kind }) =>
        lastYear.amounts.get(number)?.toNumber() ?? (kind === "data" ? NOT_CALCULATED : ""),
    ),
  );
  const figure = ({ building }: BuildingBudget): Exact | undefined =>
    lastYear.amounts.get(building.rows[0].number);
  return {
    ...worked,
    years: [
      {
        label: labelFor(-1, "Utfall och prognos "),
        header: "Året före",
        column,
        total: lastYear.total,
        unpriced: lastYear.unpriced,
        figure,
      },
      ...years,
    ],
  };
}

function addYears(sheet: LiveSheet, { years }: Worked): void {
  sheet.heading("År för år");
  const top = sheet.row + 1;
  const rows = years.map(({ label, column, total, unpriced }, at) => {
    const before = years[at - 1];
    const isLike = before?.unpriced === unpriced && !before.total.isZero();
    const change: Figure = [
      before &&
        expression`IFERROR(IF(${countFailed(column)}=${countFailed(before.column)},${cellArea(top + at, 1)}/${cellArea(top + at - 1, 1)}-1,""),"")`,
      isLike ? total.minus(before.total).over(before.total).toNumber() : "",
    ];
    const missing: Figure = [
      expression`IF(${countFailed(column)}>0,"("&${countFailed(column)}&" ingår inte)","")`,
      unpriced > 0 ? `(${unpriced} ingår inte)` : "",
    ];
    return [label, [totalOf(column), total.toNumber()] as const, before ? change : null, missing];
  });
  putFigures(
    sheet,
    [
      ["År", TEXT],
      ["Kronor", WHOLE],
      ["Ändring", CHANGE],
      ["", TEXT],
    ],
    rows,
  );
}

function addAnswer(sheet: LiveSheet, worked: Worked, { plan: [first], input }: BudgetResult): void {
  const { budget, byBuilding } = worked;
  const top = sheet.row;
  sheet.row++;
  const answer = sheet.put([[budget.label, sheet.cell(totalOf(budget.column), first.total.toNumber())]], {
    bold: true,
    fontSize: 12,
  });
  sheet.format(cellArea(answer.row, 1), WHOLE);
  sheet.fit(1, first.total.toNumber() * 1000, WHOLE);
  const energy = sumOf(first.priced, (each) => each.energy).toNumber();
  sheet.pair("Förbrukning (kWh)", sheet.cell(totalOf(byBuilding(ENERGY)), energy), WHOLE);
  sheet.pair("Fastigheter", sheet.cell(builtIn("COUNT", budget.column.area), first.priced.length), WHOLE);
  if (worked.years.length > 1) addYears(sheet, worked);
  sheet.row = Math.max(sheet.row, top + CHART_ROWS + 1);
  const position = { row: top + 1, column: 4, rows: CHART_ROWS, columns: 5 };
  const data = addMonths(sheet, worked, first.priced);
  sheet.charts.push({ title: `Kostnad per månad (kr ${vatLabel(input.assumptions.basis)})`, data, position });
}

/** Returns the months and their budget, for the chart. */
function addMonths(
  sheet: LiveSheet,
  { byBuilding, byMonth }: Worked,
  priced: readonly BuildingBudget[],
): Area {
  const [usual = [], ...weathers] = byMonth;
  const components = Object.values(COMPONENT_NAMES);
  const columns = [
    ...components.map((_, at) => usual[FIRST_COMPONENT + at]),
    usual[ENERGY],
    ...weathers.map((each) => each[MONTH_TOTAL]),
  ] as WorkedColumn[];
  const rows = [...MONTHS, "Summa"].map((name, at) => {
    const amounts = byBuilding(JANUARY + at);
    const budget: Figure = [
      totalOf(amounts),
      sumOf(priced, ({ months, total }) => months[at] ?? total).toNumber(),
    ];
    const picked = columns.map(({ area, values }): Figure => [
      expression`IF(ISNUMBER(${rowOf(area, at)}),${rowOf(area, at)},"")`,
      values[at] ?? "",
    ]);
    return [name, budget, ...picked];
  });
  sheet.heading("Månad för månad");
  const headers = [
    "Budget",
    ...components.map((name) => `Varav ${name.toLowerCase()}`),
    "kWh",
    "Varmt år",
    "Kallt år",
  ];
  const table = putSummed(
    sheet,
    [["Månad", TEXT], ...headers.map((header) => [header, WHOLE] as const)],
    rows,
  );
  return { ...table, columns: 2 };
}

function areaColumns(
  sheet: LiveSheet,
  { workings, byBuilding }: Worked,
  { input: { buildings }, plan: [{ priced }] }: BudgetResult,
): ShownColumn[] {
  const { areaColumn, table } = buildings;
  if (!areaColumn) return [];
  const byIndex = new Map(priced.map((each) => [each.building.index, each]));
  const values = (figure: (each: BuildingBudget, area: Exact) => Exact): Cell[] =>
    table.rows.map((_, at) => {
      const each = byIndex.get(at);
      const own = each && areaOf(each);
      return own ? figure(each, own).toNumber() : "";
    });
  const asNumber = (cells: Term): Term =>
    expression`IF(ISNUMBER(${cells}),${cells},IFERROR(${numberIn(cells)},0))`;
  const area = workings.derive(
    areaColumn.text,
    [workings.own(areaColumn.index), byBuilding(ENERGY)],
    (cells, energy) =>
      expression`IF(ISNUMBER(${energy})*(${energy}<>0)*(${asNumber(cells)}>0),${asNumber(cells)},"")`,
    values((_, own) => own),
  );
  const perSquareMetre = (header: string, at: number, figure: "total" | "energy"): ShownColumn => ({
    header,
    look: ONE_DECIMAL,
    column: workings.derive(
      header,
      [byBuilding(at), area],
      (amount, size) => expression`IF(ISNUMBER(${size}),${amount}/${size},"")`,
      values((each, own) => each[figure].over(own)),
    ),
    total: sheet.cell(
      expression`IFERROR(SUMIF(${area.area},">0",${byBuilding(at).area})/SUM(${area.area}),"")`,
      perArea(priced, figure)?.toNumber() ?? "",
    ),
  });
  return [
    {
      header: areaColumn.text,
      column: area,
      look: WHOLE,
      total: sheet.cell(builtIn("SUM", area.area), sumOf(priced, areaOf).toNumber()),
    },
    perSquareMetre("kr/m²", TOTAL, "total"),
    perSquareMetre("kWh/m²", ENERGY, "energy"),
  ];
}

function addBuildings(sheet: LiveSheet, worked: Worked, result: BudgetResult): void {
  const { workings, byBuilding, budget, years } = worked;
  const {
    input,
    grouping,
    plan: [{ priced }],
  } = result;
  const names: ShownColumn = {
    header: "Fastighet",
    column: namesBeside(workings, input.buildings, budget.column),
    look: TEXT,
  };
  const summed = (header: PlanCell, column: WorkedColumn, total: Exact): ShownColumn => ({
    header,
    column,
    look: WHOLE,
    total: sheet.cell(totalOf(column), total.toNumber()),
  });
  const group = grouping && workings.own(grouping.column.index);
  if (grouping && group) {
    const sums = years.map(({ label, header = label, column, figure }) => ({ header, column, figure }));
    addSubtotals(sheet, workings, grouping, group, [
      ...sums,
      { header: "kWh", column: byBuilding(ENERGY), figure: ({ energy }) => energy },
    ]);
  }
  const others = [
    summed(
      "kWh",
      byBuilding(ENERGY),
      sumOf(priced, ({ energy }) => energy),
    ),
    ...areaColumns(sheet, worked, result),
  ];
  years.forEach((_, at) => sheet.fit(1 + at, `Budget ${input.year}`, TEXT));
  sheet.heading("Per fastighet");
  workings.show(
    [
      names,
      ...years.map(({ label, header = label, column, total }) => summed(header, column, total)),
      ...others,
      { header: "Kommentar", column: workings.comments(byBuilding(COMMENT)), look: TEXT },
    ],
    ROOM_FOR_NEW_BUILDINGS,
  );
  workings.addInputs();
  sheet.heading("Per fastighet och månad");
  const months = MONTHS.map((name, at) =>
    summed(
      name,
      byBuilding(JANUARY + at),
      sumOf(priced, (each) => each.months[at]),
    ),
  );
  workings.show([names, summed(budget.label, budget.column, budget.total), ...months]);
}

function layOut(sheet: LiveSheet, result: BudgetResult): void {
  const { input, plan, lastYear, oldPrices } = result;
  sheet.title("Fjärrvärmebudget");
  sheet.remark(
    [
      `Kronor ${vatLabel(input.assumptions.basis)}.`,
      IN_WHOLE_KRONOR,
      lastYear && "Året före är det fakturerade, och beräknat för månader utan faktura.",
      !sheet.isLive && oldPrices,
    ]
      .filter(Boolean)
      .join(" "),
  );
  const workings = buildingWorkings(sheet, PAGE_COLUMNS, input.buildings);
  const worked = workOut(sheet, workings, result);
  addLeftOut(sheet, worked.byBuilding(0), worked.budget.column, plan[0].unpriced.length);
  addAnswer(sheet, worked, result);
  addBuildings(sheet, worked, result);
}

export const budgetSheet = (result: BudgetResult): SheetSpec => ({
  name: "Budget",
  columnWidths: [220, ...Array<number>(PAGE_COLUMNS - 1).fill(84)],
  pageColumns: PAGE_COLUMNS,
  layOut: (sheet) => layOut(sheet, result),
});
