import { rangeOf } from "../../input/values/argument";
import type { Range } from "../../input/values/cell";
import { readMeterChoices } from "../../input/meter/choices";
import { findMeterGrid, readMeterGrid } from "../../input/meter/read-meter";
import { finish } from "../../input/steps";
import type { Declaration } from "../declaration";
import { meterTable } from "./result";

export const MANADSVARDEN: Declaration<Range> = {
  name: "MANADSVARDEN",
  help: "Gör månadsvärden i kWh och m³ av tim-, dygns- eller månadsförbrukning, eller av mätarställningar.",
  details: [
    "Resultatet har kolumnerna Månad, kWh, m³ och Status, och kan ges direkt till FJV.DISTRIBUTIONSTAL och FJV.ARSKOSTNAD.",
    "Status börjar med Komplett, Interpolerad (månadsskiftet ligger mellan två avläsningar) eller Ofullständig. En ofullständig månad visar det som är uppmätt, men räknas som saknad av de andra funktionerna.",
    "Förbrukning hör till periodens början. Tider med Z eller tidszon räknas om till svensk tid, och höstens dubbla timme räknas två gånger. En mätarställning utan klockslag gäller vid dygnets början.",
    "En kolumn läses som mätarställningar om rubriken säger det, eller om minst 24 värden stiger utan att någonsin falla. En ställning som faller, som vid ett mätarbyte, gör månaden ofullständig.",
    "Enheten hämtas från val, en kolumn Enhet, rubriken eller raderna ovanför tabellen. Saknas den läses värdena som kWh, och Status säger det.",
  ],
  parameters: [
    {
      name: "data",
      help: "Mätvärden med rubriker: en kolumn med datum eller tid och en med energi, gärna också volym. Raderna får stå i vilken ordning som helst.",
    },
    {
      name: "val",
      help: 'typ (förbrukning eller ställning), enhet, kolumn (rubriken för energin) och anläggning, till exempel "typ=ställning; enhet=MWh".',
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
    return meterTable(finish(readMeterGrid(findMeterGrid(rangeOf(data)), choices)).months);
  },
};
