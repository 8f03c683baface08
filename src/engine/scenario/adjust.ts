import { ALL_MONTHS, type Day, type MonthOfYear } from "../calendar";
import { fromKilowatts, toKilowatts, type CapacityUnit } from "../capacity/rule";
import { CHARGE_KINDS } from "../charges";
import type { ChargeKind } from "../charges/kind";
import { FjvError } from "../error";
import { Exact } from "../exact";
import { listInWords } from "../swedish";
import { boundInForce, boundsOf, formatLevelMeasure, priceListOf } from "../tariff/levels";
import {
  appliesOnLevel,
  COMPONENT_NAMES,
  isFee,
  priceLabel,
  seasonalName,
  type Component,
  type Price,
} from "../tariff/price";
import { ADJUSTED, basePricesOf, type PriceList } from "../tariff/price-list";
import { CAPACITY_UNITS, type PriceUnit } from "../tariff/price-units";
import { withoutProposal, withoutUntrueRemarks } from "./remarks";
import { inBasis, type VatBasis } from "../vat";

export type Change =
  { readonly share: Exact } | { readonly amount: Exact; readonly unit: PriceUnit; readonly basis: VatBasis };

export interface Adjustment {
  /** Absent for every component. */
  readonly component?: Component;
  readonly change: Change;
  readonly months?: readonly MonthOfYear[];
  readonly levelFrom?: Exact;
  /** Rounds each changed price, in its own unit. */
  readonly decimals?: number;
  /** The day from which the changed list applies. */
  readonly from?: Day;
}

const isNone = (change: Change): boolean => ("share" in change ? change.share : change.amount).isZero();

function refuseMisfit(list: PriceList, { component, change, months, levelFrom }: Adjustment): void {
  if ("unit" in change && change.unit.component !== component) {
    const fitting = COMPONENT_NAMES[change.unit.component].toLowerCase();
    throw new FjvError(
      `Ändring i ${change.unit.symbol} passar bara posten "${fitting}". Byt post, eller ange en andel i %.`,
    );
  }
  if (months && months.length < 12 && (!component || isFee(component))) {
    throw new FjvError(
      'Månader kan bara anges för posterna "energi" och "flöde". Byt post, eller utelämna månader.',
    );
  }
  const bounds = boundsOf(list.prices);
  if (levelFrom && !bounds.some((bound) => bound.equals(levelFrom))) {
    const known = listInWords(
      bounds.map((bound) => formatLevelMeasure(list, bound)),
      "eller",
    );
    throw new FjvError(
      `Val nivå finns inte i prislistan. ${known ? `Ange ${known}.` : "Listan har inga nivåer."}`,
    );
  }
}

/** Prices of 0 wherever an added amount has nothing to be added to. */
function missingPrices(list: PriceList, { change, months: asked, levelFrom }: Adjustment): Price[] {
  if (!("unit" in change)) return [];
  // A new fee in another unit would change what the list's effekt and bounds mean.
  const unit =
    CAPACITY_UNITS.find(
      ({ component, quantity, isMonthly }) =>
        component === change.unit.component &&
        quantity === list.capacityRule.unit &&
        isMonthly === change.unit.isMonthly,
    ) ?? change.unit;
  const present = basePricesOf(list, unit.component);
  const kind = CHARGE_KINDS.find(
    ({ isBase, units }) => isBase && units !== "any" && units.includes(unit),
  ) as ChargeKind;
  // Free months stay free unless they are asked for.
  const wanted = asked ?? (present.length > 0 ? [] : ALL_MONTHS);
  const name = present[0]?.name ?? kind.posts[0];
  const bounds = present.some((price) => price.levelFrom) ? boundsOf(list.prices) : [undefined];
  return bounds.flatMap((bound) => {
    const onLevel = present.filter((price) => appliesOnLevel(price, boundInForce(list, price, bound)));
    const months = wanted.filter((month) => !onLevel.some((price) => price.months.includes(month)));
    const price = { kind, name, value: Exact.ZERO, unit, months, levelFrom: bound };
    return months.length > 0 && appliesOnLevel(price, levelFrom) ? [price] : [];
  });
}

