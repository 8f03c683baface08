import type { Supply } from "../../engine/billing/supply";
import type { YearRequest } from "../../engine/billing/year-cost";
import type { YearUse } from "../../engine/billing/year-use";
import type { Estimate } from "../../engine/capacity/estimate";
import type { CapacityUnit } from "../../engine/capacity/rule";
import type { Measures } from "../../engine/charges/measures";
import { FjvError } from "../../engine/error";
import type { Exact } from "../../engine/exact";
import { remembering } from "../../engine/remembering";
import { counted } from "../../engine/swedish";
import type { CustomerType } from "../../engine/tariff/price-list";
import type { Field } from "../fields/field";
import { CAPACITY } from "../fields/quantities";
import {
  leastKilowatts,
  readGivenCapacity,
  readMonthlyCapacity,
  readMonthlyFlow,
  type CellLookup,
  type GivenCapacity,
} from "../months/month-figures";
import { asksForEstimate, ESTIMATE_CATEGORY, type YearOptions } from "../months/year-options";
import { readFlow } from "../months/year-use";
import { idKey, labelColumn, type AccountKey } from "../table/accounts";
import type { TableChoices } from "../table/choices";
import { fitsDimension } from "../vocabulary/judge";
import { couldHold } from "../table/missing-field";
import { columnOption } from "../table/refusals";
import type { TableCell } from "../table/row-unit";
import { cellAt, dataRows, type Column, type Row } from "../table/table";
import { categoryChoice } from "../values/category";
import type { Argument, Cell } from "../values/cell";
import { isBlank, isBlankOrZero, quote } from "../values/text";
import { customerTypeIn } from "../vocabulary/customer-words";
import {
  commentLongPeriods,
  commentUndatedLeaving,
  customerSupplyReader,
  periodOfUseReader,
} from "./customer-supply";
import { findCustomerTable, type CustomerColumns } from "./customer-table";
import { yearReader } from "./customer-use";
import { findYears } from "./customer-years";
import {
  commentMean,
  commentOnTotal,
  commentRepeats,
  commentSharedSites,
  namesOf,
  refuseUnlabelledTotals,
  repeatedCustomers,
} from "./doubled-rows";
import { Findings } from "./findings";
import { refuseHiddenParts } from "./hidden-parts";
import { CATEGORY } from "../fields/identities";
import { namesYearsFlow } from "../vocabulary/quantity-words";

export interface CustomerOptions extends YearOptions {
  readonly estimatesMissing: boolean;
  /** The table may then lack the use, as in a revision. */
  readonly isUseOptional?: boolean;
}

/** Each reader takes a row of kind `data`, which for a customer with a row for each month is the first. */
export interface CustomerTable {
  /** One for each row below the header. Any row may have a `comment`. */
  readonly rows: readonly Row[];
  readonly hasListColumn: boolean;
  readonly has: (key: AccountKey) => boolean;
  /** The customer, or else the building, exactly as given. */
  readonly nameOf: (row: Row) => Cell;
  readonly idOf: (row: Row, key: AccountKey) => Cell;
  readonly listOf: (row: Row) => Cell;
  readonly customerTypeOf: (row: Row) => Exclude<CustomerType, "alla"> | undefined;
  /** Its start and end, if it has either. Throws where they cannot be read. */
  readonly supplyOf: (row: Row) => Supply | undefined;
  /** Its `Från` and `Till`, where they date its use and so are not its start and end. */
  readonly periodOfUse: (row: Row) => Supply | undefined;
  readonly categoryOf: (row: Row) => Cell;
  /** How `"uppskatta"` derives the row's effekt. */
  readonly estimateOf: (row: Row) => Estimate;
  /** Why the row is no customer's year, if it is not. `useOf` and `requestOf` throw it. */
  readonly faultOf: (row: Row) => FjvError | undefined;
  readonly capacityOf: (row: Row) => GivenCapacity;
  readonly hasUse: (row: Row) => boolean;
  /** `kW` is what the slips compare the use with. */
  readonly useOf: (row: Row, kW?: Exact) => YearUse;
  /** `unit` is that of the list's effekt. */
  readonly requestOf: (row: Row, unit?: CapacityUnit, measures?: Measures, supply?: Supply) => YearRequest;
  readonly cellFor: (row: Row) => CellLookup;
}

/** A list may need no effekt, so a column that might hold it is named only where it is missed. */
function unreadCapacityRemedy(table: CustomerColumns): string | undefined {
  if (table.columns.capacity) return undefined;
  const [column, other] = table.openColumns.filter(
    (each) =>
      fitsDimension(each, CAPACITY) &&
      (each.unit?.dimension === "power" || each.parts.at(-1)?.concept === "power"),
  );
  if (!column) return undefined;
  return !other && couldHold(table, column, CAPACITY)
    ? `Om ${quote(column.text)} är den debiterade effekten, ange val "${columnOption(table, CAPACITY, column)}".`
    : `${quote(column.text)} läses inte som debiterad effekt. Lägg till kolumnen Effekt.`;
}

