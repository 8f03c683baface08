import { FJV } from "../../src";
import { readPriceTable } from "../../src/input/price-table/read-price-table";
import { refusal, withBlanksAs } from "../functions/helpers";

// 120 000 kWh, 30 kW and 2 400 m³. November–March has 65 % of the use and the flow.
const year = (list, options?, capacity = 30) => FJV.ARSKOSTNAD(list, 120_000, capacity, 2400, null, options);
const ENERGY = 72_000;

const table = (headers, ...rows) => {
  const header = ["Post", "Värde", "Enhet", ...headers];
  return [
    header,
    ...[["Moms", "exkl"], ["Energi", 600, "kr/MWh"], ...rows].map((row) =>
      header.map((_, at) => row[at] ?? ""),
    ),
  ];
};
const flow = (headers, ...cells) => table(headers, ["Flöde", 4, "kr/m³", ...cells]);
const fee = (headers, ...cells) => table(headers, ["Effektavgift", 75, "kr/kW", ...cells]);
const levels = (headers, first, second) =>
  table(
    headers,
    ["Nivå efter", "effekt"],
    ["Effektavgift", 900, "kr/kW", ...first],
    ["Effektavgift", 800, "kr/kW", ...second],
  );
const named = (post, unit = "kr/MWh", months = "") => table(["Månader"], [post, 100, unit, months]);

test.each([
  ["Gäller månader", flow(["Gäller månader"], "nov-mar"), 6240],
  ["Debiteras under månaderna", flow(["Debiteras under månaderna"], "november – mars"), 6240],
  ["Prissäsong", flow(["Prissäsong"], "1 november - 31 mars"), 6240],
  ["Från månad and Till månad", flow(["Från månad", "Till månad"], 11, 3), 6240],
  ["Från and Till", flow(["Från", "T.o.m."], "nov", "mars"), 6240],
  ["a season beside its months", flow(["Månader", "Årstid"], "nov-mar", "Vinter"), 6240],
  ["the same months twice", flow(["Månader", "Gäller"], "nov-mar", "november-mars"), 6240],
  ["all year", flow(["Gäller"], "hela året"), 9600],
  ["Per månad", fee(["Per"], "månad"), 27_000],
  ["Tidsenhet", fee(["Tidsenhet"], "per mån"), 27_000],
  ["Pris per", fee(["Pris per"], "månad"), 27_000],
  ["Per år", fee(["Per"], "år"), 2250],
  [
    "a unit in two columns",
    table(["Per"], ["Effektavgift", 75, "kr", "kW och månad"], ["Fast avgift", 100, "kr", "månad"]),
    28_200,
  ],
  ["how often it is billed", fee(["Faktureras"], "månadsvis"), 2250],
  ["a share that is no part of the use", named("Tillägg 100 % förnybart"), 12_000],
  ["a name that only looks like a month", named("Tillägg Maj-Britts avtal"), 12_000],
  ["Maj-September", named("Tillägg Maj-September"), 2160],
  ["a street named after a season", named("Tillägg Höstgatan"), 12_000],
  ["twelve months", named("Tillägg 12 månader", "kr/mån"), 1200],
  ["Tillägg nov-mar", named("Tillägg nov-mar"), 7800],
  ["months among other words", named("Avdrag kampanj (april–oktober)"), -4200],
  ["days in a name", named("Tillägg 1 november – 31 mars"), 7800],
  ["Flöde (nov-mar)", named("Flöde (nov-mar)", "kr/m³"), 156_000],
  ["a season with its months", named("Tillägg vinter", "kr/MWh", "nov-mar"), 7800],
  ["a yearly sum named after a season", named("Tillägg vinterservice", "kr/år"), 100],
])("reads %s", (_, list, added) => {
  for (const given of [list, withBlanksAs(0, list), FJV.PRISLISTA(list)])
    expect(year(given, "läsning=strikt")).toBe(ENERGY + added);
});

test.each([
  ["Förra året", 71],
  ["Inkl. moms", 93.75],
  ["Pris 2024", 70],
  ["Nytt pris", 80],
  ["Höjning (%)", 0.04],
  ["Kr/mån", 6.25],
  ["Konto", 3010],
  ["Uppdaterad", "mars"],
  ["Andel av kostnad", 0.6],
  ["Artikelnr", 4411],
  ["Kommentar", "Höjdes i januari, mäts jan-feb"],
  ["Typ", "Fast"],
  ["Moms", "exkl"],
  ["Momssats", "25 %"],
  ["Andel", "100 %"],
  ["Rabatt", 0],
  ["", "se avtalet"],
])("%p is harmless", (header, cell) =>
  expect(year(fee([header], cell), "läsning=strikt")).toBe(ENERGY + 2250),
);

