import { monthOfYearOf, yearOf } from "../../engine/calendar";
import { Exact } from "../../engine/exact";
import { MONTH_NAMES } from "../../engine/swedish";
import { vatLabel } from "../../engine/vat";
import type { Cell } from "../../input/values/cell";
import { assumptionInputs } from "../buildings/assumptions";
import {
  addLeftOut,
  buildingWorkings,
  IN_WHOLE_KRONOR,
  namesBeside,
  totalOf,
} from "../buildings/building-page";
import { FORECAST, FORECAST_LOOKS } from "../buildings/forecast-cells";
import { addSubtotals } from "../buildings/subtotals";
import { columnOf, rowOf } from "../sheets/address";
import { builtIn, expression, fjv, formulaOf, inEachRow, type Term } from "../sheets/formula";
import type { LiveSheet } from "../sheets/live-sheet";
import { DOUBTFUL, HEADING, NOT_CALCULATED, RIGHT, TEXT, WHOLE } from "../sheets/looks";
import type { Area, Look } from "../sheets/plan";
import { joinOptionTerms, optionTerm } from "../sheets/settings";
import type { SheetSpec } from "../sheets/sheet-spec";
import { numberInput, yearInput } from "../sheets/typed-inputs";
import { putSummed, type Figure } from "../sheets/figure-table";
import type { WorkedColumn, Workings } from "../sheets/workings";
import { CAUSE_NAMES, type Cause } from "./causes";
import {
  FIGURE_NAMES,
  totalCause,
  totalFigure,
  type BuildingClose,
  type CloseFigure,
  type CloseResult,
  type ForecastCall,
} from "./close-run";
import { budgetNote, closedLabel, falseSavingNote, invoiceGap, soldNote, weatherNote } from "./close-words";

const CHART_ROWS = 14;
const SIGNED: Look = { numberFormat: "+#,##0;-#,##0;0", align: "right" };
const STALE = "Inaktuell";

interface Worked {
  readonly workings: Workings;
  readonly period: Term;
  readonly firstColumn: WorkedColumn;
  readonly names: WorkedColumn;
  readonly comments: WorkedColumn;
  readonly figures: Readonly<Record<CloseFigure, WorkedColumn>>;
  readonly causes: readonly (readonly [Cause, WorkedColumn])[];
  /** True while the causes are those of the figures. */
  readonly isFresh: Term;
}

const figuresIn = ({ hasAmounts }: CloseResult): CloseFigure[] =>
  (Object.keys(FIGURE_NAMES) as CloseFigure[]).filter(
    (figure) => hasAmounts || (figure !== "billed" && figure !== "accrued"),
  );

/** The name, the figures, the causes and a comment. */
const pageColumnsOf = (result: CloseResult): number => figuresIn(result).length + result.causes.length + 2;

const lookOf = (figure: CloseFigure): Look => (figure === "deviation" ? SIGNED : WHOLE);

/** A cell for each row below the buildings' header. */
function byRow(
  { input, closed }: CloseResult,
  cell: (close: BuildingClose) => Cell | undefined,
  failed: Cell = NOT_CALCULATED,
): Cell[] {
  const byIndex = new Map(closed.map((close) => [close.building.index, close]));
  return input.buildings.table.rows.map(({ kind }, at) => {
    const close = byIndex.get(at);
    return close ? (cell(close) ?? "") : kind === "data" ? failed : "";
  });
}

/** Each amount counts by its row, so that a sorted table is noticed as well as a changed amount. */
function isUnchanged({ area, values }: WorkedColumn): Term {
  const weighted = values.map((cell, at) =>
    typeof cell === "number" ? Exact.of(cell).times(Exact.of(at + 1)) : Exact.ZERO,
  );
  const weights = expression`ROW(${area})-ROW(${rowOf(area, 0)})+1`;
  return expression`ABS(SUMPRODUCT(${area},${weights})-${Exact.sum(weighted).toNumber()})<0.005`;
}

