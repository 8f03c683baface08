import { Exact } from "../../engine/exact";
import { capitalised, listInWords } from "../../engine/swedish";
import { tariffName } from "../../engine/tariff/tariffs";
import { FJV } from "../../functions";
import { outcomeTable } from "../../functions/portfolio/outcome";
import { SITE } from "../../input/fields/identities";
import type { Range } from "../../input/values/cell";
import { listColumnOf, nameColumnOf } from "../shared/customer-base";
import { addressOf, bodyOf, cellArea, columnOf, rowOf } from "../sheets/address";
import { builtIn, expression, fjv, formulaOf, type Term } from "../sheets/formula";
import type { LiveSheet } from "../sheets/live-sheet";
import { BAD, HEADER, HEADING, MONEY, PERCENT, TEXT, WHOLE } from "../sheets/looks";
import type { Area } from "../sheets/plan";
import { dressPriceTable, PRICE_TABLE_WIDTHS } from "../sheets/price-table-look";
import { joinOptionTerms, placeSettings } from "../sheets/settings";
import { numberInput, shareInput, withUnit } from "../sheets/typed-inputs";
import { columnOfField, readingOf } from "../workbook/table-reading";
import { GOAL_FIELDS } from "./alternative";
import { onlyOption, SHARE_DECIMALS, sharesASum } from "./proposal";
import { capacityChanges } from "./scenario-figures";
import type { Scenario, Scenarios } from "./scenario-run";

/** The functions' own results, to the right of the board's page, and the input cells that they follow. */

/** Rows of UTFALL, counted from its header. */
export const OUTCOME_ROWS = {
  sum: 5,
  fixedShare: 7,
  dearer: 8,
  cheaper: 9,
  least: 10,
  median: 11,
  greatest: 12,
  unpriced: 13,
};
export const CUSTOMER_COLUMNS = { name: 0, before: 1, difference: 3, share: 4, comment: 5 };
const TOP_ROW = 2;
const GAP_WIDTH = 24;
/** A comment that wrapped would stretch the rows of the page beside it. */
const COMMENT_WIDTH = 900;
/** A smaller sum was probably typed in thousands, or as per cent. */
const LEAST_REVENUE = 1000;
const SPARE_LIST_ROWS = 12;
const OUTCOME_HEIGHT = 16;

export interface Worked {
  readonly scenario: Scenario;
  /** SCENARIO's rows. */
  readonly customers: Area;
  /** Each customer's change in hundredths of a per cent, plus a fraction that tells equal ones apart. */
  readonly ranks: Area;
  readonly outcome: Area;
  readonly lists: Area;
}

export interface Workings {
  readonly alternatives: readonly Worked[];
  /** The user's column Prislista, beside the customers' rows. */
  readonly listNames?: Area;
  /** The user's column of names, where SCENARIO labels the rows by number. */
  readonly names?: Area;
  /** Today's lists, laid out as the new ones are. */
  readonly today: { readonly area: Area; readonly rows: Range };
  /** UTFALL for an alternative, with more `val`. */
  readonly outcomeWith: (worked: Pick<Worked, "lists">, options?: string) => Term;
}

export interface Arguments {
  readonly customers: Term;
  readonly current: Term;
  readonly options: Term;
}

/** The formulas' arguments. The assumptions' cells stand first in the workings. */
export function referToTables(sheet: LiveSheet, { input }: Scenarios, firstColumn: number): Arguments {
  sheet.moveTo(TOP_ROW, firstColumn);
  if (input.settings?.length) sheet.put([["Antaganden"]], HEADING);
  const options = placeSettings(sheet, input);
  sheet.moveTo(TOP_ROW, firstColumn + (input.settings?.length ? 2 : 0));
  return {
    customers: sheet.refer("Kunder", input.customers),
    current: sheet.referToLists(input.lists.table),
    options,
  };
}

function startBlock(sheet: LiveSheet, heading: string, column: number): void {
  sheet.setWidth(column, GAP_WIDTH);
  sheet.moveTo(TOP_ROW, column + 1);
  sheet.put([[heading]], HEADING);
}

const listArea = (row: number, column: number, rows: Range): Area => ({
  row,
  column,
  rows: rows.length + SPARE_LIST_ROWS,
  columns: PRICE_TABLE_WIDTHS.length,
});

