import { rangeOf } from "../../input/values/argument";
import type { Range } from "../../input/values/cell";
import { readDegreeDayChoices } from "../../input/temperatures/degree-day-choices";
import { readDailyMeans } from "../../input/temperatures/read-temperatures";
import { degreeDaysByMonth } from "../../engine/meter/degree-days";
import type { Declaration } from "../declaration";
import { withDoubts } from "../shared/doubts";
import { degreeDayTable } from "./result";

const THREE_DAYS: Range = [
  ["Datum", "Temperatur (°C)"],
  ["2025-05-01", 9.5],
  ["2025-05-02", 14],
  ["2025-05-03", 18.2],
];

export const GRADDAGAR: Declaration<Range> = {
  name: "GRADDAGAR",
  help: "Räknar graddagar och normalvärden per månad ur dygnsmedeltemperaturer. Det är en approximation av SMHI:s graddagar.",
  details: [
    "Resultatet har kolumnerna Månad, Graddagar, Normal och Status, och passar som argumentet graddagar i FJV.DISTRIBUTIONSTAL.",
    "Ett dygns graddagar är 17 minus dygnsmedlet, men aldrig under noll. En månad där något dygn saknas är ofullständig och räknas som saknad av de andra funktionerna.",
    'Äldre Excel skickar en tom cell som 0, så ett tomt dygn upptäcks inte alltid. Status pekar ut dygn i följd med exakt 0 °C. Nollor mitt bland varma dygn räknas som saknade, om inte val har "nollor=ja". Skriv hellre - i en tom cell.',
    "Normal är medlet av kalendermånadens hela år, och lämnas tom om de är färre än tio.",
    "SMHI:s öppna filer med lufttemperatur, medelvärde 1 dygn (CC BY 4.0) går att använda som de är, även arkivet och de senaste månaderna under varandra i samma område. Filer med dygnets minimum eller maximum avvisas. Värdena kan skilja sig från de graddagar som SMHI säljer.",
  ],
  parameters: [
    {
      name: "temperaturer",
      help: "Dygnsmedeltemperaturer med rubriker: en kolumn med datum och en med °C, till exempel en fil från SMHI.",
    },
    {
      name: "val",
      help: 'bas (17 °C om inget anges), normalperiod (alla år om inget anges), nollor, kolumn temperatur, kolumn tid, hoppa över och läsning, till exempel "normalperiod=1991-2020".',
      optional: true,
    },
  ],
  result: "matrix",
  examples: [
    { about: "Tre dygn i maj: 7,5 + 3 + 0", args: [THREE_DAYS], at: [2, 2], gives: 10.5 },
    {
      about: "Samma dygn med basen 15 °C: 5,5 + 1 + 0",
      args: [THREE_DAYS, "bas=15"],
      at: [2, 2],
      gives: 6.5,
    },
  ],
  run(temperatures, val) {
    const choices = readDegreeDayChoices(val);
    const days = readDailyMeans(rangeOf(temperatures), "Temperaturer", choices);
    return withDoubts(
      degreeDayTable(degreeDaysByMonth(days, choices.base, choices.normalPeriod)),
      choices.doubts,
    );
  },
};
