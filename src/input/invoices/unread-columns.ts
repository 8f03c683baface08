import { civilDate, lengthOf, type Period } from "../../engine/calendar";
import { attempt, FjvError, refusal } from "../../engine/error";
import type { Exact } from "../../engine/exact";
import type { Field } from "../fields/field";
import { CAPACITY, FLOW, USE } from "../fields/quantities";
import { MONTH, PERIOD } from "../fields/time";
import { matchField } from "../table/match-field";
import { columnOption, skipOption } from "../table/refusals";
import { cellAt, type Column, type Row } from "../table/table";
import type { Cell } from "../values/cell";
import { readWrittenPeriod } from "../values/dates";
import { parseMoment } from "../values/moment";
import { readSignedQuantity } from "../values/numbers";
import { fold, isBlankOrZero, quote, textOf } from "../values/text";
import type { Dimension } from "../values/units";
import type { InvoiceColumns } from "./invoice-table";

/** What to do instead, if the cell says something else than the row was read as. */
type Objection = (cell: Cell, period: Period, row: Row) => string | false;
/** Nothing for a column that it does not concern. */
type Bearing = (column: Column, table: InvoiceColumns) => Objection | false;

const GIVE_DAYS = "Ange perioden med Från och Till";
const DAYS_A_MONTH = 30;
/** Lets February count as 30 days. */
const DURATION_SLACK = 0.08;
/** A meter is seldom read on the month's very first day. */
const READING_SLACK_DAYS = 7;
const FREE_TEXT = /^(faktura|rad)?(avser|galler$|text|beskrivning|specifikation|benamning)/;
const PERIOD_IN_TEXT =
  /\b((jan|feb)(r?uari)?|mars?|apr(il)?|maj|ju[nl]i?|aug(usti)?|sept?|okt|nov|dec|\w+[mo]ber|(kv|kvartal|q) ?\d|20\d\d-(\d\d|q\d))\b.*/i;
const OTHER_KIND = /avrakning|rattelse|korrig|makuler|annuller|paminn|^ranta|kyla|^el(nat|handel)?$|^vatten/;

const readAs = (table: InvoiceColumns, field: Field, column: Column): string =>
  `Ange val "${columnOption(table, field, column)}" om den gäller`;
const hasDays = ({ columns }: InvoiceColumns): boolean => !!(columns.from && columns.to);
const objectsTo =
  (test: (text: string) => boolean, remedy: string): Objection =>
  (cell) =>
    test(textOf(cell)) && remedy;

/** `Avser`: `mars 2025`, or `Fjärrvärme kv 1` */
const otherPeriod: Bearing = (column, table) =>
  FREE_TEXT.test(column.name) &&
  !hasDays(table) &&
  !table.isByLine &&
  ((cell, { first, last }) => {
    const read = (given: Cell): Period | FjvError => attempt(() => readWrittenPeriod(given, "", column));
    const whole = read(cell);
    const named = PERIOD_IN_TEXT.exec(textOf(cell))?.[0];
    const isWhole = !(whole instanceof FjvError);
    const other =
      isWhole || !named ? whole : read(/\d{4}/.test(named) ? named : `${named} ${civilDate(last).year}`);
    if (other instanceof FjvError || (other.first === first && Math.abs(other.last - last) <= 1))
      return false;
    return isWhole ? readAs(table, table.columns.period ? PERIOD : MONTH, column) : GIVE_DAYS;
  });

const dated =
  (header: RegExp, objects: (day: number, period: Period) => boolean): Bearing =>
  (column) =>
    header.test(column.key) &&
    ((cell, period) => {
      const moment = parseMoment(cell, column.dateOrder?.());
      return typeof moment === "object" && objects(moment.day, period) && GIVE_DAYS;
    });

const duration: Bearing = ({ index, name }, { columns }) =>
  index === columns.duration?.index &&
  ((count, period) =>
    typeof count === "number" &&
    Math.abs((count * (name.includes("man") ? DAYS_A_MONTH : 1)) / lengthOf(period) - 1) >= DURATION_SLACK &&
    GIVE_DAYS);

