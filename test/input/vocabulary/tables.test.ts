// Tables that hold something else than they seem to, and tables that only look as if they did.
import { FJV } from "../../../src";
import { column, MONTHS, notesOf, refusal } from "../../functions/helpers";
import { brobyCost, monthAt, USE } from "../table/year";
import { across, BROBY, MARCH_INVOICE, outcomeOf, SUMMERY, tablesWith } from "./outcomes";

const customer = (columns, ...above) => [...above, Object.keys(columns), Object.values(columns)];
const A = { Kund: "A", Årsförbrukning: 80000, Effekt: 16 };
const byMonth = (values) => Object.fromEntries(values.map((kWh, at) => [MONTHS[at], kWh]));
const monthRows = (headers, cellsOf, ...above) => [
  ...above,
  headers,
  ...USE.map((kWh, at) => cellsOf(kWh, monthAt(at), at)),
];
const invoice = (columns, ...above) =>
  customer({ Kund: "A", Månad: "2025-03", Förbrukning: 9000, Effekt: 40, ...columns }, ...above);
const renamed = (columns, from, to) =>
  Object.fromEntries(Object.entries(columns).map(([header, cell]) => [header === from ? to : header, cell]));
const ELECTRICITY_AND_HEAT = ["", "El", "", "Fjärrvärme", ""];
const FIGURES = { customers: BROBY, months: BROBY, meter: USE[0], invoices: MARCH_INVOICE };

