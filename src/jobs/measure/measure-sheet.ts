import type { Exact } from "../../engine/exact";
import { vatLabel } from "../../engine/vat";
import { portfolioHeader, portfolioRow } from "../../functions/portfolio/result";
import { savingTable } from "../../functions/saving/declaration";
import { IN_WHOLE_KRONOR } from "../buildings/building-page";
import { cellArea, columnOf, rowOf } from "../sheets/address";
import { builtIn, expression, fjv, formulaOf, type Term } from "../sheets/formula";
import type { LiveSheet } from "../sheets/live-sheet";
import { BAD, NOT_CALCULATED, QUANTITY, REMARK, TEXT, WHOLE } from "../sheets/looks";
import type { Area, Look } from "../sheets/plan";
import { joinOptionTerms, optionTerm } from "../sheets/settings";
import type { SheetSpec } from "../sheets/sheet-spec";
import { withUnit } from "../sheets/typed-inputs";
import { putFigures, type Figure } from "../sheets/figure-table";
import { hasFailed, Workings, type WorkedColumn } from "../sheets/workings";
import { SETTLED_YEAR } from "./measure-input";
import {
  ADVICE,
  averageInWords,
  LAG,
  NOT_REPAID,
  OLD_PRICES,
  REASONS,
  type MeasureResult,
  type Reason,
} from "./measure-run";
import { addMonths, measureTerms, monthsArea, type MeasureTerms } from "./sheet-inputs";

const PAGE_COLUMNS = 9;
/** BESPARING's columns. PORTFOLJ's amounts stand two further left. */
const SAVING = {
  year: 0,
  before: 1,
  after: 2,
  fixed: 3,
  capacity: 4,
  energy: 5,
  flow: 6,
  total: 7,
  comment: 8,
} as const;
const SAVING_LOOKS = [TEXT, QUANTITY, QUANTITY, WHOLE, WHOLE, WHOLE, WHOLE, WHOLE, TEXT];
const ONE_DECIMAL: Look = { numberFormat: "#,##0.0", align: "right" };
const SIGNED: Look = { numberFormat: "+#,##0;-#,##0;0", align: "right" };
const [ANSWER_ROWS, EXPLANATION_ROWS] = [13, 13];
/** Columns of the table of years. */
const [CASH_FLOW, BALANCE] = [7, 8];

type SavingColumn = keyof typeof SAVING;

interface Worked extends MeasureTerms {
  readonly all: readonly WorkedColumn[];
  readonly inYear: (at: number, column: SavingColumn) => Area;
  readonly settled: (column: SavingColumn) => Area;
  /** The first year's cost without the measure. */
  readonly cost: (column: SavingColumn) => Area;
}

/** Gives words in place of an error while an input has a slip. */
const figure = (formula: Term, value: Exact | string | undefined): Figure => [
  builtIn("IFERROR", formula, NOT_CALCULATED),
  typeof value === "object" ? value.toNumber() : (value ?? ""),
];

function workOut(sheet: LiveSheet, workings: Workings, result: MeasureResult, months: Area): Worked {
  const { today, calls, input, years } = result;
  const { basis } = input.assumptions;
  const terms = measureTerms(sheet, workings, result, months);
  const lists = sheet.referToLists(today.lists);
  const saving = (count: number, capacity: Term): Term =>
    fjv(
      "BESPARING",
      lists,
      months,
      terms.change,
      null,
      null,
      basis,
      joinOptionTerms(`antal år=${count}`, terms.common, terms.changes, capacity),
    );
  const all = workings.result(
    "Alla år",
    saving(input.years, terms.capacityAfter),
    savingTable(calls[0], basis),
    SAVING_LOOKS,
  );
  const cellOf = (columns: readonly WorkedColumn[], at: number, column: number): Area =>
    rowOf((columns[column] as WorkedColumn).area, at);
  const kilowatts = cellOf(all, SETTLED_YEAR - 1, SAVING.after);
  const fallen = expression`IF(ISNUMBER(${kilowatts}),${optionTerm("effekt efter", withUnit(kilowatts, "kW"))},"")`;
  const settled = workings.result(
    "När effekten har sjunkit",
    saving(1, fallen),
    savingTable(calls[1], basis),
    SAVING_LOOKS,
  );
  const before = [
    portfolioHeader(basis),
    portfolioRow("", { cost: years[0].saving.before.cost, comment: "" }, basis),
  ];
  const cost = workings.result(
    "Utan åtgärden",
    fjv("PORTFOLJ", months, lists, basis, terms.common),
    before,
    SAVING_LOOKS.toSpliced(1, 2),
    11,
  );
  return {
    ...terms,
    all,
    inYear: (at, column) => cellOf(all, at, SAVING[column]),
    settled: (column) => cellOf(settled, 0, SAVING[column]),
    cost: (column) => cellOf(cost, 0, SAVING[column] - 2),
  };
}

