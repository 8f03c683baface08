import { civilDate, type MonthOfYear } from "../../engine/calendar";
import type { VatBasis } from "../../engine/vat";
import type { Cell } from "../values/cell";
import { parseMoment } from "../values/moment";
import { monthNamed } from "../values/month-names";
import { textOf, wordsOf } from "../values/text";
import { unitNamed, type Unit } from "../values/units";

/** A header cell, taken apart. */
export interface Header {
  readonly text: string;
  /** Folded, without the unit, the VAT basis, a year and remarks in brackets. */
  readonly name: string;
  readonly unit?: Unit;
  readonly vatBasis?: VatBasis;
  /** Set if the header is a month, as in a table with the months across. */
  readonly month?: MonthOfYear;
}

const LONGEST_HEADER = 120;
const BRACKETS = /[([][^)\]]*[)\]]/g;
const UNIT_PER_UNIT = /(m[³3]|kr|öre) ?(\/|per) ?[kmg]wh?\b/i;
const PER_YEAR = /(\/| per ) ?år\b/i;
const VAT_WORD = /^(inkl|inklusive|incl|ink|med|exkl|exklusive|excl|ex|utan|ej|netto|brutto)$/;
const WITH_VAT = /^(in|med|brutto)/;
const FILLER = /^(moms|vat|i|in|(19|20)\d\d)$/;
const USE_WORDS = /^(forbrukning|energi|anvandning|varme)$/;

const firstOf = <T>(words: readonly string[], meaning: (word: string) => T | undefined): T | undefined =>
  words.map(meaning).find((found) => found !== undefined);

/** "utan moms" and a last "exkl" give the basis, but "utan öresavrundning" does not. */
function vatBasisOf(words: readonly string[]): VatBasis | undefined {
  const candidates = words
    .map((word, at) => ({ word, next: words[at + 1] }))
    .filter(({ word }) => VAT_WORD.test(word));
  const stated =
    candidates.find(({ next }) => next === "moms" || next === "vat") ??
    candidates.find(
      ({ word, next = "" }) => /tto$/.test(word) || (/^(in|ex)/.test(word) && (!next || !!unitNamed(next))),
    );
  return stated && (WITH_VAT.test(stated.word) ? "inkl" : "exkl");
}

function monthOfHeader(cell: Cell, text: string, nameWords: readonly string[]): MonthOfYear | undefined {
  const moment = parseMoment(
    typeof cell === "number" ? cell : text.replace(BRACKETS, "").replace(/\b[kmg]wh\b/i, ""),
  );
  if (typeof moment !== "object")
    return monthNamed(nameWords.filter((word) => !USE_WORDS.test(word)).join(""));
  // Only a month's first or last day, so that a row of amounts is not taken for dates.
  const isMonthEdge = [moment.day, moment.day + 1].some((day) => civilDate(day).dayOfMonth === 1);
  return isMonthEdge && moment.seconds === 0 ? civilDate(moment.day).monthOfYear : undefined;
}

export function parseHeader(cell: Cell): Header {
  const text = textOf(cell).slice(0, LONGEST_HEADER);
  const allWords = wordsOf(text);
  // A bracket with a unit stays, so that "(kWh/m²)" is not taken for kWh.
  const kept = wordsOf(
    text.replace(BRACKETS, (part) => (wordsOf(part).some(unitNamed) ? part.replace(PER_YEAR, "") : " ")),
  );
  const nameWords = kept.filter((word) => !unitNamed(word) && !VAT_WORD.test(word) && !FILLER.test(word));
  return {
    text,
    // "Flöde (m³/MWh)" is a ratio, and not the column Flöde.
    name: nameWords.join("") + (nameWords.length > 0 && UNIT_PER_UNIT.test(text) ? "kvot" : ""),
    unit: firstOf(allWords, unitNamed),
    vatBasis: vatBasisOf(allWords),
    month: monthOfHeader(cell, text, nameWords),
  };
}
