import { FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { formatNumber } from "../../engine/swedish";
import type { Cell, Range } from "../values/cell";
import { marksProvenBy, parseNumberText, type DecimalMark } from "../values/number-text";
import { ROWS_PER_STEP, type Steps } from "../steps";
import { fold, isBlank, quote } from "../values/text";
import { checkTableSize } from "./limits";

/** What the cells below a column's header show. */
interface Survey {
  readonly provenMarks: Set<DecimalMark>;
  readonly doubtfulMarks: Set<DecimalMark>;
  hasUngroupedThousands: boolean;
  /** The first row after the text above the column's doubtful numbers. */
  firstRow: number;
}

/** `contested` is a mark that the file gives reason to read both ways. */
type Verdict = DecimalMark | "contested" | undefined;

const THOUSAND = Exact.of(1000);
const PLAIN = /^-?(0|[1-9]\d{0,10})([.,]\d+)?$/;
const MAY_BE_DOUBTFUL = /\d[.,]\d{3}(?![\d.,])/;
/** Ids, and months written as 2025.10 or 10.2025, do not survive as numbers. */
const STAYS_TEXT = /^(0\d|\+|\(|[\d ]{12,}$|(19|20)\d\d\.[01]\d$|1[0-2]\.(19|20)\d\d$)|e/i;

const ID_HEADER = /^(kund|anlaggning|matare|namn|customer)$|(id|nr|nummer)$/;

function survey(rows: readonly string[][], column: number, from: number): Survey {
  const found: Survey = {
    provenMarks: new Set(),
    doubtfulMarks: new Set(),
    hasUngroupedThousands: false,
    firstRow: from,
  };
  for (let row = from; row < rows.length; row++) {
    const text = rows[row]?.[column] ?? "";
    const parsed = parseNumberText(text);
    if (parsed?.provenMark) found.provenMarks.add(parsed.provenMark);
    if (parsed?.doubtfulMark) found.doubtfulMarks.add(parsed.doubtfulMark);
    found.hasUngroupedThousands ||= !!parsed && /^\d{4,11}$|^\d{1,3}(\s\d{3})+$/.test(text.trim());
  }
  return found;
}

/** `undefined` if the column has no number with two readings. */
function surveyDoubts(rows: readonly string[][], column: number): Survey | undefined {
  const isDoubtful = (text = ""): boolean =>
    MAY_BE_DOUBTFUL.test(text) && !!parseNumberText(text)?.doubtfulMark;
  const first = rows.findIndex((row) => isDoubtful(row[column]));
  if (first < 0) return undefined;
  const isText = (text = ""): boolean => !isBlank(text) && !parseNumberText(text);
  return survey(rows, column, rows.slice(0, first).findLastIndex((row) => isText(row[column])) + 1);
}

function verdictOn(own: Survey, marksInFile: readonly DecimalMark[], delimiter: string): Verdict {
  if (own.provenMarks.size > 1) return "contested";
  const [proven] = own.provenMarks;
  if (proven) return proven;
  const [mark, otherMark] = own.doubtfulMarks;
  if (otherMark) return "contested";
  const [elsewhere, alsoElsewhere] = marksInFile;
  const usual = delimiter === "," ? "." : ",";
  if (elsewhere && !alsoElsewhere) return elsewhere === mark || elsewhere === usual ? elsewhere : "contested";
  if (delimiter === ",") return mark === "." ? mark : "contested";
  return mark === "," && own.hasUngroupedThousands ? mark : undefined;
}

function typed(text: string, verdict: Verdict): Cell {
  if (!verdict && PLAIN.test(text) && !STAYS_TEXT.test(text)) return Number(text.replace(",", "."));
  const parsed = /^\s*[-−–]?[\d.,]/.test(text) && !/\d[-:/]\d/.test(text) ? parseNumberText(text) : undefined;
  if (!parsed) return text;
  const { value, suffix, doubtfulMark } = parsed;
  if (doubtfulMark && verdict === "contested") {
    const readings = `${formatNumber(value)} eller ${formatNumber(value.times(THOUSAND))}`;
    return new FjvError(`${quote(text)} kan betyda ${readings}. Spara filen utan tusentalsavgränsare.`);
  }
  if (suffix || STAYS_TEXT.test(text.trim())) {
    // A fourth decimal, or no separator, carries the verdict on to the reader of the text.
    if (!doubtfulMark || !verdict) return text;
    return text.replace(/[.,](\d{3})/, doubtfulMark === verdict ? "$&0" : "$1");
  }
  return (doubtfulMark && doubtfulMark !== verdict ? value.times(THOUSAND) : value).toNumber();
}

/**
 * Turns text into numbers where the file settles their meaning. A column with an unsettled `1,234` stays
 * text, for the reader that knows its unit to judge.
 */
export function* typeCells(rows: string[][], delimiter: string): Steps<Range> {
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  checkTableSize(rows.length, width);
  const columns = Array.from({ length: width }, (_, column) => column);
  const doubts: (Survey | undefined)[] = [];
  for (const column of columns) {
    doubts.push(surveyDoubts(rows, column));
    yield column / width / 2;
  }
  const firstRow = doubts.reduce((last, doubt) => Math.max(last, doubt?.firstRow ?? 0), 0);
  const marksInFile = doubts.some(Boolean)
    ? marksProvenBy(rows.slice(firstRow, firstRow + ROWS_PER_STEP).flat())
    : [];
  const verdicts = doubts.map((doubt) => doubt && verdictOn(doubt, marksInFile, delimiter));
  let holdsIds: boolean[] = [];
  const cells: Range = rows;
  for (const [index, row] of rows.entries()) {
    const isHeader =
      index < ROWS_PER_STEP && row.some((text) => !isBlank(text)) && !row.some((text) => /^\W*\d/.test(text));
    if (isHeader) holdsIds = row.map((text) => ID_HEADER.test(fold(text)));
    row.forEach((text, column) => {
      const cell = doubts[column] && !verdicts[column] ? text : typed(text, verdicts[column]);

      if (!holdsIds[column] || /^\s*\d+\s*$/.test(text)) (cells[index] as Cell[])[column] = cell;
    });
    if (index % ROWS_PER_STEP === 0) yield 0.5 + index / rows.length / 2;
  }
  return cells;
}
