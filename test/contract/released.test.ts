// What workbooks and programs rely on. Add to these lists; never change or remove an entry.
import { DECLARATIONS, FJV } from "../../src/functions";
import { restoreList, SETTING } from "../../src/jobs/price-lists/stored-list";
import { monthLabel } from "../engine/charges/models";
import { column, serial } from "../functions/helpers";
import storedTable from "./format-1-table.json";

const YEAR = "prislista; förbrukning; [effekt]; [flöde]; [moms]; [val]";
const CAPACITY = "prislista; historik; [kategori]; [år]; [graddagar]; [val]";
const SCENARIO = "kunder; nytt; [nuvarande]; [moms]; [val]";
const STATEMENT = "Post, Mängd, Enhet, À-pris (exkl. moms), Belopp (exkl. moms), Förklaring";
const PRICE_TABLE = "Post, Värde, Enhet, Månader, Nivå från";

const FUNCTIONS = [
  ["PRISLISTOR", "", "Id, Namn, Orter, Kundtyp, Gäller från, Metod, Anmärkning"],
  ["PRISLISTA", "prislista; [val]", PRICE_TABLE],
  ["DISTRIBUTIONSTAL", CAPACITY],
  ["HARLEDNING", CAPACITY, "Steg, Värde, Enhet, Förklaring"],
  ["NORMALAR", "förbrukning; graddagar; normalgraddagar; [varmvattenandel]; [baslast]"],
  ["ARSKOSTNAD", YEAR],
  ["SPECIFIKATION", YEAR, STATEMENT],
  ["MANADSKOSTNAD", "prislista; period; förbrukning; [effekt]; [flöde]; [årsförbrukning]; [moms]; [val]"],
  ["FAKTURA", "prislista; period; förbrukning; [effekt]; [flöde]; [årsförbrukning]; [val]", STATEMENT],
  [
    "FAKTURAKONTROLL",
    "fakturor; [prislista]; [val]",
    "Kund, Period, Fakturerat (inkl. moms), Beräknat (inkl. moms), Differens (inkl. moms), Status, Orsak",
  ],
  [
    "RATTELSE",
    "fakturor; rättelse; [prislista]; [moms]; [val]",
    "Kund, Period, Före (exkl. moms), Efter (exkl. moms), Differens (exkl. moms), Kommentar",
  ],
  [
    "AVRAKNING",
    "prislista; preliminärt; verkligt; [moms]; [val]",
    "Månad, Preliminärt, Verkligt, Differens, Belopp (exkl. moms)",
  ],
  ["DROJSMALSRANTA", "belopp; förfallodag; betaldag; [referensränta]"],
  [
    "FRISTER",
    "underrättad; [ändringsdag]; [förhandling avslutad]; [medling avslutad]",
    "Frist, Datum, Lagrum, Kommentar",
  ],
  ["MANADSVARDEN", "data; [val]", "Månad, kWh, m³, Status"],
  ["GRADDAGAR", "temperaturer; [val]", "Månad, Graddagar, Normal, Status"],
  ["JUSTERA", "prislista; post; ändring; [månader]; [val]", PRICE_TABLE],
  [
    "PORTFOLJ",
    "kunder; [prislista]; [moms]; [val]",
    "Kund, Fast (exkl. moms), Effekt (exkl. moms), Energi (exkl. moms), Flöde (exkl. moms), Summa (exkl. moms), Kommentar",
  ],
  [
    "SCENARIO",
    SCENARIO,
    "Kund, Före (exkl. moms), Efter (exkl. moms), Differens (exkl. moms), Procent, Kommentar",
  ],
  ["UTFALL", SCENARIO, "Mått, Före (exkl. moms), Efter (exkl. moms), Förändring (exkl. moms)"],
  ["PRISFORSLAG", "kunder; prislista; mål; [moms]; [val]", "Post, Värde, Enhet, Månader, Nivå från"],
  ["MALPRIS", "kunder; prislista; målintäkt; [post]; [moms]; [val]"],
  [
    "JAMFOR",
    "förbrukning; [prislistor]; [moms]; [val]",
    "Prislista, Effekt, Årskostnad (exkl. moms), kr/MWh (exkl. moms), Kommentar",
  ],
  [
    "TYPKUNDER",
    "prislista; [moms]; [val]",
    "Kundtyp, MWh, Summa (inkl. moms), Fast del (inkl. moms), Rörlig del (inkl. moms), Kommentar",
  ],
  ["TOLKNING", "tabell; typ; [val]", "Kolumn, Rubrik, Läses som, Enhet, Kommentar"],
  [
    "REVIDERING",
    "kunder; historik; år; [graddagar]; [prislista]; [val]",
    "Kund, Före, Efter, Differens, Kostnadsändring (exkl. moms), Kommentar",
  ],
  [
    "BUDGET",
    "kunder; år; [prislista]; [moms]; [val]",
    "Månad, kWh, Fast (exkl. moms), Effekt (exkl. moms), Energi (exkl. moms), Flöde (exkl. moms), Summa (exkl. moms), Kommentar",
  ],
  [
    "PROGNOS",
    "kunder; utfall; år; [prislista]; [moms]; [val]",
    "Kund, Budget (exkl. moms), Budget hittills (exkl. moms), Utfall (exkl. moms), Avvikelse (exkl. moms), Fakturerat (exkl. moms), Upplupet (exkl. moms), Prognos (exkl. moms), Kommentar",
  ],
  [
    "BESPARING",
    "prislista; före; efter; [effekt]; [flöde]; [moms]; [val]",
    "År, kW före, kW efter, Fast (exkl. moms), Effekt (exkl. moms), Energi (exkl. moms), Flöde (exkl. moms), Summa (exkl. moms), Kommentar",
  ],
  [
    "FORANDRING",
    "prislista; före; efter; [graddagar]; [moms]; [val]",
    "Orsak, Belopp (exkl. moms), Förklaring",
  ],
].map(([name, parameters, header]) => ({ name, parameters, header }));

