import { Exact } from "../../engine/exact";
import { differenceOf, fixedShareOf, relativeChangeOf } from "../../engine/scenario/outcome";
import { isoDate, listInWords } from "../../engine/swedish";
import { tariffName } from "../../engine/tariff/tariffs";
import { vatLabel } from "../../engine/vat";
import { cellOf } from "../../functions/shared/cells";
import { listColumnOf } from "../shared/customer-base";
import { signedPercent } from "../shared/wording";
import { cellArea, columnOf, rowOf } from "../sheets/address";
import { builtIn, expression, fjv, type Term } from "../sheets/formula";
import type { LiveSheet } from "../sheets/live-sheet";
import { DOUBTFUL, RIGHT, TEXT, WHOLE } from "../sheets/looks";
import type { Area, Look } from "../sheets/plan";
import type { SheetSpec } from "../sheets/sheet-spec";
import { putFigures, type Figure } from "../sheets/figure-table";
import { addPrices } from "./board-prices";
import {
  addLines,
  FIGURE_WIDTH,
  hasFailed,
  makeRoom,
  makeRoomForNames,
  NONE,
  unlessFailed,
  type Line,
} from "./board-table";
import { describeLeaving, type CustomerChange, type Scenarios } from "./scenario-run";
import {
  addInputs,
  addWorkings,
  CUSTOMER_COLUMNS,
  OUTCOME_ROWS,
  percentInput,
  referToTables,
  type Worked,
  type Workings,
} from "./sheet-workings";
import { countAbove, edgeLabel, extremesOf, spreadOf } from "./spread";
import { describeTypical, type TypicalFigure } from "./typical-customers";

const LABEL_WIDTH = 300;
const LEAST_PAGE_COLUMNS = 4;
const CHART_ROWS = 12;
const RANKED = 3;
const MOST_NETWORKS = 20;
const SHARE: Look = { numberFormat: "0.0 %", align: "right" };
const SIGNED_SHARE: Look = { numberFormat: "+0.0 %;-0.0 %;0.0 %", align: "right" };

const pageColumnsFor = ({ scenarios }: Scenarios): number =>
  Math.max(LEAST_PAGE_COLUMNS, scenarios.length + 2);

const inOutcome = ({ outcome }: Worked, row: keyof typeof OUTCOME_ROWS, column = 3): Area =>
  cellArea(outcome.row + OUTCOME_ROWS[row], outcome.column + column);

function addRevenue(sheet: LiveSheet, { input }: Scenarios, workings: Workings): void {
  const [first] = workings.alternatives as [Worked];
  const { before } = first.scenario.outcome;
  const weather = first.scenario.weather.map(({ name, change, before: today }, at): Line => {
    const sum = (worked: Worked, column: number): Term =>
      builtIn(
        "INDEX",
        workings.outcomeWith(worked, `förbrukning=${change.times(Exact.of(100)).toNumber()} %`),
        OUTCOME_ROWS.sum + 1,
        column,
      );
    return {
      label: `${name} (förbrukning ${signedPercent(change)})`,
      today: [sum(first, 2), today.toNumber()],
      of: (worked) => [sum(worked, 3), cellOf(worked.scenario.weather[at]?.after)],
    };
  });
  const table = addLines(sheet, workings, `Intäkt per år (kr ${vatLabel(input.basis)})`, [
    {
      label: "Normalt år",
      today: [inOutcome(first, "sum", 1), before.total.toNumber()],
      of: (each) => [inOutcome(each, "sum", 2), each.scenario.outcome.after.total.toNumber()],
    },
    {
      label: "Ändring",
      of: (each) => [inOutcome(each, "sum"), differenceOf(each.scenario.outcome).toNumber()],
    },
    {
      label: "Ändring i procent",
      of: (each) => [
        expression`${inOutcome(each, "sum")}/${inOutcome(each, "sum", 1)}`,
        cellOf(relativeChangeOf(each.scenario.outcome)),
      ],
      look: SIGNED_SHARE,
    },
    ...weather,
    {
      label: "Fast andel",
      today: [inOutcome(first, "fixedShare", 1), cellOf(fixedShareOf(before))],
      of: (each) => [inOutcome(each, "fixedShare", 2), cellOf(fixedShareOf(each.scenario.outcome.after))],
      look: SHARE,
    },
  ]);
  sheet.format(rowOf(table, 1), { bold: true });
}

