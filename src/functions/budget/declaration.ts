import { describeRise, raisedBy } from "../../engine/billing/price-rise";
import { lastDayOf, monthOf } from "../../engine/calendar";
import { Exact } from "../../engine/exact";
import {
  capitalised,
  counted,
  formatPercent,
  listInWords,
  monthLabel,
  someInWords,
} from "../../engine/swedish";
import { outdatedReason } from "../../engine/tariff/list-notes";
import { COMPONENT_NAMES, COMPONENTS } from "../../engine/tariff/price";
import { titleOf } from "../../engine/tariff/price-list";
import type { VatBasis } from "../../engine/vat";
import { finish } from "../../input/steps";
import { readChoice } from "../../input/values/argument";
import { option } from "../../input/values/options";
import type { Range } from "../../input/values/cell";
import { quote } from "../../input/values/text";
import { readVatArgument } from "../../input/values/vat";
import type { Declaration } from "../declaration";
import { joinComments, type Portfolio } from "../portfolio/calculation";
import { linedUp, moneyHeaders } from "../shared/cells";
import { withDoubts } from "../shared/doubts";
import { NETWORK_RISE_HELP } from "../shared/network-rises";
import { optional, options, RISE_HELP, VAT } from "../shared/parameters";
import { byBuildingHeader, byBuildingRow } from "./by-building";
import { budgetRow, readBudgetPortfolio, sumBudget, type Budget, type RowCount } from "./calculation";

const MOST_LISTS_NAMED = 3;

/** Names the lists that begin to apply in a month, and marks those from an earlier year. */
function monthComment({ months, year }: Budget, at: number): string {
  const begun = months[at]?.lists.filter((list) => !months[at - 1]?.lists.includes(list)) ?? [];
  if (begun.length === 0) return "";
  const isOld = begun.some(
    (list) =>
      !raisedBy(list) &&
      months[11]?.lists.includes(list) &&
      outdatedReason(list, lastDayOf(monthOf(year, 11))),
  );
  const rises = new Set(begun.flatMap((list) => raisedBy(list) ?? []).map(describeRise));
  const isFirst = months.slice(0, at).every(({ lists }) => lists.length === 0);
  return joinComments([
    `${isFirst ? "Enligt" : "Ny prislista:"} ${someInWords(begun, MOST_LISTS_NAMED, titleOf)}.`,
    ...[...rises].slice(0, MOST_LISTS_NAMED),
    isOld ? `Priser från före ${year} kan vara inaktuella.` : "",
  ]);
}

function sumComment({ scale, weather, priced, partYear, away, commented }: Budget): string {
  const changed = scale
    ? `, med ${formatPercent(scale)} av förbrukningen`
    : weather
      ? `, med ${formatPercent(Exact.ONE.plus(weather.share))} av förbrukningen över baslasten`
      : "";
  const dated = [
    ...(partYear > 0 ? [`${counted(partYear, "räknas", "räknas")} för en del av året`] : []),
    ...(away > 0 ? [`${counted(away, "har", "har")} ingen leverans under året`] : []),
  ];
  return joinComments([
    `${counted(priced, "kund", "kunder")}${changed}.`,
    dated.length > 0 ? `${listInWords(dated)}.` : "",
    commented.first &&
      `${counted(commented.count, "har", "har")} en kommentar i PORTFOLJ. ${firstOf(commented)}`,
  ]);
}

const firstOf = ({ first }: RowCount): string =>
  first ? `Rad ${first.row}${first.name === "" ? "" : ` (${quote(first.name)})`}: ${first.text}` : "";

