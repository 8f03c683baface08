import { WINTER_MONTHS } from "../../engine/calendar";

import { formatCapacity } from "../../engine/capacity/rule";
import type { ChargeId } from "../../engine/charges";
import { attempt, FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { fixedPartOf, revenueOf } from "../../engine/scenario/outcome";
import { describeAssumptions } from "../../engine/scenario/standard-customers";
import { dateInWords, formatNumber, formatPercent, listInWords } from "../../engine/swedish";
import type { PriceList } from "../../engine/tariff/price-list";
import { standardCustomerCosts } from "../../functions/comparison/standard-costs";
import { writePriceTable } from "../../input/price-table/write-price-table";
import { describeTerms } from "../price-lists/list-terms";
import { suppliersConditions } from "../price-lists/next-list";
import { publishedName, publishedRule, publishedUnit, publishedValue } from "../price-lists/published-prices";
import { typicalLabel } from "../scenario/typical-customers";
import { documentSheet, paragraphsOf, type CustomerDocument, type DocumentPart } from "../shared/document";
import type { SheetSpec } from "../sheets/sheet-spec";

/** A list as its supplier publishes it. The list's Källa and Anmärkning are notes on it, and are left out. */

export interface Publisher {
  readonly supplier: string;
  /** What the list does not hold, such as the price of a connection. */
  readonly more: string;
}

/** For the charges that a name and a unit do not explain. */
const HOW_CHARGED: Partial<Record<ChargeId, string>> = {
  flow: "Flödet är den mängd fjärrvärmevatten som passerar din mätare.",
  flowRatio: "Q/W är flödet i m³ per MWh. Priset gäller de m³ som ligger över eller under gränsen.",
  returnTemperature: "Priset för returtemperatur gäller per MWh och grad över eller under gränsen.",
  cooling: "Priset för avkylning gäller per MWh och grad över eller under gränsen.",
  peakEnergy: "Spetsenergi prissätts för sig, och resten av förbrukningen till energipriset.",
  lowUtilisation:
    "Utnyttjningstiden är årets förbrukning delad med effekten. Priset gäller per kW och timme under gränsen.",
  overdraft: "Överuttag är de kW som den uppmätta effekten ligger över den debiterade.",
};

function describeScope({ customerType, validFrom, validTo }: PriceList): string {
  const parts = [
    customerType === "alla"
      ? ""
      : `för ${customerType === "småhus" ? "småhus" : "andra fastigheter än småhus"}`,
    validFrom && `från den ${dateInWords(validFrom)}`,
    validTo && `till och med den ${dateInWords(validTo)}`,
  ].filter(Boolean);
  return parts.length > 0 ? `Gäller ${parts.join(" ")}.` : "";
}

function pricesPart(list: PriceList): DocumentPart {
  // The first of the list's terms is the VAT basis that it was typed in, and this shows both.
  const [, ...terms] = describeTerms(list);
  const explained = new Set(list.prices.flatMap(({ kind }) => HOW_CHARGED[kind.id] ?? []));
  return {
    heading: "Priser",
    table: {
      headers: ["Pris", "Exkl. moms", "Inkl. moms", "Enhet"],
      rows: list.prices.map((price) => [
        publishedName(list, price),
        publishedValue(list, price, "exkl"),
        publishedValue(list, price, "inkl"),
        publishedUnit(price),
      ]),
    },
    paragraphs: [[`Momsen är ${formatPercent(list.vatRate)}.`, ...terms].join(" "), ...explained],
  };
}

const capacityPart = (list: PriceList): DocumentPart[] =>
  list.needsCapacity
    ? [{ heading: "Så bestäms effekten (distributionstalet)", paragraphs: [publishedRule(list)] }]
    : [];

/** The sizes that the list has no price for are left out. */
function typicalPart(list: PriceList): DocumentPart[] {
  const costs = attempt(() => standardCustomerCosts(writePriceTable(list), null));
  const priced = (costs instanceof FjvError ? [] : costs).flatMap((each) =>
    each.cost instanceof FjvError ? [] : { ...each, cost: each.cost },
  );
  const [first] = priced;
  if (!first) return [];
  const rows = priced.map((each) => {
    const revenue = revenueOf(each.cost, "inkl");
    const [total, fixed] = [revenue.total.round(0), fixedPartOf(revenue).round(0)];
    const { estimate } = each.cost;
    const capacity = list.needsCapacity
      ? [estimate ? formatCapacity(estimate.value.round(1), estimate.rule.unit) : "–"]
      : [];
    return [
      typicalLabel(each),
      ...[total, fixed, total.minus(fixed)].map((amount) => formatNumber(amount, 0)),
      ...capacity,
    ];
  });
  const { months, total: use } = first.customer.use;
  const winterShare = Exact.sum(WINTER_MONTHS.flatMap((month) => months[month] ?? []))
    .over(use)
    .round(2);
  const categories = new Set(priced.flatMap(({ cost }) => cost.estimate?.category?.name || []));
  const assumed = [
    `Exemplen antar att ${formatPercent(winterShare)} av värmen används november–mars.`,
    categories.size > 0 && `Effekten är beräknad med kategoritalet för ${listInWords([...categories])}.`,
    ...new Set(priced.flatMap(({ cost, customer }) => describeAssumptions(cost, customer))),
    "Din kostnad beror på din egen förbrukning.",
  ];
  return [
    {
      heading: "Exempel på årskostnad, kronor inkl. moms",
      table: {
        headers: [
          "Årsförbrukning",
          "Totalt",
          "Fast del",
          "Rörlig del",
          ...(list.needsCapacity ? ["Effekt"] : []),
        ],
        rows,
      },
      paragraphs: [assumed.filter(Boolean).join(" ")],
    },
  ];
}

export function priceDocument(list: PriceList, { supplier, more }: Publisher): CustomerDocument {
  const texts = [
    { heading: "Villkor", paragraphs: suppliersConditions(list) },
    { heading: "Mer information", paragraphs: paragraphsOf(more) },
  ];
  return {
    title: `Fjärrvärmepriser${list.places.length > 0 ? ` i ${listInWords(list.places)}` : ""}`,
    subtitle: [supplier.trim().replace(/\.?$/, supplier.trim() ? "." : ""), describeScope(list)]
      .filter(Boolean)
      .join(" "),
    parts: [
      pricesPart(list),
      ...capacityPart(list),
      ...typicalPart(list),
      ...texts.filter(({ paragraphs }) => paragraphs.length > 0),
    ],
  };
}

export const priceSheet = (list: PriceList, publisher: Publisher): SheetSpec =>
  documentSheet(`Prisblad ${list.places[0] ?? ""}`.trim(), priceDocument(list, publisher));

/** What to see to before the list is published. */
export function publishingDoubts(list: PriceList): string[] {
  return [
    list.validFrom === undefined && "Listan saknar datum, så prisbladet säger inte när den gäller.",
    list.remarks.length > 0 &&
      "Listans anmärkningar kommer inte med. Läs dem under Prislistor innan du publicerar.",
    typicalPart(list).length === 0 &&
      "Typkunderna går inte att räkna på den här listan, så prisbladet saknar exempel.",
  ].filter((text) => typeof text === "string");
}