const LISTS = {
  "rundvik-2026": [
    "småhus",
    "2026-01-01",
    "inkl; 1946 kr/kW; 825.4 kr/MWh apr-okt; 1436.2 kr/MWh nov-mar; medeleffekt jan-feb; 4 kW",
  ],
  "bangbro-2019": [
    "övriga",
    "2019-02-01",
    "exkl; effekt; 3280 kr/år 10; 4776 kr/år 100; 45600 kr/år 500; 523 kr/kW 10; 508 kr/kW 100; 425 kr/kW 500; 410 kr/MWh; 3.27 kr/m³; kategorital maj-apr; 2000 timmar; 1500 timmar; energiindex",
  ],
  "storfors-2025": [
    "alla",
    "2025-01-01",
    "exkl; 235 kr/kW; 93.3 öre/kWh apr-okt; 115.3 öre/kWh nov-mar; kategorital jan-dec; 2200 timmar; 1500-1800 timmar; 1700 timmar; 1500 timmar; 17 kW",
  ],
  broby: [
    "alla",
    "",
    "exkl; årsförbrukning; 3000 kr/år 50000; 14000 kr/år 300000; 1700 kr/kW 50000; 1480 kr/kW 300000; 68 öre/kWh apr-okt; 80 öre/kWh nov-mar; medeleffekt jan-feb; 4 kW",
  ],
  "sandudden-2023-smahus": ["småhus", "2023-01-01", "exkl; 5660 kr/år; 79.4 öre/kWh"],
  "sandudden-2023-ovriga": [
    "övriga",
    "2023-01-01",
    "exkl; 5880 kr/år; 746 kr/kW; 40 öre/kWh apr-okt; 66 öre/kWh nov-mar; kategorital nov-mar; 2200 timmar; 1500-1800 timmar; 1700 timmar; 1500 timmar",
  ],
};
const NOT_PRICING = /^(Post|Format|Id|Namn|Orter|Gäller från|Kundtyp|Källa|Villkor|Anmärkning|Tryckt .*)$/;

