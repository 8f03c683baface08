import { vatLabel } from "../../engine/vat";
import { FJV } from "../../functions";
import { outcomeTable } from "../../functions/portfolio/outcome";
import { moneyHeaders } from "../../functions/shared/cells";
import { cellArea } from "../sheets/address";
import { bodyOf, columnOf, rowOf, SheetBuilder } from "../sheets/builder";
import { builtIn, expression, fjv, formulaOf, type Term } from "../sheets/formula";
import { DOUBTFUL, INPUT_HINT, MONEY, PERCENT, TEXT, VALUES_HINT, WHOLE } from "../sheets/looks";
import type { Area, SheetPlan } from "../sheets/plan";
import { dressPriceTable, PRICE_TABLE_WIDTHS } from "../sheets/sources";
import { addScenarioInputs, SIDE_COLUMNS, SUM_ROW } from "./scenario-inputs";
import type { Scenario } from "./scenario-job";

const WIDTHS = [
  230,
  150,
  150,
  150,
  150,
  110,
  240,
  ...[1, 2, 3].flatMap(() => [24, ...PRICE_TABLE_WIDTHS]),
  24,
];
const SPARE_LIST_ROWS = 12;
const STANDARD_CUSTOMER_ROWS = 9;
/** Rows of UTFALL, counted from its header. */
const [SHARE_ROWS, COUNT_ROWS] = [
  [7, 10, 11, 12],
  [8, 9, 13],
];

function addOutcome(sheet: SheetBuilder, { outcome, unpriced, inputs }: Scenario, formula: Term): void {
  sheet.heading("Utfall");
  const table = sheet.spill(formula, outcomeTable(outcome, unpriced.length, inputs.basis), [
    TEXT,
    MONEY,
    MONEY,
    MONEY,
  ]);
  const figuresIn = (row: number): Area => ({ ...rowOf(table, row), column: 1, columns: 3 });
  sheet.format(rowOf(table, SUM_ROW), { bold: true });
  for (const row of SHARE_ROWS) sheet.format(figuresIn(row), PERCENT);
  for (const row of COUNT_ROWS) sheet.format(figuresIn(row), WHOLE);
  const last = rowOf(table, table.rows - 1);
  sheet.highlights.push({ area: last, when: expression`${columnOf(last, 3)}>0`, look: DOUBTFUL });
  sheet.charts.push({
    title: `Intäkt per post (kr ${vatLabel(inputs.basis)})`,
    data: { ...table, rows: SUM_ROW, columns: 3 },
    position: { row: table.row, column: 4, rows: table.rows, columns: 3 },
  });
}

/** Sums the customers' table, whose first column names each one's network. */
function addNetworks(sheet: SheetBuilder, { networks, inputs }: Scenario, customers: Area): void {
  sheet.heading("Utfall per nät");
  const rows = networks.map(({ from, to, customers: count, outcome }, index) => {
    const cell = (column: number): Area => cellArea(sheet.row + 1 + index, column);
    const [before, after] = [outcome.before.total, outcome.after.total];
    const share = before.isZero() ? "" : after.minus(before).over(before).toNumber();
    const sums = [2, 3, 4].map((column) =>
      builtIn("SUMIF", columnOf(customers, 0), cell(0), columnOf(customers, column)),
    );
    const figures = sheet.isLive
      ? [...sums, expression`IF(${cell(2)}=0,"",${cell(4)}/${cell(2)})`].map(formulaOf)
      : [before.toNumber(), after.toNumber(), after.minus(before).toNumber(), share];
    return [from, count, ...figures, to === from ? "" : to];
  });
  const header = [
    "Nät",
    "Kunder",
    ...moneyHeaders(inputs.basis, "Före", "Efter", "Differens"),
    "Procent",
    "Ny prislista",
  ];
  sheet.table([header, ...rows], [TEXT, WHOLE, MONEY, MONEY, MONEY, PERCENT, TEXT]);
}

function addCustomers(
  sheet: SheetBuilder,
  { table, rowNetworks }: Scenario,
  formula: Term,
  showsNetworks: boolean,
): Area {
  sheet.heading("Kunder");
  const { row } = sheet;
  if (showsNetworks) {
    sheet.table([["Nät"], ...rowNetworks.map((name) => [name || null])], [TEXT]);
    sheet.moveTo(row, 1);
  }
  const spilled = sheet.spill(formula, table, [TEXT, MONEY, MONEY, MONEY, PERCENT, TEXT]);
  return bodyOf({ ...spilled, column: 0 });
}

function addStandardCustomers(
  sheet: SheetBuilder,
  { newLists, inputs: { basis } }: Scenario,
  proposed: Area,
): void {
  sheet.heading("Typkunder med den nya prislistan");
  const standard = FJV.TYPKUNDER(newLists, basis);
  sheet.spill(
    fjv("TYPKUNDER", proposed, basis),
    standard,
    [TEXT, WHOLE, MONEY, MONEY, MONEY],
    STANDARD_CUSTOMER_ROWS - standard.length,
  );
}

export function scenarioSheet(scenario: Scenario, isLive: boolean): SheetPlan {
  const { inputs, newLists, networks } = scenario;
  const sheet = new SheetBuilder("Scenario", WIDTHS, isLive);
  sheet.title(
    "Prisscenario",
    `${isLive ? INPUT_HINT : VALUES_HINT} Prislistorna står till höger, från kolumn I.`,
  );
  const { changed, compare } = addScenarioInputs(sheet, scenario);

  const { row } = sheet;
  sheet.moveTo(2, SIDE_COLUMNS.result);
  sheet.heading("Ny prislista");
  const proposed = sheet.spill(
    changed,
    newLists,
    [TEXT, TEXT, TEXT, TEXT],
    SPARE_LIST_ROWS * inputs.lists.proposed.length,
  );
  dressPriceTable(sheet, proposed, newLists);

  sheet.moveTo(row, 0);
  addOutcome(sheet, scenario, compare("UTFALL", proposed));
  if (inputs.lists.proposed.length === 1) addStandardCustomers(sheet, scenario, proposed);
  const showsNetworks = networks.length > 1;
  // The networks stand above the customers that they sum: an empty row, a heading, a header and a row each.
  const networksRow = sheet.row;
  if (showsNetworks) sheet.row += networks.length + 3;
  const customers = addCustomers(sheet, scenario, compare("SCENARIO", proposed), showsNetworks);
  sheet.moveTo(networksRow, 0);
  if (showsNetworks) addNetworks(sheet, scenario, customers);
  return sheet.plan();
}
