import type { FjvError } from "../../engine/error";
import { ALL_FIELDS } from "../fields";
import { isQuantity, type Field } from "../fields/field";
import { MONTH, READING_DAY } from "../fields/time";
import type { Cell } from "../values/cell";
import { parseMoment } from "../values/moment";
import { quote } from "../values/text";
import { HARMLESS_TOPICS } from "../vocabulary/harmless";
import { says } from "../vocabulary/header";
import { judge, type Other } from "../vocabulary/judge";
import { isFigure } from "./locate-header";
import { matchField } from "./match-field";
import { columnOption, quoteHeader, tableRefusal } from "./refusals";
import type { Column, Grid } from "./table";
import { endsUse, namesDate } from "../vocabulary/period-words";

/** The only column that could be the field says that it is something else. */
export function otherRefusal(grid: Grid, field: Field, column: Column, other: Other): FjvError {
  const finding = `${quoteHeader(column)} ${other.meaning}`;
  const fields = { problem: "ambiguous", field: field.name } as const;
  if (!other.mayInsist) {
    const remedy =
      other.qualifier === "register"
        ? "Gör månadsvärden av dem med FJV.MANADSVARDEN."
        : `Ge tabellen en kolumn ${field.label} som kan läsas som den står.`;
    return tableRefusal(grid, `${finding}. ${remedy}`, column, fields);
  }
  const option = columnOption(grid, field, column);
  const remedy = `Lägg till kolumnen ${field.label}, eller ange val "${option}" om den ändå gäller.`;
  return tableRefusal(grid, `${finding}. ${remedy}`, column, { ...fields, option });
}

const ROWS_TO_SAMPLE = 20;

/** A header that says nothing of its own, above cells of the right kind. */
export function couldHold(grid: Grid, column: Column, field: Field): boolean {
  const cells = grid.body.slice(0, ROWS_TO_SAMPLE).map((row) => row[column.index]);
  const verdict = judge(column, field);
  if (verdict.is === "other" || verdict.caveat || column.month !== undefined) return false;
  if (!isQuantity(field))
    return cells.some((cell) => typeof parseMoment(cell) === "object" && typeof cell === "string");
  const isOther =
    ALL_FIELDS.some((other) => matchField(column, other)) ||
    says(column, ...HARMLESS_TOPICS, "money", "temperature", "weather", "adjustment", "quality") ||
    (says(column, "total") && !column.unit) ||
    namesDate(column);
  const isAmount = (cell: Cell | undefined): boolean =>
    isFigure(cell) && !(typeof cell === "string" && /\d-\d/.test(cell));
  return !isOther && !says(column, "ratio") && cells.some(isAmount);
}

/** Where only the right kind of cells speaks for a column, the `val` that reads it rightly, if any does. */
export function adviceFor(grid: Grid, field: Field, column: Column): string | undefined {
  if (field !== MONTH) return columnOption(grid, field, column);
  // An invoice is dated after the month of use.
  const dating = endsUse(column) ? READING_DAY : MONTH;
  return says(column, "booking", "billed") || !grid.log.fields.includes(dating)
    ? undefined
    : columnOption(grid, dating, column);
}

/** A column is suggested only if it is the one that could hold the field. */
export function missingRefusal(grid: Grid, field: Field, unread: readonly Column[]): FjvError {
  const [only, other] = unread.filter((column) => couldHold(grid, column, field));
  // `Solproduktion (kWh)` names no field, but is what the user meant.
  const meant = unread.find(({ unit }) => unit && field.dimensions?.includes(unit.dimension));
  const verdict = !only && meant && judge(meant, field);
  if (verdict && verdict.is === "other" && !verdict.mayInsist)
    return otherRefusal(grid, field, meant, verdict);
  const lacks = `rubrikraden saknar ${field.label}.`;
  const fields = { problem: "missing", field: field.name } as const;
  const option = only && !other && adviceFor(grid, field, only);
  if (option) {
    const meaning = field === MONTH ? "visar när värmen användes" : "är den kolumnen";
    const remedy = `Om ${quote(only.text)} ${meaning}, ange val "${option}".`;
    return tableRefusal(grid, `${lacks} ${remedy}`, only, { ...fields, option });
  }
  const remedy = `Peka ut kolumnen med val "kolumn ${field.name}=" och dess rubrik eller bokstav.`;
  return tableRefusal(grid, `${lacks} ${remedy}`, undefined, fields);
}
