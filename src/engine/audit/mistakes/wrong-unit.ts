import { Exact } from "../../exact";
import { formatNumber } from "../../swedish";
import type { Price } from "../../tariff/price";
import type { ReadingDoubt } from "../finding";
import {
  lastPartOf,
  withAmounts,
  withDelivery,
  type Deviation,
  type Mistake,
  type Unstated,
  type RightInvoice,
  type Variant,
} from "../mistake";
import { mayExplain } from "../proportion";

interface MixUp {
  readonly factor: Exact;
  readonly how: string;
  /** The unit of the use that would make the amount right. */
  readonly unit?: string;
}

const bothWays = (size: number, units: string, high?: string, low?: string): MixUp[] => {
  const how = (way: string): string =>
    `${formatNumber(Exact.of(size))} gånger för ${way}, som när ${units} förväxlas`;
  return [
    { factor: Exact.of(size), how: how("hög"), unit: high },
    { factor: Exact.ratio(1, size), how: how("låg"), unit: low },
  ];
};

const MIX_UPS = [
  ...bothWays(1000, "kWh och MWh", "MWh", "Wh"),
  ...bothWays(100, "öre och kronor"),
  ...bothWays(10, "öre/kWh och kr/MWh"),
];

const mayBeIn = (unit: string): ReadingDoubt => ({
  option: `enhet=${unit}`,
  advice: `Det kan bero på vår läsning, eftersom förbrukningen saknar enhet. Ange val "enhet=${unit}" om tabellen är i ${unit}, annars "enhet=kWh".`,
});

function mixedUp(right: RightInvoice, { factor, how, unit }: MixUp): Variant[] {
  const { energy } = right.delivery;
  const describe = (): string => `energiavgiften för ${formatNumber(energy)} kWh är ${how}`;
  const scaling = (isScaled: (price: Price) => boolean): Variant =>
    withAmounts(right, describe, ({ charge }) =>
      isScaled(charge.price) ? charge.amount.times(factor) : undefined,
    );
  const variants = [scaling(({ kind }) => kind.id === "energy")];
  // Other posts follow the use too, and not all in proportion.
  if (right.invoice.parts.some(({ level }) => level.groups.some(({ kind }) => !kind.isBase))) {
    variants.push(scaling(({ unit }) => unit.component === "energy"));
    if (unit) variants.push(...withDelivery(right, describe, { energy: energy.times(factor) }));
  }
  if (!unit) return variants;
  return variants.map(({ totals }) => ({
    describe,
    totals,
    doubt: (unstated) => (unstated.unit ? mayBeIn(unit) : undefined),
  }));
}

/** For a deviation that no mistake explains: a small use without a unit, which comes nearer the amount as MWh. */
export function unitDoubt(
  { right, basis, billed, computed }: Deviation,
  unstated: Unstated,
): ReadingDoubt | undefined {
  const [inMWh] = MIX_UPS as [MixUp];
  if (!right.delivery.energy.isBelow(inMWh.factor)) return undefined;
  const [{ totals, doubt }] = mixedUp(right, inMWh) as [Variant];
  return totals[basis].minus(billed).abs().isBelow(billed.minus(computed)) ? doubt?.(unstated) : undefined;
}

const DAILY_MIX_UPS = bothWays(24, "kW och kWh/dygn");

const mixedUpCapacity = (right: RightInvoice, { factor, how }: MixUp): Variant =>
  withAmounts(
    right,
    () => `effektavgiften är ${how}`,
    ({ charge }) => (charge.price.kind.id === "capacityFee" ? charge.amount.times(factor) : undefined),
  );

export const wrongUnit: Mistake = {
  kind: "wrong-unit",
  variants: (right, deviation) => [
    ...MIX_UPS.filter(({ factor }) => mayExplain(deviation, "energy", factor)).flatMap((mixUp) =>
      mixedUp(right, mixUp),
    ),
    ...(lastPartOf(right).list.capacityRule.unit === "kW" ? [] : DAILY_MIX_UPS).map((mixUp) =>
      mixedUpCapacity(right, mixUp),
    ),
  ],
};
