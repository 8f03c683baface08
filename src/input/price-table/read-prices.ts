import { ALL_MONTHS } from "../../engine/calendar";
import type { CapacityUnit } from "../../engine/capacity/rule";
import { capacityFee } from "../../engine/charges/capacity-fee";
import { energy } from "../../engine/charges/energy";
import { FjvError } from "../../engine/error";
import type { Exact } from "../../engine/exact";
import { listInWords } from "../../engine/swedish";
import { isFee, isSameSeries, sharesAMonth, type Price } from "../../engine/tariff/price";
import type { PriceListTerms } from "../../engine/tariff/price-list";
import type { PriceUnit } from "../../engine/tariff/price-units";
import type { VatBasis } from "../../engine/vat";
import { readMonthsOfYear } from "../values/month-names";
import { readNumberWithSuffix, readQuantity, refuseNegative } from "../values/numbers";
import { refuseLikelyMWh } from "../values/slips";
import { isBlank, isBlankOrZero, quote, textOf } from "../values/text";
import { fromKilowatts } from "../../engine/capacity/rule";
import { inRow, rowError, type Entry } from "./entries";
import type { PricePost } from "./posts";
import { priceUnitNamed } from "./price-unit";
import { readQualifier } from "./read-qualifier";

export type PriceEntry = Entry<PricePost>;

interface Terms extends Pick<PriceListTerms, "vatBasis" | "levelBy"> {
  readonly capacityUnit: CapacityUnit;
  readonly mayHideBlanks: boolean;
}

export interface PriceRow {
  readonly row: number;
  readonly price: Price;
  /** Its bound is written as `över 100`. */
  readonly isOpen: boolean;
}

const OPEN = /^(över|over|mer än|>) ?/i;
const FROM = /^(från och med|från|fr\.o\.m\.?|≥|>=) ?/i;

const readValue = ({ post, value, columns }: PriceEntry): { value: Exact; suffix: string } =>
  readNumberWithSuffix(value, `Värde för ${post.name}`, columns.value);

function readUnit(entry: PriceEntry, vatBasis: VatBasis): PriceUnit {
  const { name, charge } = entry.post;
  const symbols =
    charge.units === "any"
      ? ["kr/kW", "kr/kW/mån", "kr/MWh", "kr/ och mängdens enhet"]
      : charge.units.map(({ symbol }) => symbol);
  const remedy = `Skriv ${listInWords(symbols, "eller")} under Enhet.`;
  const [{ suffix }, stated] = [readValue(entry), isBlankOrZero(entry.unit) ? "" : textOf(entry.unit)];
  // `1 200 kr` beside `kr/år` only repeats the unit's start.
  const texts = [stated.startsWith(`${suffix}/`) && !suffix.includes("/") ? "" : suffix, stated].filter(
    Boolean,
  );
  const [unit, other = unit] = texts.map((text) => {
    const read = priceUnitNamed(text, charge.units);
    if (!read) throw new FjvError(`Enhet ${quote(text)} passar inte ${name}. ${remedy}`);
    if ((read.basis ?? vatBasis) === vatBasis) return read.unit;
    throw new FjvError(
      `Enhet ${quote(text)} strider mot raden Moms, som säger ${vatBasis}. Ange alla priser på samma sätt.`,
    );
  });
  if (!unit) throw new FjvError(`${name} saknar enhet. ${remedy}`);
  if (unit.symbol !== other?.symbol)
    throw new FjvError(`${name} har en enhet under Värde och en annan under Enhet. Ta bort den ena.`);
  return unit;
}

/** The unit of the capacity fee is that of the list's effekt, its bounds and its minimum. */
export function readCapacityUnit(entries: readonly PriceEntry[], vatBasis: VatBasis): CapacityUnit {
  const fees = entries.filter(({ post }) => post.charge === capacityFee);
  const units = fees.map((entry) => inRow(entry, () => readUnit(entry, vatBasis).quantity as CapacityUnit));
  const odd = fees[units.findIndex((unit) => unit !== units[0])];
  if (odd)
    throw rowError(odd, "Effektavgiften står både per kW och per kWh/dygn. Använd en av dem i hela listan.");
  return units[0] ?? "kW";
}

