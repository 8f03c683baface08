import type { Cell } from "../values/cell";
import { fold, isBlank, textOf } from "../values/text";
import type { Header } from "./header";

/** What the source itself says about a row's value. */
export type Quality = "missing" | "estimated" | undefined;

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

export function qualityReader(column: Header, isStatus: boolean): (cell: Cell) => Quality {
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

/** A status that says that nothing is wrong with the value. */
export const isSoundStatus = (cell: Cell): boolean =>
  [SOUND, MEASURED, NOT_ESTIMATED].some((words) => words.test(fold(textOf(cell))));

/** The status of an invoice or a contract says nothing of the value. */
export const isOfTheValue = ({ key }: Header): boolean => !/betal|faktura|avtal|kund/.test(key);