function resultOf(name) {
  const { run, examples } = DECLARATIONS.find((declaration) => declaration.name === name);
  return run(...examples[0].args);
}

test("every function is pinned", () => {
  expect(Object.keys(FJV).sort()).toEqual(FUNCTIONS.map(({ name }) => name).sort());
});

test.each(FUNCTIONS)("$name keeps its arguments and its result's columns", ({ name, parameters, header }) => {
  const declared = DECLARATIONS.find((declaration) => declaration.name === name).parameters;
  expect(
    declared.map((parameter) => (parameter.optional ? `[${parameter.name}]` : parameter.name)).join("; "),
  ).toBe(parameters);
  expect(resultOf(name)[0]?.join(", ")).toBe(header);
});

test.each([
  [
    "UTFALL",
    "Fast, Effekt, Energi, Flöde, Summa, kr/MWh, Fast andel, Dyrare, Billigare, Minsta ändring, Medianändring, Största ändring, Ej beräknade",
  ],
  ["FRISTER", "Begär förhandling senast, Säg upp senast, Ändring tidigast, Ansök om medling senast"],
  ["FORANDRING", "Före, Väder, Förbrukning, Effekt, Flöde, Pris, Efter"],
  [
    "BUDGET",
    [...Array.from({ length: 12 }, (_, month) => monthLabel(month, 2027)), "Summa", "Ej beräknade"].join(
      ", ",
    ),
  ],
])("%s keeps its rows", (name, rows) => {
  expect(
    resultOf(name)
      .slice(1)
      .map(([label]) => label)
      .join(", "),
  ).toBe(rows);
});

test("every list is pinned", () => {
  expect(column(FJV.PRISLISTOR(), "Id")).toEqual(Object.keys(LISTS));
});

test.each(Object.entries(LISTS))("%s means the same prices for ever", (id, [customerType, from, prices]) => {
  expect(
    FJV.PRISLISTOR()
      .find(([first]) => first === id)
      .slice(3, 5),
  ).toEqual([customerType, from && serial(from)]);
  const rows = FJV.PRISLISTA(id).filter(([post]) => !NOT_PRICING.test(post));
  expect(rows.map((row) => row.slice(1).filter(Boolean).join(" ")).join("; ")).toBe(prices);
});

test.each(["markaryd", "svalov", "hastveda"])("%s means broby", (name) => {
  expect(FJV.PRISLISTA(name)).toEqual(FJV.PRISLISTA("broby"));
});

test("a table stored in format 1 opens whole, and prices as it did", () => {
  expect(FJV.PRISLISTA(storedTable)).toEqual(storedTable);
  // 176 000 kWh over 2 200 hours is 80 kW: 50 in the first band and 30 in the second.
  const withVat = 6000 + 50 * 600 + 30 * 480 + 176000 * (0.65 * 0.9 + 0.35 * 0.45) + 0.65 * 3000 * 4;
  expect(FJV.ARSKOSTNAD(storedTable, 176000, "uppskatta", 3000, "inkl")).toBe(Math.round(withVat));
});

test("the pane's setting in format 1 opens", () => {
  const place = { sheet: "Prislista", row: 3, column: 0, rows: 20, columns: 5 };
  expect(SETTING).toBe("fjv.prislista");
  expect(restoreList('{"format":1,"id":"broby"}')).toBe("broby");
  expect(restoreList(`{"format":1,"place":${JSON.stringify(place)}}`)).toEqual(place);
  expect(["", "null", '{"format":2,"id":"broby"}', '{"format":1,"place":{}}'].map(restoreList)).toEqual(
    Array(4).fill(undefined),
  );
});

test("the pane's setting in format 2 opens", () => {
  expect(restoreList('{"format":2,"own":"FJV_Prislista_1/0"}')).toBe("FJV_Prislista_1/0");
});