// prettier-ignore
test.each([
  ["customers", "heat in the second group", [ELECTRICITY_AND_HEAT, ["Objekt", "kWh", "kr", "kWh", "kW"], ["A", 51000, 9e4, 80000, 16]]],
  ["customers", "one header under two groups", [["", "Kyla", "Värme", ""], ["Kund", "Förbrukning", "Förbrukning", "Effekt"], ["A", 9000, 80000, 16]]],
  ["customers", "last year's group", [["", "Föregående år", "", "Aktuellt", ""], ["Kund", "Energi", "Effekt", "Energi", "Effekt"], ["A", 70000, 14, 80000, 16]]],
  ["customers", "costs under a group", [["", "Kostnad", "", "Mängd", ""], ["Kund", "Energi", "Effekt", "Energi", "Effekt"], ["A", 60640, 27200, 80000, 16]]],
  ["customers", "a group with the unit", [["", "", "Årsförbrukning (MWh)"], ...customer({ Kund: "A", Effekt: 16, ...byMonth(USE.map((kWh) => kWh / 1000)) })]],
  ["customers", "a caption and its value above", customer(A, ["Förvaltare", "Solbacken Fastigheter"])],
  ["customers", "a company's name above", customer(A, ["Ekby Vatten & El AB"])],
  ["customers", "the billed effekt in brackets", customer({ ...A, Effekt: 22, "Effekt (debiterad)": 16 })],
  ["customers", "the invoiced effekt", customer({ ...A, Effekt: 22, "Fakturerad effekt (kW)": 16 })],
  ["customers", "an empty column for the billed effekt", customer({ ...A, "Deb.effekt": "" })],
  ["customers", "effekt in more words", customer(renamed(A, "Effekt", "Effekt enligt avtal (kW)"))],
  ["customers", "the year's use in more words", customer(renamed(A, "Årsförbrukning", "Årsförbrukning fjärrvärme"))],
  ["customers", "a rolling year", customer(renamed(A, "Årsförbrukning", "Förbrukning rullande 12 mån"))],
  ["customers", "months and their sum", customer({ Kund: "A", Effekt: 16, ...byMonth(USE), Summa: 80000, Medel: 6667 })],
  ["customers", "a year beside its first quarter", customer({ ...A, ...byMonth(USE.slice(0, 3)) })],
  ["customers", "a product's name", customer({ ...A, Produkt: "Fjärrvärme Trygg", Avtalstyp: "Fast pris", Faktureringstyp: "Kvartal" })],
  ["customers", "what the building and its owner are", customer({ ...A, Kundtyp: "Elbolag", Uppvärmning: "Bergvärme", Typ: "Pumpstation", Enhet: "Vatten och avlopp" })],
  ["customers", "the use in two units", customer({ Kund: "A", "Förbrukning (kWh)": 80000, MWh: 80, Effekt: 16 })],
  ["customers", "a constant of 1", customer({ ...A, Mätarkonstant: 1, Ägarandel: "100 %" })],
  ["customers", "a known word near a field's name", customer({ ...A, Ort: "Broby", Taxering: 9e6 })],
  ["customers", "hot water as a part", customer({ ...A, "Varav varmvatten (kWh)": 16000, "Varmvatten (m³)": 300 })],
  ["months", "a year's label above the months", across("", "Årsförbrukning 2025")],
  ["months", "a building's name at the side", across("Fastighet", "Solrosen 3")],
  ["months", "an address at the side", across("", "Solgatan 1")],
  ["months", "short days", monthRows(["Period", "kWh"], (kWh, _, at) => [`25${monthAt(at).slice(5)}01-25${monthAt(at).slice(5)}${new Date(2025, at + 1, 0).getDate()}`, kWh])],
  ["months", "heat beside a rolling year", monthRows(["Månad", "Förbrukning R12", "Förbrukning"], (kWh, month) => [month, 80000, kWh])],
  ["months", "heat in the second group", monthRows(["Månad", "kWh", "kr", "kWh", "kr"], (kWh, month) => [month, 4000, 7000, kWh, 9000], ELECTRICITY_AND_HEAT)],
  ["months", "a title that names both supplies", monthRows(["Månad", "El", "Fjärrvärme"], (kWh, month) => [month, 4000, kWh], ["El och fjärrvärme 2025"])],
  ["meter", "heat in the second group", monthRows(["Månad", "kWh", "kr", "kWh", "kr"], (kWh, month) => [month, 4000, 7000, kWh, 9000], ELECTRICITY_AND_HEAT)],
  ["invoices", "a title with VAT", invoice({ Belopp: MARCH_INVOICE }, ["Samtliga belopp inklusive 25 % moms"])],
  ["invoices", "a sum's caption above", invoice({ Belopp: MARCH_INVOICE }, ["Summa exkl. moms:", 11160], [])],
  ["invoices", "the billed effekt", invoice({ Effekt: 52, "Deb. effekt": 40, Belopp: MARCH_INVOICE })],
])("%s: %s is read with no doubt", (kind, _, table) => {
  const outcome = outcomeOf(kind, table);
  expect(outcome).toMatchObject({ is: "known", figure: FIGURES[kind] });
  if (kind === "invoices") expect(outcome.words).toBe("");
});

