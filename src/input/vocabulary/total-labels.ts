import type { Cell } from "../values/cell";
import { monthNamed } from "../values/month-names";
import { wordsOf } from "../values/text";
import { unitNamed } from "../values/units";

const SWEDISH_TOTAL = /^(summa|totalt|delsumma|totalsumma|slutsumma|arssumma)$/;
const ENGLISH_TOTAL = /^(total|totals|sum|subtotal)$/;
const COMPANION = /^(\d+|alla|kunder|fakturor|forbrukning|energi|ar|aret|period|perioden|for|hela|grand)$/;
const COMPANY = /^(ab|hb|kb|brf|aktiebolag|handelsbolag)$/;

const ANY_TOTAL = /sum|total|s:a/i;

export const mentionsTotal = (cell: Cell | undefined): cell is string =>
  typeof cell === "string" && ANY_TOTAL.test(cell);

const wordsIn = (cell: Cell | undefined): string[] =>
  mentionsTotal(cell) ? wordsOf(cell.replace(/\bs:a\b/i, "summa")) : [];
const isTotalWord = (word: string): boolean => SWEDISH_TOTAL.test(word) || ENGLISH_TOTAL.test(word);

/** "Summa" and "Totalt 2025", which are totals in any column. "Total Bygg" is a customer. */
export function isPlainTotal(cell: Cell | undefined): boolean {
  const words = wordsIn(cell);
  const belongs = (word: string): boolean =>
    isTotalWord(word) || COMPANION.test(word) || !!unitNamed(word) || monthNamed(word) !== undefined;
  return words.some(isTotalWord) && words.every(belongs);
}

/** `Hus AB` for a pivot table's `Hus AB Summa` or `Total Hus AB`. */
export const totalledName = (cell: Cell | undefined): string | undefined =>
  mentionsTotal(cell)
    ? /^(?:summa|totalt?) (.+)|(.+) (?:summa|totalt?)$/i.exec(cell)?.slice(1).join("")
    : undefined;

/** First in its row, a subtotal such as "Summa Broby" or "Broby Totalt" counts too. "Summa Hus AB" does not. */
export function isTotalLabel(cell: Cell | undefined): boolean {
  const words = wordsIn(cell);
  const isSubtotal = [words[0], words.at(-1)].some((word = "") => SWEDISH_TOTAL.test(word));
  return isSubtotal ? !words.some((word) => COMPANY.test(word)) : isPlainTotal(cell);
}

/** A name that may be that of a sum, which only the figures can prove. */
export const ALL_LABEL =
  /^\s*(alla?|samtliga|hela|sammanlagt|summering|sa|tot|totalen|område|distrikt|region|koncern(en)?)(?![\wåäö])|\b(summa|(sub)?totalt?)\b/i;
export const MEAN_LABEL = /^(medel(värde|tal)?|(genom)?snitt|average|mean)(?!\p{L})/iu;
