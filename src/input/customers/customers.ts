import type { Estimate } from "../../engine/capacity/estimate";
import type { YearRequest } from "../../engine/billing/year-cost";
import { spreadUse, type YearUse } from "../../engine/billing/year-use";
import { FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { remembering } from "../../engine/remembering";
import { formatNumber, listInWords, MONTH_NAMES } from "../../engine/swedish";
import type { Argument, Cell } from "../values/cell";
import { readQuantity } from "../values/numbers";
import type { TableSpec } from "../table/header-row";
import { cellAt, findTable, type Row, type Table } from "../table/table";
import { isBlank, isBlankOrZero, quote } from "../values/text";
import { categoryChoice } from "../values/category";
import {
  CAPACITY_COLUMN,
  CUSTOMER_COLUMN,
  ENERGY_COLUMN,
  FLOW_COLUMN,
  LIST_COLUMN,
  MONTH_NAME_COLUMNS,
  YEARLY_USE_COLUMN,
} from "../table/columns";
import { asksForEstimate, ESTIMATE_CATEGORY, readCapacity, type YearOptions } from "../months/year-options";
import { readFlow, readTwelveMonths, readYearlyTotal } from "../months/year-use";

export interface CustomerOptions extends YearOptions {
  readonly estimatesMissing: boolean;
}

export interface CustomerTable {
  readonly rows: readonly Row[];
  readonly hasListColumn: boolean;
  /** Exactly as given. */
  readonly nameOf: (row: Row) => Cell;
  readonly listOf: (row: Row) => Cell;
  readonly requestOf: (row: Row) => YearRequest;
}

/** Twelve months, each rounded to a whole kWh, can miss their year by this much. */
const ROUNDING_SLACK = Exact.of(12);

const TABLE: TableSpec<string> = {
  name: "Kunder",
  columns: {
    customer: CUSTOMER_COLUMN,
    list: LIST_COLUMN,
    yearlyUse: { ...YEARLY_USE_COLUMN, fallbacks: ENERGY_COLUMN.names },
    bareUnit: { namesWithUnit: [""], dimensions: ["energy"] },
    capacity: CAPACITY_COLUMN,
    flow: FLOW_COLUMN,
    category: {
      names: ["kategori", "kategorital", "category"],
      fallbacks: ["fastighetskategori", "kundkategori", "fastighetstyp", "byggnadstyp"],
    },
    ...MONTH_NAME_COLUMNS,
  },
  isComplete: (has) => has("yearlyUse") || has("bareUnit") || MONTH_NAMES.filter(has).length > 1,
  wanted: "Kund och Årsförbrukning, eller tolv månader",
};

function yearReader(
  { columns }: Table<string>,
  options: YearOptions,
): (row: Row, capacity?: Exact) => YearUse {
  const { allowZeros, winterShare } = options;
  const yearly = columns.yearlyUse ?? columns.bareUnit;
  if (/(per |\/) ?(mån|dygn|dag)/i.test(yearly?.text ?? "")) {
    throw new FjvError(
      `Kunder: ${quote(yearly?.text)} är inte ett helt år. Ange Årsförbrukning, eller tolv månader.`,
    );
  }
  const months = MONTH_NAMES.map((name) => columns[name]);
  const absent = MONTH_NAMES.filter((name) => !columns[name]);
  if (absent.length > 0 && !yearly) {
    throw new FjvError(
      `Kunder saknar kolumnen för ${listInWords(absent)}. Ange alla tolv månader, eller Årsförbrukning.`,
    );
  }
  return (row, capacity) => {
    const total = cellAt(row, yearly);
    const cells = absent.length > 0 ? [] : months.map((column) => cellAt(row, column));
    if (yearly && cells.every(isBlankOrZero)) {
      return spreadUse(readYearlyTotal(total, "Årsförbrukning", capacity, allowZeros, yearly), winterShare);
    }
    const use = readTwelveMonths({ cells, columns: months }, capacity, allowZeros);
    const stated = isBlankOrZero(total)
      ? undefined
      : readQuantity(total, "Årsförbrukning", "energy", yearly).value;
    if (!stated?.minus(use.total).abs().isAbove(ROUNDING_SLACK)) return use;
    throw new FjvError(
      `Årsförbrukning ${formatNumber(stated)} kWh skiljer sig från månadernas summa, ${formatNumber(use.total)} kWh. Rätta eller töm den ena.`,
    );
  };
}

const estimateReader = (standard: Estimate): ((category: Cell) => Estimate) =>
  remembering((category) =>
    isBlank(category)
      ? standard
      : { ...standard, chooseCategory: categoryChoice(category, ESTIMATE_CATEGORY) },
  );

export function readCustomers(argument: Argument, options: CustomerOptions): CustomerTable {
  const table = findTable(argument, TABLE);
  const { columns } = table;
  const yearOf = yearReader(table, options);
  const estimateFor = estimateReader(options.estimate);
  return {
    rows: table.rows,
    hasListColumn: columns.list !== undefined,
    nameOf: (row) => cellAt(row, columns.customer) ?? "",
    listOf: (row) => cellAt(row, columns.list),
    requestOf: (row) => {
      const cell = cellAt(row, columns.capacity);
      const isEstimated = asksForEstimate(cell) || (options.estimatesMissing && isBlankOrZero(cell));
      const given = isEstimated ? undefined : readCapacity(cell, columns.capacity);
      return {
        use: yearOf(row, given),
        capacity: isEstimated ? estimateFor(cellAt(row, columns.category) || null) : given,
        flow: readFlow(cellAt(row, columns.flow), columns.flow),
        allowZeros: options.allowZeros,
      };
    },
  };
}