// prettier-ignore
test.each([
  ["customers", "only electricity under a group", [["", "Elnät", ""], ...customer({ Kund: "A", Förbrukning: 80000, Effekt: 16 })], /under "Elnät"/],
  ["customers", "months of cooling", [["", "", "Komfortkyla"], ...customer({ Kund: "A", Effekt: 16, ...byMonth(USE) })], /Komfortkyla/],
  ["customers", "months of kronor", [["", "", "Kostnad"], ...customer({ Kund: "A", Effekt: 16, ...byMonth(USE) })], /Kostnad|saknar Förbrukning/],
  ["customers", "a week's use", customer(renamed(A, "Årsförbrukning", "Förbrukning (vecka)")), /vecka/],
  ["customers", "an unknown use beside its unit", customer({ Kund: "A", Zeta: 80, Enhet: "MWh", Effekt: 16 }), /saknar Förbrukning/],
  ["customers", "an agreed amount", customer(renamed(A, "Årsförbrukning", "Avtalad förbrukning")), /Avtalad förbrukning/],
  ["customers", "a mean day", customer(renamed(A, "Årsförbrukning", "Förbrukning (dygnsmedel)")), /dygnsmedel/],
  ["customers", "a saving", customer(renamed(A, "Årsförbrukning", "Energi (besparing)")), /besparing/],
  ["customers", "a meter of another kind", customer({ ...A, Mätartyp: "Kallvatten" }), /Kallvatten.*Mätartyp/],
  ["customers", "another utility", customer({ ...A, Utility: "Natural gas" }), /Natural gas/],
  ["customers", "a row of kronor", customer({ Kund: "A", Mått: "Fakturerat (kr)", Effekt: 16, ...byMonth(USE) }), /Fakturerat \(kr\)/],
  ["customers", "a row of flow", customer({ Kund: "A", Typ: "Flöde", Effekt: 16, ...byMonth(USE) }), /"Flöde"/],
  ["customers", "a row of costs", customer({ ...A, Radtyp: "Kostnad" }), /Kostnad/],
  ["customers", "tonnes as the unit", customer({ ...A, Enhet: "ton" }), /"ton"/],
  ["customers", "nine months and their total", customer({ Kund: "A", Effekt: 16, ...byMonth(USE.slice(0, 9)), Förbrukning: 53600 }), /9 månader/],
  ["customers", "a misspelt October", customer({ ...A, ...renamed(byMonth(USE), "okt", "Okr") }), /"Okr".*Oktober/],
  ["customers", "a misspelt use", customer(renamed(A, "Årsförbrukning", "Årsförbrukinng")), /Årsförbrukinng/],
  ["customers", "a misspelt list", customer({ ...A, Prislsta: "storfors-2025" }), /Prislsta/],
  ["customers", "a rolling year on each month's row", monthRows(["Kund", "Månad", "Förbrukning (R12)", "Effekt"], (kWh, month) => ["A", month, 80000 + kWh, 16]), /R12/],
  ["customers", "501 columns", customer({ ...A, ...Object.fromEntries(Array.from({ length: 498 }, (_, at) => [`Konto ${at}`, 1])) }), /500 kolumner/],
  ["months", "a row of oil", across("", "Eldningsolja"), /Eldningsolja/],
  ["months", "a row of emissions", across("Mått", "kg CO₂"), /kg CO/],
  ["months", "a row of degree days", across("", "Graddagar"), /Graddagar/],
  ["months", "a row of m³", across("", "Förbrukning (m³)"), /m³/],
  ["months", "a misspelt month", [["", ...MONTHS.with(7, "Augsti")], ["kWh", ...USE]], /Augsti/],
  ["months", "cooling in a column of kinds", monthRows(["Månad", "Nyttighet", "Värde", "Enhet"], (kWh, month) => [month, "Fjärrkyla", kWh, "kWh"]), /Fjärrkyla/],
  ["months", "a year's use on each row", monthRows(["Månad", "Förbrukning (kWh/år)"], (kWh, month) => [month, kWh]), /helt år/],
  ["months", "years of electricity", [["Månad", "El 2025"], ...USE.map((kWh, at) => [MONTHS[at], kWh])], /El 2025/],
  ["months", "summer use under an unknown word", tablesWith("Energi (Sunny)", {}, SUMMERY).months, /Sunny.*sommaren/],
  ["meter", "summer use under an unknown word", tablesWith("Energi (Sunny)", {}, SUMMERY).meter, /Sunny.*sommaren/],
  ["meter", "only electricity under a group", monthRows(["Månad", "Förbrukning"], (kWh, month) => [month, kWh], ["", "El"]), /El/],
  ["invoices", "a line of cooling", invoice({ Belopp: MARCH_INVOICE, Energislag: "Fjärrkyla" }), /Fjärrkyla|Energislag/],
  ["invoices", "a misspelt effekt", [["Månad", "kWh", "Effket", "Belopp"], ["2025-03", 9000, 40, MARCH_INVOICE]], /Effket/],
  ["invoices", "titles with both bases", invoice({ Belopp: MARCH_INVOICE }, ["Priser exkl. moms, belopp inkl. moms"]), /både med och utan moms/],
])("%s: %s is refused by name", (kind, _, table, words) => {
  expect(outcomeOf(kind, table)).toMatchObject({ is: "refused", words: expect.stringMatching(words) });
});

