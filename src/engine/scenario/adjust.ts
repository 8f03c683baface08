import { ALL_MONTHS, type MonthOfYear } from "../calendar";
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
  type PriceUnit,
} from "../tariff/price";
import { pricesOf, type PriceList } from "../tariff/price-list";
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
}

const ADJUSTED = " (justerad)";
const NEW_PRICE_NAMES = { fixed: "Fast avgift", capacity: "Effektavgift", energy: "Energi", flow: "Flöde" };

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
  const { unit } = change;
  const present = pricesOf(list, unit.component);
  // Free months stay free unless they are asked for.
  const wanted = asked ?? (present.length > 0 ? [] : ALL_MONTHS);
  const name = present[0]?.name ?? NEW_PRICE_NAMES[unit.component];
  const bounds = present.some((price) => price.levelFrom) ? boundsOf(list.prices) : [undefined];
  return bounds.flatMap((bound) => {
    const onLevel = present.filter((price) =>
      appliesOnLevel(price, boundInForce(list, unit.component, bound)),
    );
    const months = wanted.filter((month) => !onLevel.some((price) => price.months.includes(month)));
    const price = { name, value: Exact.ZERO, unit, months, levelFrom: bound };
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

function covers({ component, months, levelFrom }: Adjustment, price: Price): boolean {
  return (
    (!component || price.unit.component === component) &&
    (!months || price.months.some((month) => months.includes(month))) &&
    appliesOnLevel(price, levelFrom)
  );
}

function changed(price: Price, list: PriceList, { change, decimals }: Adjustment): Price {
  const step =
    "share" in change
      ? price.value.times(change.share)
      : inBasis(change.amount, { vatBasis: change.basis, vatRate: list.vatRate }, list.vatBasis)
          .times(change.unit.factor)
          .over(price.unit.factor);
  const value = price.value.plus(step);
  if (value.isNegative()) {
    throw new FjvError(
      `Ändringen gör ${seasonalName(price)}, ${priceLabel(price)}, till ett pris under noll. Minska den.`,
    );
  }
  return { ...price, value: decimals === undefined ? value : value.round(decimals) };
}

/** A changed list is no longer the published one, so it loses its id and its other printed prices. */
export function adjust(list: PriceList, adjustment: Adjustment): PriceList {
  refuseMisfit(list, adjustment);
  if (isNone(adjustment.change)) return { ...list, id: undefined };
  const base = [...list.prices, ...missingPrices(list, adjustment)];
  if (!base.some((price) => covers(adjustment, price))) {
    throw new FjvError(
      "Prislistan har inget sådant pris att ändra med en andel. Byt post, eller ange ett belopp med enhet.",
    );
  }
  const prices = base.flatMap((price) =>
    covers(adjustment, price)
      ? piecesOf(price, list, adjustment).map((piece) =>
          covers(adjustment, piece) ? changed(piece, list, adjustment) : piece,
        )
      : [price],
  );
  const name = (list.name ?? list.id)?.replace(ADJUSTED, "").concat(ADJUSTED);
  return priceListOf({ ...list, id: undefined, name, prices, printedPrices: [] });
}
