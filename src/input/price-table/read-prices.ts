import { ALL_MONTHS } from "../../engine/calendar";
import { FjvError } from "../../engine/error";
import type { Exact } from "../../engine/exact";
import { listInWords } from "../../engine/swedish";
import { isFee, PRICE_UNITS, sharesAMonth, type Price, type PriceUnit } from "../../engine/tariff/price";
import type { PriceListTerms } from "../../engine/tariff/price-list";
import { refuseLikelyMWh } from "../values/slips";
import { readMonthsOfYear } from "../values/month-names";
import { readNumberWithSuffix, readQuantity, refuseNegative } from "../values/numbers";
import { isBlank, isBlankOrZero, quote, textOf } from "../values/text";
import { inRow, type Entry } from "./entries";
import type { Post } from "./posts";
import { priceUnitNamed } from "./price-unit";

export type PriceEntry = Entry<Extract<Post, { kind: "price" | "printed" }>>;
type Terms = Pick<PriceListTerms, "vatBasis" | "levelBy"> & { readonly mayHideBlanks: boolean };

export interface PriceRow {
  readonly row: number;
  readonly price: Price;
}

function unitOf({ post, unit: unitCell }: PriceEntry, suffix: string, { vatBasis }: Terms): PriceUnit {
  const fitting = PRICE_UNITS.filter(({ component }) => component === post.component);
  const remedy = `Skriv ${listInWords(
    fitting.map(({ symbol }) => symbol),
    "eller",
  )} under Enhet.`;
  const texts = [suffix, isBlankOrZero(unitCell) ? "" : textOf(unitCell)].filter(Boolean);
  const [unit, other = unit] = texts.map((text) => {
    const read = priceUnitNamed(text);
    if (!read || !fitting.includes(read.unit))
      throw new FjvError(`Enhet ${quote(text)} passar inte ${post.name}. ${remedy}`);
    if ((read.basis ?? vatBasis) === vatBasis) return read.unit;
    throw new FjvError(
      `Enhet ${quote(text)} strider mot raden Moms, som säger ${vatBasis}. Ange alla priser på samma sätt.`,
    );
  });
  if (!unit) throw new FjvError(`${post.name} saknar enhet. ${remedy}`);
  if (unit !== other)
    throw new FjvError(`${post.name} har en enhet under Värde och en annan under Enhet. Ta bort den ena.`);
  return unit;
}

function boundOf({ level, columns }: PriceEntry, { levelBy }: Terms): Exact | undefined {
  if (isBlank(level) || (level === 0 && !levelBy)) return undefined;
  if (!levelBy) {
    throw new FjvError(
      'Nivå från är ifylld, men raden "Nivå efter" saknas. Lägg till den, med effekt eller årsförbrukning.',
    );
  }
  const bound = readQuantity(level, "Nivå från", levelBy === "effekt" ? "power" : "energy", columns.level);
  if (levelBy === "årsförbrukning" && !bound.value.isZero()) refuseLikelyMWh(bound, "Nivå från");
  return bound.value;
}

function priceOf(entry: PriceEntry, terms: Terms): Price {
  const { name, component } = entry.post;
  const { value, suffix } = refuseNegative(
    readNumberWithSuffix(entry.value, `Värde för ${name}`, entry.columns.value),
    entry.value,
    name,
  );
  const months = isBlankOrZero(entry.months) ? ALL_MONTHS : readMonthsOfYear(entry.months, "Månader");
  if (component === "energy" && entry.value === 0 && terms.mayHideBlanks) {
    throw new FjvError(`Värde för ${name} saknas eller är 0. Fyll i priset.`);
  }
  if ((entry.columns.value?.vatBasis ?? terms.vatBasis) !== terms.vatBasis) {
    throw new FjvError(
      `Rubriken ${quote(entry.columns.value?.text)} strider mot raden Moms, som säger ${terms.vatBasis}. Rätta den ena.`,
    );
  }
  if (isFee(component) && months.length < 12)
    throw new FjvError(`${name} gäller hela året. Lämna Månader tom.`);
  return { name, value, unit: unitOf(entry, suffix, terms), months, levelFrom: boundOf(entry, terms) };
}

/** 0 is a bound where a higher level prices the same thing, and otherwise every level, as an empty cell is. */
function settleZeroBound(price: Price, all: readonly PriceRow[], { mayHideBlanks }: Terms): Price {
  const { component } = price.unit;
  // A higher level's flow may be free in these months, which a typed 0 must not undo.
  const isTypedFlow = component === "flow" && !mayHideBlanks;
  const isAbove = ({ price: other }: PriceRow): boolean =>
    other.unit.component === component &&
    other.levelFrom?.isZero() === false &&
    (isTypedFlow || sharesAMonth(price, other));
  return price.levelFrom?.isZero() && !all.some(isAbove) ? { ...price, levelFrom: undefined } : price;
}

export function readPrices(entries: readonly PriceEntry[], terms: Terms): PriceRow[] {
  return entries
    .map((entry) => ({ row: entry.row, price: inRow(entry, () => priceOf(entry, terms)) }))
    .map(({ row, price }, _, all) => ({ row, price: settleZeroBound(price, all, terms) }));
}
