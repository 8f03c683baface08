import type { Cell, Range } from "../../input/values/cell";
import { readVatArgument } from "../../input/values/vat";
import { FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { fixedPartOf, pricePerMWh, revenueOf } from "../../engine/scenario/outcome";
import { titleOf } from "../../engine/tariff/price-list";
import type { VatBasis } from "../../engine/vat";
import { capacityBilled } from "../../engine/billing/year-cost";
import { compareLists, standardCustomerCosts, type StandardCost } from "./standard-costs";
import type { Declaration } from "../declaration";
import { cellOf, moneyHeaders } from "../shared/cells";
import { MEASURE_KEYS, optional, options, PRICE_LIST, TABLE_KEYS, VAT, YEAR_USE } from "../shared/parameters";

const ASSUMPTIONS =
  "Effekten räknas fram med varje listas egen metod, och flödet antas vara 20 m³ per MWh. Där listan behöver det antas 85 °C framledning, 42 °C retur, ingen spetsenergi och ett nät som är likt kunden. Kommentaren säger vad som antagits.";

function comparisonRow({ list, cost, comment }: StandardCost, basis: VatBasis): Cell[] {
  const name = list.id ?? titleOf(list);
  if (cost instanceof FjvError) return [name, "", cost, cost, comment];
  const revenue = revenueOf(cost, basis);
  return [name, cellOf(capacityBilled(cost)), cellOf(revenue.total), cellOf(pricePerMWh(revenue)), comment];
}

function standardCustomerRow({ customer, cost, comment }: StandardCost, basis: VatBasis): Cell[] {
  const who = [customer.type, cellOf(customer.use.total.over(Exact.of(1000)))];
  if (cost instanceof FjvError) return [...who, cost, cost, cost, comment];
  const revenue = revenueOf(cost, basis);
  const fixed = fixedPartOf(revenue);
  return [...who, ...[revenue.total, fixed, revenue.total.minus(fixed)].map(cellOf), comment];
}

export const JAMFOR: Declaration<Range> = {
  name: "JAMFOR",
  help: "Jämför prislistor för en viss förbrukning, med den billigaste först.",
  details: [
    "Kolumner: Prislista, Effekt, Årskostnad, kr/MWh och Kommentar. En lista som inte gäller står sist, med orsaken.",
    `${ASSUMPTIONS} Upp till 50 000 kWh räknas som småhus om val inte anger kundtyp.`,
  ],
  parameters: [
    YEAR_USE,
    optional(
      "prislistor",
      "Ett område med id eller med prislistetabeller. Standard är alla inbyggda listor.",
    ),
    VAT,
    options(
      `kundtyp, q/w (m³ per MWh), år, prisökning, prisår, årsförbrukning, vinterandel, kategori, effektsteg, nollor, ${MEASURE_KEYS}, ${TABLE_KEYS}`,
    ),
  ],
  result: "matrix",
  examples: [
    {
      about: "Billigast för ett flerbostadshus på 193 MWh",
      args: [193000],
      at: [2, 1],
      gives: "bangbro-2019",
    },
  ],
  run: (use, lists, vat, choices) => {
    const basis = readVatArgument(vat);
    return [
      ["Prislista", "Effekt", ...moneyHeaders(basis, "Årskostnad", "kr/MWh"), "Kommentar"],
      ...compareLists(use, lists, basis, choices).map((cost) => comparisonRow(cost, basis)),
    ];
  },
};

export const TYPKUNDER: Declaration<Range> = {
  name: "TYPKUNDER",
  help: "Visar årskostnaden för typkunder: småhus på 15–40 MWh och övriga fastigheter på 80–1 000 MWh.",
  details: [
    "Kolumner: Kundtyp, MWh, Summa, Fast del, Rörlig del och Kommentar. Fast del är fast avgift och effektavgift. En lista för en enda kundtyp visar bara den typens fyra rader.",
    ASSUMPTIONS,
  ],
  parameters: [
    PRICE_LIST,
    VAT,
    options(
      `q/w (m³ per MWh), år, prisökning, prisår, lista, vinterandel, kategori, effektsteg, nollor, hoppa över, läsning, ${MEASURE_KEYS}`,
    ),
  ],
  result: "matrix",
  examples: [
    {
      about: "Ett småhus på 20 MWh i Sandudden: 7 075 + 19 850",
      args: ["sandudden-2023-smahus", "inkl"],
      at: [3, 3],
      gives: 26925,
    },
  ],
  run: (list, vat, choices) => {
    const basis = readVatArgument(vat);
    return [
      ["Kundtyp", "MWh", ...moneyHeaders(basis, "Summa", "Fast del", "Rörlig del"), "Kommentar"],
      ...standardCustomerCosts(list, choices).map((cost) => standardCustomerRow(cost, basis)),
    ];
  },
};
