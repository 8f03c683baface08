import { chooseSupplyColumn, SUPPLY_FIELDS } from "../customers/supply-dates";
import type { Field } from "../fields/field";
import { BUILDING, PRICE_LIST } from "../fields/identities";
import * as invoice from "../fields/invoice";
import { MEASURES } from "../fields/measures";
import { DURATION, FROM, PERIOD, TIME, TO } from "../fields/time";
import { CAPACITY, FLOW, UNIT, USE, USE_CORRECTION, YEARLY_USE } from "../fields/quantities";
import { ACCOUNT_FIELDS, chooseBuilding } from "../table/accounts";
import { findClaims, hasValues } from "../table/assign-roles";
import type { TableChoices } from "../table/choices";
import { findUnitColumn } from "../table/column-units";
import { assignFields, type Table } from "../table/find-table";
import { headerTest, type TableSpec } from "../table/table-spec";
import { openTable } from "../table/open-table";
import { hasPeriod, PERIOD_FIELDS } from "../table/periods";
import { otherRowReader } from "../table/row-kinds";
import type { Column, Grid } from "../table/table";
import { unitsInColumn } from "../table/unit-column";
import type { Argument } from "../values/cell";
import { textOf } from "../values/text";
import {
  isBaseEnergy,
  isPreviousReading,
  isReadingDay,
  isVatRate,
  asksIfVoided,
} from "../vocabulary/invoice-columns";
import { ARTICLE_NAMES } from "../vocabulary/field-names";
import { kindInWords, namesOtherSupply } from "../vocabulary/invoice-lines";
import { chooseBilledColumn, chooseLineAmountColumn, chooseVatColumn } from "./amount-columns";
import { isFeeColumn, PEAK_NAME } from "./row-figures";
import { isGuarded } from "./unread-columns";

const FIELDS = {
  ...ACCOUNT_FIELDS,
  building: BUILDING,
  number: invoice.INVOICE_NUMBER,
  list: PRICE_LIST,
  ...PERIOD_FIELDS,
  ...SUPPLY_FIELDS,
  duration: DURATION,
  energy: USE,
  capacity: CAPACITY,
  flow: FLOW,
  yearlyUse: YEARLY_USE,
  extra: invoice.EXTRA,
  billed: invoice.BILLED,
  credit: invoice.CREDIT,
  vat: invoice.VAT_AMOUNT,
  preliminary: invoice.PRELIMINARY,
  type: invoice.INVOICE_TYPE,
  ...invoice.REGISTERS,
  constant: invoice.METER_CONSTANT,
  article: invoice.ARTICLE,
  quantity: invoice.QUANTITY,
  unit: UNIT,
} as const;

/** A measure's key is its name, after a colon. */
export type InvoiceKey = keyof typeof FIELDS | `:${string}`;
type Spec = TableSpec<InvoiceKey>;

export interface InvoiceColumns extends Table<InvoiceKey> {
  /** Each row is one line of an invoice. */
  readonly isByLine: boolean;
}

const NAMES = { name: "Fakturor", wanted: "Månad (eller Från och Till), Förbrukning och Fakturerat" };
const REGISTER_KEYS = ["energyFrom", "energyTo", "constant"] as const;
const ROWS_TO_COMPARE = 2000;
const MOST_ARTICLES = 50;

/** 2 for a column that names several known articles, 1 for any words, and 0 for codes. */
function articleScore({ body }: Grid, { index }: Column): number {
  const texts = [...new Set(body.slice(0, ROWS_TO_COMPARE).map((cells) => textOf(cells[index])))];
  const worded = texts.filter((text) => /\p{L}{3}/u.test(text) && text !== "NULL");
  const kinds = new Set(
    worded
      .slice(0, MOST_ARTICLES)
      .map(kindInWords)
      .filter((kind) => kind !== "unnamed"),
  );
  return kinds.size > 1 ? 2 : Number(worded.length > 0);
}

const chooseArticle = (candidates: readonly Column[], grid: Grid): Column[] =>
  candidates.toSorted((a, b) => articleScore(grid, b) - articleScore(grid, a)).slice(0, 1);

const chooseFirst = (candidates: readonly Column[]): Column[] => candidates.slice(0, 1);

