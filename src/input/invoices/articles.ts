import { chargeTopic } from "../../engine/audit/lines";
import type { ChargeId } from "../../engine/charges";
import { remembering } from "../../engine/remembering";
import type { Price } from "../../engine/tariff/price";
import { fold, wordsOf } from "../values/text";
import type { Dimension } from "../values/units";

/** What an invoice's line is for. `foreign` is something else than heat, and `unnamed` says nothing. */
export type LineKind = ChargeId | "fee" | "vat" | "rounding" | "sum" | "foreign" | "unnamed";

/** Tried in this order on the article's words, without accents. */
const WORDS: readonly (readonly [LineKind, RegExp])[] = [
  ["rounding", /avrundning|oresavr|oresutj/],
  ["vat", /^(utgaende |varav )?(moms|mervardes|vat\b)/],
  ["sum", /^(summa|delsumma|totalt?|att betala|fakturabelopp)\b/],
  ["fee", /paminn|^pam\b|inkasso|kravavgift|ranta|drojsmal|forsening/],
  ["fee", /fakt(ura|urerings)? ?(avg|tillagg)|\bavi ?avg|aviser|pappers|expedition/],
  ["foreign", /kyla|\bel(nat|handel|energi|forbruk|cert|\b)|skatt\b|\bgas\b/],
  ["foreign", /avlopp|avfall|bredband|\b(kall|dag|spill)?vatten(avgift)?\b/],
  ["peakEnergy", /spets|topplast/],
  ["volumeRebate", /(volym|mangd|energi) ?rabatt|^rabatt$/],
  ["flowRatio", /\bq ?w\b|flodes(premie|bonus|rabatt)/],
  ["cooling", /avkyl|delta ?t/],
  ["returnTemperature", /retur|temperatur/],
  ["lowUtilisation", /utnyttj/],
  ["foreign", /tillagg|avdrag|rabatt|service|miljo|klimat|fornybar|overuttag|anslut|hyra/],
  ["foreign", /^(beraknad )?arsforbrukning|foregaende ar/],
  ["flow", /flode|volym/],
  ["capacityFee", /effekt|distribution|kapacitet|\be varde/],
  ["fixedFee", /\bfast(a|avgift|pris)?\b|grund(pris|avg)|(ars|manads)avg|abonnemang/],
  ["energy", /energi|rorlig|forbrukning|^(fjarr)?varme(pris|avgift)?$/],
];

const BASE_KINDS: readonly LineKind[] = ["fixedFee", "capacityFee", "energy", "flow", "unnamed"];
const KIND_BY_DIMENSION: Partial<Record<Dimension, ChargeId>> = {
  energy: "energy",
  power: "capacityFee",
  volume: "flow",
};

/** Where a list lacks the first, a line that is named so is likely the second. */
const NEAREST: Partial<Record<LineKind, ChargeId>> = {
  flow: "flowRatio",
  cooling: "returnTemperature",
  returnTemperature: "cooling",
};

export const isAside = (kind: LineKind): boolean => ["fee", "vat", "rounding", "sum"].includes(kind);
export const kindInUnit = (dimension: Dimension | undefined): ChargeId | undefined =>
  dimension && KIND_BY_DIMENSION[dimension];

export function kindInWords(article: string): LineKind {
  const words = wordsOf(article).join(" ");
  return WORDS.find(([, pattern]) => pattern.test(words))?.[0] ?? "unnamed";
}

/** The unit outweighs a base post's name: many call the capacity fee `Fast avgift`. */
export function kindOfLine(inWords: LineKind, dimension: Dimension | undefined): LineKind {
  const inUnit = kindInUnit(dimension);
  if (!inUnit || inWords === "unnamed" || !BASE_KINDS.includes(inWords)) return inWords;
  return inUnit === "energy" && inWords !== "energy" ? "unnamed" : inUnit;
}

/** Tells which of a list's posts a line is for: by the post's own name, or else by the line's kind. */
export function postFinder(prices: readonly Price[]): (article: string, kind: LineKind) => Price | undefined {
  const posts = [...new Map(prices.map((price) => [chargeTopic(price), price])).values()];
  const named = posts
    .flatMap((price) => (price.subject ? [{ price, subject: fold(price.subject) }] : []))
    .sort((a, b) => b.subject.length - a.subject.length);
  const byName = remembering((article: string): Price | undefined => {
    const text = fold(article);
    const isOwn = ({ name, kind }: Price): boolean => !kind.isBase && fold(name) === text;
    const words = wordsOf(article).join(" ");
    return (
      prices.find(isOwn) ??
      named.find(({ subject }) => text.includes(subject))?.price ??
      posts.find(({ kind }) => kind.lineWords?.test(words))
    );
  });
  const ofKind = (kind: LineKind | undefined): Price | undefined =>
    posts.find((price) => price.kind.id === kind);
  return (article, kind) => byName(article) ?? ofKind(kind) ?? ofKind(NEAREST[kind]);
}
