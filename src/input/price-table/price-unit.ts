import { PRICE_UNITS, type PriceUnit } from "../../engine/tariff/price";
import type { VatBasis } from "../../engine/vat";
import { wordsOf } from "../values/text";

const SYNONYMS = new Map(
  Object.entries({
    kr: ["sek", "kronor"],
    man: ["manad", "manaden"],
    ar: ["aret"],
    kw: ["d", "distributionstal"],
    m3: ["kbm"],
    inkl: ["inklusive"],
    exkl: ["exklusive"],
  }).flatMap(([word, others]) => others.map((other) => [other, word] as const)),
);
const FILLERS = ["per", "och", "moms", "inkl", "exkl"];

const keyOf = (words: readonly string[]): string =>
  words
    .filter((word) => !FILLERS.includes(word))
    .join("/")
    .replace("kw/ar", "kw");

/** Reads `öre/kWh`, `kr per kW och år` or `SEK/MWh inkl. moms`. */
export function priceUnitNamed(text: string): { unit: PriceUnit; basis?: VatBasis } | undefined {
  const words = wordsOf(text).map((word) => SYNONYMS.get(word) ?? word);
  const unit = PRICE_UNITS.find(({ symbol }) => keyOf(wordsOf(symbol)) === keyOf(words));
  return unit && { unit, basis: words.find((word) => word === "inkl" || word === "exkl") };
}
