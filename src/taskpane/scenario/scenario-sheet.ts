import { vatLabel } from "../../engine/vat";
import { FJV } from "../../functions";
import { outcomeTable } from "../../functions/portfolio/outcome";
import { cellArea } from "../sheets/address";
import { bodyOf, columnOf, rowOf, SheetBuilder } from "../sheets/builder";
import { expression, fjv, type Term } from "../sheets/formula";
import { DOUBTFUL, INPUT_HINT, MONEY, PERCENT, TEXT, VALUES_HINT, WHOLE } from "../sheets/looks";
import type { Area, SheetPlan } from "../sheets/plan";
import { dressPriceTable, PRICE_TABLE_WIDTHS } from "../sheets/sources";
import { addNetworkLookup, addNetworks, ROWS_AROUND_NETWORKS, type NetworkCell } from "./network-sheet";
import { addScenarioInputs, SIDE_COLUMNS, SUM_ROW } from "./scenario-inputs";
import type { Scenario } from "./scenario-job";

const WIDTHS = [
  230,
  150,
  150,
  150,
  150,
  110,
  420,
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

function addOutcome(sheet: SheetBuilder, { outcome, unpriced, inputs }: Scenario, formula: Term): Area {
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
  return table;
}

function addCustomers(
  sheet: SheetBuilder,
  { table, rowNetworks }: Scenario,
  formula: Term,
  networkCell: NetworkCell | undefined,
): Area {
  sheet.heading("Kunder");
  const { row } = sheet;
  if (networkCell) {
    const cells = rowNetworks.map((_, index) => [networkCell(index, cellArea(row + 1 + index, 2))]);
    sheet.table([["Nät"], ...cells], [TEXT]);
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
  const [only, another] = networks;
  if (only && !another)
    sheet.remark(
      `Nuvarande prislista är ”${only.from}”${only.to === only.from ? "" : `, och den nya ”${only.to}”`}.`,
    );
  if (scenario.ages) sheet.remark(scenario.ages.full);
  const { changed, compare, customers } = addScenarioInputs(sheet, scenario);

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
  const networkCell = another && addNetworkLookup(sheet, scenario, customers);

  sheet.moveTo(row, 0);
  const outcome = addOutcome(sheet, scenario, compare("UTFALL", proposed));
  if (inputs.lists.proposed.length === 1) addStandardCustomers(sheet, scenario, proposed);
  // The networks stand above the customers that they sum.
  const networksRow = sheet.row;
  if (networkCell) sheet.row += networks.length + ROWS_AROUND_NETWORKS;
  const table = addCustomers(sheet, scenario, compare("SCENARIO", proposed), networkCell);
  sheet.moveTo(networksRow, 0);
  if (networkCell) addNetworks(sheet, scenario, table, columnOf(rowOf(outcome, SUM_ROW), 1));
  return sheet.plan();
}
