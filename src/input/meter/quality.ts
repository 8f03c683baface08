import { remembering } from "../../engine/remembering";
import { isIdHeader, names, QUALITY } from "../fields/meter";
import type { Column } from "../table/table";
import type { Cell } from "../values/cell";
import { fold, isBlank, isBlankOrZero, textOf } from "../values/text";
import type { SeriesTable } from "./series-table";

/** What the source itself says about a row's value. */
export type Quality = "missing" | "estimated" | undefined;

export interface QualitySource {
  readonly column: Column;
  /** Its header says that it is a status. */
  readonly isStatus: boolean;
  readonly read: (cell: Cell) => Quality;
}

/** Folded. Excel's #N/A comes in the user's language. */
const NO_VALUE = new Set([
  ...["na", "it", "nv", "puuttuu", "nan", "null", "nil", "none", "nd", "saknat", "missing"],
  ...["okant", "okand", "unavailable", "unknown", "undefined", "iu"],
]);
const SAYS_NO_VALUE =
  /saknas|^(inge[nt]|ej|not?)(data|varde|uppgift|mat|avlas|tillganglig|value|reading|available)/;
const ONLY_MARKS = /^\s*(\.{1,3}|…|\?+|\*+|x)\s*$/i;
const MISSING = /^(ofullst|sakna|missing|ogiltig|invalid)/;
const ESTIMATED =
  /(inter|extra)pol|(be|fram)rakn|uppskatt|estim|prelim|schablon|calculated|kalkyl|substitut|ersatt(ningsv|$)|bedomd|temporar|prognos|forecast|ejavlast|ejuppmatt/;
const NOT_ESTIMATED = /^(ej|inte|icke|not|non)(interpol|berakn|uppskatt|estim|prelim)/;
const MEASURED = /^(is|ar)?(avlast|uppmatt|verklig|faktisk|actual|measured)/;
const YES = /^(ja|j|yes|y|true|sant|x|1)$/;
const NO = /^(nej|n|no|false|falskt)$/;
const SOUND =
  /^(ok|komplett|interpolerad|godk|giltig|normal|klar|slutlig|definitiv|valid|good|approved|final|complete|verifi|kontroll|aktiv|active|automat|manuell|manual|fjarravl|insamlad|matt|matvarde|real|read|bra)/;
const MOST_DISTINCT = 200;

/** Another error than #N/A is a fault in the sheet, and is refused. */
export function hasNoValue(cell: Cell | undefined): boolean {
  if (typeof cell === "number") return false;
  const text = textOf(cell);
  return (
    isBlank(cell) ||
    (!/\d/.test(text) &&
      (NO_VALUE.has(fold(text)) || SAYS_NO_VALUE.test(fold(text)) || ONLY_MARKS.test(text)))
  );
}

function qualityReader(column: Column, isStatus: boolean): (cell: Cell) => Quality {
  const [flagsEstimates, flagsReadings] = [ESTIMATED.test(column.key), MEASURED.test(column.key)];
  const takesCodes = isStatus || /(typ|type|flagga|flag|kod|code)$/.test(column.key);
  // B is beräknad only as a kind of reading or value; as a status it may be a grade.
  const codes = takesCodes
    ? /^(avl|varde|matvarde)/.test(column.key)
      ? /^(e|est|b|ber)$/
      : /^(e|est)$/
    : undefined;
  return (cell) => {
    const text = fold(textOf(cell));
    if (isStatus && MISSING.test(text)) return "missing";
    const says = ESTIMATED.test(text) && !NOT_ESTIMATED.test(text) && !text.startsWith("komplett");
    const isFlagged =
      (flagsEstimates && (YES.test(text) || cell === "*")) || (flagsReadings && NO.test(text));
    return says || isFlagged || codes?.test(text) ? "estimated" : undefined;
  };
}

/** A status, and any other unread column that calls a row estimated, in words or by a flag such as `Uppskattad: ja`. */
export function findQualitySources(
  table: SeriesTable,
  read: readonly (Column | undefined)[],
): QualitySource[] {
  const chosen = table.chosen.get(QUALITY.name);
  const columns = [...(chosen ? [chosen] : []), ...table.freeColumns];
  return columns.flatMap((column) => {
    if (read.includes(column) || (column !== chosen && (isIdHeader(column) || column.unit))) return [];
    const isStatus =
      column === chosen || (names(column, QUALITY) && !/betal|faktura|avtal|kund/.test(column.key));
    const source = { column, isStatus, read: remembering(qualityReader(column, isStatus)) };
    if (isStatus) return [source];
    const seen = new Set<Cell>();
    for (const { cells } of table.rows) if (seen.add(cells[column.index] ?? null).size > MOST_DISTINCT) break;
    return [...seen].some(source.read) ? [source] : [];
  });
}

/** What a status column holds that is not understood. One letter on every sound row is the code for that. */
export function unknownCodes({ rows }: SeriesTable, { column, isStatus, read }: QualitySource): Cell[] {
  if (!isStatus) return [];
  const seen = new Set<Cell>();
  for (const { cells } of rows) if (seen.add(cells[column.index] ?? null).size > MOST_DISTINCT) break;
  const isUnderstood = (cell: Cell): boolean => {
    const text = fold(textOf(cell));
    return (
      isBlankOrZero(cell) ||
      !!read(cell) ||
      [SOUND, MEASURED, NOT_ESTIMATED].some((words) => words.test(text))
    );
  };
  const unknown = [...seen].filter((cell) => !isUnderstood(cell));
  const isLetter = unknown.length === 1 && /^\p{L}$/u.test(textOf(unknown[0]));
  return isLetter && [...seen].every((cell) => cell === unknown[0] || read(cell)) ? [] : unknown;
}
