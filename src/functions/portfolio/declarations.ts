import { isOmitted, singleCell } from "../../input/values/argument";
import type { Range } from "../../input/values/cell";
import { readComponent, readTarget } from "../../input/values/change";
import { option } from "../../input/values/options";
import { readVatArgument } from "../../input/values/vat";

import { finish } from "../../input/steps";
import { FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { outcomeOf, revenueOf } from "../../engine/scenario/outcome";
import { priceRow, readPortfolio } from "./calculation";
import { readNewLists, readScenarioPortfolio, repriceRow, withUseScaled } from "./repricing";
import { targetShare } from "./target";
import type { Declaration } from "../declaration";
import { linedUp } from "../shared/cells";
import { withDoubts } from "../shared/doubts";
import { NETWORK_RISE_HELP } from "../shared/network-rises";
import { readChangeShare, RISE_OPTIONS } from "../shared/year-terms";
import { outcomeTable } from "./outcome";
import { portfolioHeader, portfolioRow, scenarioHeader, scenarioRow } from "./result";
import {
  MEASURE_KEYS,
  optional,
  options,
  PRICE_LIST,
  RISE_HELP,
  TABLE_KEYS,
  VAT,
} from "../shared/parameters";

export const CUSTOMERS = {
  name: "kunder",
  help: "En tabell med rubrikrad: Kund, Prislista, Årsförbrukning (fördelas efter standardprofilen) eller tolv månader, Effekt, Flöde, Kategori, Kundtyp, Tillträde och Frånträde. Med kolumnen Månad är en kunds tolv rader ett år.",
};
const OVERRIDING_LIST =
  "Ett id eller ett område med en prislistetabell. Går före kolumnen Prislista. Har området flera orters listor väljer kolumnen bland dem.";
const OPTIONS = options(
  `effekt=uppskatta (fyller i effekt som saknas), år, lista, vinterandel, kategori, effektsteg, nollor, ${MEASURE_KEYS}, ${TABLE_KEYS}`,
);
const SCENARIO_PARAMETERS = [
  CUSTOMERS,
  {
    name: "nytt",
    help: "Den nya prislistan, till exempel från JUSTERA, eller en andel (5 %) som varje kunds lista ändras med.",
  },
  optional("nuvarande", OVERRIDING_LIST),
  VAT,
  options(
    "effekt efter=ny (kolumnen Ny effekt gäller alla rader), effekt efter=oförändrad (ingen effekt räknas om), och samma som i PORTFOLJ utom prisökning och prisår",
  ),
];
const NEW_METHOD_HELP =
  "Räknar den nya prislistan effekten på ett annat sätt (annan metod, mätperiod eller kategorital) räknas kundens effekt om i proportion till de två listornas uppskattningar. En ifylld cell i kolumnen Ny effekt går då före.";

export const TWO_CUSTOMERS = [
  ["Kund", "Årsförbrukning", "Effekt"],
  ["Kund 1", 80000, 16],
  ["Kund 2", 300000, 60],
];

export const PORTFOLJ: Declaration<Range> = {
  name: "PORTFOLJ",
  help: "Räknar ut årskostnaden för varje kund i en tabell.",
  details: [
    "Kolumner: Kund, Fast, Effekt, Energi, Flöde, Summa och Kommentar, med en rad för varje rad i tabellen. Summa är lika med ARSKOSTNAD. Delarna avrundas var för sig och kan skilja sig från Summa med något öre.",
    "En kund som inte går att räkna får fel i beloppen och orsaken under Kommentar. De andra räknas ändå.",
    "Med en rad per kund och månad står svaret på kundens första rad. FJV.TOLKNING visar hur tabellen läses.",
    'Med val "år=" räknas en kund bara mellan sitt Tillträde och Frånträde, månad för månad efter dagarna.',
    RISE_HELP,
    NETWORK_RISE_HELP,
  ],
  parameters: [CUSTOMERS, optional("prislista", OVERRIDING_LIST), VAT, OPTIONS],
  result: "matrix",
  examples: [{ about: "Den andra kundens år", args: [TWO_CUSTOMERS, "broby"], at: [3, 6], gives: 330200 }],
  run: (customers, list, vat, choices) => {
    const basis = readVatArgument(vat);
    const portfolio = readPortfolio(customers, list, choices, undefined, RISE_OPTIONS);
    const { rows, nameOf } = portfolio.customers;
    const result = linedUp(portfolioHeader(basis), rows, (row) =>
      portfolioRow(nameOf(row), priceRow(portfolio, row), basis),
    );
    return withDoubts(result, portfolio.doubts);
  },
};

export const SCENARIO: Declaration<Range> = {
  name: "SCENARIO",
  help: "Jämför varje kunds årskostnad före och efter en prisändring.",
  details: [
    "Kolumner: Kund, Före, Efter, Differens, Procent och Kommentar. Procent är en andel; formatera kolumnen som procent.",
    NEW_METHOD_HELP,
  ],
  parameters: SCENARIO_PARAMETERS,
  result: "matrix",
  examples: [{ about: "5 % på 90 840 kr", args: [TWO_CUSTOMERS, 0.05, "broby"], at: [2, 4], gives: 4542 }],
  run: (customers, proposed, current, vat, choices) => {
    const basis = readVatArgument(vat);
    const portfolio = readScenarioPortfolio(customers, current, choices, proposed);
    const newListOf = readNewLists(proposed, portfolio);
    const { rows, nameOf } = portfolio.customers;
    const result = linedUp(scenarioHeader(basis), rows, (row) =>
      scenarioRow(nameOf(row), repriceRow(portfolio, row, newListOf), basis),
    );
    return withDoubts(result, portfolio.doubts);
  },
};

export const UTFALL: Declaration<Range> = {
  name: "UTFALL",
  help: "Summerar vad en prisändring gör med intäkten och med kunderna.",
  details: [
    "Kolumner: Mått, Före, Efter och Förändring. Rader: Fast, Effekt, Energi, Flöde, Summa, kr/MWh, Fast andel, Dyrare, Billigare, Minsta ändring, Medianändring, Största ändring och Ej beräknade.",
    "Fast andel är fast avgift och effektavgift som andel av intäkten. Antalen och kundernas ändringar (som andelar) står under Förändring.",
    "En kund som inte går att räkna, före eller efter, ingår inte i någon summa utan räknas under Ej beräknade. SCENARIO visar orsaken.",
    NEW_METHOD_HELP,
  ],
  parameters: SCENARIO_PARAMETERS.with(
    -1,
    options("förbrukning (en ändring i procent, för ett varmt eller kallt år), och samma som i SCENARIO"),
  ),
  result: "matrix",
  examples: [
    {
      about: "5 % på en intäkt av 421 040 kr",
      args: [TWO_CUSTOMERS, 0.05, "broby"],
      at: [6, 4],
      gives: 21052,
    },
  ],
  run: (customers, proposed, current, vat, choices) => {
    const basis = readVatArgument(vat);
    const read = readScenarioPortfolio(customers, current, choices, proposed, ["förbrukning"]);
    const change = option(read.options, "förbrukning", readChangeShare);
    const portfolio = withUseScaled(read, change?.plus(Exact.ONE));
    const newListOf = readNewLists(proposed, portfolio);
    const rows = portfolio.customers.rows.filter(({ kind }) => kind === "data");
    const priced = rows.flatMap((row) => {
      const costs = repriceRow(portfolio, row, newListOf);
      return costs instanceof FjvError
        ? []
        : [{ before: revenueOf(costs.before, basis), after: revenueOf(costs.after, basis) }];
    });
    return outcomeTable(outcomeOf(priced), rows.length - priced.length, basis, portfolio.doubts?.comment);
  },
};

export const MALPRIS: Declaration<number> = {
  name: "MALPRIS",
  help: "Räknar ut den prisändring, som andel, som ger en viss intäkt.",
  details: [
    "Andelen kan ges direkt till JUSTERA. Målet nås så när som på avrundningen av varje kunds år. Går någon kund inte att räkna blir svaret ett fel.",
    'Är andelen 50 % eller mer tar JUSTERA emot den som text: MALPRIS(…)*100&" %".',
  ],
  parameters: [
    CUSTOMERS,
    PRICE_LIST,
    { name: "målintäkt", help: "Den önskade intäkten i kronor per år, utan moms om inte moms säger annat." },
    optional(
      "post",
      'Det som ska bära ändringen: "alla" (standard), "fast", "effekt", "energi" eller "flöde".',
    ),
    VAT,
    OPTIONS,
  ],
  result: "scalar",
  examples: [
    {
      about: "11 600 kr mer, ur effektavgifter på 116 000 kr",
      args: [TWO_CUSTOMERS, "broby", 432640, "effekt"],
      gives: 0.1,
    },
  ],
  run: (customers, list, target, post, vat, choices) =>
    finish(
      targetShare(
        readPortfolio(customers, list, choices),
        readTarget(singleCell(target, "Målintäkt")),
        isOmitted(post) ? undefined : readComponent(singleCell(post, "Post")),
        readVatArgument(vat),
      ),
    ).toNumber(),
};