/** An amount, or an error where the function gave none, since an empty cell would count as 0. */
const amount = (cell: Area): Term => expression`IF(ISNUMBER(${cell}),${cell},NA())`;

/** Returns the table: the header, the investment, and a row for each year. */
function addYears(sheet: LiveSheet, { inYear, investment }: Worked, { years, input }: MeasureResult): Area {
  sheet.heading("År för år");
  const top = sheet.row + 1;
  const shown = (at: number, column: SavingColumn, value: Exact | undefined): Figure => [
    expression`IF(ISNUMBER(${inYear(at, column)}),${inYear(at, column)},"")`,
    value?.toNumber() ?? "",
  ];
  const outlay = figure(expression`-${investment}`, input.investment.negated());
  const rows = years.map(({ label, saving, balance }, at): Figure[] => [
    [expression`${inYear(at, "year")}&""`, String(label)],
    shown(at, "total", saving.total),
    ...(["energy", "capacity", "fixed", "flow"] as const).map((column) =>
      shown(at, column, saving.components[column]),
    ),
    shown(at, "after", saving.after.kilowatts),
    figure(amount(inYear(at, "total")), saving.total),
    figure(expression`${cellArea(top + at, BALANCE)}+${cellArea(top + at + 1, CASH_FLOW)}`, balance),
  ]);
  const money = (...headers: string[]): (readonly [string, Look])[] =>
    headers.map((header) => [header, WHOLE]);
  return putFigures(
    sheet,
    [
      ["År", TEXT],
      ...money("Besparing", "Energi", "Effekt", "Fast", "Flöde"),
      ["kW", ONE_DECIMAL],
      ...money("Kassaflöde", "Hittills"),
    ],
    [["Start", ...Array<null>(CASH_FLOW - 1).fill(null), outlay, outlay], ...rows],
  );
}

function addAnswer(sheet: LiveSheet, worked: Worked, result: MeasureResult, table: Area): void {
  const { years, explanation, payback, presentValue, input } = result;
  const flows = { ...columnOf(table, CASH_FLOW), row: table.row + 1, rows: table.rows - 1 };
  const [savings, balances] = [
    { ...flows, row: flows.row + 1, rows: flows.rows - 1 },
    { ...flows, column: BALANCE },
  ];
  const say =
    "Det går inte att räkna. Se anmärkningen bredvid de gula cellerna, eller öppna uppgiften i panelen.";
  sheet.put([[sheet.cell(builtIn("IF", hasFailed(worked.all[0] as WorkedColumn), say, ""), "")]], {
    bold: true,
    color: BAD.color,
  });
  const top = sheet.row;
  const line = (label: string, [formula, value]: Figure, look: Look): void =>
    void sheet.result(label, formula, value, look);
  // A year without an amount must not count as a year without a saving.
  const ifWhole = (formula: Term): Term => expression`IF(COUNT(${flows})=${flows.rows},${formula},NA())`;
  const behind = builtIn("COUNTIF", balances, "<0");
  const repaid = expression`IF(${worked.investment}=0,"",IF(${behind}=${flows.rows},${NOT_REPAID},${behind}-INDEX(${balances},${behind}+1)/INDEX(${flows},${behind}+1)))`;
  line("Besparing första året", figure(amount(worked.inYear(0, "total")), years[0].saving.total), WHOLE);
  line(
    "Besparing när effekten har sjunkit",
    figure(amount(worked.settled("total")), explanation.settled),
    WHOLE,
  );
  line(
    "Återbetalningstid (år)",
    figure(ifWhole(repaid), payback ?? (input.investment.isZero() ? "" : NOT_REPAID)),
    ONE_DECIMAL,
  );
  // Excel's own functions work without FJV, so a sheet of values keeps them too.
  const rate = sheet.isLive ? worked.rate : input.rate.toNumber();
  const [present] = figure(ifWhole(expression`NPV(${rate},${savings})+${rowOf(flows, 0)}`), presentValue);
  const internal = builtIn("IFERROR", ifWhole(builtIn("IRR", flows)), "–");
  for (const [label, formula, look] of [
    ["Nuvärde efter investeringen", present, WHOLE],
    ["Internränta", internal, { ...WHOLE, numberFormat: "0.0 %" }],
  ] as const)
    sheet.format(
      { ...sheet.pair(label, expression`${formula}`, look), column: 0, columns: 2 },
      { bold: true },
    );
  sheet.fit(1, presentValue.toNumber(), WHOLE);
  const data = { ...table, columns: 2 };
  sheet.charts.push({
    title: `Besparing per år (kr ${vatLabel(input.assumptions.basis)})`,
    data,
    position: { row: top, column: 3, rows: ANSWER_ROWS - 1, columns: PAGE_COLUMNS - 3 },
  });
}