test.each([
  [flow(["Zeta"], "nov-mar"), /"Zeta".*Månader/],
  [flow(["Kommentar"], "Tas bara ut nov-mar"), /"Kommentar".*Månader/],
  [flow([""], "vintertid"), /tom rubrik.*Månader/],
  [flow(["Årstid"], "vinter"), /"Årstid".*Månader/],
  [flow(["Från månad"], "nov"), /"Från månad"/],
  [flow(["Månader", "Gäller månader"], "nov-mar", "okt-apr"), /stämmer inte med Månader/],
  [flow(["Vinterpris"], 6), /"Vinterpris".*egen rad/],
  [flow(["Prisperiod"], "nov-mar"), /"Prisperiod".*Månader/],
  [flow(["Från", "Till"], "2025-11-01", "2026-03-31"), /del av ett år/],
  [fee(["Pris avser"], "kr/kW och månad"), /"Pris avser".*Enhet/],
  [named("Tillägg 1/11-31/3"), /Månader/],
  [named("Tillägg kalla månader"), /Månader/],
  [named("Tillägg service per månad", "kr/år"), /namnet säger per månad/],
  [[["Priser inkl. moms", "", ""], ...table([])], /strider mot raden Moms/],
  [flow(["Per"], 1000), /"Per"/],
  [fee(["Gäller månader"], "nov-mar"), /hela året/],
  [fee(["Intervall"], "månad"), /"Intervall".*Enhet/],
  [fee(["Per"], "kvartal"), /"Per"/],
  [table(["Per"], ["Fast avgift", 100, "kr/år", "månad"]), /"Per"/],
  [fee(["Andel"], 0.5), /"Andel".*Värde/],
  [fee(["Rabatt %"], 10), /"Rabatt %"/],
  [fee(["Min kW"], 50), /"Min kW".*gräns/],
  [fee(["Maxbelopp"], 2000), /"Maxbelopp"/],
  [fee(["Storlek"], "100-200"), /"Storlek"/],
  [fee(["Upp till (kW)"], 20), /"Upp till \(kW\)"/],
  [fee(["Moms"], "inkl"), /strider mot raden Moms/],
  [named("Tillägg på 50 % av energin"), /andelen i Värde/],
  [named("Tillägg kl. 06-22"), /del av användningen/],
  [named("Avgift på maxeffekt nov-mar", "kr/kW/mån"), /alla tolv månader/],
  [flow(["Max"], 50_000), /"Max".*gräns/],
  [named("Tillägg vinter"), /säsong.*Månader/],
  [named("Tillägg från mars 2026"), /Månader/],
  [named("Avdrag utom jun-aug"), /Månader/],
  [named("Tillägg nov-mar", "kr/mån"), /hela året/],
  [named("Tillägg nov-mar", "kr/MWh", "okt-apr"), /stämmer inte/],
  [named("Tillägg miljö", "kr/kWh"), /över 10 kr\/kWh.*100.000 kr\/MWh/],
  [levels(["Nivå från", "Nivå till"], [0, 50], [100, 200]), /"Nivå till".*nästa börjar vid 100/],
  [levels(["Nivå från"], ["0-100"], ["50-200"]), /nästa börjar vid 50/],
  [levels(["Nivå från"], ["0-50"], ["50-20"]), /börjar vid 50/],
])("refuses what would change the result, case %#", (list, message) =>
  expect(refusal(() => year(list)).message).toMatch(message),
);

test("Info, as advised, makes a column harmless, and months settle a note", () => {
  expect(year(fee(["Info"], 0.5), "läsning=strikt")).toBe(ENERGY + 2250);
  expect(year(flow(["Månader", "Kommentar"], "jan-dec", "Mäts nov-mar"))).toBe(ENERGY + 9600);
  expect(year(FJV.PRISLISTA(named("Tillägg från mars 2026", "kr/MWh", "jan-dec")))).toBe(ENERGY + 12_000);
});

test("a title gives the VAT basis where the row is missing", () => {
  expect(year([["Alla priser inkl. moms", "", ""], ...table([]).toSpliced(1, 1)])).toBe(ENERGY / 1.25);
});

test("the measuring period is read from a column of months", () => {
  const [list] = readPriceTable(
    table(["Gäller månader"], ["Effektavgift", 75, "kr/kW"], ["Metod", "medeleffekt", "", "jan-feb"]),
  );
  expect(list.capacityRule.months).toEqual([0, 1]);
});