const isOpenLevel = ({ level }: PriceEntry): boolean =>
  typeof level === "string" && OPEN.test(textOf(level).replace(FROM, ""));

function readBound({ level, columns }: PriceEntry, { levelBy, capacityUnit }: Terms): Exact | undefined {
  if (isBlank(level) || (level === 0 && !levelBy)) return undefined;
  if (!levelBy) {
    throw new FjvError(
      'Nivå från är ifylld, men raden "Nivå efter" saknas. Lägg till den, med effekt eller årsförbrukning.',
    );
  }
  const cell = typeof level === "string" ? textOf(level).replace(FROM, "").replace(OPEN, "") : level;
  const bound = readQuantity(cell, "Nivå från", levelBy === "effekt" ? "power" : "energy", columns.level);
  if (levelBy === "effekt") return bound.hasUnit ? fromKilowatts(bound.value, capacityUnit) : bound.value;
  if (!bound.value.isZero()) refuseLikelyMWh(bound, "Nivå från");
  return bound.value;
}

function readPrice(entry: PriceEntry, terms: Terms): Price {
  const { name, charge: kind } = entry.post;
  const qualifier = readQualifier(entry);
  const { value } = readValue(entry);
  if (kind.sign === "deduction" && value.isNegative())
    throw new FjvError(
      `${name} ${quote(entry.value)} är under noll. Skriv beloppet utan minustecken, eftersom det dras av.`,
    );
  if (!kind.sign) refuseNegative({ value }, entry.value, name);
  const months = isBlankOrZero(entry.months) ? ALL_MONTHS : readMonthsOfYear(entry.months, "Månader");
  if (kind === energy && entry.value === 0 && terms.mayHideBlanks) {
    throw new FjvError(`Värde för ${name} saknas eller är 0. Fyll i priset.`);
  }
  if ((entry.columns.value?.vatBasis ?? terms.vatBasis) !== terms.vatBasis) {
    throw new FjvError(
      `Rubriken ${quote(entry.columns.value?.text)} strider mot raden Moms, som säger ${terms.vatBasis}. Rätta den ena.`,
    );
  }
  const unit = readUnit(entry, terms.vatBasis);
  if (isFee(unit.component) && months.length < 12)
    throw new FjvError(`${name} gäller hela året. Lämna Månader tom.`);
  return {
    kind,
    name,
    limit: qualifier.limit,
    subject: qualifier.subject,
    value,
    unit,
    months,
    levelFrom: readBound(entry, terms),
  };
}

/** 0 is a bound where a higher level prices the same thing, and otherwise every level, as an empty cell is. */
function settleZeroBound(own: PriceRow, all: readonly PriceRow[], { mayHideBlanks }: Terms): PriceRow {
  const { price } = own;
  // On a higher level these months may be free, which a typed 0 must not undo. Energy is never free.
  const isTyped = price.kind !== energy && !mayHideBlanks;
  const isAbove = ({ price: other }: PriceRow): boolean =>
    isSameSeries(price, other) &&
    other.levelFrom?.isZero() === false &&
    (isTyped || sharesAMonth(price, other));
  return price.levelFrom?.isZero() && !all.some(isAbove)
    ? { ...own, price: { ...price, levelFrom: undefined } }
    : own;
}

export function readPrices(entries: readonly PriceEntry[], terms: Terms): PriceRow[] {
  return entries
    .map((entry) => ({
      row: entry.row,
      price: inRow(entry, () => readPrice(entry, terms)),
      isOpen: isOpenLevel(entry),
    }))
    .map((row, _, all) => settleZeroBound(row, all, terms));
}
