import { capitalised, formatNumber, formatPercent, isoDate, listInWords } from "../../engine/swedish";
import { formatCapacity } from "../../engine/capacity/rule";
import type { PriceList } from "../../engine/tariff/price-list";
import type { Note } from "../../engine/note";
import { levelLabel } from "../../engine/tariff/levels";
import { listNotes } from "../../engine/tariff/list-notes";
import { seasonalName, signedValue, type Price } from "../../engine/tariff/price";
import { inBasis, STANDARD_VAT_RATE, vatLabel } from "../../engine/vat";

export { describeRule } from "../../engine/capacity/describe";

const CUSTOMER_TYPES = { småhus: "småhus", övriga: "andra fastigheter än småhus", alla: "alla kunder" };

/** For whom, where and when. */
export function describeValidity({ customerType, places, validFrom, validTo }: PriceList): string {
  const parts = [
    `gäller ${CUSTOMER_TYPES[customerType]}`,
    places.length > 0 && `i ${listInWords(places)}`,
    validFrom && `från ${isoDate(validFrom)}`,
    validTo && `till ${isoDate(validTo)}`,
  ];
  return `${capitalised(parts.filter(Boolean).join(" "))}.`;
}

/** The settings that the prices are read by. */
export function describeTerms(list: PriceList): string[] {
  const { levelBy, highestCapacity, highestYearlyUse, vatRate } = list;
  const rate = vatRate.equals(STANDARD_VAT_RATE) ? "" : `, och momsen är ${formatPercent(vatRate)}`;
  const steps =
    list.levelType === "trappa"
      ? "Effekten prissätts i en trappa, steg för steg."
      : "Nivåns priser gäller hela leveransen.";
  return [
    `Listan anger priserna ${vatLabel(list.vatBasis)}${rate}.`,
    list.vatRounding === "rad" && "Fakturans moms avrundas rad för rad.",
    levelBy &&
      list.levels.length > 1 &&
      `Nivån bestäms av ${levelBy === "effekt" ? "effekten" : "årsförbrukningen"}. ${steps}`,
    `Årsavgifter fördelas ${list.accrual === "dagar" ? "efter månadens dagar" : "i tolftedelar"}.`,
    highestCapacity && `Över ${formatCapacity(highestCapacity, list.capacityRule.unit)} finns inget pris.`,
    highestYearlyUse && `Över ${formatNumber(highestYearlyUse)} kWh om året finns inget pris.`,
    ...Object.entries(list.chargeSettings).map(
      ([name, value]) => `${name}: ${typeof value === "string" ? value : formatNumber(value, 6)}.`,
    ),
  ].filter((line) => typeof line === "string");
}

/** What is worth knowing before the list is used, apart from whom it is for. */
export const describeOddities = (list: PriceList): Note[] => listNotes({ ...list, customerType: "alla" });

/** A price with its unit and level, without and with VAT. */
export function priceRow(price: Price, list: PriceList): { name: string; detail: string; values: string[] } {
  return {
    name: seasonalName(price),
    detail: price.unit.symbol + (price.levelFrom ? `, ${levelLabel(list, price.levelFrom)}` : ""),
    values: (["exkl", "inkl"] as const).map((basis) =>
      formatNumber(inBasis(signedValue(price), list, basis), 4, 2),
    ),
  };
}
