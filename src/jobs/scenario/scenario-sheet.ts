import { vatLabel } from "../../engine/vat";
import { FJV } from "../../functions";
import { outcomeTable } from "../../functions/portfolio/outcome";
import { commentWidth } from "../networks/comment-width";
import { cellArea, bodyOf, columnOf, rowOf } from "../sheets/address";
import { SheetBuilder } from "../sheets/builder";
import { expression, fjv, type Term } from "../sheets/formula";
import { DOUBTFUL, INPUT_HINT, MONEY, PERCENT, PROSE, TEXT, UNIT_PRICE, WHOLE } from "../sheets/looks";
import type { Area, PlanCell, SheetPlan } from "../sheets/plan";
import { dressPriceTable, PRICE_TABLE_WIDTHS } from "../sheets/price-table-look";
import { addNetworkLookup, addNetworks, ROWS_AROUND_NETWORKS, type NetworkCell } from "./network-sheet";
import { pairLists, pairPrices, titleOfNew } from "./new-lists";
import { addScenarioInputs, SIDE_COLUMNS, SUM_ROW, type ScenarioTerms } from "./scenario-inputs";
import type { Scenario } from "./scenario-job";

const FIGURE_WIDTHS = [230, 150, 150, 150, 150];
const PERCENT_WIDTH = 110;
const SIDE_WIDTHS = [...[1, 2, 3].flatMap(() => [24, ...PRICE_TABLE_WIDTHS]), 24];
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
  const spilled = sheet.spill(formula, table, [TEXT, MONEY, MONEY, MONEY, PERCENT, PROSE]);
  return bodyOf({ ...spilled, column: 0 });
}

function addStandardCustomers(
  sheet: SheetBuilder,
  { newLists, networks, inputs: { basis } }: Scenario,
  proposed: Term,
): void {
  sheet.heading("Typkunder med den nya prislistan");
  const standard = FJV.TYPKUNDER(newLists, basis);
  sheet.spill(
    fjv("TYPKUNDER", proposed, basis),
    standard,
    [TEXT, WHOLE, MONEY, MONEY, MONEY, networks.length > 1 ? TEXT : PROSE],
    STANDARD_CUSTOMER_ROWS - standard.length,
  );
}

/** To the right, and the cursor stays where it was. */
function addNewLists(
  sheet: SheetBuilder,
  scenario: Scenario,
  { changed, customers }: ScenarioTerms,
): [Area, NetworkCell | undefined] {
  const { inputs, newLists, networks } = scenario;
  const { row } = sheet;
  sheet.moveTo(2, SIDE_COLUMNS.result);
  sheet.heading("Ny prislista");
  const lists = sheet.spill(
    changed,
    newLists,
    [TEXT, TEXT, TEXT, TEXT],
    SPARE_LIST_ROWS * inputs.lists.proposed.length,
  );
  dressPriceTable(sheet, lists, newLists);
  const networkCell = networks.length > 1 ? addNetworkLookup(sheet, scenario, customers) : undefined;
  sheet.moveTo(row, 0);
  return [lists, networkCell];
}

/** A sheet of values is printed one page wide, so it has the prices in its own columns. */
function addPrices(sheet: SheetBuilder, { inputs, newLists }: Scenario): void {
  for (const move of pairLists(inputs.lists.current, newLists)) {
    const rows = pairPrices(move).map(({ name, before, after }) => [
      name,
      before?.unit.symbol === after.unit.symbol ? before.value.toNumber() : null,
      after.value.toNumber(),
      after.unit.symbol,
    ]);
    sheet.heading(`Priser ${vatLabel(move.list.vatBasis)}: ${titleOfNew(move.list)}`);
    sheet.table([["Pris", "Före", "Efter", "Enhet"], ...rows], [TEXT, UNIT_PRICE, UNIT_PRICE, TEXT]);
  }
}

export function scenarioSheet(scenario: Scenario, isLive: boolean): SheetPlan {
  const { inputs, networks } = scenario;
  const [only, another] = networks;
  // A column of networks moves the customers' table one step to the right.
  const last = [PERCENT_WIDTH, commentWidth(scenario.table, isLive)];
  const widths = [...FIGURE_WIDTHS, ...(another ? last : last.toReversed()), ...(isLive ? SIDE_WIDTHS : [])];
  const sheet = new SheetBuilder("Scenario", widths, isLive);
  sheet.title(
    "Prisscenario",
    isLive ? `${INPUT_HINT} Prislistorna står till höger, från kolumn I.` : undefined,
  );
  if (only && !another) {
    const next = only.to === only.from ? "" : `, och den nya ”${only.to}”`;
    sheet.remark(`Nuvarande prislista är ”${only.from}”${next}.`);
  }
  if (scenario.ages) sheet.remark(scenario.ages.full);
  const terms = addScenarioInputs(sheet, scenario);
  const [proposed, lookUp] = isLive ? addNewLists(sheet, scenario, terms) : [];
  const networkCell =
    another && (lookUp ?? ((index: number): PlanCell => scenario.rowNetworks[index] || null));

  const outcome = addOutcome(sheet, scenario, terms.compare("UTFALL", proposed));
  if (!isLive) addPrices(sheet, scenario);
  if (inputs.lists.proposed.length === 1) addStandardCustomers(sheet, scenario, proposed);
  // The networks stand above the customers that they sum.
  const networksRow = sheet.row;
  if (networkCell) sheet.row += networks.length + ROWS_AROUND_NETWORKS;
  const table = addCustomers(sheet, scenario, terms.compare("SCENARIO", proposed), networkCell);
  sheet.moveTo(networksRow, 0);
  if (networkCell) addNetworks(sheet, scenario, table, columnOf(rowOf(outcome, SUM_ROW), 1));
  return sheet.plan();
}
