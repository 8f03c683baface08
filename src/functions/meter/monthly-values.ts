import { rangeOf } from "../../input/values/argument";
import type { Range } from "../../input/values/cell";
import { readMeterChoices, wantsAllMeters } from "../../input/meter/choices";
import { openMeterTable } from "../../input/meter/layout";
import { readChosenMeter, readEveryMeter } from "../../input/meter/read-meters";
import { finish } from "../../input/steps";
import type { Declaration } from "../declaration";
import { withDoubts } from "../shared/doubts";
import { metersTable, meterTable } from "./result";

export const MANADSVARDEN: Declaration<Range> = {
  name: "MANADSVARDEN",
  help: "Gör månadsvärden i kWh och m³ av tim-, dygns- eller månadsförbrukning, eller av mätarställningar.",
  details: [
    "Resultatet har kolumnerna Månad, kWh, m³ och Status, och kan ges direkt till FJV.DISTRIBUTIONSTAL och FJV.ARSKOSTNAD.",
    "Status börjar med Komplett, Interpolerad (månadsskiftet ligger mellan två avläsningar) eller Ofullständig. En ofullständig månad visar det som är uppmätt, men räknas som saknad av de andra funktionerna.",
    "Status nämner också beräknade värden, spikar (värden långt över de omgivande), språng i en mätarställning och dygn som är 0. #SAKNAS! och andra tecken för saknade värden räknas som luckor.",
    'Med val "anläggning=alla" kommer alla mätare med, under en första kolumn Anläggning. Det resultatet passar som historik i FJV.REVIDERING.',
    "Månader, år, mätare eller dygnets timmar får stå i kolumner. Saknar tabellen energi läses kW som medeleffekt, om värdena ligger högst en timme isär eller rubriken säger medel.",
    "Förbrukning hör till periodens början, men förbrukning som är daterad med en avläsning hör till tiden före den. Tider med Z eller tidszon räknas om till svensk tid, och höstens dubbla timme räknas två gånger. En mätarställning utan klockslag gäller vid dygnets början.",
    "En kolumn läses som mätarställningar om rubriken säger det, eller om minst 24 värden stiger utan att någonsin falla. En ställning som faller, som vid ett mätarbyte, gör månaden ofullständig.",
    'El, kyla, solenergi och tappvatten läses aldrig som värme eller flöde. Det som är oklart, som ett okänt ord, en statuskod eller en mätarkonstant, nämns i första radens Status och avvisas med val "läsning=strikt".',
    "Enheten hämtas från val, en kolumn Enhet, rubriken eller raderna ovanför tabellen. Saknas den läses värdena som kWh, och Status säger det.",
  ],
  parameters: [
    {
      name: "data",
      help: "Mätvärden med rubriker: en kolumn med datum eller tid och en med energi, gärna också volym. Raderna får stå i vilken ordning som helst.",
    },
    {
      name: "val",
      help: 'typ (förbrukning eller ställning), enhet, kolumn (energins rubrik), kolumn tid, hoppa över, läsning och anläggning (en eller alla), till exempel "typ=ställning; enhet=MWh".',
      optional: true,
    },
  ],
  result: "matrix",
  examples: [
    {
      about: "Januari ur två mätarställningar i MWh",
      args: [
        [
          ["Datum", "Mätarställning (MWh)"],
          ["2025-01-01", 412.5],
          ["2025-02-01", 424.75],
        ],
      ],
      at: [2, 2],
      gives: 12250,
    },
    {
      about: "Februari ur en tabell med månaderna i kolumner",
      args: [
        [
          ["År", "Jan", "Feb", "Mar"],
          [2025, 12, 10.4, 9.6],
        ],
        "enhet=MWh",
      ],
      at: [3, 2],
      gives: 10400,
    },
  ],
  run(data, val) {
    const choices = readMeterChoices(val);
    const table = openMeterTable(rangeOf(data), "Data", choices);
    const result = wantsAllMeters(choices)
      ? metersTable(finish(readEveryMeter(table, choices)))
      : meterTable(finish(readChosenMeter(table, choices)).months);
    return withDoubts(result, choices.doubts);
  },
};