/** `Till` is the customer's end only where no other column, such as `Slutdatum`, may be. */
const chooseLimit =
  (periodEdge: Field) =>
  (candidates: readonly Column[], grid: Grid): Column[] => {
    const edge = findClaims(grid.openColumns, { periodEdge })[0]?.column;
    const [other] = chooseSupplyColumn(
      candidates.filter((column) => column !== edge),
      grid,
    );
    return other ? [other] : chooseSupplyColumn(candidates, grid);
  };

/** Two columns for one of these are no reason to refuse a table. */
const CHOICES: Partial<Record<InvoiceKey, typeof chooseArticle>> = {
  vat: chooseVatColumn,
  article: chooseArticle,
  start: chooseLimit(FROM),
  end: chooseLimit(TO),
  building: chooseBuilding,
  credit: chooseFirst,
  duration: chooseFirst,
  type: chooseFirst,
  unit: chooseFirst,
};

/** A field that no header claims, but that `val` may still name. */
const unclaimed = ({ name, label, dimensions }: Field): Field => ({ name, label, dimensions });

const hasUse = (has: (key: InvoiceKey) => boolean): boolean =>
  has("energy") || has("quantity") || (has("energyFrom") && has("energyTo"));

const examines = (column: Column): boolean =>
  isGuarded(column) || isFeeColumn(column) || isVatRate(column) || asksIfVoided(column);

function invoiceSpec(fields: Spec["fields"]): Spec {
  return {
    ...NAMES,
    fields: { ...fields, article: unclaimed(fields.article), quantity: unclaimed(fields.quantity) },
    lacks: (has) =>
      !hasPeriod(has) ? "month" : !hasUse(has) ? "energy" : !has("billed") ? "billed" : undefined,
    ignores: (has, isChosen) => [
      ...(has("from") && has("to") ? (["duration"] as const) : []),
      ...(isChosen("energyTo") && !isChosen("energy")
        ? (["energy"] as const)
        : has("energy")
          ? REGISTER_KEYS
          : []),
      ...(has("flow") || !has("flowFrom") || !has("flowTo") ? (["flowFrom", "flowTo"] as const) : []),
    ],
    choose: (key, candidates, grid) =>
      (key === "billed" ? chooseBilledColumn : CHOICES[key])?.(candidates, grid),
    refuses: () => [USE_CORRECTION],
    examines,
  };
}

function lineSpec(fields: Spec["fields"]): Spec {
  return {
    ...NAMES,
    // A line's quantity is use, effekt or flow, whatever its column is called.
    fields: { ...fields, energy: unclaimed(USE) },
    lacks: (has) =>
      !hasPeriod(has)
        ? "month"
        : !hasUse(has)
          ? "quantity"
          : (["article", "billed"] as const).find((key) => !has(key)),
    ignores: () => [...REGISTER_KEYS, "flowFrom", "flowTo", "duration"],
    choose: (key, candidates, grid) =>
      (key === "billed" ? chooseLineAmountColumn : CHOICES[key])?.(candidates, grid),
    refuses: () => [USE_CORRECTION],
    examines,
  };
}

const withOptionalAmounts = (spec: Spec): Spec => ({
  ...spec,
  wanted: "Månad (eller Från och Till) och Förbrukning",
  lacks: (has) => spec.lacks((key) => key === "billed" || has(key)),
});

/** Lines show by their headers, by the units of their quantities, or by one invoice's rows being for different things. */
function holdsLines(grid: Grid): boolean {
  const claims = findClaims(grid.openColumns, { ...FIELDS, energy: unclaimed(USE) });
  const columnsFor = (key: keyof typeof FIELDS): Column[] => {
    const chosen = grid.chosen.get(FIELDS[key].name);
    return chosen ? [chosen] : claims.flatMap((claim) => (claim.key === key ? [claim.column] : []));
  };
  if (grid.chosen.has(invoice.ARTICLE.name) || grid.chosen.has(invoice.QUANTITY.name)) return true;
  const [[article], [quantity], unit] = [
    chooseArticle(columnsFor("article"), grid),
    columnsFor("quantity"),
    findUnitColumn(grid),
  ];
  const rows = grid.body.slice(0, ROWS_TO_COMPARE);
  const units = rows.map((cells) => unit && cells[unit.index]);
  const hasUnits = (["energy", "power", "volume"] as const).filter(
    (kind) => unitsInColumn(units, kind).length > 0,
  );
  if (quantity && hasUnits.length > 1) return true;
  if (!article || !hasValues(grid, article)) return false;
  const isNamed = ARTICLE_NAMES.includes(article.name);
  const numbers = columnsFor("number");
  const hasUseColumn = grid.openColumns.some(({ name }) => USE.names?.includes(name));
  if (isNamed && numbers[0] && quantity && !hasUseColumn) return true;
  const keys = numbers[0]
    ? [numbers[0]]
    : (["customer", "site", "month", "period", "from"] as const).flatMap(columnsFor);
  const seen = new Map<string, string>();
  return rows.some((cells) => {
    const key = keys.map(({ index }) => textOf(cells[index])).join("\n");
    const text = textOf(cells[article.index]);
    const topic = isNamed && numbers[0] ? text : kindInWords(text);
    // Beside a column of use, a row for cooling is an invoice of its own.
    if (!key.trim() || !text || topic === "unnamed" || (hasUseColumn && !isNamed && namesOtherSupply(text)))
      return false;
    const earlier = seen.get(key) ?? topic;
    seen.set(key, earlier);
    return earlier !== topic;
  });
}

