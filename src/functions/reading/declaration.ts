import { assumption, warning } from "../../engine/note";
import { describeDoubt } from "../../input/table/doubts";
import type { Explain, TableReading } from "../../input/table/reading";
import { readChoice, singleCell } from "../../input/values/argument";
import type { Range } from "../../input/values/cell";
import { explainInvoices } from "../audit/reading";
import type { Declaration } from "../declaration";
import { explainMeter, explainTemperatures } from "../meter/explain";
import { explainingHistory } from "../meter/explain-history";
import { options, TABLE_KEYS } from "../shared/parameters";
import { explainCustomers, explainMonths } from "./explain";

const SPELLINGS = {
  kunder: ["kund"],
  fakturor: ["faktura"],
  månader: ["manad"],
  historik: [],
  mätdata: ["matare", "matvarden"],
  temperaturer: ["temperatur"],
};

const EXPLAINERS: Readonly<Record<keyof typeof SPELLINGS, Explain>> = {
  kunder: explainCustomers,
  fakturor: explainInvoices,
  månader: explainMonths,
  historik: explainingHistory(explainMonths),
  mätdata: explainMeter,
  temperaturer: explainTemperatures,
};

function readingTable({ columns, headerRow = 1, count, notes, doubts, refusal }: TableReading): Range {
  const remarks = [
    ...(headerRow > 1 ? [assumption(`Rubrikerna står på rad ${headerRow}.`)] : []),
    ...(count && !refusal ? [assumption(`Tabellen läses som ${count}.`)] : []),
    ...notes.filter(({ kind }) => kind === "Antagande"),
    ...(refusal ? [warning(refusal.reason)] : []),
    ...notes.filter(({ kind }) => kind === "Obs"),
    ...doubts.map((doubt) => warning(describeDoubt(doubt))),
  ];
  return [
    ["Kolumn", "Rubrik", "Läses som", "Enhet", "Kommentar"],
    ...columns.map(({ letter, header, field, unit, comment }) => [
      letter,
      header,
      field?.name ?? "",
      unit,
      comment,
    ]),
    ...remarks.map(({ kind, text }) => [kind, "", "", "", text]),
  ];
}

const EXPORT: Range = [
  ["Kundnr", "Ort", "Levererad energi (MWh)", "Distributionstal"],
  [1001, "Broby", 80, 16],
];

export const TOLKNING: Declaration<Range> = {
  name: "TOLKNING",
  help: "Visar hur en tabell läses: vad varje kolumn används till och i vilken enhet.",
  details: [
    "Kolumner: Kolumn (bokstaven inom området), Rubrik, Läses som, Enhet och Kommentar. Sist står antaganden och anmärkningar om hela tabellen.",
    "Funktionen svarar även för en tabell som de andra funktionerna avvisar. Orsaken står då på en rad Obs.",
    'Rätta tolkningen med val, till exempel "kolumn förbrukning=C; enhet=MWh", och ge sedan samma val till funktionen som ska räkna.',
  ],
  parameters: [
    { name: "tabell", help: "Tabellen, med sina rubriker." },
    { name: "typ", help: '"kunder", "fakturor", "månader", "historik", "mätdata" eller "temperaturer".' },
    options(`${TABLE_KEYS}, belopp (inkl eller exkl)`),
  ],
  result: "matrix",
  examples: [
    {
      about: "Den tredje kolumnen är förbrukningen",
      args: [EXPORT, "kunder"],
      at: [4, 3],
      gives: "förbrukning",
    },
    { about: "Enheten står i rubriken", args: [EXPORT, "kunder"], at: [4, 4], gives: "MWh" },
  ],
  run: (table, kind, val) =>
    readingTable(EXPLAINERS[readChoice(singleCell(kind, "Typ"), "Typ", SPELLINGS)](table, val)),
};