// prettier-ignore
test.each([
  ["customers", "an unknown group", [["", "Modell Zeta"], ...customer(A)], /Zeta/],
  ["customers", "an unknown supply", customer({ ...A, Energislag: "Zeta" }), /Zeta/],
  ["customers", "a supply under an unknown header", customer({ ...A, Sparte: "Gas" }), /"Gas"/],
  ["customers", "heat together with a heat pump", customer({ ...A, Produkt: "Fjärrvärme + bergvärme" }), /bergvärme/],
  ["customers", "a title about electricity", customer(A, ["Elförbrukning per fastighet"], []), /Elförbrukning/],
  ["customers", "an unknown word beside the effekt", customer(renamed(A, "Effekt", "Effekt (Zeta)")), /Zeta.*effekt\?/],
  ["customers", "a factor in the use's header", customer(renamed(A, "Årsförbrukning", "Årsförbrukning (faktor)")), /faktor/],
  ["customers", "numbers with no header", customer({ ...A, "": 10 }), /saknar rubrik/],
  ["customers", "a date of unknown meaning", customer({ ...A, Mätarbyte: "2025-06-12" }), /Mätarbyte/],
  ["customers", "a list under a longer header", customer({ ...A, "Prislista enligt avtal": "broby" }), /Prislista enligt avtal/],
  ["customers", "two figures that may both be the use", customer({ Kund: "A", Förbrukning: 80000, Fjärrvärme: 61000, Effekt: 16 }), /inte ur "Fjärrvärme"/],
  ["customers", "hot water", customer({ ...A, "Tappvarmvatten (MWh)": 12 }), /Tappvarmvatten/],
  ["months", "an unknown label", across("", "Modell Zeta"), /Zeta/],
  ["months", "an unknown word down the side", [["Månad", ...MONTHS], ["Förbrukning (Zeta)", ...USE]], /Zeta/],
  ["months", "an unknown word in each month", [MONTHS.map((month) => `${month} (Zeta)`), USE], /Zeta/],
  ["months", "a title about a rolling year", monthRows(["Månad", "kWh"], (kWh, month) => [month, kWh], ["Fjärrvärme, rullande 12 månader"]), /rullande/],
  ["months", "a status code", tablesWith("kWh", { Kvalitetskod: 56 }).months, /Kvalitetskod/],
  ["months", "a title about cooling", monthRows(["Månad", "kWh"], (kWh, month) => [month, kWh], ["Energislag:", "Fjärrkyla"]), /Fjärrkyla/],
  ["meter", "hot water", tablesWith("Fjärrvärme (kWh)", { "VVC (kWh)": 900 }).meter, /VVC/],
  ["invoices", "a constant", invoice({ Belopp: MARCH_INVOICE, Mätarkonstant: 10 }), /Mätarkonstant/],
  ["invoices", "an unknown amount", invoice({ Belopp: MARCH_INVOICE, "Zeta (kr)": 400 }), /Zeta/],
])("%s: %s is a doubt, which its own advice settles", (kind, _, table, words) => {
  const { option, strict, ...outcome } = outcomeOf(kind, table);
  expect(outcome).toMatchObject({ is: "doubt", figure: FIGURES[kind], words: expect.stringMatching(words) });
  expect(strict.message).toContain(`"${option}"`);
  expect(outcome.words).toContain(`"${option}"`);
  expect(outcomeOf(kind, table, option)).toMatchObject({ is: "known", figure: FIGURES[kind] });
});

