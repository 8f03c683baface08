import { ALL_MONTHS } from "../../engine/calendar";
import { describeRule } from "../../engine/capacity/describe";
import type { ChargeId } from "../../engine/charges";
import { formatNumber, formatPercent, monthName, monthsLabel, shortMonthName } from "../../engine/swedish";
import { isOpenBound, formatLevelMeasure } from "../../engine/tariff/levels";
import { isSeasonal, signedValue, type Price } from "../../engine/tariff/price";
import type { PriceList } from "../../engine/tariff/price-list";
import { inBasis, type VatBasis } from "../../engine/vat";
import { describeTerms } from "./list-terms";

/** Prices in the words of a published list. */

const MOST_DECIMALS = 5;

/** `nov-mar` becomes `november–mars`. */
const withMonthsSpelt = (text: string): string =>
  ALL_MONTHS.reduce(
    (spelt, month) => spelt.replace(new RegExp(`\\b${shortMonthName(month)}\\b`, "g"), monthName(month)),
    text.replace(/\b([a-z]{3})-([a-z]{3})\b/g, "$1–$2"),
  );

/** How the effekt is set. */
export const publishedRule = (list: PriceList): string =>
  withMonthsSpelt(describeRule(list).join(" ")).replace("är avtalad och måste anges", "står i ditt avtal");

/** `Effektavgift, från 50 000 kWh per år` or `Energi november–mars` */
export function publishedName(list: PriceList, price: Price): string {
  const { levelFrom } = price;
  const name = price.name.replace(/ nät$/, " nätets medelvärde");
  const season = isSeasonal(price) ? ` ${withMonthsSpelt(monthsLabel(price.months))}` : "";
  if (!levelFrom) return name + season;
  const bound = `${isOpenBound(list, levelFrom) ? "över" : "från"} ${formatLevelMeasure(list, levelFrom)}`;
  return `${name}${season}, ${bound}${list.levelBy === "effekt" ? "" : " per år"}`;
}

/** A yearly fee on a quantity is the one price whose unit does not name its time. */
export const publishedUnit = ({ unit }: Price): string =>
  unit.component === "capacity" && !unit.isMonthly ? `${unit.symbol} och år` : unit.symbol;

export function publishedValue(list: PriceList, price: Price, basis: VatBasis): string {
  const value = inBasis(signedValue(price), list, basis);
  return formatNumber(value, MOST_DECIMALS, value.equals(value.round(0)) ? 0 : 2);
}

/** For the charges that a name and a unit do not explain. */
const HOW_CHARGED: Partial<Record<ChargeId, string>> = {
  flow: "Flödet är den mängd fjärrvärmevatten som passerar din mätare.",
  flowRatio: "Q/W är flödet i m³ per MWh, och priset gäller de m³ som ligger över eller under gränsen.",
  returnTemperature: "Priset för returtemperatur gäller per MWh och grad över eller under gränsen.",
  cooling: "Priset för avkylning gäller per MWh och grad över eller under gränsen.",
  peakEnergy: "Spetsenergi prissätts för sig, och resten av förbrukningen till energipriset.",
  lowUtilisation:
    "Utnyttjningstiden är årets förbrukning delad med effekten, och priset gäller per kW och timme under gränsen.",
  overdraft: "Överuttag är de kW som den uppmätta effekten ligger över den debiterade.",
};

/** By how a setting's line begins. */
const SETTINGS_IN_WORDS: Readonly<Record<string, string>> = {
  "Rabattyp: hela.": "Årsförbrukningen avgör vilken volymrabatt som gäller för all energi.",
  "Rabattyp: trappa.": "Varje volymrabatt gäller bara den del av årets energi som ligger i dess steg.",
  "Flödesfaktor vid 60:": "Flödespriset multipliceras med en faktor, som vid 60 °C framledning är",
  "Flödesfaktor per grad:": "För varje grad varmare eller kallare ändras den med",
  "Lägsta flödesfaktor:": "Den är lägst",
  "Q/W-steg:": "Q/W avrundas till närmaste",
};

/** How the prices are applied, in sentences. */
export function publishedTerms(list: PriceList): string[] {
  // The first of the list's terms is the VAT basis that it was typed in, and a customer is shown both.
  const terms = describeTerms(list)
    .slice(1)
    .map((term) =>
      Object.entries(SETTINGS_IN_WORDS).reduce((text, [start, words]) => text.replace(start, words), term),
    );
  return [
    `Momsen är ${formatPercent(list.vatRate)}.`,
    ...(list.prices.some((price) => signedValue(price).isNegative())
      ? ["Ett pris med minustecken är ett avdrag."]
      : []),
    ...new Set(list.prices.flatMap(({ kind }) => HOW_CHARGED[kind.id] ?? [])),
    ...terms,
  ];
}
