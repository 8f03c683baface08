import { finish } from "../../input/steps";
import type { Range } from "../../input/values/cell";
import type { Declaration } from "../declaration";
import { optional, options, TABLE_KEYS } from "../shared/parameters";
import { reviseCustomers } from "./calculation";
import { revisionTable } from "./result";

export const REVIDERING: Declaration<Range> = {
  name: "REVIDERING",
  help: "Räknar fram nytt distributionstal för varje kund, och vad ändringen betyder i kronor per år.",
  details: [
    "Kolumner: Kund, Före, Efter, Differens, Kostnadsändring och Kommentar. Efter är detsamma som DISTRIBUTIONSTAL, utom när ändringen ryms inom prislistans dödband.",
    "Går en kund inte att revidera står Före kvar, och kommentaren säger varför. Kostnadsändring är ett års fasta avgift och effektavgift utan moms, enligt den prislista som gäller den 1 januari.",
    'Före står också kvar när mätperioden har en spik eller ett språng, om inte val har "spikar=ja". Kommentaren nämner en effekt som mer än fördubblas eller halveras.',
  ],
  parameters: [
    {
      name: "kunder",
      help: "En tabell med Kund eller Anläggning och nuvarande Effekt, och vid behov Prislista, Kategori och Årsförbrukning.",
    },
    {
      name: "historik",
      help: "En tabell med Kund eller Anläggning och kWh: en rad per månad eller dygn, eller en kolumn per daterad månad.",
    },
    { name: "år", help: 'Det år som ska debiteras, eller vid rullande revidering en månad som "2026-01".' },
    optional(
      "graddagar",
      'En tabell med Månad, Graddagar, Normal och eventuellt Ort, eller "korrigerad". För dygnsmetoderna: dygnens medeltemperatur.',
    ),
    optional(
      "prislista",
      "Ett id, en ort eller ett område med prislistor. Annars gäller kolumnen Prislista.",
    ),
    options(
      `varmvattenandel, baslast (kWh per månad), år i underlag, effektsteg, nollor, spikar, kategori, lista, ${TABLE_KEYS}`,
    ),
  ],
  result: "matrix",
  examples: [
    {
      about: "Från 18 till 16 kW i Broby: 2 kW × 1 700 kr mindre per år",
      args: [
        [
          ["Kund", "Effekt", "Årsförbrukning"],
          ["Brf Eken", 18, 80000],
        ],
        [
          ["Kund", "2024-01", "2024-02", "2025-01", "2025-02"],
          ["Brf Eken", 12000, 11040, 12000, 10656],
        ],
        2026,
        "korrigerad",
        "broby",
      ],
      at: [2, 5],
      gives: -3400,
    },
  ],
  run: (customers, history, year, weather, priceList, choices) =>
    revisionTable(
      finish(reviseCustomers({ customers, history, year, weather, priceList, options: choices })),
    ),
};