test("a strict refusal keeps its advice, however long the headers are", () => {
  const table = [
    ["", "Qwzxqwzxqwzxqwzxqwzxqwzxqwzxq Zxqwzxqwzxqwzxqwzxqwzxqwzxqwz"],
    ...customer(renamed(A, "Årsförbrukning", "Årsförbrukning (enligt avtalet)")),
  ];
  const { message, fields } = refusal(() => FJV.PORTFOLJ(table, "broby", null, "läsning=strikt"));
  expect(message).toContain(`"${fields.option}"`);
});

describe("contents that heat hardly has", () => {
  const customers = [
    ["Kund", "Effekt", ...MONTHS],
    ["A", 16, ...USE],
    ["B", 16, ...SUMMERY],
    ["C", 16, ...SUMMERY],
  ];

  test("are named once, on the first row, with the row that has them", () => {
    const result = FJV.PORTFOLJ(customers, "broby");
    expect(column(result, "Summa")).toEqual([BROBY, brobyCost(SUMMERY, 16), brobyCost(SUMMERY, 16)]);
    expect(column(result, "Kommentar")).toEqual([
      expect.stringMatching(/rad 3 .*sommaren.* 1 rad till/),
      "",
      "",
    ]);
  });

  test.each([
    ["PORTFOLJ", (val) => FJV.PORTFOLJ(customers, "broby", null, val)],
    ["UTFALL", (val) => FJV.UTFALL(customers, 0.03, "broby", null, val)],
    ["MALPRIS", (val) => FJV.MALPRIS(customers, "broby", 300000, null, null, val)],
    ["BUDGET", (val) => FJV.BUDGET(customers, 2026, "broby", null, val)],
  ])("stop all of a strict %s, and not just their rows", (_, run) => {
    const { option } = refusal(() => run("läsning=strikt")).fields;
    expect(run(`läsning=strikt; ${option}`)).toEqual(run(option));
  });

  test("include more kWh than the effekt gives in a year", () => {
    // 9 kW for 8 760 hours is 78 840 kWh.
    expect(outcomeOf("customers", customer({ ...A, Effekt: 9 })).words).toMatch(/mer än 9 kW/);
    expect(outcomeOf("customers", customer({ ...A, Effekt: 10 })).is).toBe("known");
  });

  test("do not include a level load", () => {
    const level = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31].map((days) => days * 200);
    expect(outcomeOf("months", tablesWith("kWh", {}, level).months).is).toBe("known");
  });

  test("are listed by TOLKNING, also under läsning=strikt", () => {
    expect(notesOf(FJV.TOLKNING(customers, "kunder", "läsning=strikt"))).toMatch(/Obs: .*sommaren/);
    expect(notesOf(FJV.TOLKNING(tablesWith("kWh", {}, SUMMERY).months, "månader"))).toMatch(
      /Obs: .*sommaren/,
    );
  });
});

describe("a stated total", () => {
  const months = USE.with(0, 12400);
  const withTotal = (total) =>
    outcomeOf("customers", customer({ Kund: "A", Effekt: 16, ...byMonth(months), ...total }));

  test.each([{ "Årsförbrukning (MWh)": 80 }, { Årsförbrukning: "0,08 GWh" }])(
    "may be rounded: %j",
    (total) => {
      expect(withTotal(total)).toMatchObject({ is: "known", figure: brobyCost(months, 16) });
    },
  );

  test.each([{ "Årsförbrukning (MWh)": 81 }, { "Årsförbrukning (MWh)": 80.2 }, { Årsförbrukning: 80000 }])(
    "may not be further off: %j",
    (total) => expect(withTotal(total).words).toMatch(/skiljer sig från månadernas summa/),
  );
});

test("a title without VAT makes a right net amount OK", () => {
  // 9 000 kWh × 1,153 kr and 40 kW × 235 kr / 12
  const table = invoice({ Belopp: 11160.33 }, ["Reskontra 2025, moms ingår ej"]);
  expect(column(FJV.FAKTURAKONTROLL(table, "storfors-2025"), "Status")).toEqual(["OK"]);
});