function addCounts(sheet: LiveSheet, { input }: Scenarios, workings: Workings): void {
  const count = (label: string, row: "dearer" | "cheaper"): Line => ({
    label,
    of: (each) => [inOutcome(each, row), each.scenario.outcome[row]],
  });
  const change = (label: string, row: "least" | "median" | "greatest"): Line => ({
    label,
    of: (each) => [inOutcome(each, row), cellOf(each.scenario.outcome.spread?.[row])],
    look: SIGNED_SHARE,
  });
  const lines: Line[] = [
    count("Får högre kostnad", "dearer"),
    count("Får lägre kostnad", "cheaper"),
    change("Minsta ändring", "least"),
    change("Medianändring", "median"),
    change("Största ändring", "greatest"),
    {
      label: "Går inte att räkna, och ingår inte",
      of: (each) => [inOutcome(each, "unpriced"), each.scenario.unpriced.length],
    },
  ];
  const { cap } = input;
  const { row } = sheet;
  // Below an empty row, the header, the lines and the line that counts by it.
  sheet.row += lines.length + 3;
  const typedCap = cap && percentInput(sheet, "Taket", cap);
  sheet.row = row;
  const overCap = (limit: Exact): Line => ({
    label: "Höjs mer än taket",
    of: ({ ranks, scenario }) => [
      expression`COUNTIF(${ranks},">="&(INT(ROUND(${typedCap}*10000,6))+1))+0*${typedCap}`,
      countAbove(scenario, limit),
    ],
  });
  const table = addLines(sheet, workings, "Kunderna", cap ? [...lines, overCap(cap)] : lines);
  if (cap) sheet.row++;
  const unpriced = { ...rowOf(table, lines.length), column: 2, columns: workings.alternatives.length };
  sheet.highlights.push({ area: unpriced, when: expression`SUM(${unpriced})>0`, look: DOUBTFUL });
}

function addSpread(
  sheet: LiveSheet,
  { scenarios }: Scenarios,
  { alternatives }: Workings,
  position: Area,
): void {
  const { labels, edges, counts } = spreadOf(scenarios);
  const last = labels.length - 1;
  if (last < 0) return;
  // The first and last bars are open, so that they count everyone after an input is changed.
  const nameOf = (bar: number): string => {
    if (!sheet.isLive || (bar > 0 && bar < last)) return labels[bar] ?? "";
    return last === 0
      ? "Alla kunder"
      : bar === 0
        ? `Högst ${edgeLabel(edges[1] ?? 0)}`
        : `Över ${edgeLabel(edges[last] ?? 0)}`;
  };
  const above = (ranks: Area, bar: number): Term =>
    bar === 0
      ? builtIn("COUNT", ranks)
      : bar > last
        ? 0
        : builtIn("COUNTIF", ranks, `>=${(edges[bar] ?? 0) + 1}`);
  sheet.row++;
  // The chart's data has no column for today.
  const data = putFigures(
    sheet,
    [
      ["Antal kunder per ändring", TEXT],
      ...alternatives.map(({ scenario }) => [scenario.recipe.alternative.name, WHOLE] as const),
    ],
    labels.map((_, bar) => [
      nameOf(bar),
      ...alternatives.map((each, at) =>
        unlessFailed(each, [
          expression`${above(each.ranks, bar)}-${above(each.ranks, bar + 1)}`,
          counts[at]?.[bar] ?? 0,
        ]),
      ),
    ]),
  );
  makeRoomForNames(sheet, data, scenarios);
  sheet.charts.push({ title: "Antal kunder per ändring", data, position });
}

