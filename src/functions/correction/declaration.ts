import { finish } from "../../input/steps";
import type { Range } from "../../input/values/cell";
import { readVatArgument } from "../../input/values/vat";
import { INVOICE_LISTS } from "../audit/declarations";
import type { Declaration } from "../declaration";
import { options, VAT } from "../shared/parameters";
import { correctInvoices } from "./calculation";
import { readCorrectionRequest } from "./request";
import { correctionTable } from "./result";

const INVOICES = [
  ["Kund", "Månad", "Förbrukning", "Effekt"],
  ["Kund 1", "2025-03", 9000, 40],
  ["Kund 1", "2025-04", 6000, 40],
];

export const RATTELSE: Declaration<Range> = {
  name: "RATTELSE",
  help: "Räknar ut vad varje faktura skulle ha varit med rätt effekt, årsförbrukning eller mätvärde.",
  details: [
    "Kolumner ut: Kund, Period, Före, Efter, Differens och Kommentar. Före är MANADSKOSTNAD på radens egna uppgifter och Efter på de rättade, båda utan Övrigt. Differens är Efter minus Före, så en återbetalning är negativ.",
    '"mätarfel=6 %" betyder att mätaren visade 6 % för mycket, så kWh delas med 1,06. m³, effekt och prisnivå ändras inte av det. "flödesfel=" gör samma sak med m³.',
    '"från=2025-01" och "till=2025-12" begränsar rättelsen, och andra fakturor får Differens 0. En faktura som ligger på båda sidor om en gräns går inte att rätta. Har tabellen flera kunder eller anläggningar väljer du en med "kund=" eller "anläggning=", eller skriver "kund=alla".',
    "Rader som tar ut varandra har inga belopp. Kommentaren säger till om Fakturerat inte är Före plus Övrigt, och om perioden är fakturerad två gånger.",
  ],
  parameters: [
    { name: "fakturor", help: "Samma tabell som till FAKTURAKONTROLL. Kolumnen Fakturerat behövs inte." },
    {
      name: "rättelse",
      help: 'Skrivs som val, med minst en av "effekt=32", "årsförbrukning=", "mätarfel=6 %" och "flödesfel=". Kan begränsas med från, till, kund och anläggning.',
    },
    INVOICE_LISTS,
    VAT,
    options(
      "tolerans (standard 1 kr), nollor, lista, belopp, enhet, kolumn, hoppa över, läsning, och mätvärden som returtemperatur",
    ),
  ],
  result: "matrix",
  examples: [
    {
      about: "Effekten skulle ha varit 28 kW: 12 kW × 235 kr / 12 tillbaka varje månad",
      args: [INVOICES, "effekt=28", "Storfors"],
      at: [2, 5],
      gives: -235,
    },
  ],
  run: (invoices, correction, list, vat, choices) =>
    correctionTable(
      finish(
        correctInvoices(invoices, readCorrectionRequest(correction), list, readVatArgument(vat), choices),
      ),
    ),
};
