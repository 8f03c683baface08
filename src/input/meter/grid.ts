import type { Cell, Range } from "../values/cell";
import { parseHeader } from "../table/header";
import { parseMoment } from "../values/moment";
import { parseNumberText } from "../values/number-text";
import { isUnitsRow, missingHeaderRow } from "../table/header-row";
import { isTotalLabel } from "../table/total-label";
import { checkHeight, columnOf } from "../table/table";
import { isBlankOrZero, textOf, wordsOf } from "../values/text";
import { isTimeLabel, type Label } from "./vocabulary";

export interface GridRow {
  /** Counted from the top of the range, from 1. */
  readonly number: number;
  readonly cells: readonly Cell[];
}

/** A time series below its header. Unlike a `Table`, its columns get their roles from their content too. */
export interface Grid {
  readonly titleRows: Range;
  readonly labels: readonly Label[];
  /** Without empty rows, totals and repeated headers. */
  readonly rows: readonly GridRow[];
}

export interface GridSpec {
  readonly name: string;
  readonly isHeader: (labels: readonly Label[]) => boolean;
  /** The headers that `isHeader` wants, in words. */
  readonly wanted: string;
}

interface Candidate {
  readonly index: number;
  cells: readonly Cell[];
  bodyStart: number;
  records: number;
}

const MOST_TITLE_ROWS = 200;
const MOST_COLUMNS = 500;
/** Metadata above the table can have a header of its own, with a row or two below it. */
const LEAST_RECORDS_TO_SETTLE = 3;
const NUMBERED_MONTHS = "1 2 3 4 5 6 7 8 9 10 11 12";

export function labelsOf(
  cells: readonly Cell[],
  body: () => readonly (readonly Cell[])[] = () => [],
): Label[] {
  const headers = cells.slice(0, MOST_COLUMNS).map(parseHeader);
  const figures = headers.filter(({ text }) => /^\d+$/.test(text));
  const hasNumberedMonths = figures.map(({ text }) => Number(text)).join(" ") === NUMBERED_MONTHS;
  return headers.map((given, index) => {
    const header =
      hasNumberedMonths && figures.includes(given) ? { ...given, month: Number(given.text) - 1 } : given;
    const words = wordsOf(header.text);
    return { ...columnOf(header, index, body), words, key: words.join("") };
  });
}

/** Dates count only if they run month by month, since a data row has a start and an end too. */
export function hasMonthsAcross(labels: readonly Label[]): boolean {
  const across = labels.filter((label) => label.month !== undefined);
  const months = across.map((label) => label.month ?? 0);
  if (across.every(({ text }) => /\p{L}{3}|^\d{4}-?\d\d$/u.test(text))) return new Set(months).size >= 2;
  const isInTurn = (month: number, at: number): boolean =>
    at === 0 || [1, 11].includes((month + 12 - (months[at - 1] ?? 0)) % 12);
  return months.length >= 3 && months.every(isInTurn);
}

export const yearIn = (cell: Cell | undefined): number | undefined =>
  Number(/^(?:år |year )?((?:19|20)\d\d)(?:[.,]0+)?$/i.exec(textOf(cell))?.[1]) || undefined;

const isFigure = (cell: Cell): boolean =>
  !isBlankOrZero(cell) &&
  (typeof cell === "number" || !!parseMoment(cell) || (typeof cell === "string" && !!parseNumberText(cell)));

function couldBeHeader(cells: readonly Cell[], spec: GridSpec): boolean {
  const labels = labelsOf(cells);
  const isNamed = ({ index, month, text }: Label): boolean =>
    !isFigure(cells[index] ?? null) ||
    /^(19|20)\d\d\b(?![-/.])/.test(text) ||
    (month !== undefined && hasMonthsAcross(labels));
  return labels.every(isNamed) && spec.isHeader(labels);
}

const isSameRow = (a: readonly Cell[], b: readonly Cell[]): boolean => a.every((cell, at) => cell === b[at]);

function findHeader(range: Range, spec: GridSpec): Candidate | undefined {
  const candidates: Candidate[] = [];
  let rowsTried = 0;
  for (const [index, cells] of range.entries()) {
    if (cells.every(isBlankOrZero)) continue;
    if (++rowsTried > MOST_TITLE_ROWS) break;
    const latest = candidates.at(-1);
    const isRightBelow = latest?.bodyStart === index && labelsOf(latest.cells).some(isTimeLabel);
    if (
      isRightBelow &&
      isUnitsRow(cells) &&
      !labelsOf(cells).some(({ key }) => /^(datum|manad|tid)$/.test(key))
    ) {
      latest.cells = latest.cells.map((cell, at) => `${textOf(cell)} ${textOf(cells[at] || null)}`.trim());
      latest.bodyStart++;
    } else if (couldBeHeader(cells, spec)) {
      if (!latest || !isSameRow(cells, latest.cells))
        candidates.push({ index, cells, bodyStart: index + 1, records: 0 });
    } else if (latest && isRecord(cells, latest.cells) && ++latest.records >= LEAST_RECORDS_TO_SETTLE) {
      return latest;
    }
  }
  return candidates.findLast((candidate) => candidate.records > 0) ?? candidates.at(-1);
}

/** A line of metadata has a word and then one figure; a record has a figure first, or several. */
function isRecord(cells: readonly Cell[], header: readonly Cell[]): boolean {
  const labels = labelsOf(header).filter(isTimeLabel);
  const isDate = (cell: Cell): boolean => isFigure(cell) || parseHeader(cell).month !== undefined;
  return labels.length > 0 ? labels.some(({ index }) => isDate(cells[index] ?? null)) : cells.some(isFigure);
}

export function findGrid(range: Range, spec: GridSpec): Grid {
  checkHeight(range, spec.name);
  const header = findHeader(range, spec);
  if (!header) throw missingHeaderRow(spec);
  const rows: GridRow[] = [];
  const headerCells = range[header.index] ?? [];
  for (let index = header.bodyStart; index < range.length; index++) {
    const cells = range[index] ?? [];
    const first = cells.find((cell) => !isBlankOrZero(cell));
    if (first === undefined || isTotalLabel(first) || isSameRow(headerCells, cells)) continue;
    rows.push({ number: index + 1, cells });
  }
  const labels = labelsOf(
    header.cells.map((cell) => cell || null),
    () => rows.map((row) => row.cells),
  );
  return { titleRows: range.slice(0, header.index), labels, rows };
}