function addExtremes(
  sheet: LiveSheet,
  { scenarios }: Scenarios,
  workings: Workings,
  side: "worst" | "best",
): void {
  const ranked = scenarios.map((scenario) => extremesOf(scenario)[side]);
  const places = Math.min(RANKED, ...ranked.map(({ length }) => length));
  const lines = Array.from({ length: places }, (_, place): Line[] => {
    const pick =
      (column: number, value: (customer: CustomerChange) => string | number) =>
      ({ customers, ranks }: Worked, at: number): Figure => [
        builtIn(
          "INDEX",
          (column === CUSTOMER_COLUMNS.name && workings.names) || columnOf(customers, column),
          builtIn("MATCH", builtIn(side === "worst" ? "LARGE" : "SMALL", ranks, place + 1), ranks, 0),
        ),
        value(ranked[at]?.[place] as CustomerChange),
      ];
    return [
      {
        label: `${place + 1}. Kund`,
        of: pick(CUSTOMER_COLUMNS.name, ({ name }) => name),
        look: { ...RIGHT, numberFormat: "General", wrap: true },
      },
      {
        label: "     kronor per år",
        of: pick(CUSTOMER_COLUMNS.difference, (each) => differenceOf(each).toNumber()),
      },
      {
        label: "     procent",
        of: pick(CUSTOMER_COLUMNS.share, (each) => relativeChangeOf(each)?.toNumber() ?? 0),
        look: SIGNED_SHARE,
      },
    ];
  });
  if (places === 0) return;
  const table = addLines(sheet, workings, side === "worst" ? "Sämst utfall" : "Bäst utfall", lines.flat());
  lines.forEach(({ length }, place) => {
    const names = ranked.map((customers) => customers[place]?.name ?? "");
    makeRoom(sheet, cellArea(table.row + 1 + place * length, 0), names, RIGHT);
  });
}

/** By what the customers' column Prislista says, which a formula can sum by. */
function addNetworks(sheet: LiveSheet, { input }: Scenarios, workings: Workings): void {
  const { listNames, alternatives } = workings;
  const [first] = alternatives as [Worked];
  const column = listColumnOf(input.customers) ?? 0;
  const nameOf = ({ row }: CustomerChange): string =>
    String(input.customers.rows[row.number - 1]?.[column] ?? "");
  const names = new Map(
    first.scenario.priced.map((customer) => [nameOf(customer).toLowerCase(), nameOf(customer)]),
  );
  if (!listNames || input.lists.networks.length < 2 || names.size > MOST_NETWORKS) return;
  const sum = (
    { customers, scenario }: Worked,
    name: string,
    at: number,
    amount: (each: CustomerChange) => Exact,
  ): Figure => [
    builtIn(
      "SUMIFS",
      columnOf(customers, at),
      listNames,
      name,
      columnOf(customers, CUSTOMER_COLUMNS.before),
      ">0",
    ),
    Exact.sum(
      scenario.priced.filter((each) => nameOf(each).toLowerCase() === name.toLowerCase()).map(amount),
    ).toNumber(),
  ];
  const lines = [...names.values()]
    .sort((a, b) => a.localeCompare(b, "sv"))
    .map((name): Line => ({
      label: name,
      today: sum(first, name, CUSTOMER_COLUMNS.before, ({ before }) => before.total),
      of: (each) => sum(each, name, CUSTOMER_COLUMNS.difference, differenceOf),
      look: { ...RIGHT, numberFormat: "+#,##0;-#,##0;0" },
    }));
  const today = columnOf(addLines(sheet, workings, "Intäkt och ändring per nät (kr)", lines), 1);
  sheet.format(today, WHOLE);
  sheet.outOfDateWhen(
    expression`IFERROR(ABS(SUM(${today})-${inOutcome(first, "sum", 1)})>1,FALSE)`,
    "kundtabellen har fått ett nytt nät",
  );
}