function spillLists(sheet: LiveSheet, area: Area, formula: Term, rows: Range): void {
  sheet.moveTo(area.row, area.column);
  dressPriceTable(sheet, sheet.spill(formula, rows, [TEXT, TEXT, TEXT, TEXT], SPARE_LIST_ROWS), rows);
  PRICE_TABLE_WIDTHS.forEach((pixels, at) => sheet.setWidth(area.column + at, pixels));
}

function addRanks(sheet: LiveSheet, customers: Area): Area {
  const ranks = columnOf(customers, customers.columns);
  const shares = columnOf(customers, CUSTOMER_COLUMNS.share);
  if (!sheet.isLive) return ranks;
  sheet.moveTo(ranks.row - 1, ranks.column);
  sheet.put([["Sortering"]], HEADER);
  sheet.put([[formulaOf(expression`IF(ISNUMBER(${shares}),ROUND(${shares}*10000,0)+1/ROW(${shares}),"")`)]]);
  sheet.format(ranks, WHOLE);
  return ranks;
}

function addOutcome(
  sheet: LiveSheet,
  { outcome, unpriced, doubts }: Scenario,
  { input }: Scenarios,
  formula: Term,
): Area {
  const table = sheet.spill(formula, outcomeTable(outcome, unpriced.length, input.basis, doubts), [
    TEXT,
    MONEY,
    MONEY,
    MONEY,
  ]);
  const { fixedShare, least, median, greatest, dearer, cheaper, unpriced: failed } = OUTCOME_ROWS;
  const figuresIn = (row: number): Area => ({ ...columnOf(rowOf(table, row), 1), columns: 3 });
  for (const row of [fixedShare, least, median, greatest]) sheet.format(figuresIn(row), PERCENT);
  for (const row of [dearer, cheaper, failed]) sheet.format(figuresIn(row), WHOLE);
  return table;
}

/** All but the new lists' own formulas, which `addInputs` writes once the input cells have their places. */
export function addWorkings(sheet: LiveSheet, result: Scenarios, args: Arguments): Workings {
  const { input, scenarios } = result;
  const compare = (name: "UTFALL" | "SCENARIO", lists: Area, more?: string): Term =>
    fjv(name, args.customers, lists, args.current, input.basis, joinOptionTerms(args.options, more));
  const reading = readingOf("customers", input.customers);
  const listColumn = listColumnOf(input.customers);
  const nameColumn = nameColumnOf(input.customers);
  const own = [nameColumn, columnOfField(reading, SITE), listColumn].filter((column) => column !== undefined);
  const count = (scenarios[0]?.table.length ?? 1) - 1;
  const customerWidth = CUSTOMER_COLUMNS.comment + (sheet.isLive ? 3 : 2);
  const listWidth = PRICE_TABLE_WIDTHS.length + 1;

  sheet.moveTo(TOP_ROW + 1, sheet.column);
  const ownAreas = sheet.ownColumns(input.customers, reading.headerRow ?? 1, count, own);
  const left = sheet.column;
  const listsLeft = left + scenarios.length * customerWidth;
  const alternatives = scenarios.map((scenario, at): Worked => {
    const { name } = scenario.recipe.alternative;
    const gap = listsLeft + at * listWidth;
    const lists = listArea(TOP_ROW + 1 + OUTCOME_HEIGHT, gap + 1, scenario.newLists);
    startBlock(sheet, `Varje kund: ${name}`, left + at * customerWidth);
    const looks = [TEXT, MONEY, MONEY, MONEY, PERCENT, TEXT];
    const customers = bodyOf(
      sheet.spillFor(input.customers, compare("SCENARIO", lists), scenario.table, looks),
    );
    sheet.setWidth(customers.column + CUSTOMER_COLUMNS.comment, COMMENT_WIDTH);
    const ranks = addRanks(sheet, customers);
    startBlock(sheet, `Utfall och prislista: ${name}`, gap);
    return {
      scenario,
      customers,
      ranks,
      lists,
      outcome: addOutcome(sheet, scenario, result, compare("UTFALL", lists)),
    };
  });
  startBlock(sheet, "Dagens priser", listsLeft + scenarios.length * listWidth);
  const rows = FJV.JUSTERA(input.lists.table.rows, "alla", 0);
  const area = listArea(sheet.row, sheet.column, rows);
  spillLists(sheet, area, fjv("JUSTERA", args.current, "alla", 0), rows);
  const listNames = listColumn === undefined ? undefined : ownAreas.at(-1);
  return {
    alternatives,
    names: nameColumn === undefined ? undefined : ownAreas[0] && bodyOf(ownAreas[0]),
    listNames: listNames && bodyOf(listNames),
    today: { area, rows },
    outcomeWith: ({ lists }, options) => compare("UTFALL", lists, options),
  };
}

