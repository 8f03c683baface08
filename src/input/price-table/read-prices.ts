import { ALL_MONTHS, type MonthOfYear } from "../../engine/calendar";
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
import { readNumberWithSuffix, refuseNegative } from "../values/numbers";
import { isBlankOrZero, quote, textOf } from "../values/text";
import { saysPerMonth } from "../vocabulary/price-list";
import { inRow, rowError, type Entry } from "./entries";
import { isOpenLevel, readLevelEnd, readLevelStart, type LevelEnd } from "./levels";
import { monthsInText } from "./months-in-text";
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
  readonly end?: LevelEnd;
}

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

const isSomeMonths = (named: ReturnType<typeof monthsInText>): boolean =>
  Array.isArray(named) && named.length < 12;

/** The words after `Tillägg` or `Energi` may name the months, which Månader then need not. */
function readMonths({ post, months: cell }: PriceEntry, unit: PriceUnit): readonly MonthOfYear[] {
  const { name, rest, charge } = post;
  const given = isBlankOrZero(cell) ? undefined : readMonthsOfYear(cell, "Månader");
  const isByMonth = !isFee(unit.component);
  const isLabel = (charge.qualifier?.type ?? "label") === "label";
  // A sum for the year is the same whatever months it is named after.
  const named = isLabel && (isByMonth || unit.isMonthly || charge.isBase) ? monthsInText(rest) : undefined;
  if (isLabel && !isByMonth && !unit.isMonthly && saysPerMonth(rest))
    throw new FjvError(`${name} står i ${unit.symbol}, men namnet säger per månad. Rätta den ena.`);
  if (charge.qualifier?.type === "measure" && unit.isMonthly && isSomeMonths(monthsInText(rest)))
    throw new FjvError(
      `${name} står i ${unit.symbol} och skulle tas ut alla tolv månader. Skriv priset per år, eller ta bort månaderna ur namnet.`,
    );
  const months = given ?? named ?? ALL_MONTHS;
  if (!isByMonth && (months === "unclear" || months.length < 12)) {
    const remedy = given ? "Lämna Månader tom." : "Skriv beloppet per år, eller ta bort säsongen ur namnet.";
    throw new FjvError(`${name} gäller hela året. ${remedy}`);
  }
  if (months === "unclear")
    throw new FjvError(`${name} gäller en säsong, men Månader är tom. Skriv till exempel nov-mar.`);
  if (!Array.isArray(named) || months.every((month) => named.includes(month))) return months;
  throw new FjvError(
    `Månader ${quote(cell)} stämmer inte med månaderna i namnet ${quote(name + (charge.qualifier ? "" : rest))}. Rätta den ena.`,
  );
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
  if (kind === energy && entry.value === 0 && terms.mayHideBlanks) {
    throw new FjvError(`Värde för ${name} saknas eller är 0. Fyll i priset.`);
  }
  if ((entry.columns.value?.vatBasis ?? terms.vatBasis) !== terms.vatBasis) {
    throw new FjvError(
      `Rubriken ${quote(entry.columns.value?.text)} strider mot raden Moms, som säger ${terms.vatBasis}. Rätta den ena.`,
    );
  }
  const { statedBasis } = entry;
  if (statedBasis && statedBasis.basis !== terms.vatBasis) {
    throw new FjvError(
      `${quote(statedBasis.cell)} under ${quote(statedBasis.column.text)} strider mot raden Moms, som säger ${terms.vatBasis}. Ange alla priser på samma sätt.`,
    );
  }
  const unit = readUnit(entry, terms.vatBasis);
  return {
    kind,
    name,
    limit: qualifier.limit,
    subject: qualifier.subject,
    value,
    unit,
    months: readMonths(entry, unit),
    levelFrom: readLevelStart(entry, terms),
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
      end: inRow(entry, () => readLevelEnd(entry, terms)),
    }))
    .map((row, _, all) => settleZeroBound(row, all, terms));
}
