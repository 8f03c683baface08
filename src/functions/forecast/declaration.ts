import { FjvError } from "../../engine/error";
import type { VatBasis } from "../../engine/vat";
import { finish } from "../../input/steps";
import type { Cell, Range } from "../../input/values/cell";
import { readVatArgument } from "../../input/values/vat";
import type { Declaration } from "../declaration";
import { joinComments } from "../portfolio/calculation";
import { cellOf, linedUp, moneyHeaders } from "../shared/cells";
import { withDoubts } from "../shared/doubts";
import { optional, options, RISE_HELP, VAT } from "../shared/parameters";
import { closeCustomer, labelOf, openForecast, type CustomerClose, type Forecast } from "./calculation";

const AMOUNTS = ["Budget", "Budget hittills", "Utfall", "Avvikelse", "Fakturerat", "Upplupet", "Prognos"];

export const forecastHeader = (basis: VatBasis): string[] => [
  "Kund",
  ...moneyHeaders(basis, ...AMOUNTS),
  "Kommentar",
];

export function forecastRow(name: Cell, close: CustomerClose | FjvError, remark = ""): Cell[] {
  if (close instanceof FjvError)
    return [name, ...AMOUNTS.map(() => close), joinComments([close.reason, remark])];
  const { budget, budgetToDate, outcome, deviation, billed, accrued, forecast, comment } = close;
  const amounts = [budget, budgetToDate, outcome, deviation, billed, accrued, forecast];
  return [name, ...amounts.map(cellOf), joinComments([comment, remark])];
}

function forecastTable(forecast: Forecast): Range {
  const { customers, doubts } = forecast.portfolio;
  const first = customers.rows.find(({ kind }) => kind === "data");
  const table = linedUp(forecastHeader(forecast.basis), customers.rows, (row) =>
    forecastRow(labelOf(forecast, row), closeCustomer(forecast, row), row === first ? forecast.remark : ""),
  );
  return withDoubts(table, doubts);
}

export const PROGNOS: Declaration<Range> = {
  name: "PROGNOS",
  help: "Gör månadsbokslutet för varje kund eller fastighet: budget, utfall, fakturerat, upplupet och prognos för året.",
  details: [
    "Kolumner: Kund, Budget, Budget hittills, Utfall, Avvikelse, Fakturerat, Upplupet, Prognos och Kommentar. Budget är lika med PORTFOLJ för året.",
    'De stängda månaderna går från januari till årets sista månad med ett värde, eller till val "till=2027-03". Utfall är deras kostnad på verklig förbrukning, med budgetens prisnivå. En månad utan värde uppskattas till budgetens.',
    "Upplupet är den del av Utfall som ligger i månader utan fakturerat belopp. Prognos är Utfall och resten av året enligt budget, med den senaste effekten i utfallet.",
    "En faktura för flera hela månader fördelas som budgetens förbrukning. Andra års rader och fakturor som tar ut varandra räknas inte. Beloppen i utfall läses med moms om rubriken inte säger annat.",
    'Rader i utfall som inte hör till någon kund ger ett fel. Val "okända=hoppa över" hoppar över dem.',
    RISE_HELP,
  ],
  parameters: [
    { name: "kunder", help: "En tabell med rubrikrad, som i PORTFOLJ. Den ger budgeten." },
    {
      name: "utfall",
      help: "En tabell med Kund eller Anläggning, Månad och kWh, och gärna m³, Effekt och Fakturerat. En fakturatabell passar, liksom MANADSVARDEN med anläggning=alla.",
    },
    { name: "år", help: "Budgetåret, till exempel 2027." },
    optional(
      "prislista",
      "Ett id, en ort eller ett område med prislistor. Har området flera orters listor väljer kolumnen Prislista.",
    ),
    VAT,
    options("till, okända, belopp, spikar, och desamma som i PORTFOLJ utom år"),
  ],
  result: "matrix",
  examples: [
    {
      about: "1 000 kWh över budget i januari, à 80 öre",
      args: [
        [
          ["Kund", "Årsförbrukning", "Effekt"],
          ["Kund 1", 80000, 16],
        ],
        [
          ["Kund", "Månad", "kWh"],
          ["Kund 1", "2027-01", 13000],
        ],
        2027,
        "broby",
      ],
      at: [2, 5],
      gives: 800,
    },
  ],
  run: (customers, outcome, year, priceList, vat, choices) =>
    forecastTable(
      finish(openForecast({ customers, outcome, year, priceList, options: choices }, readVatArgument(vat))),
    ),
};