function addExplanation(
  sheet: LiveSheet,
  { cost, settled, inYear, savedEnergy, energy }: Worked,
  { explanation, years }: MeasureResult,
): void {
  const share = expression`(${savedEnergy}/${energy})`;
  const atSamePrice = expression`IF(ISNUMBER(${settled("after")}),${cost("capacity")}*(1-${settled("after")}/${settled("before")}),0)`;
  const total = amount(settled("total"));
  sheet.heading("Varför inte snittpriset?");
  const top = sheet.row + 1;
  const formulas: Record<Reason, Term> = {
    fixed: expression`-${share}*${cost("fixed")}`,
    capacity: expression`${atSamePrice}-${share}*${cost("capacity")}`,
    level: expression`${settled("fixed")}+${settled("capacity")}-${atSamePrice}`,
    season: expression`${settled("energy")}-${share}*${cost("energy")}`,
    flow: expression`${total}-SUM(${{ row: top, column: 1, rows: 5, columns: 1 }})`,
  };
  const rounded = (formula: Term, value: Exact): Figure =>
    figure(expression`ROUND(0*${total}+${formula},2)`, value);
  // FIXED would follow the host's separators, and 58,245 kWh reads as 58 in Swedish.
  const price = withUnit(expression`ROUND(100*${amount(cost("total"))}/${energy},1)`, "öre.");
  const how = expression`IFERROR(TRIM(TEXT(${savedEnergy},"### ### ##0"))&" kWh à "&${price},"")`;
  const table = putFigures(
    sheet,
    [
      ["Till första årets priser", TEXT],
      ["Kronor", SIGNED],
      ["", TEXT],
    ],
    [
      [
        "Sparade kWh till snittpriset",
        rounded(expression`${share}*${cost("total")}`, explanation.atAveragePrice),
        [how, averageInWords(explanation)],
      ],
      ...(Object.keys(REASONS) as Reason[]).map((reason) => [
        REASONS[reason][0],
        rounded(formulas[reason], explanation.reasons[reason]),
        REASONS[reason][1],
      ]),
      ["När effekten har sjunkit", figure(total, explanation.settled)],
      [LAG[0], rounded(expression`${amount(inYear(0, "total"))}-${total}`, explanation.lag), LAG[1]],
      ["Första året", figure(amount(inYear(0, "total")), years[0].saving.total)],
    ],
  );
  for (const at of [1, 7, 9]) {
    sheet.format({ ...rowOf(table, at), columns: 2 }, { bold: true });
    sheet.format(cellArea(table.row + at, 1), WHOLE);
  }
  const comment = sheet.paragraph(years[0].comment, REMARK);
  if (sheet.isLive)
    sheet.rewriteRemark(comment, () => formulaOf(builtIn("SUBSTITUTE", inYear(0, "comment"), ...ADVICE)));
}

function layOut(sheet: LiveSheet, result: MeasureResult): void {
  const { input, caveat, years } = result;
  sheet.title(`Vad åtgärden sparar i ${input.building.name}`);
  sheet.remark(
    [
      `Kronor ${vatLabel(input.assumptions.basis)}.`,
      IN_WHOLE_KRONOR,
      "Åtgärden gäller från 1 januari det första året.",
      result.today.cutShort,
      !OLD_PRICES.test(years[0].comment) && caveat,
    ]
      .filter(Boolean)
      .join(" "),
  );
  const top = sheet.row;
  const yearsRow = top + ANSWER_ROWS + EXPLANATION_ROWS;
  const monthsRow = yearsRow + years.length + 4;
  const workings = new Workings(sheet, PAGE_COLUMNS);
  const worked = workOut(sheet, workings, result, monthsArea(monthsRow, result));
  sheet.moveTo(top + ANSWER_ROWS, 0);
  addExplanation(sheet, worked, result);
  sheet.moveTo(yearsRow, 0);
  const table = addYears(sheet, worked, result);
  sheet.moveTo(monthsRow, 0);
  addMonths(sheet, result);
  workings.addInputs();
  sheet.moveTo(top, 0);
  addAnswer(sheet, worked, result, table);
}

export const measureSheet = (result: MeasureResult): SheetSpec => ({
  name: "Åtgärd",
  columnWidths: [280, ...Array<number>(PAGE_COLUMNS - 1).fill(64)],
  pageColumns: PAGE_COLUMNS,
  layOut: (sheet) => layOut(sheet, result),
});
