import { monthOf, type Month } from "../../engine/calendar";
import { assumption } from "../../engine/note";
import { listInWords, MONTH_NAMES } from "../../engine/swedish";
import { qualifiedAs, type Field } from "../fields/field";
import { BUILDING, CATEGORY, CUSTOMER_TYPE, PRICE_LIST } from "../fields/identities";
import { MEASURES } from "../fields/measures";
import {
  CAPACITY,
  FLOW,
  NEW_CAPACITY,
  UNIT,
  USE,
  USE_CORRECTION,
  USE_OR_CORRECTED,
  YEARLY_USE,
} from "../fields/quantities";
import { DURATION, MONTH_USES, monthsField } from "../fields/time";
import { DATE_FIELDS, needlessDates, withoutContractEnd } from "../months/months-down";
import { ACCOUNT_FIELDS, chooseBuilding } from "../table/accounts";
import type { TableChoices } from "../table/choices";
import { findTable, type Table } from "../table/find-table";
import { columnOption, rivalsRefusal, tableRefusal } from "../table/refusals";
import { FINER_ROW_NAMES } from "../vocabulary/field-names";
import { isPlainlyUse, mayBeEnergyCost, namesNoQuantity } from "../vocabulary/quantity-words";
import { couldHold, missingRefusal } from "../table/missing-field";
import type { Column, Grid } from "../table/table";
import type { Has, TableSpec } from "../table/table-spec";
import type { Argument } from "../values/cell";
import { quote } from "../values/text";
import { chooseSupplyColumn, SUPPLY_FIELDS } from "./supply-dates";

const FIELDS = {
  ...ACCOUNT_FIELDS,
  list: PRICE_LIST,
  yearlyUse: YEARLY_USE,
  use: {
    ...qualifiedAs(USE_OR_CORRECTED, {
      mean: "remark",
      previous: "remark",
      estimated: "second",
      yearly: "same",
      rolling: "second",
    }),
    excludes: YEARLY_USE.excludes,
  },
  months: { ...monthsField(USE), name: "månader" },
  capacity: CAPACITY,
  flow: FLOW,
  category: CATEGORY,
  type: CUSTOMER_TYPE,
  unit: UNIT,
  duration: DURATION,
  ...DATE_FIELDS,
  ...SUPPLY_FIELDS,
  building: BUILDING,
};

export type CustomerKey = keyof typeof FIELDS;

/** The customers' table, with the columns that hold the use sorted out. */
export interface CustomerColumns extends Table<CustomerKey> {
  /** A year's use, or a month's where the table has a row for each. */
  readonly total?: Column;
  /** From January, where the months run across. */
  readonly months?: readonly Column[];
  /** Where their headers date them. */
  readonly firstMonth?: Month;
  /** The headers say that a row's use is a year's, whatever its dates. */
  readonly statesYear: boolean;
}

/** Lines of an invoice and weeks are not customers. */
const FINER_ROWS: Field = {
  name: "artikel",
  label: "Artikel",
  names: FINER_ROW_NAMES,
};

function ignores(has: Has<CustomerKey>, isChosen: Has<CustomerKey>): CustomerKey[] {
  const yields = isChosen("use") && !isChosen("yearlyUse");
  const statesYear = (has("yearlyUse") && !yields) || has("months");
  const singles: CustomerKey[] =
    has("from") && has("to") ? ["time", "readingDay"] : ["time", "readingDay", "from", "to"];
  return [
    ...needlessDates(has, isChosen),
    ...(has("customer") && !isChosen("building") ? ["building" as const] : []),
    ...(statesYear ? [...singles.filter((key) => !isChosen(key)), "duration" as const] : []),
    ...(yields ? ["yearlyUse" as const] : has("yearlyUse") ? ["use" as const] : []),
  ];
}

const isPlain = ({ qualifiers }: Column): boolean => qualifiers.every((kind) => kind === "yearly");

function chooseUse(candidates: readonly Column[], { openColumns }: Grid): Column[] | undefined {
  const plain = candidates.filter(isPlain);
  // Beside twelve months, only a column that plainly names the use is their sum.
  if (openColumns.filter(({ month }) => month !== undefined).length >= 12)
    return plain.filter(({ name }) => name === "" || USE.names?.includes(name)).slice(0, 1);
  const [named, twin] = plain.filter(isPlainlyUse);
  // Beside Förbrukning, `Energi` without a unit is what the energy cost, and `MWh` the same use in another unit.
  const isEcho = (column: Column): boolean =>
    !column.year &&
    (column.unit ? !!named?.unit && column.unit.symbol !== named.unit.symbol : mayBeEnergyCost(column));
  return named && !twin && plain.every((column) => column === named || isEcho(column)) ? [named] : undefined;
}

const CHOICES: Partial<Record<CustomerKey, typeof chooseUse>> = {
  use: chooseUse,
  start: chooseSupplyColumn,
  end: chooseSupplyColumn,
  building: chooseBuilding,
};