export function budgetTable(budget: Budget, basis: VatBasis): Range {
  const { year, months, unpriced } = budget;
  const figures = months.map(({ energy, components }) => {
    const amounts = COMPONENTS.map((component) => components[component]);
    return [energy, ...amounts, Exact.sum(amounts)];
  });
  const sums = figures.reduce((sum, row) => sum.map((value, at) => value.plus(row[at] as Exact)));
  const numbers = (row: readonly Exact[]): number[] => row.map((value) => value.toNumber());
  const table = [
    ["Månad", "kWh", ...moneyHeaders(basis, ...Object.values(COMPONENT_NAMES), "Summa"), "Kommentar"],
    ...figures.map((row, at) => [monthLabel(monthOf(year, at)), ...numbers(row), monthComment(budget, at)]),
    ["Summa", ...numbers(sums), sumComment(budget)],
    ["Ej beräknade", "", "", "", "", "", unpriced.count, firstOf(unpriced)],
  ];
  return withDoubts(table, budget.doubts);
}

function tableByBuilding(portfolio: Portfolio, label: string, basis: VatBasis): Range {
  const { customers, terms, doubts } = portfolio;
  const table = linedUp(byBuildingHeader(label, terms.year as number, basis), customers.rows, (row) =>
    byBuildingRow(customers.nameOf(row), budgetRow(portfolio, row, basis), basis),
  );
  return withDoubts(table, doubts);
}

export const BUDGET: Declaration<Range> = {
  name: "BUDGET",
  help: "Summerar ett kalenderårs kostnad månad för månad, för alla kunder eller fastigheter i en tabell.",
  details: [
    "Kolumner: Månad, kWh, Fast, Effekt, Energi, Flöde, Summa och Kommentar. Efter tolv månader följer raderna Summa och Ej beräknade.",
    "Varje månad prissätts med den lista som gäller då. Varje cell är den exakta summan över kunderna, avrundad en gång, och summorna är cellernas.",
    'En kund som inte går att räkna ingår inte, utan räknas under Ej beräknade. PORTFOLJ med val "år=" visar varje kund.',
    'Val "förbrukning=-10 %" ger ett varmt år: förbrukning och flöde ändras, men inte effekten eller prisnivån.',
    'Val "väder=-10 %" ändrar bara förbrukningen över baslasten, som är dygnsmedlet för juni–augusti eller "baslast=" kWh per månad.',
    "Med kolumnerna Tillträde och Frånträde räknas varje månad efter den andel av dagarna som ligger inom datumen.",
    'Val "per=fastighet" eller "per=kund" ger i stället en rad för varje rad i tabellen: namn, kWh, tolv månader, Summa och Kommentar. Summa är lika med PORTFOLJ, och månaderna avrundas så att de går jämnt upp i den.',
    RISE_HELP,
    NETWORK_RISE_HELP,
  ],
  parameters: [
    { name: "kunder", help: "En tabell med rubrikrad, som i PORTFOLJ." },
    { name: "år", help: "Budgetåret, till exempel 2027." },
    optional(
      "prislista",
      "Ett id, en ort eller ett område med prislistor. Har området flera orters listor väljer kolumnen Prislista.",
    ),
    VAT,
    options(
      "per, förbrukning eller väder (en ändring i procent), baslast, och desamma som i PORTFOLJ utom år",
    ),
  ],
  result: "matrix",
  examples: [
    {
      about: "Januari för prislistans exempel: 250 + 2 266,67 + 9 600",
      args: [
        [
          ["Kund", "Årsförbrukning", "Effekt"],
          ["Kund 1", 80000, 16],
        ],
        2027,
        "broby",
      ],
      at: [2, 7],
      gives: 12116.67,
    },
  ],
  run: (customers, year, list, vat, choices) => {
    const basis = readVatArgument(vat);
    const portfolio = readBudgetPortfolio(customers, year, list, choices);
    const per = option(portfolio.options, "per", (cell, name) =>
      readChoice(cell, name, { fastighet: [], kund: [] }),
    );
    return per
      ? tableByBuilding(portfolio, capitalised(per), basis)
      : budgetTable(finish(sumBudget(portfolio, basis)), basis);
  },
};
