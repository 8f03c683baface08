import { civilDate, type MonthOfYear } from "../../engine/calendar";
import type { VatBasis } from "../../engine/vat";
import type { Cell } from "../values/cell";
import { parseMoment } from "../values/moment";
import { monthNamed } from "../values/month-names";
import { fold, textOf, wordsOf } from "../values/text";
import { unitNamed, type Unit } from "../values/units";
import { partsOf, type Concept, type Part } from "./parts";
import { conceptsIn, isQualifier, RATIO, withoutQualifiers } from "./phrases";
import type { Qualifier } from "./qualifiers";

/** A header cell, taken apart. */
export interface Header {
  readonly text: string;
  /** All its words, folded, and those run together. */
  readonly words: readonly string[];
  readonly key: string;
  /** Folded, without the unit, the VAT basis, a year and remarks in brackets. */
  readonly name: string;
  /** The name without its qualifiers, and without words such as `levererad`. */
  readonly bareName: string;
  /** The text above it, where the headers stand in groups. What that says counts as its own. */
  readonly group?: string;
  readonly parts: readonly Part[];
  /** All that its words say, and of that what changes the meaning of figures. */
  readonly concepts: readonly Concept[];
  readonly qualifiers: readonly Qualifier[];
  /** Folded words that the vocabulary lacks. */
  readonly unknownWords: readonly string[];
  readonly unit?: Unit;
  readonly vatBasis?: VatBasis;
  /** `Moms` or `Summa moms`: the tax itself, or its rate. */
  readonly isVatAmount: boolean;
  readonly year?: number;
  /** Set if the header is a month, as in a table with the months across. */
  readonly month?: MonthOfYear;
}

/** Ends the name of a ratio, which is then no field's name. */
export const RATIO_MARK = "kvot";
const LONGEST_HEADER = 120;
const MOST_REMEMBERED = 2000;
export const MOST_COLUMNS = 500;
const BRACKETS = /[([][^)\]]*[)\]]/g;
const PER_YEAR = /(\/| per ) ?år\b/i;
const VAT_RATE = /\d+([.,]\d+)? ?%(?=.*(moms|vat))|(moms|vat) \d+ ?%/i;
const VAT_TO_COME = /\b(före|u\.?) moms|moms tillkommer|^net(?= amount)/i;
const JOINED_VAT = /(exkl|inkl|ex)(?=moms)/i;
const DEGREES = /[°º] ?c\b/i;
const VAT_WORD = /^(inkl|inklusive|incl|ink|med|exkl|exklusive|excl|ex|utan|ej|netto|brutto)$/;
const WITH_VAT = /^(in|med|brutto)/;
const FILLER = /^(moms|vat|i|in|(19|20)\d\d)$/;
/** What a month's header may hold beside the month. */
const BESIDE_MONTH =
  /[([][^)\]]*[)\]]|\b([kmg]wh|förbr(ukning)?|energi|användning|värme|utfall|consumption|energy)\b/gi;
const USE_WORDS = /^(forbr(ukning)?|energi|anvandning|varme|utfall|consumption|energy)$/;
/** `Energi (jan)` or `Energi (2025-01)` */
const MONTH_IN_BRACKETS = /^(?:förbrukning|energi) \((\p{L}+|\d{4}-\d\d)\)/iu;
const NUMBERED_MONTH = /^(?:[mp](?=\d\d)|månad )?(\d\d?)$/i;
const NUMBERED_MONTHS = "1 2 3 4 5 6 7 8 9 10 11 12";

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

