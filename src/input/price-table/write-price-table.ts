import { Exact } from "../../engine/exact";
import { monthsLabel } from "../../engine/swedish";
import { isFee, isSeasonal, type Price } from "../../engine/tariff/price";
import { isOpenBound } from "../../engine/tariff/levels";
import { quote, textOf } from "../values/text";
import type { PriceList } from "../../engine/tariff/price-list";
import { STANDARD_VAT_RATE } from "../../engine/vat";
import { monthsInText } from "./months-in-text";
import { FORMAT, HEADERS } from "./posts";
import { writeCapacityRule } from "./write-capacity-rule";
import { settingRow, type Row } from "./setting-row";

const textRow = (post: string, text: string): Row => [post, text, "", "", ""];

function boundCell(list: PriceList, bound: Exact | undefined): string | number {
  if (!bound) return "";
  const isSmallUse = list.levelBy === "årsförbrukning" && !bound.isZero() && bound.isBelow(Exact.of(1000));
  const text = `${textOf(bound.toNumber())}${isSmallUse ? " kWh" : ""}`;
  if (isOpenBound(list, bound)) return `över ${text}`;
  return isSmallUse ? text : bound.toNumber();
}

function priceRow(post: string, price: Price, list: PriceList): Row {
  // A name that seems to state a season needs its months spelled out.
  const months =
    isSeasonal(price) || (!isFee(price.unit.component) && monthsInText(post))
      ? monthsLabel(price.months)
      : "";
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
    ...settingRow("Format", FORMAT),
    ...settingRow("Id", list.id),
    ...settingRow("Namn", list.name),
    ...settingRow("Orter", list.places.length > 0 && list.places.join(", ")),
    ...settingRow("Gäller från", list.validFrom),
    ...settingRow("Gäller till", list.validTo),
    ...settingRow("Kundtyp", list.customerType),
    ...settingRow("Moms", list.vatBasis),
    ...settingRow(
      "Momssats",
      !list.vatRate.equals(STANDARD_VAT_RATE) && list.vatRate.times(Exact.of(100)),
      "%",
    ),
    ...settingRow("Momsberäkning", list.vatRounding !== "summa" && list.vatRounding),
    ...settingRow("Nivå efter", list.levelBy),
    ...settingRow("Nivåtyp", list.levelType !== "hela" && list.levelType),
    ...list.prices.map((price) => priceRow(price.name, price, list)),
    ...list.printedPrices.map((price) => priceRow(`Tryckt ${price.name.toLowerCase()}`, price, list)),
    ...chargeSettingRows(list),
    ...settingRow("Högsta effekt", list.highestCapacity, list.capacityRule.unit),
    ...settingRow("Högsta årsförbrukning", list.highestYearlyUse, "kWh"),
    ...writeCapacityRule(list.capacityRule),
    ...settingRow("Periodisering", list.accrual !== "tolftedelar" && list.accrual),
    ...settingRow("Källa", list.source),
    ...list.conditions.map((text) => textRow("Villkor", text)),
    ...list.remarks.map((text) => textRow("Anmärkning", text)),
    ...(list.unreadColumns ?? []).map((header) =>
      textRow("Anmärkning", `Kolumnen ${quote(header)} i den ursprungliga tabellen lästes inte.`),
    ),
  ];
}