/** Splits a price, so that the adjustment covers each piece wholly or not at all. */
function piecesOf(price: Price, list: PriceList, { months, levelFrom }: Adjustment): Price[] {
  const onLevels =
    levelFrom && !price.levelFrom
      ? boundsOf(list.prices).map((from) => ({ ...price, levelFrom: from }))
      : [price];
  return onLevels.flatMap((piece) =>
    months && appliesOnLevel(piece, levelFrom)
      ? [true, false]
          .map((inside) => ({
            ...piece,
            months: piece.months.filter((month) => months.includes(month) === inside),
          }))
          .filter((part) => part.months.length > 0)
      : [piece],
  );
}

/** A share moves every price of the column, and an amount only the post that the column is named after. */
function covers({ component, change, months, levelFrom }: Adjustment, price: Price): boolean {
  return (
    ("share" in change || !!price.kind.isBase) &&
    (!component || price.unit.component === component) &&
    (!months || price.months.some((month) => months.includes(month))) &&
    appliesOnLevel(price, levelFrom)
  );
}

/** How many of the change's kW, kWh or m³ one of the price's is. */
const sizeIn = (change: PriceUnit, price: PriceUnit): Exact =>
  change.component === "capacity"
    ? fromKilowatts(toKilowatts(Exact.ONE, price.quantity as CapacityUnit), change.quantity as CapacityUnit)
    : Exact.ONE;

function changed(price: Price, list: PriceList, { change, decimals }: Adjustment): Price {
  const step =
    "share" in change
      ? price.value.times(change.share)
      : inBasis(change.amount, { vatBasis: change.basis, vatRate: list.vatRate }, list.vatBasis)
          .times(change.unit.factor)
          .times(sizeIn(change.unit, price.unit))
          .over(price.unit.factor);
  const value = price.value.plus(step);
  if (value.times(price.value.isNegative() ? price.value : Exact.ONE).isNegative()) {
    throw new FjvError(
      `Ändringen gör ${seasonalName(price)}, ${priceLabel(price)}, till ett pris under noll. Minska den.`,
    );
  }
  return { ...price, value: decimals === undefined ? value : value.round(decimals) };
}

/** A changed list is no longer the published one, so it loses its id and its other printed prices. */
export function withPrices(list: PriceList, prices: readonly Price[], from = list.validFrom): PriceList {
  const hasEnded = from !== undefined && list.validTo !== undefined && list.validTo < from;
  const dated = { ...list, id: undefined, validFrom: from, validTo: hasEnded ? undefined : list.validTo };
  if (prices === list.prices) return withoutUntrueRemarks(dated, list);
  const name = (list.name ?? list.id)?.replace(ADJUSTED, "").concat(ADJUSTED);
  const source = withoutProposal(list.source);
  return withoutUntrueRemarks(priceListOf({ ...dated, name, source, prices, printedPrices: [] }), list);
}

export function adjust(list: PriceList, adjustment: Adjustment): PriceList {
  refuseMisfit(list, adjustment);
  if (isNone(adjustment.change)) return withPrices(list, list.prices, adjustment.from);
  const base = [...list.prices, ...missingPrices(list, adjustment)];
  if (!base.some((price) => covers(adjustment, price))) {
    throw new FjvError(
      "Prislistan har inget sådant pris att ändra med en andel. Byt post, eller ange ett belopp med enhet.",
      "value",
      { problem: "missing" },
    );
  }
  const prices = base.flatMap((price) =>
    covers(adjustment, price)
      ? piecesOf(price, list, adjustment).map((piece) =>
          covers(adjustment, piece) ? changed(piece, list, adjustment) : piece,
        )
      : [price],
  );
  return withPrices(list, prices, adjustment.from);
}