const specFor = (needsUse: boolean): TableSpec<CustomerKey> => ({
  name: "Kunder",
  wanted: needsUse ? "Kund och Årsförbrukning, eller tolv månader" : "Kund och Effekt",
  fields: FIELDS,
  across: "months",
  optional: [...Object.values(MEASURES), NEW_CAPACITY, ...MONTH_USES],
  lacks: (has) => {
    if (has("yearlyUse") || has("use") || has("months")) return undefined;
    return needsUse ? "use" : has("customer") || has("site") ? undefined : "customer";
  },
  ignores,
  choose: (key, candidates, grid) =>
    CHOICES[key] ? CHOICES[key](candidates, grid) : withoutContractEnd(key, candidates, grid),
  refuses: (has) => (has("yearlyUse") ? [] : [USE_CORRECTION, ...(has("months") ? [] : [FINER_ROWS])]),
});

function twelveColumns(table: Table<CustomerKey>, isNeeded: boolean): Column[] | undefined {
  const byMonth = MONTH_USES.map((field, month) => {
    const chosen = table.chosen.has(field.name) ? table.optionalColumn(field) : undefined;
    return chosen ? [chosen] : table.across.filter((column) => column.month === month);
  });
  const absent = MONTH_NAMES.filter((_, month) => byMonth[month]?.length === 0);
  const doubled = byMonth.findIndex((columns) => columns.length > 1);
  if (absent.length === 0 && doubled < 0) {
    byMonth.forEach(([column], month) => table.log.use(column as Column, MONTH_USES[month] as Field));
    return byMonth.flat();
  }
  if (!isNeeded) {
    for (const column of table.across) table.log.skip(column, "Månaderna är inte ett år, och används inte.");
    return undefined;
  }
  if (new Set(table.across.map(({ year }) => year)).size > 1 && doubled >= 0) {
    const span = `${quote(table.across[0]?.text)} till ${quote(table.across.at(-1)?.text)}`;
    throw tableRefusal(
      table,
      `${table.across.length} månader, ${span}, är mer än ett år. Behåll tolv i följd, eller namnge de andra i val "hoppa över=".`,
    );
  }
  if (doubled >= 0) throw rivalsRefusal(table, MONTH_USES[doubled] as Field, byMonth[doubled] ?? []);
  throw tableRefusal(
    table,
    `kolumnen för ${listInWords(absent)} saknas. Ange alla tolv månader, eller Årsförbrukning.`,
  );
}

function firstMonthOf(table: Table<CustomerKey>, columns: readonly Column[]): Month | undefined {
  if (!columns.every(({ year }) => year)) return undefined;
  const months = columns.map(({ year = 0 }, month) => monthOf(year, month));
  const first = Math.min(...months);
  if (Math.max(...months) === first + 11) return first;
  table.log.note(assumption("Månaderna följer inte på varandra, så de läses som ett år utan årtal."));
  return undefined;
}

/** `Årsförbrukning 2023` does not outrank `Förbrukning 2025`, nor last year's a plain `Förbrukning`. */
function refuseOtherYear(table: Table<CustomerKey>, total: Column): void {
  const isUse = (column: Column): boolean =>
    isPlain(column) &&
    (!!USE.names?.includes(column.bareName) ||
      (column.bareName === "" && column.unit?.dimension === "energy"));
  const isOtherYear = ({ year }: Column): boolean =>
    year && total.year ? year !== total.year : total.qualifiers.includes("previous") && !table.columns.month;
  const rival = table.openColumns.find(
    (column) => column.month === undefined && isOtherYear(column) && isUse(column),
  );
  if (rival && total === table.columns.yearlyUse && !table.chosen.has(YEARLY_USE.name))
    throw rivalsRefusal(
      table,
      USE,
      [total, rival].sort((a, b) => a.index - b.index),
    );
}

/** `Värde` may as well be kronor. */
function refuseUnnamed(table: Table<CustomerKey>, total: Column): void {
  if (!namesNoQuantity(total) || total.unit || table.columns.unit || table.chosen.has(USE.name)) return;
  if (table.openColumns.some((column) => couldHold(table, column, USE))) throw missingRefusal(table, USE, []);
  const option = columnOption(table, USE, total);
  throw tableRefusal(
    table,
    `${quote(total.text)} saknar enhet. Om det är förbrukningen, ange val "${option}".`,
    total,
    {
      problem: "ambiguous",
      field: USE.name,
      option,
    },
  );
}

export function findCustomerTable(
  argument: Argument,
  needsUse: boolean,
  choices: TableChoices,
): CustomerColumns {
  const spec = specFor(needsUse);
  const namesMonths = choices.columns?.some(({ field }) => MONTH_USES.includes(field));
  const table = findTable(argument, namesMonths ? { ...spec, lacks: () => undefined } : spec, choices);
  const total = table.columns.yearlyUse ?? table.columns.use;
  const months =
    table.across.length > 0 || namesMonths ? twelveColumns(table, needsUse && !total) : undefined;
  if (total) refuseOtherYear(table, total);
  if (total && needsUse) refuseUnnamed(table, total);
  return {
    ...table,
    total,
    months,
    firstMonth: months && firstMonthOf(table, months),
    statesYear: !!months || !total || total === table.columns.yearlyUse,
  };
}