/** `Debiterad förbrukning` beside `Förbrukning` */
const billedQuantity =
  (key: "energy" | "capacity" | "flow", field: Field, dimension: Dimension): Bearing =>
  (column, table) => {
    const own = table.columns[key];
    const read = (row: Row, from: Column): Exact | FjvError =>
      attempt(() => readSignedQuantity(cellAt(row, from), "", dimension, from).value);
    return (
      !!own &&
      !table.chosen.has(field.name) &&
      /^(?!.*ars).*(deb|faktur)/.test(column.key) &&
      !column.qualifiers[0] &&
      (column.unit?.dimension === dimension || !!matchField(column, field)) &&
      ((_, __, row) => {
        const [used, other] = [read(row, own), read(row, { ...column, unit: column.unit ?? own.unit })];
        const differs = !(used instanceof FjvError || other instanceof FjvError || used.equals(other));
        return differs && readAs(table, field, column);
      })
    );
  };

const BEARINGS: readonly Bearing[] = [
  otherPeriod,
  duration,
  dated(
    /flytt|tilltrad|frantrad|uppsag|(avtal|leverans|abonnemang)s?(start|slut)|anslut|inkoppl|avstang/,
    (day, { first, last }) => day > first && day < last,
  ),
  (column, table) =>
    !hasDays(table) &&
    column.qualifiers.includes("previous") &&
    dated(/avl/, (day, { first }) => Math.abs(day - first) > READING_SLACK_DAYS)(column, table),
  billedQuantity("energy", USE, "energy"),
  billedQuantity("capacity", CAPACITY, "power"),
  billedQuantity("flow", FLOW, "volume"),
  ({ name }) =>
    /^(agar|kund|kundens|kostnads|deb\w*|faktur\w*)?(andel(stal|procent)?$|fordelning)/.test(name) &&
    objectsTo(
      (text) => /\d/.test(text) && !/^1(00)?([.,]0+)?\s?%?$/.test(text),
      "Ange hela anläggningens belopp",
    ),
  ({ name, qualifiers }) =>
    /rabatt|paslag/.test(name) &&
    (qualifiers.includes("percent") || name.endsWith("sats")) &&
    objectsTo((text) => /[1-9]/.test(text), "Lägg beloppet under Övrigt"),
  ({ name }) =>
    /valuta(kod)?$|^currency/.test(name) &&
    objectsTo((text) => !/^(sek|s?kr|svensk)/i.test(text), "Räkna om beloppet till kronor"),
  ({ name }, { isByLine }) =>
    (/(typ|status)$/.test(name) || (!isByLine && /^(artikel|produkt|tjanst|avser|nyttighet)$/.test(name))) &&
    objectsTo((text) => OTHER_KIND.test(fold(text)), "Ta bort raden om den inte är en vanlig värmefaktura"),
];

/**
 * Columns that have no field, but may change what a row means. They count only on the rows where they say something
 * else than what was read. The refusal's `detail` is a clause for an invoice that is right all the same.
 */
export function unreadReader(table: InvoiceColumns): (row: Row, period: Period) => FjvError | undefined {
  // These two are read only in part.
  const read = { ...table.columns, duration: undefined, type: undefined };
  const bearing = table.openColumns
    .filter(({ index }) => !Object.values(read).some((column) => column?.index === index))
    .flatMap((column) =>
      BEARINGS.flatMap((bears) => bears(column, table) || []).map((objection) => ({ column, objection })),
    );
  return (row, period) => {
    for (const { column, objection } of bearing) {
      const cell = cellAt(row, column);
      const remedy = !isBlankOrZero(cell) && objection(cell, period, row);
      if (!remedy) continue;
      const [option, header] = [skipOption(table, column), quote(column.text)];
      return refusal(
        `Kolumnen ${header} kan ändra vad raden betyder. ${remedy}, eller ange val "${option}" om den inte ska räknas.`,
        {
          problem: "ambiguous",
          column: column.index + 1,
          option,
          detail: `${header} kan ändra vad raden betyder`,
        },
      );
    }
    return undefined;
  };
}