function workOut(sheet: LiveSheet, workings: Workings, result: CloseResult): Worked {
  const {
    input: { buildings, weather },
    month,
    assumptions,
    outcome,
    adopted,
  } = result;
  // An adopted budget and a joined outcome are for one year, and the latter ends with its month.
  const year =
    adopted || result.joined.length > 0
      ? yearOf(month)
      : workings.input("År", () => yearInput(sheet, "År", yearOf(month)));
  const limits = { least: 1, most: 12, says: "Skriv månadens nummer, 1–12." };
  const count = monthOfYearOf(month) + 1;
  const until =
    result.joined.length > 0
      ? count
      : workings.input("Månad", () => numberInput(sheet, "Till och med månad (1–12)", count, RIGHT, limits));
  const assumed = assumptionInputs(sheet, workings, assumptions, false);
  const [customers, lists] = [
    sheet.refer("Fastigheter", buildings.source),
    sheet.referToLists(buildings.lists),
  ];
  const forecast = (
    heading: string,
    { source, options, table }: ForecastCall,
    last: Term,
  ): WorkedColumn[] => {
    const val = joinOptionTerms(optionTerm("till", last), assumed, options);
    return workings.resultByRow(
      heading,
      fjv("PROGNOS", customers, sheet.refer(heading, source), year, lists, assumptions.basis, val),
      table,
      FORECAST_LOOKS,
    );
  };
  const columns = forecast("Utfall", outcome, until);
  const own = (figure: CloseFigure | "comment"): WorkedColumn => columns[FORECAST[figure]] as WorkedColumn;
  const figures = Object.fromEntries(figuresIn(result).map((figure) => [figure, own(figure)])) as Record<
    CloseFigure,
    WorkedColumn
  >;
  if (adopted) {
    const derive = (
      figure: CloseFigure,
      from: WorkedColumn,
      formula: (actual: Term, other: Term) => Term,
    ): WorkedColumn =>
      workings.derive(
        FIGURE_NAMES[figure],
        [own("outcome"), from],
        (actual, other) =>
          expression`IF(ISNUMBER(${actual}),IFERROR(${formula(actual, other)},${NOT_CALCULATED}),${actual})`,
        byRow(result, (close) => close.figures[figure]?.toNumber()),
      );
    // PROGNOS reads the adopted amounts as if they were invoiced.
    const amounts = (last: Term): WorkedColumn =>
      forecast("Antagen budget", adopted, last)[FORECAST.billed] as WorkedColumn;
    figures.budget = derive("budget", amounts(12), (_, amount) => expression`1*${amount}`);
    figures.budgetToDate = derive("budgetToDate", amounts(until), (_, amount) => expression`1*${amount}`);
    figures.deviation = derive(
      "deviation",
      figures.budgetToDate,
      (actual, budget) => expression`ROUND(${actual}-${budget},2)`,
    );
    const isWhole = expression`ABS(SUM(${figures.budget.area})-${totalFigure(result.closed, "budget").toNumber()})<0.005`;
    sheet.outOfDateWhen(
      builtIn("NOT", isWhole),
      "den antagna budgeten har ändrats, eller en av dess fastigheter har fallit bort",
    );
  }
  const isFresh = workings.cell(
    "Orsakerna gäller",
    builtIn("AND", isUnchanged(figures.outcome), isUnchanged(figures.budgetToDate)),
  );
  sheet.outOfDateWhen(
    builtIn("NOT", isFresh),
    "beloppen är omräknade, men avvikelsens orsaker följer inte med",
  );
  for (const source of [...result.joined, ...(weather ? [weather] : [])]) sheet.expectUnchanged(source);
  const causes = result.causes.map((cause) => {
    const fixed = workings.fixed(
      CAUSE_NAMES[cause],
      byRow(result, (close) => close.causes[cause].toNumber(), ""),
      own("outcome"),
    );
    return [
      cause,
      workings.derive(
        CAUSE_NAMES[cause],
        [fixed],
        (cells) => expression`IF(${isFresh}*ISNUMBER(${cells}),${cells},"")`,
        fixed.values,
      ),
    ] as const;
  });
  const period = expression`IFERROR("Till och med "&${builtIn("CHOOSE", until, ...MONTH_NAMES)}&" "&${year},"")`;
  return {
    workings,
    period,
    firstColumn: columns[0] as WorkedColumn,
    names: namesBeside(workings, buildings, own("outcome")),
    comments: workings.comments(own("comment")),
    figures,
    causes,
    isFresh,
  };
}

const causeTotal = ({ isFresh }: Worked, column: WorkedColumn): Term =>
  builtIn("IF", isFresh, builtIn("SUM", column.area), STALE);

function addAnswer(sheet: LiveSheet, worked: Worked, result: CloseResult): void {
  const { closed, assumptions } = result;
  const top = sheet.row;
  sheet.put([[sheet.cell(worked.period, `T${closedLabel(result).slice(1)}`)]], HEADING);
  for (const figure of figuresIn(result)) {
    const [formula, value] = [
      totalOf(worked.figures[figure], worked.figures.outcome),
      totalFigure(closed, figure).toNumber(),
    ];
    if (figure === "deviation" || figure === "forecast")
      sheet.result(FIGURE_NAMES[figure], formula, value, lookOf(figure));
    else sheet.pair(FIGURE_NAMES[figure], sheet.cell(formula, value), WHOLE);
    sheet.fit(1, value, WHOLE);
    if (figure === "accrued") {
      const { billed, accrued, outcome } = worked.figures;
      const gap = expression`ROUND(SUM(${billed.area},${accrued.area})-SUM(${outcome.area}),0)`;
      sheet.pair("Fakturor mot prislistan", sheet.cell(gap, invoiceGap(closed).round(0).toNumber()), SIGNED);
    }
  }
  sheet.heading("Avvikelsens orsaker");
  const rows = worked.causes.map(([cause, column]) => [
    CAUSE_NAMES[cause],
    [causeTotal(worked, column), totalCause(closed, cause).toNumber()] as const,
  ]);
  const sum: Figure = [totalOf(worked.figures.deviation), totalFigure(closed, "deviation").toNumber()];
  const data = putSummed(
    sheet,
    [
      ["Orsak", TEXT],
      ["Kronor", SIGNED],
    ],
    [...rows, ["Summa", sum]],
  );
  sheet.row = Math.max(sheet.row, top + CHART_ROWS);
  const position = { row: top, column: 3, rows: CHART_ROWS, columns: 5 };
  sheet.charts.push({
    title: `Avvikelsens orsaker (kr ${vatLabel(assumptions.basis)})`,
    data,
    position,
  });
  const note = weatherNote(result);
  if (note) sheet.remark(note);
}