function examine(table: CustomerColumns): Findings {
  const findings = new Findings();
  // A row of another supply takes no part in a customer's year or in a sum.
  const others = table.otherRow ? dataRows(table).filter(table.otherRow) : [];
  for (const row of others) row.kind = "empty";
  findYears(table, findings);
  const single = table.rows.filter((row) => findings.standsAlone(row));
  for (const row of table.rows.filter(({ kind }) => kind === "total")) row.comment = commentOnTotal(row);
  const names = namesOf(table, single);
  const repeated = repeatedCustomers(table, single, names);
  refuseHiddenParts(table, repeated, findings);
  refuseUnlabelledTotals(table, single, names, findings);
  commentMean(table, single);
  commentRepeats(table, repeated);
  commentSharedSites(table);
  commentLongPeriods(table, single);
  commentUndatedLeaving(table, dataRows(table));
  for (const row of others) {
    row.kind = "data";
    findings.refuse(row, table.otherRow?.(row) as FjvError);
  }
  return findings;
}

export function readCustomers(
  argument: Argument,
  options: CustomerOptions,
  choices: TableChoices = {},
): CustomerTable {
  const table = findCustomerTable(argument, !options.isUseOptional, choices);
  const { columns, rows } = table;
  const findings = examine(table);
  if (choices.log) choices.log.count = counted(dataRows(table).length, "kund", "kunder");

  const monthCells = (row: Row, column: Column | undefined): TableCell[] | undefined =>
    column && findings.years.get(row)?.rows.map((each) => ({ cell: cellAt(each, column), column }));
  /** What holds for the whole customer may stand on any of its rows, but must not differ between them. */
  const oneCell = (row: Row, column: Column | undefined): Cell => {
    const cells =
      column &&
      monthCells(row, column)
        ?.map(({ cell }) => cell)
        .filter((cell) => !isBlankOrZero(cell));
    if (!cells) return cellAt(row, column);
    const [first = null] = cells;
    if (cells.every((cell) => cell === first || idKey(cell) === idKey(first))) return first;
    throw new FjvError(
      `${quote(column?.text)} skiljer sig mellan kundens månader. Ange samma värde på alla rader.`,
    );
  };
  const capacityOf = (row: Row): GivenCapacity => {
    const cells = monthCells(row, columns.capacity);
    return cells
      ? readMonthlyCapacity(cells)
      : readGivenCapacity({ cell: cellAt(row, columns.capacity), column: columns.capacity });
  };
  const isEstimated = (row: Row): boolean => {
    const cell = cellAt(row, columns.capacity);
    if (typeof cell === "number" && cell !== 0) return false;
    const cells = monthCells(row, columns.capacity)?.map((each) => each.cell) ?? [cell];
    return cells.some(asksForEstimate) || (options.estimatesMissing && cells.every(isBlankOrZero));
  };
  const isYearsFlow = !!columns.flow && namesYearsFlow(columns.flow);
  const flowOf = (row: Row): YearRequest["flow"] => {
    const cells = isYearsFlow ? undefined : monthCells(row, columns.flow);
    return cells?.some(({ cell }) => !isBlank(cell))
      ? readMonthlyFlow(cells)
      : readFlow(oneCell(row, columns.flow), columns.flow);
  };
  // Under `Fastighetstyp`, 320 is the tax agency's code and not a kategorital.
  const mayHoldCodes =
    !CATEGORY.names?.includes(columns.category?.name ?? "") && !table.chosen.has(CATEGORY.name);
  const categoryOf = (row: Row): Cell => {
    const cell = oneCell(row, columns.category) || null;
    return mayHoldCodes && /^\d{1,3}$/.test(String(cell)) ? `kod ${cell}` : cell;
  };
  const estimateFor = remembering((category: Cell): Estimate =>
    isBlank(category)
      ? options.estimate
      : { ...options.estimate, chooseCategory: categoryChoice(category, ESTIMATE_CATEGORY) },
  );
  const label = labelColumn(columns);
  const capacityRemedy = unreadCapacityRemedy(table);
  const typeIn = remembering(customerTypeIn);
  const readYear = yearReader(table, findings, options);
  const measureIn = (row: Row, field: Field, month = 0): ReturnType<CellLookup> => {
    const column = table.optionalColumn(field);
    const source = findings.years.get(row)?.rows[month];
    return column && { cell: cellAt(source ?? row, column), column, isMonthly: !!source };
  };

  return {
    rows,
    hasListColumn: columns.list !== undefined,
    has: (key) => !!columns[key],
    nameOf: (row) => cellAt(row, label) ?? "",
    supplyOf: customerSupplyReader(table, findings),
    periodOfUse: periodOfUseReader(table, findings),
    idOf: (row, key) => cellAt(row, columns[key]),
    listOf: (row) => oneCell(row, columns.list),
    customerTypeOf: (row) => typeIn(cellAt(row, columns.type)),
    categoryOf,
    estimateOf: (row) => estimateFor(categoryOf(row)),
    faultOf: (row) => findings.faults.get(row),
    capacityOf,
    hasUse: (row) =>
      [table.total, ...(table.months ?? [])].some((column) => !isBlankOrZero(cellAt(row, column))),
    useOf: readYear,
    requestOf: (row, unit = "kW", measures, supply) => {
      const given = isEstimated(row) ? undefined : capacityOf(row);
      return {
        use: readYear(row, given && leastKilowatts(given, unit)),
        capacity: given ? given.capacity : estimateFor(categoryOf(row)),
        capacityHasUnit: given?.capacityHasUnit,
        capacityRemedy,
        flow: flowOf(row),
        measures,
        allowZeros: options.allowZeros,
        supply,
      };
    },
    cellFor: (row) => (field, month) => measureIn(row, field, month),
  };
}