const readingDay = (field: Field, isPrevious: boolean): Field => ({
  ...field,
  matches: (header) => isReadingDay(header) && isPreviousReading(header) === isPrevious,
});

/** Where nothing else dates an invoice, it runs from the previous reading to the last. */
function readingDays(grid: Grid): Record<string, Field> {
  const days = { from: readingDay(FROM, true), to: readingDay(TO, false) };
  const isDated = findClaims(grid.openColumns, PERIOD_FIELDS).some(({ key }) => key !== "year");
  return isDated || findClaims(grid.openColumns, days).length !== 2 ? {} : days;
}

const USE_OR_BASE: Field = {
  ...USE,
  matches: isBaseEnergy,
  excludes: (header) => (isBaseEnergy(header) ? undefined : USE.excludes?.(header)),
};

/** Where no column has the whole use, base and peak energy make it up together. */
function baseEnergy({ openColumns }: Grid, peak: Field | undefined): Record<string, Field> {
  const has = (field: Field | undefined): boolean =>
    !!field && findClaims(openColumns, { field }).some(({ other }) => !other);
  return has(peak) && !has(USE) ? { energy: USE_OR_BASE } : {};
}

/** A line's Enhet is that of its quantity, and not of the year's use beside it. */
function withOwnUnits(
  table: Table<InvoiceKey>,
  { fields }: Spec,
  choices: TableChoices,
): InvoiceColumns["columns"] {
  const columns = { ...table.columns };
  for (const key of Object.keys(columns) as InvoiceKey[]) {
    const column = columns[key] as Column;
    const isOwn = key === "quantity" || key === "energy" || table.allColumns[column.index]?.unit;
    if (isOwn || column.unit?.dimension !== "energy") continue;
    table.log.use((columns[key] = { ...column, unit: choices.energyUnit }), fields[key] as Field);
  }
  return columns;
}

/** `ownFields` are the quantities that the price lists name. */
export function findInvoiceTable(
  argument: Argument,
  given: TableChoices,
  {
    name = NAMES.name,
    ownFields,
    needsAmounts,
  }: { name?: string; ownFields: readonly Field[]; needsAmounts: boolean },
): InvoiceColumns {
  const columns = given.columns?.map((own) => (own.field === TIME ? { ...own, field: PERIOD } : own));
  const choices = { ...given, columns };
  const measures = [...ownFields, ...Object.values<Field>(MEASURES)];
  const fields: Spec["fields"] = {
    ...Object.fromEntries(measures.map((field) => [`:${field.name}`, field])),
    ...FIELDS,
  };
  const needing = (spec: Spec): Spec => ({ ...(needsAmounts ? spec : withOptionalAmounts(spec)), name });
  const grid = openTable(
    argument,
    headerTest({ ...needing(invoiceSpec(fields)), fields: { ...fields, energy: USE_OR_BASE } }, choices),
    choices,
  );
  const isByLine = holdsLines(grid);
  const spec = needing(
    (isByLine ? lineSpec : invoiceSpec)({
      ...fields,
      ...readingDays(grid),
      ...baseEnergy(grid, fields[`:${PEAK_NAME}`]),
    }),
  );
  const table = assignFields(grid, spec, choices);
  // A guarded column such as Avser may name the supply too.
  const otherRow = otherRowReader(grid, USE);
  return {
    ...table,
    otherRow,
    columns: isByLine ? withOwnUnits(table, spec, choices) : table.columns,
    isByLine,
  };
}