/** A typed 1 is then one per cent, unless the alternative itself asks for more than a doubling. */
export const percentInput = (sheet: LiveSheet, label: string, value: Exact | undefined): Term =>
  shareInput(sheet, label, value, { most: Math.max(0.99, value?.abs().toNumber() ?? 0) });

const inPercent = (share: Term): Term => withUnit(expression`ROUND(100*${share},10)`, "%");

function goalsFormula(sheet: LiveSheet, { recipe }: Scenario, { input }: Scenarios, args: Arguments): Term {
  const { revenue, fixedShare, cap } = recipe.goals ?? {};
  const optional = (key: string, label: string, value: Exact | undefined): Term => {
    const cell = cellArea(sheet.row, 1);
    return expression`IF(${cell}="","",${`; ${key}=`}&${inPercent(percentInput(sheet, label, value))})`;
  };
  const wanted =
    revenue && "sum" in revenue
      ? numberInput(sheet, "Intäkt per år (kr)", revenue.sum.toNumber(), WHOLE, {
          least: LEAST_REVENUE,
          says: "Skriv årets intäkt i kronor.",
        })
      : inPercent(percentInput(sheet, "Ändrad intäkt", revenue?.change ?? Exact.ZERO));
  const today = builtIn(
    "INDEX",
    fjv("UTFALL", args.customers, 0, args.current, input.basis, args.options),
    OUTCOME_ROWS.sum + 1,
    2,
  );
  const change = sharesASum(recipe)
    ? expression`ROUND((${wanted}/${today}-1)*100,${SHARE_DECIMALS - 2})&" %"`
    : wanted;
  const goals = expression`"intäkt="&${change}&${optional("fast andel", GOAL_FIELDS.fixedShare, fixedShare)}&${optional("största höjning", GOAL_FIELDS.cap, cap)}`;
  const options = joinOptionTerms(args.options, "avrundning=tryck", onlyOption(recipe));
  return fjv("PRISFORSLAG", args.customers, args.current, goals, input.basis, options);
}

/** Each alternative's input cells at the cursor, and the formula that gives its prices. */
export function addInputs(
  sheet: LiveSheet,
  result: Scenarios,
  args: Arguments,
  { alternatives }: Workings,
): void {
  for (const { scenario, lists } of alternatives) {
    const { recipe, conflicts } = scenario;
    const { goals, changes, copied, changing } = recipe;
    sheet.heading(recipe.alternative.name);
    // A description would be untrue once an input cell is changed.
    const hasInputs = goals !== undefined || (changes.length > 0 && copied.length === 0);
    if (!hasInputs) sheet.paragraph(`${capitalised(recipe.about)}.`);
    else if (changing.length < result.input.lists.networks.length)
      sheet.paragraph(`Gäller bara ${listInWords(changing.map(({ list }) => tariffName(list)))}.`);
    for (const source of copied) sheet.expectUnchanged(source);
    const formula = goals
      ? goalsFormula(sheet, scenario, result, args)
      : changes.reduce(
          (list, { label, post, change, months }) =>
            fjv(
              "JUSTERA",
              list,
              post,
              typeof change === "number"
                ? inPercent(percentInput(sheet, label, Exact.of(change)))
                : sheet.input(label, change),
              months,
              onlyOption(recipe) || null,
            ),
          sheet.refer(`Priser: ${recipe.alternative.name}`, recipe.lists),
        );
    const remarks = [conflicts.join(" "), capacityChanges(scenario)?.text].filter(Boolean);
    for (const text of remarks) sheet.remark(`${sheet.isLive ? "När bladet infogades: " : ""}${text}`);
    const first = cellArea(lists.row, lists.column);
    const failure = `Priserna går inte att räkna ut.${goals ? " Är taket lägre än intäktsmålet?" : ""} Markera cell ${addressOf(first)}, så visar panelen varför.`;
    if (sheet.isLive)
      sheet.put([[formulaOf(builtIn("IF", builtIn("ISERROR", first), failure, ""))]], {
        bold: true,
        color: BAD.color,
      });
    const next = cellArea(sheet.row, 0);
    const isPlainTable = !goals && changes.length === 0;
    spillLists(sheet, lists, isPlainTable ? fjv("JUSTERA", formula, "alla", 0) : formula, scenario.newLists);
    sheet.moveTo(next.row, next.column);
  }
}