function addTypical(sheet: LiveSheet, workings: Workings): void {
  const figure = (lists: Area, given: TypicalFigure | undefined): Figure | string =>
    given
      ? [
          builtIn("INDEX", fjv("TYPKUNDER", lists, "inkl", given.options || null), given.row, 3),
          given.total.toNumber(),
        ]
      : NONE;
  const lines = (workings.alternatives[0]?.scenario.typical ?? []).map(
    ({ label, network, before }, at): Line => ({
      label: network ? `${label}, ${network}` : label,
      today: figure(workings.today.area, before),
      of: ({ lists, scenario }) => figure(lists, scenario.typical[at]?.after),
    }),
  );
  if (lines.length > 0) addLines(sheet, workings, "Typkunder (kr per år inkl. moms)", lines);
  const assumed = describeTypical(workings.alternatives.flatMap(({ scenario }) => scenario.typical));
  if (assumed) sheet.remark(assumed);
}

/** In the empty row above the first table. */
function addCaveats(sheet: LiveSheet, { alternatives }: Workings): void {
  const [first] = alternatives as [Worked];
  const leftOut = "Obs: Alla kunder ingår inte i summorna. ";
  const unpriced = builtIn("SUM", ...alternatives.map((each) => inOutcome(each, "unpriced")));
  const failure = "Ett alternativ går inte att räkna. Se det som är rött vid de gula cellerna längst ner.";
  const formula = expression`IF(${builtIn("OR", ...alternatives.map(hasFailed))},${failure},IF(${unpriced}>0,${leftOut},"")&${inOutcome(first, "unpriced", 1)})`;
  const { doubts } = first.scenario;
  const text =
    (alternatives.some(({ scenario }) => scenario.unpriced.length > 0) ? leftOut : "") +
    (doubts && `Obs: ${doubts}`);
  sheet.put([[sheet.cell(formula, text)]], { bold: true, color: DOUBTFUL.color });
  sheet.row--;
}

function layOut(sheet: LiveSheet, result: Scenarios): void {
  const { input, ages, failed, scenarios } = result;
  sheet.title(`Fjärrvärmepriser från ${isoDate(input.start)}`);
  const pageColumns = pageColumnsFor(result);
  const { row } = sheet;
  const args = referToTables(sheet, result, pageColumns + 1);
  const workings = addWorkings(sheet, result, args);

  sheet.moveTo(row, 0);
  const current = listInWords(input.lists.networks.map(({ list }) => `”${tariffName(list)}”`));
  sheet.remark(
    [`I dag är priserna enligt ${current}.`, ages?.brief, describeLeaving(scenarios[0])]
      .filter(Boolean)
      .join(" "),
  );
  for (const { name, fault } of failed) sheet.remark(`”${name}” saknas här: ${fault.reason}`);
  addCaveats(sheet, workings);
  addRevenue(sheet, result, workings);
  const chart = { row: sheet.row + 1, column: 0, rows: CHART_ROWS, columns: pageColumns };
  sheet.row += CHART_ROWS + 1;
  addCounts(sheet, result, workings);
  addNetworks(sheet, result, workings);
  addTypical(sheet, workings);
  addExtremes(sheet, result, workings, "worst");
  addExtremes(sheet, result, workings, "best");
  addPrices(sheet, result, workings);
  addSpread(sheet, result, workings, chart);
  addInputs(sheet, result, args, workings);
  sheet.row++;
  sheet.remark("Varje kunds kostnad och de hela prislistorna står till höger om utskriften.");
  for (let column = 1; column < pageColumns; column++) sheet.setWidth(column, FIGURE_WIDTH);
}

/** `result` has at least one scenario. */
export const scenarioSheet = (result: Scenarios): SheetSpec => ({
  name: "Prisalternativ",
  columnWidths: [LABEL_WIDTH, ...Array<number>(pageColumnsFor(result) - 1).fill(FIGURE_WIDTH), 24],
  pageColumns: pageColumnsFor(result),
  layOut: (sheet) => layOut(sheet, result),
});
