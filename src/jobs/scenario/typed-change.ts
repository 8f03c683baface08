import { FjvError, refusal, within } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { formatNumber, monthsLabel } from "../../engine/swedish";
import { priceLabel } from "../../engine/tariff/price";
import { priceUnitNamed } from "../../input/price-table/price-unit";
import { isBareShareAllowed, readChange } from "../../input/values/change";
import { readNumberWithSuffix } from "../../input/values/numbers";
import { quote } from "../../input/values/text";
import { inBasis, type VatBasis } from "../../engine/vat";
import { priceName } from "../price-lists/price-name";
import type { ListPrice, PriceField } from "./price-fields";

/** The arguments of one JUSTERA. */
export interface PriceChange {
  readonly label: string;
  readonly post: string;
  readonly months: string | null;
  readonly change: string | number;
  /** `Effektavgift +10 %` */
  readonly about: string;
}

/** A price that is written into the list. */
export interface NewPrice extends ListPrice {
  readonly value: Exact;
  /** `Energi nov-mar 82 öre/kWh` */
  readonly about: string;
}

export interface TypedChanges {
  readonly changes: readonly PriceChange[];
  readonly prices: readonly NewPrice[];
}

/** One thing that a typed number could mean, and the text that says so. */
export interface Meaning {
  readonly label: string;
  readonly text: string;
}

export class UnclearChange extends FjvError {
  constructor(
    readonly label: string,
    typed: string,
    readonly meanings: readonly Meaning[],
  ) {
    super(
      `${label}: ${quote(typed)} kan vara ett nytt pris eller en höjning. Välj vilket du menar.`,
      "value",
      { problem: "ambiguous" },
    );
  }
}

interface Typed {
  readonly text: string;
  readonly mark: "=" | "sign" | "none";
  readonly value: Exact;
  readonly suffix: string;
}

const HUNDRED = Exact.of(100);
const isPercent = (suffix: string): boolean => /^(%|procent)$/i.test(suffix);

function parse(typed: string): Typed {
  const text = typed.replace(/^\s*=/, "").trim();
  const mark = text !== typed.trim() ? "=" : /^[-+−–]/.test(text) ? "sign" : "none";
  const { value, suffix } = readNumberWithSuffix(text, "Värdet");
  if (mark === "=" && isPercent(suffix))
    throw new FjvError("Ett nytt pris kan inte vara i procent. Ta bort likhetstecknet eller procenttecknet.");
  return { text, mark, value, suffix };
}

/** In the price's own unit and its list's VAT basis. A bare number is in those already. */
function inOwnUnit({ value, suffix }: Typed, { list, price }: ListPrice, usualBasis: VatBasis): Exact {
  if (!suffix) return value;
  const { units } = price.kind;
  const stated = priceUnitNamed(suffix, units);
  if (stated?.unit.quantity !== price.unit.quantity)
    throw refusal(`Enheten ${quote(suffix)} passar inte priset. Ange ${price.unit.symbol}.`, {
      problem: "unlikely",
    });
  const amount = value.times(stated.unit.factor).over(price.unit.factor);
  return inBasis(amount, { vatBasis: stated.basis ?? usualBasis, vatRate: list.vatRate }, list.vatBasis);
}

function readNewPrice(typed: Typed, target: ListPrice): NewPrice {
  const { list, price } = target;
  const value = isPercent(typed.suffix)
    ? price.value.times(Exact.ONE.plus(typed.value.over(HUNDRED)))
    : typed.mark === "sign"
      ? price.value.plus(inOwnUnit(typed, target, "exkl"))
      : inOwnUnit(typed, target, list.vatBasis);
  if (value.isNegative() && price.kind.sign !== "either")
    throw new FjvError("Priset blir under noll. Minska ändringen.");
  return { ...target, value, about: `${priceName(list, price)} ${priceLabel({ ...price, value })}` };
}

function onlyPrice({ prices, column }: PriceField): ListPrice | undefined {
  const [only, another] = prices.filter(({ price }) => price.kind.isBase || prices.length === 1);
  const isWhole = only && only.price.months.length === (column?.months?.length ?? 12);
  return isWhole && !another ? only : undefined;
}

/** A number with a unit but no sign, or a bare one too large for a likely percentage. */
function findMeanings(field: PriceField, { text, mark, value, suffix }: Typed): Meaning[] | undefined {
  const isLikelyShare = isPercent(suffix) || (!suffix && isBareShareAllowed(value.over(HUNDRED)));
  if (mark !== "none" || isLikelyShare || value.isZero()) return undefined;
  const only = onlyPrice(field);
  const amount = suffix ? text : `${formatNumber(value, 6)} ${only?.price.unit.symbol ?? ""}`;
  const rise = suffix ? text : `${formatNumber(value, 6)} %`;
  return [
    ...(only ? [{ label: `Nytt pris ${amount}`, text: `=${amount}` }] : []),
    { label: `Höj med ${rise}`, text: `+${rise}` },
  ];
}

/** A share where JUSTERA takes one as a number, and otherwise the text. */
function changeCell({ text, suffix }: Typed): string | number {
  const written = suffix ? text.replace(/^\+\s*/, "") : `${text} %`;
  const change = readChange(written, "Värdet");
  return "share" in change && isBareShareAllowed(change.share) ? change.share.toNumber() : written;
}

function readField(field: PriceField, text: string): Partial<TypedChanges> {
  const { label, column, prices } = field;
  const typed = text.trim() ? within(label, () => parse(text)) : undefined;
  if (!column)
    return { prices: typed && prices.map((target) => within(label, () => readNewPrice(typed, target))) };
  const meanings = typed && findMeanings(field, typed);
  if (meanings) throw new UnclearChange(label, text, meanings);
  if (typed?.mark !== "=") {
    const change = typed ? within(label, () => changeCell(typed)) : 0;
    const months = column.months ? monthsLabel(column.months) : null;
    const amount = typed && `${typed.mark === "none" ? "+" : ""}${typed.text}${typed.suffix ? "" : " %"}`;
    return {
      changes: [{ label, post: column.post, months, change, about: `${label} ${amount ?? "oförändrad"}` }],
    };
  }
  const only = onlyPrice(field);
  if (!only)
    throw new FjvError(
      `${label} står för flera priser. Välj Nya priser under Utgå från för att ange dem ett och ett.`,
    );
  return { prices: [within(label, () => readNewPrice(typed, only))] };
}

/**
 * `5 %` is a share, `+2 öre/kWh` a change and `=72` a new price. Without such a mark, a number is a new price in
 * a row's field and a percentage in a column's. `typed` is by label.
 */
export function readTypedChanges(
  fields: readonly PriceField[],
  typed: Readonly<Record<string, string>>,
): TypedChanges {
  const read = fields.map((field) => readField(field, typed[field.label] ?? ""));
  return {
    changes: read.flatMap(({ changes = [] }) => changes),
    prices: read.flatMap(({ prices = [] }) => prices),
  };
}
