import { civilDate, lengthOf, type Period } from "../../engine/calendar";
import { attempt, FjvError, refusal } from "../../engine/error";
import type { Exact } from "../../engine/exact";
import { remembering } from "../../engine/remembering";
import type { Field } from "../fields/field";
import { CAPACITY, FLOW, USE } from "../fields/quantities";
import { DURATION, MONTH, PERIOD } from "../fields/time";
import { matchField } from "../table/match-field";
import { columnOption, skipOption } from "../table/refusals";
import { cellAt, type Column, type Row } from "../table/table";
import type { Cell } from "../values/cell";
import { readWrittenPeriod } from "../values/dates";
import { parseMoment } from "../values/moment";
import { readSignedQuantity } from "../values/numbers";
import { isBlankOrZero, quote, textOf } from "../values/text";
import type { Dimension } from "../values/units";
import * as words from "../vocabulary/invoice-columns";
import type { InvoiceColumns } from "./invoice-table";
import { countsDays } from "../vocabulary/period-words";

/** Gives a remedy if the cell contradicts how its row was read. */
type CellCheck = (cell: Cell, period: Period, row: Row) => string | false;

/** A kind of column that has no field but can contradict a row. */
interface Guard {
  readonly watches: (column: Column) => boolean;
  /** False where the rest of the table makes the column needless. */
  readonly checkFor: (column: Column, table: InvoiceColumns) => CellCheck | false;
}

const GIVE_DAYS = "Ange perioden med Från och Till";
const DAYS_A_MONTH = 30;
/** Lets February count as 30 days. */
const DURATION_SLACK = 0.08;
/** A meter is seldom read on the month's very first day. */
const READING_SLACK_DAYS = 7;

const readAs = (table: InvoiceColumns, field: Field, column: Column): string =>
  `Ange val "${columnOption(table, field, column)}" om den gäller`;
const hasDays = ({ columns }: InvoiceColumns): boolean => !!(columns.from && columns.to);

const onCell = (watches: Guard["watches"], contradicts: (cell: Cell) => boolean, remedy: string): Guard => ({
  watches,
  checkFor: () => remembering((cell: Cell) => contradicts(cell) && remedy),
});

/** `Avser`: `mars 2025`, or `Fjärrvärme kv 1` */
const otherPeriod: Guard = {
  watches: words.isFreeText,
  checkFor: (column, table) =>
    !hasDays(table) &&
    !table.isByLine &&
    ((cell, { first, last }) => {
      const read = (given: Cell): Period | FjvError => attempt(() => readWrittenPeriod(given, "", column));
      const whole = read(cell);
      const named = words.periodInText(cell);
      const isWhole = !(whole instanceof FjvError);
      const other =
        isWhole || !named ? whole : read(/\d{4}/.test(named) ? named : `${named} ${civilDate(last).year}`);
      if (other instanceof FjvError || (other.first === first && Math.abs(other.last - last) <= 1))
        return false;
      return isWhole ? readAs(table, table.columns.period ? PERIOD : MONTH, column) : GIVE_DAYS;
    }),
};

const previousReading: Guard = {
  watches: words.isPreviousReading,
  checkFor: (column, table) =>
    !hasDays(table) &&
    ((cell, { first }) => {
      const moment = parseMoment(cell, column.dateOrder?.());
      return typeof moment === "object" && Math.abs(moment.day - first) > READING_SLACK_DAYS && GIVE_DAYS;
    }),
};

const duration: Guard = {
  watches: (column) => !!matchField(column, DURATION),
  checkFor: (column, { columns }) =>
    column.index === columns.duration?.index &&
    ((count, period) =>
      typeof count === "number" &&
      Math.abs((Math.abs(count) * (countsDays(column) ? 1 : DAYS_A_MONTH)) / lengthOf(period) - 1) >=
        DURATION_SLACK &&
      GIVE_DAYS),
};

