import type { Range } from "../../input/values/cell";
import { derivationNotes, derivationSteps } from "../../engine/capacity/derivation-steps";
import { warning } from "../../engine/note";
import { calculateCapacity } from "./calculation";
import type { Declaration } from "../declaration";
import { optional, options, PRICE_LIST, TABLE_KEYS } from "../shared/parameters";

const PARAMETERS = [
  PRICE_LIST,
  {
    name: "historik",
    help: "Normalårskorrigerade kWh för varje mätperiod (eller deras medelvärde), en tabell med Månad och kWh, eller mätdata per dygn eller timme. Toppdygn och effektsignatur kräver mätdata.",
  },
  optional(
    "kategori",
    'Ett namn ur prislistan, som "bostäder", eller ett kategorital. Behövs när listan har flera.',
  ),
  optional(
    "år",
    'Det år som ska debiteras, eller vid rullande revidering en månad som "2026-01". Behövs när historik är en tabell.',
  ),
  optional(
    "graddagar",
    'En tabell med Månad, Graddagar och Normal, eller "korrigerad". Utan val antas historikens juni–augusti vara den väderoberoende baslasten. För dygnsmetoderna: en tabell med dygnens medeltemperatur, till exempel SMHI:s fil.',
  ),
  options(
    `varmvattenandel, baslast (kWh per månad), år i underlag, effektsteg, nollor, spikar, lista, anläggning, typ (för dygnsvärden), ${TABLE_KEYS}`,
  ),
];

const TWO_WINTERS = [
  ["Månad", "kWh"],
  ["2024-01", 12000],
  ["2024-02", 11040],
  ["2025-01", 12000],
  ["2025-02", 10656],
];

export const DISTRIBUTIONSTAL: Declaration<number> = {
  name: "DISTRIBUTIONSTAL",
  help: "Räknar fram den debiterade effekten (distributionstal, E-värde) enligt prislistans egen metod, i kW eller i kWh/dygn om listan prissätter det.",
  details: [
    "Underlaget är de två senaste mätperioderna som slutade före debiteringsårets början. Resultatet avrundas bara om listan har ett effektsteg, och höjs till listans lägsta effekt.",
    'Rundviks prislista kan också läsas som att bara föregående år räknas; ange då val "år i underlag=1". Resultatet av MANADSVARDEN passar som historik, och resultatet av GRADDAGAR som graddagar. HARLEDNING visar varje steg.',
    'Dygn och timmar summeras till månader som i MANADSVARDEN. En spik eller ett språng i mätperioden räknas, men står som Obs i HARLEDNING och avvisas med val "läsning=strikt". Stämmer värdet, ange val "spikar=ja".',
    "Toppdygn och effektsignatur räknar på dygnens kWh / 24, utan normalårskorrigering. Dygn utan värde utelämnas. Saknas mer än en tiondel av en mätperiod, eller har den en spik, blir resultatet ett fel.",
  ],
  parameters: PARAMETERS,
  result: "scalar",
  examples: [
    {
      about: "En skola i Storfors: 170 000 kWh / 1 700 timmar",
      args: ["storfors-2025", 170000, "skolor"],
      gives: 100,
    },
    {
      about: "Medeleffekt i januari–februari under två år",
      args: ["broby", TWO_WINTERS, null, 2026, "korrigerad"],
      gives: 16,
    },
  ],
  run: (list, history, category, year, weather, choices) =>
    calculateCapacity(list, history, category, year, weather, choices).derivation.value.toNumber(),
};

export const HARLEDNING: Declaration<Range> = {
  name: "HARLEDNING",
  help: "Visar steg för steg hur distributionstalet räknas fram.",
  details: [
    "Kolumner: Steg, Värde, Enhet och Förklaring. Efter raden Distributionstal följer antaganden och prislistans villkor.",
  ],
  parameters: PARAMETERS,
  result: "matrix",
  examples: [
    {
      about: "Kategoritalet för skolor i Storfors",
      args: ["storfors-2025", 170000, "skolor"],
      at: [3, 2],
      gives: 1700,
    },
  ],
  run: (priceList, history, category, year, weather, choices) => {
    const {
      list,
      derivation,
      baseLoad,
      remarks = [],
    } = calculateCapacity(priceList, history, category, year, weather, choices);
    return [
      ["Steg", "Värde", "Enhet", "Förklaring"],
      ...derivationSteps(derivation).map(({ name, value, unit, explanation }) => [
        name,
        value.toNumber(),
        unit,
        explanation,
      ]),
      ...[...derivationNotes(list, derivation, baseLoad), ...remarks.map(warning)].map(({ kind, text }) => [
        kind,
        "",
        "",
        text,
      ]),
    ];
  },
};
