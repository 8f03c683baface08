import type { Cell } from "../values/cell";
import { isBlankOrZero, textOf } from "../values/text";
import { parseHeader, says, type Header } from "../vocabulary/header";
import { isFigure } from "./locate-header";

const MOST_WORDS_ALONE = 3;

/** Where the row above the headers has its group headers. It has none if it is a title, or a caption and its value. */
function groupStarts(above: readonly Cell[], headers: readonly Header[]): number[] {
  const left = headers.findIndex(({ text }) => text !== "");
  const starts = above.flatMap((cell, at) => (isBlankOrZero(cell) ? [] : at));
  const [first = 0, second, third] = starts;
  const isCaption = (cell: Cell): boolean =>
    textOf(cell).endsWith(":") || (isFigure(cell) && parseHeader(cell).name !== "");
  if (above.some(isCaption)) return [];
  if (second === undefined)
    return first > left && parseHeader(above[first] ?? null).words.length <= MOST_WORDS_ALONE ? starts : [];
  return first <= left && second === first + 1 && third === undefined ? [] : starts;
}

/** A unit, a VAT basis or an unknown word passes only to a column that it can be meant for, since a group's end is not marked. */
function underGroup(header: Header, group: Header, isFirst: boolean): Header {
  const isAmount = header.unit?.dimension === "money" || says(header, "money", "billed", "total");
  const takesUnit =
    header.name === "" || header.month !== undefined || says(header, "use", "yearly", "quantity");
  const both = <T>(own: readonly T[], above: readonly T[]): T[] => [...new Set([...own, ...above])];
  return {
    ...header,
    group: group.text,
    concepts: both(header.concepts, group.concepts),
    qualifiers: both(header.qualifiers, group.qualifiers),
    unknownWords: both(header.unknownWords, isFirst || takesUnit ? group.unknownWords : []),
    unit: header.unit ?? (takesUnit ? group.unit : undefined),
    vatBasis: header.vatBasis ?? (isAmount ? group.vatBasis : undefined),
  };
}

/** A cell in the row above the headers speaks for the columns from it to the next such cell, as a merged cell does. */
export function withGroups(headers: readonly Header[], above: readonly Cell[] = []): readonly Header[] {
  const starts = groupStarts(above, headers);
  if (starts.length === 0) return headers;
  return headers.map((header, at) => {
    const start = starts.findLast((index) => index <= at);
    return start === undefined || header.text === ""
      ? header
      : underGroup(header, parseHeader(above[start] ?? null), start === at);
  });
}