/** `Debiterad förbrukning` beside `Förbrukning` */
function billedQuantity(key: "energy" | "capacity" | "flow", field: Field, dimension: Dimension): Guard {
  const read = (row: Row, from: Column): Exact | FjvError =>
    attempt(() => readSignedQuantity(cellAt(row, from), "", dimension, from).value);
  return {
    watches: (column) =>
      words.isBilledQuantity(column) && (column.unit?.dimension === dimension || !!matchField(column, field)),
    checkFor: (column, table) => {
      const own = table.columns[key];
      if (!own || table.chosen.has(field.name)) return false;
      const withUnit = { ...column, unit: column.unit ?? own.unit };
      return (_, __, row) => {
        const [used, other] = [read(row, own), read(row, withUnit)];
        const differs = !(used instanceof FjvError || other instanceof FjvError || used.equals(other));
        return differs && readAs(table, field, column);
      };
    },
  };
}

const isPartOfWhole = (cell: Cell): boolean =>
  /\d/.test(textOf(cell)) && !/^1(00)?([.,]0+)?\s?%?$/.test(textOf(cell));
const otherDocument = onCell(
  words.isStatusOrType,
  words.saysOtherDocument,
  "Ta bort raden om den inte är en vanlig värmefaktura",
);

const ON_TEXT: readonly Guard[] = [
  otherDocument,
  {
    watches: words.isProduct,
    checkFor: (column, table) => !table.isByLine && otherDocument.checkFor(column, table),
  },
];

const GUARDS: readonly Guard[] = [
  otherPeriod,
  duration,
  previousReading,
  billedQuantity("energy", USE, "energy"),
  billedQuantity("capacity", CAPACITY, "power"),
  billedQuantity("flow", FLOW, "volume"),
  onCell(words.isShareOfSite, isPartOfWhole, "Ange hela anläggningens belopp"),
  onCell(words.isPercentAdjustment, (cell) => /[1-9]/.test(textOf(cell)), "Lägg beloppet under Övrigt"),
  onCell(words.isCurrency, (cell) => !words.saysSwedishKronor(cell), "Räkna om beloppet till kronor"),
  ...ON_TEXT,
];

/** Such a column is judged row by row, so it is a doubt only where it contradicts one. A status in figures still does. */
export const isGuarded = (column: Column): boolean =>
  GUARDS.some((guard) => !ON_TEXT.includes(guard) && guard.watches(column));

/**
 * Finds a column without a field that contradicts a row. Figures that do so are a doubt about the table. For a word
 * such as `Avräkning`, the refusal's `detail` is a clause for an invoice that is right all the same.
 */
export function unreadReader(table: InvoiceColumns): (row: Row, period: Period) => FjvError | undefined {
  // These two are read only in part.
  const read = { ...table.columns, duration: undefined, type: undefined };
  const checks = table.openColumns
    .filter(({ index }) => !Object.values(read).some((column) => column?.index === index))
    .flatMap((column) =>
      GUARDS.flatMap((guard) => {
        const check = guard.watches(column) && guard.checkFor(column, table);
        return check ? [{ column, check, isDoubt: !ON_TEXT.includes(guard) }] : [];
      }),
    );
  const doubted = new Set<Column>();
  return (row, period) => {
    for (const { column, check, isDoubt } of checks) {
      const cell = cellAt(row, column);
      const remedy = !isBlankOrZero(cell) && check(cell, period, row);
      if (!remedy) continue;
      const [option, header] = [skipOption(table, column), quote(column.text)];
      const place = { table: table.name, column: column.index + 1, row: row.number };
      if (isDoubt && !doubted.has(column)) {
        doubted.add(column);
        const finding = `${header} läses inte, men kan ändra vad rad ${row.number} betyder.`;
        table.log.doubt({ ...place, finding, question: "Kan kolumnen hoppas över?", yes: option });
      }
      const clause = `${header} kan ändra vad raden betyder`;
      return refusal(`Kolumnen ${clause}. ${remedy}, eller ange val "${option}" om den inte ska räknas.`, {
        problem: "ambiguous",
        column: place.column,
        option,
        detail: isDoubt ? undefined : clause,
      });
    }
    return undefined;
  };
}
