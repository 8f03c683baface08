import { vatLabel } from "../../engine/vat";
import { FJV } from "../../functions";
import { readPriceList } from "../../functions/shared/price-list";
import { outcomeTable } from "../../functions/portfolio/outcome";
import type { Scenario } from "./scenario-job";
import { rowOf, SheetBuilder } from "../sheets/builder";
import { builtIn, expression, fjv, type Term } from "../sheets/formula";
import { DOUBTFUL, INPUT_HINT, MONEY, PERCENT, RIGHT, TEXT, VALUES_HINT, WHOLE } from "../sheets/looks";
import type { SheetPlan } from "../sheets/plan";
import {
  dressPriceTable,
  listArgument,
  placePriceTable,
  placeTable,
  PRICE_TABLE_WIDTHS,
} from "../sheets/sources";

const WIDTHS = [210, 150, 150, 170, 170, 300, 24, ...PRICE_TABLE_WIDTHS, 24, ...PRICE_TABLE_WIDTHS];
const [NEW_LIST_COLUMN, OLD_LIST_COLUMN, CUSTOMER_COLUMN] = [7, 13, 19];
const SPARE_LIST_ROWS = 12;
const STANDARD_CUSTOMER_ROWS = 9;
/** Rows of UTFALL, counted from its header. */
const [SUM_ROW, SHARE_ROWS, COUNT_ROWS] = [5, [7, 10, 11, 12], [8, 9, 13]];

interface Terms {
  readonly customers: Term;
  readonly current: Term;
  /** `moms` and `val`. */
  readonly rest: readonly Term[];
}

function addChanges(
  sheet: SheetBuilder,
  { inputs, reached }: Scenario,
  { customers, current, rest }: Terms,
): Term {
  sheet.heading("Prisändringar");
  const changed = inputs.changes.reduce<Term>(
    (list, { label, post, change, months }) =>
      fjv("JUSTERA", list, post, sheet.input(label, change, PERCENT), months),
    current,
  );
  if (sheet.isLive) sheet.remark("Skriv en andel, som 5 %, eller ett belopp, som 2 öre/kWh.");
  if (!inputs.target || !reached) return changed;

  sheet.heading("Intäktsmål");
  const unchanged = builtIn("INDEX", fjv("UTFALL", customers, 0, current, ...rest), SUM_ROW + 1, 2);
  const revenue =
    inputs.target.revenue === undefined
      ? sheet.result("Oförändrad intäkt (kr)", unchanged, reached.revenue.toNumber(), MONEY)
      : sheet.input("Målintäkt (kr)", reached.revenue.toNumber(), MONEY);
  const post = sheet.input("Bärs av", inputs.target.post, RIGHT);
  const share = sheet.result(
    "Ändring som når målet",
    fjv("MALPRIS", customers, changed, revenue, post, ...rest),
    reached.share.toNumber(),
    PERCENT,
  );
  // JUSTERA takes a change of 50 % or more only as text.
  return fjv("JUSTERA", changed, post, expression`IF(ABS(${share})<0.5,${share},${share}*100&" %")`);
}

function addOutcome(sheet: SheetBuilder, scenario: Scenario, formula: Term): void {
  const { outcome, unpriced, inputs } = scenario;
  sheet.heading("Utfall");
  const table = sheet.spill(formula, outcomeTable(outcome, unpriced.length, inputs.basis), [
    TEXT,
    MONEY,
    MONEY,
    MONEY,
  ]);
  const figuresIn = (row: number): typeof table => ({ ...rowOf(table, row), column: 1, columns: 3 });
  sheet.format(rowOf(table, SUM_ROW), { bold: true });
  for (const row of SHARE_ROWS) sheet.format(figuresIn(row), PERCENT);
  for (const row of COUNT_ROWS) sheet.format(figuresIn(row), WHOLE);
  const unpricedCount = { ...rowOf(table, table.rows - 1), column: 3, columns: 1 };
  sheet.highlights.push({
    area: rowOf(table, table.rows - 1),
    when: expression`${unpricedCount}>0`,
    look: DOUBTFUL,
  });
  sheet.charts.push({
    title: `Intäkt per post (kr ${vatLabel(inputs.basis)})`,
    data: { ...table, rows: SUM_ROW, columns: 3 },
    position: { row: table.row, column: 4, rows: table.rows, columns: 2 },
  });
}

export function scenarioSheet(scenario: Scenario, isLive: boolean): SheetPlan {
  const { list, customers: source, basis, options } = scenario.inputs;
  const sheet = new SheetBuilder("Scenario", WIDTHS, isLive);
  const rest = [basis, options || null];

  sheet.moveTo(2, CUSTOMER_COLUMN);
  const customers = isLive ? placeTable(sheet, "Kunder", source) : null;
  sheet.moveTo(2, OLD_LIST_COLUMN);
  let current: Term = typeof list === "string" ? undefined : list.place;
  if (!current || !isLive) {
    sheet.heading("Nuvarande prislista");
    current = placePriceTable(sheet, readPriceList(listArgument(list)));
  }

  sheet.moveTo(0, 0);
  sheet.title(
    "Prisscenario",
    `${isLive ? INPUT_HINT : VALUES_HINT} Prislistorna står till höger, från kolumn H.`,
  );
  const changed = addChanges(sheet, scenario, { customers, current, rest });
  const { row } = sheet;
  sheet.moveTo(2, NEW_LIST_COLUMN);
  sheet.heading("Ny prislista");
  const proposed = sheet.spill(changed, scenario.newList, [], SPARE_LIST_ROWS);
  dressPriceTable(sheet, proposed, scenario.newList);

  sheet.moveTo(row, 0);
  addOutcome(sheet, scenario, fjv("UTFALL", customers, proposed, current, ...rest));
  sheet.heading("Typkunder med den nya prislistan");
  const standard = FJV.TYPKUNDER(scenario.newList, basis);
  sheet.spill(
    fjv("TYPKUNDER", proposed, basis),
    standard,
    [TEXT, WHOLE, MONEY, MONEY, MONEY],
    STANDARD_CUSTOMER_ROWS - standard.length,
  );
  sheet.heading("Kunder");
  sheet.spill(fjv("SCENARIO", customers, proposed, current, ...rest), scenario.table, [
    TEXT,
    MONEY,
    MONEY,
    MONEY,
    PERCENT,
  ]);
  return sheet.plan();
}
