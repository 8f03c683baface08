import { Exact } from "../../engine/exact";
import type { Cell } from "./cell";
import { tidy } from "./text";

export type DecimalMark = "," | ".";
/** What a column's other cells say of `1,234`; `unclear` if they make both readings likely. */
export type MarkEvidence = DecimalMark | "unclear" | undefined;

/** A number as typed. Where `1,234` or `1.234` has two readings, `value` takes the mark as a decimal mark. */
export interface NumberText {
  readonly value: Exact;
  /** Whatever follows the number, such as `MWh` or `%`. */
  readonly suffix: string;
  /** The mark that could be a thousands separator as well. */
  readonly doubtfulMark?: DecimalMark;
  /** The decimal mark that this text proves. */
  readonly provenMark?: DecimalMark;
}

const LONGEST_NUMBER = 80;
const LEAST_NUMBERS_TO_JUDGE = 6;
const NUMBER = /^([+-]?) ?([\d.,](?:[\d.,]|[ '’](?=\d))*)(e[+-]?\d{1,2}(?!\d))? ?(.*)$/i;
const TRAILING_MINUS = /^(\d|\d[\d ,.]*\d) ?-( kr| sek| [kmg]wh)?$/i;
const DOUBTFUL = /^[1-9]\d{0,2}([.,])\d{3}$/;
const CLOCK_OR_MONTH = /^([0-2]\d\.[0-5]\d|(19|20)\d\d\.[01]\d|[01]\d\.(19|20)\d\d)$/;
const PLAIN = /^(\d*)(?:([.,])(\d+))?$/;
const GROUPED = /^([1-9]\d{0,2}([ '’.,])\d{3}(?:\2\d{3})*)(?:([.,])(\d+))?$/;

const asMark = (text: string | undefined): DecimalMark | undefined =>
  text === "," || text === "." ? text : undefined;

function splitDigits(body: string): { digits: string; mark?: DecimalMark } | undefined {
  const plain = PLAIN.exec(body);
  if (plain) return { digits: `${plain[1]}.${plain[3] ?? ""}`, mark: asMark(plain[2]) };
  const [, whole, separator, mark, decimals = ""] = GROUPED.exec(body) ?? [];
  if (whole === undefined || separator === mark) return undefined;
  const implied = separator === "," ? "." : separator === "." ? "," : undefined;
  return { digits: `${whole.replace(/\D/g, "")}.${decimals}`, mark: asMark(mark) ?? implied };
}

export function parseNumberText(text: string): NumberText | undefined {
  const clean = tidy(text).replace(/[−–]/g, "-");
  if (clean.length > LONGEST_NUMBER) return undefined;
  // Accounts write a negative amount in brackets or with the minus last, and Swedes end whole kronor with ":-".
  const signed = clean
    .replace(/^\((.*)\)$/, "-$1")
    .replace(TRAILING_MINUS, "-$1$2")
    .replace(/:-$/, " kr");
  const [, sign, body, exponent = "", suffix = ""] = NUMBER.exec(signed) ?? [];
  const parts = body === undefined ? undefined : splitDigits(body);
  if (!parts || /^[\d.,:/-]/.test(suffix)) return undefined;
  const value = Exact.parse(`${sign === "-" ? "-" : ""}${parts.digits}${exponent}`);
  return !exponent && DOUBTFUL.test(body ?? "")
    ? { value, suffix, doubtfulMark: parts.mark }
    : { value, suffix, provenMark: parts.mark };
}

/** The decimal marks that cells of any kind prove. A time such as 12.00 or a month such as 2025.01 proves none. */
export function marksProvenBy(cells: readonly (Cell | undefined)[]): DecimalMark[] {
  const texts = cells
    .filter((cell) => typeof cell === "string")
    .filter((text) => !CLOCK_OR_MONTH.test(text.trim()));
  return [...new Set(texts.flatMap((text) => parseNumberText(text)?.provenMark ?? []))];
}

/** Finds the decimal mark that a column's text cells use, with the table's other cells as second opinion. */
export function decimalMarkOf(cells: Iterable<Cell | undefined>, others: readonly Cell[] = []): MarkEvidence {
  let hasDoubtfulComma = false;
  const proven = new Set<DecimalMark>();
  let hasWholeHundreds = false;
  let [numbers, largeNumbers] = [0, 0];
  for (const cell of cells) {
    if (typeof cell === "number" && cell !== 0) numbers++;
    if (typeof cell === "number" && cell >= 100) largeNumbers++;
    const parsed = typeof cell === "string" ? parseNumberText(cell) : undefined;
    hasDoubtfulComma ||= parsed?.doubtfulMark === ",";
    if (!parsed || parsed.doubtfulMark) continue;
    if (parsed.provenMark) proven.add(parsed.provenMark);
    else hasWholeHundreds ||= !parsed.value.isBelow(Exact.of(100));
  }
  if (proven.size === 1) return [...proven][0];
  const [elsewhere, alsoElsewhere] = proven.size === 0 ? marksProvenBy(others) : [];
  // A Swede's 1,234 may well stand beside a pasted 16.5.
  if (elsewhere && !alsoElsewhere) return elsewhere === "." && hasDoubtfulComma ? "unclear" : elsewhere;
  // Beside 987, the text 1,234 is as likely to be a thousand and more.
  const isAmongLarge = largeNumbers >= LEAST_NUMBERS_TO_JUDGE && largeNumbers >= 0.8 * numbers;
  return proven.size > 1 || hasWholeHundreds || isAmongLarge ? "unclear" : undefined;
}