function dateInHeader(cell: Cell, text: string, words: readonly string[]): Pick<Header, "year" | "month"> {
  const bracketed = MONTH_IN_BRACKETS.exec(text)?.[1] ?? "";
  const moment =
    parseMoment(typeof cell === "number" ? cell : text.replace(BESIDE_MONTH, "")) ?? parseMoment(bracketed);
  if (typeof moment !== "object") {
    const years = words.filter((word) => /^(19|20)\d\d$/.test(word));
    return { year: years.length === 1 ? Number(years[0]) : undefined, month: monthNamed(bracketed) };
  }
  // Only a month's first or last day, so that a row of amounts is not taken for dates.
  const isMonthEdge = [moment.day, moment.day + 1].some((day) => civilDate(day).dayOfMonth === 1);
  const { year, monthOfYear } = civilDate(moment.day);
  return isMonthEdge && moment.seconds === 0 ? { year, month: monthOfYear } : {};
}

function takeApart(cell: Cell): Header {
  const whole = textOf(cell);
  // What is cut off is an unknown word, so that it is not dropped in silence.
  const rest = whole.length > LONGEST_HEADER ? [fold(whole.slice(LONGEST_HEADER, 2 * LONGEST_HEADER))] : [];
  const text = whole.slice(0, LONGEST_HEADER);
  const words = wordsOf(text);
  const plain = text
    .replace(VAT_RATE, "$3")
    .replace(VAT_TO_COME, " exkl moms ")
    .replace(JOINED_VAT, " $1 ")
    .replace(DEGREES, "");
  // A bracket with a unit stays, so that "(kWh/m²)" is not taken for kWh.
  const kept = wordsOf(
    plain.replace(BRACKETS, (part) => (wordsOf(part).some(unitNamed) ? part.replace(PER_YEAR, "") : " ")),
  );
  const nameWords = kept.filter((word) => !unitNamed(word) && !VAT_WORD.test(word) && !FILLER.test(word));
  // "Flöde (m³/MWh)" is a ratio, and not the column Flöde.
  const ratio = nameWords.length > 0 && RATIO.test(text) ? RATIO_MARK : "";
  const parts = partsOf(words);
  const concepts = conceptsIn(text, parts);
  const qualifiers = concepts.filter(isQualifier);
  const vatBasis = vatBasisOf(wordsOf(plain));
  const { year, month } = dateInHeader(cell, text, words);
  return {
    text,
    words,
    key: words.join(""),
    name: nameWords.join("") + ratio,
    bareName: withoutQualifiers(partsOf(nameWords), qualifiers) + ratio,
    parts,
    concepts,
    qualifiers,
    unknownWords: [
      ...parts.flatMap((part) => (part.concept && part.concept !== "unclear" ? [] : part.text)),
      ...rest,
    ],
    unit: firstOf(words, unitNamed),
    vatBasis,
    isVatAmount:
      !vatBasis && kept.some((word) => /^(moms|vat|mervardesskatt)(belopp|sats|summa|kod)?$/.test(word)),
    year,
    month: month ?? monthNamed(nameWords.filter((word) => !USE_WORDS.test(word)).join("")),
  };
}

const known = new Map<Cell, Header>();

/** Remembered, since a column of formulas reads the same headers again and again. */
export function parseHeader(cell: Cell): Header {
  if (cell instanceof Error || String(cell).length > LONGEST_HEADER) return takeApart(cell);
  if (known.size >= MOST_REMEMBERED) known.clear();
  const header = known.get(cell) ?? takeApart(cell);
  known.set(cell, header);
  return header;
}

/** A row of headers. The numbers 1 to 12 in turn, or M01 to M12, are months. */
export function parseHeaders(cells: readonly Cell[]): Header[] {
  const headers = cells.slice(0, MOST_COLUMNS).map((cell) => parseHeader(cell === 0 ? null : cell));
  const numbers = headers.map(({ text }) => Number(NUMBERED_MONTH.exec(text)?.[1]));
  if (numbers.filter((number) => number >= 0).join(" ") !== NUMBERED_MONTHS) return headers;
  return headers.map((header, at) => (numbers[at] ? { ...header, month: numbers[at] - 1 } : header));
}

/** Whether the header has a word for any of these. */
export const says = ({ concepts }: Header, ...wanted: readonly Concept[]): boolean =>
  wanted.some((concept) => concepts.includes(concept));
