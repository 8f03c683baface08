import type { Cell } from "./cell";
import { monthNamed } from "./month-names";
import { wordsOf } from "./text";
import { unitNamed } from "./units";

const SWEDISH_TOTAL = /^(summa|totalt|delsumma|totalsumma|slutsumma|arssumma)$/;
const ENGLISH_TOTAL = /^(total|totals|sum|subtotal)$/;
const COMPANION = /^(\d+|alla|kunder|fakturor|forbrukning|energi|ar|aret|period|perioden|for|hela|grand)$/;
const COMPANY = /^(ab|hb|kb|brf|aktiebolag|handelsbolag)$/;

/** "Totalt 2025" and the subtotals "Summa Broby" and "Broby Totalt" are totals; "Total Bygg" and "Summa Hus AB" are customers. */
export function isTotalLabel(cell: Cell | undefined): boolean {
  if (typeof cell !== "string" || !/sum|total/i.test(cell)) return false;
  const words = wordsOf(cell);
  if ([words[0], words.at(-1)].some((word = "") => SWEDISH_TOTAL.test(word)))
    return !words.some((word) => COMPANY.test(word));
  const belongs = (word: string): boolean =>
    ENGLISH_TOTAL.test(word) || COMPANION.test(word) || !!unitNamed(word) || monthNamed(word) !== undefined;
  return words.some((word) => ENGLISH_TOTAL.test(word)) && words.every(belongs);
}
