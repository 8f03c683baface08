import { chargeTopic } from "../../engine/audit/lines";
import type { ChargeId } from "../../engine/charges";
import { remembering } from "../../engine/remembering";
import type { Price } from "../../engine/tariff/price";
import { fold, wordsOf } from "../values/text";
import type { Dimension } from "../values/units";
import { kindInWords, namesEnergy, type LineKind } from "../vocabulary/invoice-lines";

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

/** The unit settles only what the article leaves open: many call the capacity fee `Fast avgift`, and the flow `Förbrukning`. */
export function kindOfLine(article: string, dimension: Dimension | undefined): LineKind {
  const inWords = kindInWords(article);
  if (inWords === "fixedFee" && dimension === "power") return "capacityFee";
  const isOpen = inWords === "energy" && dimension !== "energy" && !namesEnergy(article);
  return (isOpen && kindInUnit(dimension)) || inWords;
}

/** Whether a line of this kind gives a quantity of the delivery, so that its unit must fit. */
export const isMetered = (kind: LineKind): boolean =>
  Object.values<LineKind>(KIND_BY_DIMENSION).includes(kind);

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
