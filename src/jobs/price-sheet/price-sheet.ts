import { ALL_MONTHS, WINTER_MONTHS } from "../../engine/calendar";

import { METHODS } from "../../engine/capacity/methods";
import { formatCapacity } from "../../engine/capacity/rule";

import { attempt, FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { fixedPartOf, revenueOf } from "../../engine/scenario/outcome";
import { describeAssumptions } from "../../engine/scenario/standard-customers";
import { dateInWords, formatNumber, formatPercent, listInWords } from "../../engine/swedish";
import type { PriceList } from "../../engine/tariff/price-list";
import { isSameTariff, tariffName } from "../../engine/tariff/tariffs";
import { standardCustomerCosts, type StandardCost } from "../../functions/comparison/standard-costs";
import { writePriceTable } from "../../input/price-table/write-price-table";
import { readWholeNumber } from "../../input/values/numbers";
import type { Version } from "../price-lists/lists-in-force";
import { suppliersConditions } from "../price-lists/next-list";
import {
  publishedName,
  publishedRule,
  publishedTerms,
  publishedUnit,
  publishedValue,
} from "../price-lists/published-prices";
import { typicalLabel } from "../scenario/typical-customers";
import { documentSheet, paragraphsOf, type CustomerDocument, type DocumentPart } from "../shared/document";
import { typedCell } from "../shared/typed-cell";
import type { SheetSpec } from "../sheets/sheet-spec";

/** A list as its supplier publishes it. The list's Källa and Anmärkning are notes on it, and are left out. */

export interface Publisher {
  readonly supplier: string;
  readonly contact?: string;
  /** What the list does not hold, such as the price of a connection. */
  readonly more: string;
  /** For the typical customers' effekt, where the list cannot derive it from a year's use. As typed. */
  readonly hours: string;
}

export const HOURS_LABEL = "Timmar för typkundernas effekt";
const BY_YEARLY_USE = {
  method: "kategorital",
  months: ALL_MONTHS,
  revision: "årlig",
  years: 1,
  weatherIndex: "graddagar",
  days: "alla",
  peakDays: 1,
} as const;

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
    paragraphs: [publishedTerms(list).join(" ")],
  };
}

const capacityPart = (list: PriceList): DocumentPart[] =>
  list.needsCapacity
    ? [{ heading: "Så bestäms effekten (distributionstalet)", paragraphs: [publishedRule(list)] }]
    : [];

/** The list's own method needs days or a contract, which a typical customer does not have. */
export const asksForHours = ({ needsCapacity, capacityRule }: PriceList): boolean =>
  needsCapacity && METHODS[capacityRule.method].basis !== "months";

function typicalCosts(list: PriceList, hours: string): StandardCost[] {
  if (!asksForHours(list)) return standardCustomerCosts(writePriceTable(list), null);
  const categories = [
    { name: "", hours: Exact.of(readWholeNumber(typedCell(hours), HOURS_LABEL, 100, 8784)) },
  ];
  const { unit, minimum, step } = list.capacityRule;
  const capacityRule = { ...BY_YEARLY_USE, unit, minimum, step, categories };
  return standardCustomerCosts(writePriceTable({ ...list, capacityRule }), null);
}

/** The sizes that the list has no price for are left out. An error says why there are none. */
function typicalPart(list: PriceList, hours: string): DocumentPart | FjvError {
  const costs = attempt(() => typicalCosts(list, hours));
  if (costs instanceof FjvError) return costs;
  const priced = costs.flatMap((each) => (each.cost instanceof FjvError ? [] : { ...each, cost: each.cost }));
  const [first] = priced;
  if (!first) return costs[0]?.cost as FjvError;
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
    asksForHours(list) && `Effekten antas vara årsförbrukningen delad med ${hours.trim()} timmar.`,
    ...new Set(priced.flatMap(({ cost, customer }) => describeAssumptions(cost, customer))),
    "Din kostnad beror på din egen förbrukning.",
  ];
  return {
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
  };
}

export function priceDocument(
  list: PriceList,
  { supplier, contact = "", more, hours }: Publisher,
): CustomerDocument {
  const typical = typicalPart(list, hours);
  const texts = [
    { heading: "Villkor", paragraphs: suppliersConditions(list) },
    { heading: "Mer information", paragraphs: paragraphsOf(more) },
    { heading: "Kontakta oss", paragraphs: paragraphsOf(contact) },
  ];
  return {
    title: `Fjärrvärmepriser${list.places.length > 0 ? ` i ${listInWords(list.places)}` : ""}`,
    subtitle: [supplier.trim().replace(/\.?$/, supplier.trim() ? "." : ""), describeScope(list)]
      .filter(Boolean)
      .join(" "),
    parts: [
      pricesPart(list),
      ...capacityPart(list),
      ...(typical instanceof FjvError ? [] : [typical]),
      ...texts.filter(({ paragraphs }) => paragraphs.length > 0),
    ],
  };
}

export const priceSheet = ({ list, source }: Version, publisher: Publisher): SheetSpec =>
  documentSheet(`Prisblad ${list.places[0] ?? ""}`.trim(), priceDocument(list, publisher), [source]);

/** What to see to before the list is published. */
export function publishingDoubts(list: PriceList, hours: string, own: readonly Version[]): string[] {
  const typical = typicalPart(list, hours);
  const newer = own.find(
    (other) => isSameTariff(other.list, list) && (other.list.validFrom ?? 0) > (list.validFrom ?? 0),
  );
  return [
    newer && `Det finns nyare priser i ”${tariffName(newer.list)}”.`,
    list.validFrom === undefined && "Listan saknar datum, så prisbladet säger inte när den gäller.",
    list.remarks.length > 0 &&
      "Listans anmärkningar kommer inte med. Läs dem under Prislistor innan du publicerar.",
    typical instanceof FjvError && `Prisbladet saknar exempel på årskostnad. ${typical.reason}`,
  ].filter((text) => typeof text === "string");
}