test("flow is read under Förbrukning (m³), unless a column is Flöde", () => {
  const flowFee = (columns) =>
    column(FJV.PORTFOLJ(customer({ ...A, ...columns }), "bangbro-2019"), "Flöde")[0];
  expect(flowFee({ "Förbrukning (m³)": 1600 })).toBe(flowFee({ Flöde: 1600 }));
  expect(flowFee({ "Förbrukning (m³)": 900, Flöde: 1600 })).toBe(flowFee({ Flöde: 1600 }));
  expect(flowFee({ "Vattenförbrukning (m³)": 1600 })).toBeInstanceOf(Error);
});

test("a code under Fastighetstyp is no kategorital", () => {
  const estimated = (columns) =>
    FJV.PORTFOLJ(
      customer({ Kund: "A", Årsförbrukning: 80000, ...columns }),
      "storfors-2025",
      null,
      "effekt=uppskatta",
    )[1];
  expect(estimated({ Fastighetstyp: 320 }).at(-1)).toMatch(/kod 320/);
  expect(estimated({ Fastighetstyp: 2000 }).slice(0, -1)).toEqual(
    estimated({ Kategorital: 2000 }).slice(0, -1),
  );
});

describe("a weather table", () => {
  const DEGREE_DAYS = [540, 500, 450, 300, 150, 20, 5, 10, 110, 270, 400, 500];
  const history = [["Månad", "kWh"], ...[...USE, ...USE].map((kWh, at) => [monthAt(at, 2024), kWh])];
  const weather = (headers, cellsOf) => [
    ["Månad", ...headers],
    ...[...DEGREE_DAYS, ...DEGREE_DAYS].map((days, at) => [monthAt(at, 2024), ...cellsOf(days)]),
  ];
  const derived = (table, val = "") =>
    FJV.DISTRIBUTIONSTAL("broby", history, null, 2026, table, `varmvattenandel=20 %; ${val}`);

  test.each([
    [["Utfall (°C)", "Normal (°C)"], (days) => [19 - days / 30, 18 - days / 30], /temperaturer/],
    [["Faktisk", "Normal"], (days) => [19 - days / 30, 18.5 - days / 30], /sommaren/],
    [["Graddagar", "Normal"], (days) => [days, 96], /för olika/],
    [["Graddagar", "Normalårsfaktor"], (days) => [days, 1.04], /Normal/],
  ])("with %j is refused", (headers, cellsOf, words) => {
    expect(refusal(() => derived(weather(headers, cellsOf))).message).toMatch(words);
  });

  test("does not correct in silence a history whose title calls it corrected", () => {
    const titled = [["Graddagskorrigerad förbrukning", ""], ...history];
    const table = weather(["Graddagar", "Normal"], (days) => [days, days]);
    const strictly = (index) => () =>
      FJV.DISTRIBUTIONSTAL("broby", titled, null, 2026, index, "läsning=strikt; varmvattenandel=20 %");
    expect(refusal(strictly(table)).message).toMatch(/Graddagskorrigerad.*okorrigerad/);
    expect(FJV.DISTRIBUTIONSTAL("broby", titled, null, 2026, "korrigerad", "läsning=strikt")).toBe(
      derived(table),
    );
  });

  test("may state the base of its degree days", () => {
    const normal = (days) => [days, days];
    expect(derived(weather(["Graddagar (17 °C)", "Normal"], normal), "läsning=strikt")).toBe(
      FJV.DISTRIBUTIONSTAL("broby", history, null, 2026, "korrigerad"),
    );
  });

  test("has its nameless column named by the table's number, so that the history keeps its own", () => {
    const table = weather(["", "Graddagar", "Normal"], (days) => [7, days, days]);
    const { option } = refusal(() => derived(table, "läsning=strikt")).fields;
    expect(option).toBe("hoppa över=2:B");
    expect(derived(table, `läsning=strikt; ${option}`)).toBe(derived(table));
  });
});
