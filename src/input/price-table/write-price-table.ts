import { Exact } from "../../engine/exact";
import { monthsLabel } from "../../engine/swedish";
import { isSeasonal, type Price } from "../../engine/tariff/price";
import { isOpenBound } from "../../engine/tariff/levels";
import { textOf } from "../values/text";
import type { PriceList } from "../../engine/tariff/price-list";
import { STANDARD_VAT_RATE } from "../../engine/vat";
import { FORMAT, HEADERS, type Setting } from "./posts";
import { writeCapacityRule } from "./write-capacity-rule";

type Row = (string | number)[];

/** No row for a value that is absent, or `false` for being the default. */
function row(
  post: Setting,
  value: string | number | Exact | false | undefined,
  unit = "",
  months = "",
): Row[] {
  return value === undefined || value === false
    ? []
    : [[post, value instanceof Exact ? value.toNumber() : value, unit, months, ""]];
}

const textRow = (post: string, text: string): Row => [post, text, "", "", ""];

function boundCell(list: PriceList, bound: Exact | undefined): string | number {
  if (!bound) return "";
  const isSmallUse = list.levelBy === "årsförbrukning" && !bound.isZero() && bound.isBelow(Exact.of(1000));
  const text = `${textOf(bound.toNumber())}${isSmallUse ? " kWh" : ""}`;
  if (isOpenBound(list, bound)) return `över ${text}`;
  return isSmallUse ? text : bound.toNumber();
}

function priceRow(post: string, price: Price, list: PriceList): Row {
  const months = isSeasonal(price) ? monthsLabel(price.months) : "";
  return [post, price.value.toNumber(), price.unit.symbol, months, boundCell(list, price.levelFrom)];
}

const chargeSettingRows = ({ chargeSettings }: PriceList): Row[] =>
  Object.entries(chargeSettings).map(([name, value]) => [
    name,
    value instanceof Exact ? value.toNumber() : value,
    "",
    "",
    "",
  ]);

/** A list as the table that reads back as the same list. */
export function writePriceTable(list: PriceList): Row[] {
  return [
    [...HEADERS],
    ...row("Format", FORMAT),
    ...row("Id", list.id),
    ...row("Namn", list.name),
    ...row("Orter", list.places.length > 0 && list.places.join(", ")),
    ...row("Gäller från", list.validFrom),
    ...row("Gäller till", list.validTo),
    ...row("Kundtyp", list.customerType),
    ...row("Moms", list.vatBasis),
    ...row("Momssats", !list.vatRate.equals(STANDARD_VAT_RATE) && list.vatRate.times(Exact.of(100)), "%"),
    ...row("Momsberäkning", list.vatRounding !== "summa" && list.vatRounding),
    ...row("Nivå efter", list.levelBy),
    ...row("Nivåtyp", list.levelType !== "hela" && list.levelType),
    ...list.prices.map((price) => priceRow(price.name, price, list)),
    ...list.printedPrices.map((price) => priceRow(`Tryckt ${price.name.toLowerCase()}`, price, list)),
    ...chargeSettingRows(list),
    ...row("Högsta effekt", list.highestCapacity, list.capacityRule.unit),
    ...row("Högsta årsförbrukning", list.highestYearlyUse, "kWh"),
    ...writeCapacityRule(list.capacityRule),
    ...row("Periodisering", list.accrual !== "tolftedelar" && list.accrual),
    ...row("Källa", list.source),
    ...list.conditions.map((text) => textRow("Villkor", text)),
    ...list.remarks.map((text) => textRow("Anmärkning", text)),
  ];
}