function addMissingInvoices(
  sheet: LiveSheet,
  { workings, names, figures }: Worked,
  { closed }: CloseResult,
): void {
  const none = "Alla fakturor har kommit.";
  const late = closed
    .filter(({ figures: { accrued } }) => accrued && !accrued.isZero())
    .map(({ building }) => building.name);
  const listed = workings.derive(
    "Faktura saknas",
    [figures.accrued, names],
    (accrued, name) => expression`IF(ISNUMBER(${accrued})*(${accrued}<>0),${name},"")`,
    [],
  );
  const joined = builtIn("TEXTJOIN", ", ", true, listed.area);
  sheet.heading("Faktura saknas");
  const cell = sheet.paragraph(late.join(", ") || none);
  if (sheet.isLive)
    sheet.rewriteRemark(cell, () =>
      formulaOf(expression`IF(COUNT(${figures.outcome.area})=0,"",IF(${joined}="",${none},${joined}))`),
    );
}

function addBuildings(sheet: LiveSheet, worked: Worked, result: CloseResult): Area {
  const { workings, names, comments, figures, causes } = worked;
  const { closed } = result;
  sheet.heading("Per fastighet, med avvikelsens orsaker");
  return workings.show([
    { header: "Fastighet", column: names, look: TEXT },
    ...figuresIn(result).map((figure) => ({
      header: FIGURE_NAMES[figure],
      column: figures[figure],
      look: lookOf(figure),
      total: sheet.cell(totalOf(figures[figure], figures.outcome), totalFigure(closed, figure).toNumber()),
    })),
    ...causes.map(([cause, column]) => ({
      header: CAUSE_NAMES[cause],
      column,
      look: SIGNED,
      total: sheet.cell(causeTotal(worked, column), totalCause(closed, cause).toNumber()),
    })),
    { header: "Kommentar", column: comments, look: TEXT },
  ]);
}

function layOut(sheet: LiveSheet, result: CloseResult): void {
  const { input, assumptions, grouping, hasAmounts, unknown } = result;
  sheet.title("Månadsbokslut för fjärrvärme");
  sheet.remark(
    `Kronor ${vatLabel(assumptions.basis)}. ${IN_WHOLE_KRONOR} ${budgetNote(result)} Utfallet är förbrukningen till prislistans priser, och plus är dyrare än budget.`,
  );
  const leftOut = unknown && `Utfallet för ${unknown} ingår inte.`;
  for (const note of [soldNote(result), leftOut, result.oldPrices, falseSavingNote(result)])
    if (note) sheet.remark(note);
  const workings = buildingWorkings(sheet, pageColumnsOf(result), input.buildings);
  const worked = workOut(sheet, workings, result);
  addLeftOut(sheet, worked.firstColumn, worked.figures.outcome, result.unpriced.length);
  addAnswer(sheet, worked, result);
  if (hasAmounts) addMissingInvoices(sheet, worked, result);
  if (grouping) {
    const sums = figuresIn(result).map((figure) => ({
      header: FIGURE_NAMES[figure],
      column: worked.figures[figure],
      look: lookOf(figure),
      figure: (close: BuildingClose) => close.figures[figure],
    }));
    addSubtotals(sheet, workings, grouping, workings.own(grouping.column.index), sums);
  }
  workings.addInputs();
  const rows = addBuildings(sheet, worked, result);
  if (!hasAmounts) return;
  const area = columnOf(rows, 1 + figuresIn(result).indexOf("accrued"));
  sheet.highlights.push({ area, when: expression`N(${inEachRow(area)})<>0`, look: DOUBTFUL });
}

export function closeSheet(result: CloseResult): SheetSpec {
  const pageColumns = pageColumnsOf(result);
  return {
    name: "Bokslut",
    columnWidths: [200, ...Array<number>(pageColumns - 2).fill(84), 900],
    // With the comments, the print would be too small to read.
    pageColumns: pageColumns - 1,
    layOut: (sheet) => layOut(sheet, result),
  };
}
