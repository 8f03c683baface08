import { CATALOGUE } from "../../catalogue";
import type { Range } from "../../input/values/cell";
import { writePriceTable } from "../../input/price-table/write-price-table";
import { describeMethod } from "../../engine/capacity/describe";
import { readPriceList } from "../shared/price-list";
import { readOptions } from "../../input/values/options";
import { adjustLists } from "./adjustment";
import type { Declaration } from "../declaration";
import { optional, options, PRICE_LIST } from "../shared/parameters";

export const PRISLISTOR: Declaration<Range> = {
  name: "PRISLISTOR",
  help: "Visar de inbyggda prislistorna och deras id.",
  details: [
    "Kolumner: Id, Namn, Orter, Kundtyp, Gäller från, Metod och Anmärkning. Gäller från är ett datumvärde; formatera cellen som datum.",
    "Ett id betyder alltid samma priser, så en uppdatering av FJV räknar aldrig om en arbetsbok.",
  ],
  parameters: [],
  result: "matrix",
  examples: [{ about: "Den första listans id", args: [], at: [2, 1], gives: "rundvik-2026" }],
  run: () => [
    ["Id", "Namn", "Orter", "Kundtyp", "Gäller från", "Metod", "Anmärkning"],
    ...CATALOGUE.map((list) => [
      list.id,
      list.name,
      list.places.join(", "),
      list.customerType,
      list.validFrom ?? "",
      describeMethod(list),
      list.remarks.join(" "),
    ]),
  ],
};

export const PRISLISTA: Declaration<Range> = {
  name: "PRISLISTA",
  help: "Visar en prislista som tabell. Tabellen kan kopieras, ändras och användas som prislista.",
  details: [
    "Kolumner: Post, Värde, Enhet, Månader och Nivå från. Priserna står som i prislistan; raden Moms säger om de innehåller moms.",
    "Har området flera daterade listor visas den nyaste.",
  ],
  parameters: [PRICE_LIST, options("lista (ort eller namn, när området har flera prislistor)")],
  result: "matrix",
  examples: [{ about: "Brobys fasta avgift på den lägsta nivån", args: ["broby"], at: [9, 2], gives: 3000 }],
  run: (list, choices) => writePriceTable(readPriceList(list, readOptions(choices, ["lista"]).lista)),
};

export const JUSTERA: Declaration<Range> = {
  name: "JUSTERA",
  help: "Ger en prislistetabell med ändrade priser. Flera anrop kan läggas i varandra.",
  details: [
    'Ett rent tal på 0,5 eller mer, uppåt eller nedåt, avvisas som en trolig felskrivning. Skriv en så stor ändring som text: "60 %".',
    "Ett belopp är utan moms om det inte står inkl efter enheten. Saknar listan posten läggs den till.",
    "En andel flyttar alla priser i postens kolumn, även rabatter och bonusar. Ett belopp flyttar bara grundposten.",
    "Har området flera orters listor kommer den nyaste av varje tillbaka.",
  ],
  parameters: [
    PRICE_LIST,
    { name: "post", help: 'Det som ändras: "alla", "fast", "effekt", "energi" eller "flöde".' },
    {
      name: "ändring",
      help: 'En andel (5 %), eller ett belopp med enhet som "2 öre/kWh" eller "-100 kr/år".',
    },
    optional("månader", 'Bara dessa månaders energi- eller flödespris, till exempel "nov-mar".'),
    options(
      "nivå (bara nivån med den gränsen), decimaler (avrundar de nya priserna), från (dagen då de börjar gälla), lista (den enda som ändras, av flera)",
    ),
  ],
  result: "matrix",
  examples: [
    {
      about: "Brobys vinterpris, 80 öre, höjt med 5 %",
      args: ["broby", "energi", 0.05, "nov-mar"],
      at: [13, 2],
      gives: 84,
    },
  ],
  run: (list, post, change, months, choices) =>
    adjustLists(list, post, change, months, choices).flatMap(writePriceTable),
};
