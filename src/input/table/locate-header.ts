import type { Cell, Range } from "../values/cell";
import { parseMoment } from "../values/moment";
import { parseNumberText } from "../values/number-text";
import { isBlankOrZero, textOf, wordsOf } from "../values/text";
import { unitNamed } from "../values/units";
import { parseHeader, parseHeaders, type Header } from "../vocabulary/header";
import { isUnitAlone, isUnitPerDay } from "../vocabulary/period-words";

/** How one kind of table knows its header row. */
export interface HeaderTest {
  /** How many of the table's fields a row names; 0 if it cannot be the header. */
  readonly score: (headers: readonly Header[], cells: readonly Cell[]) => number;
  /** Whether a row of units right below these headers belongs to them. By default it does. */
  readonly takesUnits?: (headers: readonly Header[], units: readonly Header[]) => boolean;
  /** Whether a row is data under these headers. By default, any row with a figure is. */
  readonly isRecord?: (cells: readonly Cell[], headers: readonly Header[]) => boolean;
  /** So many records end the search even below a header that scores only 1. */
  readonly recordsToSettle?: number;
}

export interface HeaderRow {
  readonly index: number;
  /** Joined with the row of units, if there is one. */
  readonly headers: readonly Header[];
  readonly hasUnitsRow: boolean;
}

interface Candidate extends HeaderRow {
  readonly score: number;
  records: number;
}

export const MOST_TITLE_ROWS = 200;
const MOST_CELLS = 500;

export const isFigure = (cell: Cell | undefined): boolean =>
  !isBlankOrZero(cell) &&
  (typeof cell === "number" || (typeof cell === "string" && !!(parseMoment(cell) ?? parseNumberText(cell))));

const hasFigure = (cells: readonly Cell[]): boolean => cells.slice(0, MOST_CELLS).some(isFigure);

export const isSameRow = (a: readonly Cell[], b: readonly Cell[]): boolean =>
  a.every((cell, at) => cell === b[at]);

/** A row such as `; MWh; kW` right below the header. */
function isUnitsRow(cells: readonly Cell[]): boolean {
  const given = cells.slice(0, MOST_CELLS).filter((cell) => !isBlankOrZero(cell));
  const isWords = (cell: Cell): boolean => typeof cell === "string" && !/^\W*\d/.test(cell);
  const isUnit = (cell: Cell): boolean => wordsOf(String(cell)).some(unitNamed) || String(cell).includes("°");
  return (
    given.every(isWords) &&
    given.some((cell) => isUnit(cell) && [isUnitAlone, isUnitPerDay].some((test) => test(parseHeader(cell))))
  );
}

function withUnits(header: Header, below: Cell | undefined): Header {
  if (isBlankOrZero(below)) return header;
  const joined = parseHeader(`${header.text} ${textOf(below)}`);
  const { name, bareName, month, year } = header.text ? header : joined;
  return { ...joined, name, bareName, month, year };
}

function candidateAt(range: Range, index: number, test: HeaderTest): Candidate {
  const [cells, below] = [range[index] ?? [], range[index + 1] ?? []];
  const plain = parseHeaders(cells);
  const score = test.score(plain, cells);
  const hasUnitsRow = isUnitsRow(below) && (test.takesUnits?.(plain, parseHeaders(below)) ?? true);
  if (!hasUnitsRow) return { index, headers: plain, hasUnitsRow, score, records: 0 };
  const headers = plain.map((header, at) => withUnits(header, below[at]));
  const joinedScore = Math.max(score, test.score(headers, cells));
  // A title above a header such as `Månad; kWh` names less than that row does.
  return test.score(parseHeaders(below), below) >= joinedScore
    ? { index, headers: plain, hasUnitsRow: false, score, records: 0 }
    : { index, headers, hasUnitsRow, score: joinedScore, records: 0 };
}

/** The row that names the most, since a title can happen to name a field; of equals, the last with data. */
export function locateHeader(range: Range, test: HeaderTest): HeaderRow | undefined {
  const candidates: Candidate[] = [];
  for (let index = 0, rowsTried = 0; index < range.length && rowsTried < MOST_TITLE_ROWS; index++) {
    const cells = range[index] ?? [];
    const latest = candidates.at(-1);
    if (cells.every(isBlankOrZero) || (latest && isSameRow(cells, range[latest.index] ?? []))) continue;
    rowsTried++;
    const isRecord = !!latest && (test.isRecord?.(cells, latest.headers) ?? hasFigure(cells));
    const candidate = candidateAt(range, index, test);
    if (candidate.score > (isRecord ? latest.score : 0)) {
      candidates.push(candidate);
      if (candidate.hasUnitsRow) index++;
    } else if (isRecord && ++latest.records >= (latest.score > 1 ? 1 : (test.recordsToSettle ?? Infinity))) {
      break;
    }
  }
  const highest = Math.max(...candidates.map(({ score }) => score));
  const best = candidates.filter(({ score }) => score === highest);
  return best.findLast(({ records }) => records > 0) ?? best.at(-1);
}

/** Its only figures are years and months, as a header's may be. */
export const holdsNoData = (headers: readonly Header[], cells: readonly Cell[]): boolean =>
  headers.every(({ year, month }, at) => (year ?? month) !== undefined || !isFigure(cells[at]));

/** For a table whose headers are not known: the widest row of words above the figures. */
export const locateAnyHeader = (range: Range): HeaderRow | undefined =>
  locateHeader(range, {
    score: (headers, cells) => {
      const named = headers.filter(({ text }) => text !== "");
      return holdsNoData(headers, cells) && named.some(({ name }) => /\p{L}/u.test(name)) && named.length > 1
        ? named.length
        : 0;
    },
    recordsToSettle: 3,
  });