describe("a level's end", () => {
  test.each([
    [["Nivå från"], ["0-50"], ["51-200"]],
    [["Nivå från"], ["0 – 50 kW"], ["51 – 200 kW"]],
    [["Nivå"], ["upp till 50"], ["51 till 200"]],
    [["Nivå från"], ["0-20"], ["51-200"]],
    [
      ["Nivå från", "Nivå till"],
      [0, 50],
      [51, 200],
    ],
    [
      ["Nivå från", "Till"],
      [0, 51],
      [51, 200],
    ],
    [
      ["Nivå från", "Max kW"],
      [0, 50.9],
      [51, 200],
    ],
    [
      ["Nivå från", "Intervall"],
      [0, "0-50"],
      [51, "51-200"],
    ],
  ])("%j %j %j reaches the next, and the last is the highest", (headers, first, second) => {
    const list = levels(headers, first, second);
    expect([50.5, 51, 200].map((kW) => year(list, null, kW) - ENERGY)).toEqual([45_450, 40_800, 160_000]);
    for (const given of [list, FJV.JUSTERA(list, "alla", 0.01)])
      expect(refusal(() => year(given, null, 201)).message).toMatch(/högsta, 200 kW/);
  });

  test.each([["51-"], ["51+"], ["51 kW och uppåt"], [51, "∞"], [51, ""]])("%p has none", (...second) => {
    expect(year(levels(["Nivå från", "Nivå till"], [0, 50], second), null, 300)).toBe(ENERGY + 240_000);
  });

  test("in MWh has its unit on both ends", () => {
    const list = table(
      ["Nivå från"],
      ["Nivå efter", "årsförbrukning"],
      ["Fast avgift", 1, "kr/år", "0-100 MWh"],
      ["Fast avgift", 2, "kr/år", "100-120 MWh"],
    );
    expect(year(list)).toBe(ENERGY + 2);
    expect(refusal(() => FJV.ARSKOSTNAD(list, 120_001)).message).toMatch(/högsta/);
  });
});

test("an Energi above 10 kr/kWh is refused, unless it is typed in kr/MWh", () => {
  const at = (value, unit) => table([]).with(2, ["Energi", value, unit]);
  expect(refusal(() => year(at(68, "kr/kWh"))).message).toMatch(/Energi 68 kr\/kWh är över 10/);
  expect(refusal(() => year(at(1001, "öre/kWh"))).message).toMatch(/10.010 kr\/MWh/);
  expect([year(at(10, "kr/kWh")), year(at(68_000, "kr/MWh"))]).toEqual([1_200_000, 8_160_000]);
});

test.each([
  ["Zeta", 3],
  ["Moms", "Ja"],
  ["Ändringsmånad", "nov-mar"],
  ["Antal månader", 12],
  ["Kundtyp", "småhus"],
  ["Giltig till", "2026-06-30"],
])("the unknown column %s is a doubt that hoppa över settles", (header, cell) => {
  const list = fee([header], cell);
  const comment = (options?) => FJV.JAMFOR(120_000, list, null, options)[1].at(-1);
  expect(comment()).toContain(header);
  const { option } = refusal(() => comment("läsning=strikt")).fields;
  expect(comment(`läsning=strikt; ${option}`)).not.toContain(header);
  expect(refusal(() => year(list, "läsning=strikt")).message).toContain(header);
  expect(year(list, `läsning=strikt; ${option}`)).toBe(ENERGY + 2250);
  const customers = [
    ["Kund", "Årsförbrukning", "Effekt"],
    ["A", 120_000, 30],
  ];
  expect(FJV.PORTFOLJ(customers, list)[1].slice(-2)).toEqual([
    ENERGY + 2250,
    expect.stringContaining(header),
  ]);
  expect(FJV.PORTFOLJ(customers, list, null, option)[1].at(-1)).toBe("");
  const withoutTables = [
    (val?) => FJV.FAKTURA(list, "2026-01", 9000, 30, null, null, val),
    (val?) => FJV.TYPKUNDER(list, null, val),
    (val?) =>
      FJV.AVRAKNING(
        list,
        [
          ["Månad", "kWh"],
          ["2026-01", 9000],
        ],
        9500,
        null,
        val,
      ),
  ];
  const comments = (result) => result.map((row) => row.at(-1)).join();
  for (const call of withoutTables) {
    expect(comments(call())).toContain(header);
    expect(comments(call(option))).not.toContain(`"${header}"`);
    expect(refusal(() => call("läsning=strikt")).message).toContain(header);
  }
});

test.each([
  [["Post", "Pris 2025", "Pris 2026", "Enhet"], "Värde"],
  [["Post", "Belopp", "Typ", "Enhet"], "Värde"],
  [["Avgift", "Värde", "Typ", "Enhet"], "Post"],
])("the advice on the headers %j changes the table, and works", (header, label) => {
  const rows = [
    ["Moms", "exkl", "exkl", ""],
    ["Energi", 600, 650, "kr/MWh"],
  ];
  const { message } = refusal(() => year([header, ...rows]));
  expect(message).not.toMatch(/\bval\b/);
  expect(message).toContain(`rubriken ${label}`);
  expect(year([header.with(label === "Post" ? 0 : 1, label), ...rows])).toBe(ENERGY);
});
