import { FJV } from "../../../src/functions";
import { cell, column, priceTable, refusal } from "../../functions/helpers";
import { evenMonths } from "../../functions/price-lists/lists";

const list = (...rows) => priceTable(["Moms", "exkl"], ["Energi", 0, "kr/MWh"], ...rows);
const january = (table, kWh, val, { capacity = null, flow = null, yearly = null, month = "2026-01" } = {}) =>
  FJV.MANADSKOSTNAD(table, month, kWh, capacity, flow, yearly, null, val);

const REBATES = [
  ["Volymrabatt från 100 MWh", 35, "kr/MWh"],
  ["Volymrabatt från 250 MWh", 55, "kr/MWh"],
];
const BY_DAY = list(["Effektavgift", 40, "kr/(kWh/dygn)"], ["Lägsta effekt", 10, "kW"]);

describe("suppliers' published examples", () => {
  test("a Stockholm Exergi invoice for August 2026, with VAT by line", () => {
    const stockholm = priceTable(
      ["Moms", "exkl"],
      ["Fast avgift", 3435, "kr/år"],
      ["Effektavgift", 1146, "kr/kW"],
      ["Energi", 334, "kr/MWh"],
      ["Returtemperatur över 37,5", 2, "kr/MWh/°C", "nov-mar"],
      ["Periodisering", "dagar"],
      ["Momsberäkning", "rad"],
    );
    expect(FJV.MANADSKOSTNAD(stockholm, "2026-08", 7161, 125, null, null, "inkl")).toBe(18562.43);
  });

  test("Jämtkraft's bonus for a Q/W of 17", () => {
    const ratio = list(["Q/W över 19", 3, "kr/m³"], ["Q/W under 19", -3, "kr/m³"]);
    expect(january(ratio, 118000, null, { flow: 2006 })).toBe(-708);
  });

  test("Eskilstuna's Q/W, rounded to a whole number", () => {
    const ratio = list(["Q/W över nät", 4, "kr/m³"], ["Q/W under nät", -4, "kr/m³"], ["Q/W-steg", 1]);
    expect(january(ratio, 80000, "nätets q/w=28", { flow: 1650 })).toBe(-2240);
  });

  test("Gävle's rebate in May", () => {
    expect(
      january(list(["Rabattyp", "trappa"], ...REBATES), 9650, "hittills i år=94570", { month: "2026-05" }),
    ).toBe(-147.7);
  });
});

test.each([
  [
    "blocks under a limit: 3 × 1 + 2 × 4 on 10 MWh",
    [
      ["Avkylning under 38", 1, "kr/MWh/°C"],
      ["Avkylning under 35", 4, "kr/MWh/°C"],
    ],
    "avkylning=33",
    110,
  ],
  [
    "cooling from the two temperatures",
    [["Avkylning < 38 °C", 2, "kr/MWh och °C"]],
    "framledning=80; returtemperatur=45",
    60,
  ],
  [
    "a block at 0 ends the one before",
    [
      ["Returtemperatur över 30", 1, "kr/MWh/°C"],
      ["Returtemperatur över 40", 0, "kr/MWh/°C"],
    ],
    "returtemperatur=50",
    100,
  ],
  [
    "a price of 0 needs no measure",
    [
      ["Returtemperatur över 30", 0, "kr/MWh/°C"],
      ["Avgift på yta", 0, "kr/m²"],
    ],
    null,
    0,
  ],
  ["a share of peak energy", [["Spetsenergi", 1000, "kr/MWh"]], "spetsenergi=3 %", 300],
  ["a bare share of peak energy", [["Spetsenergi", 1000, "kr/MWh"]], "spetsenergi=0,03", 300],
  [
    "a fee on a quantity in its own unit",
    [["Avgift på flödeskapacitet", 1200, "kr/(m³/h)"]],
    "flödeskapacitet=1,5",
    150,
  ],
  [
    "a monthly fee on a quantity in another unit",
    [["Avgift på maxeffekt", 10, "kr/kW/mån"]],
    "maxeffekt=0,2 MW",
    2000,
  ],
  ["a fee on energy", [["Avgift på vinterförbrukning", 120, "kr/MWh"]], "vinterförbrukning=100000", 1000],
  [
    "a stepped rebate starts from 0 in January",
    [["Rabattyp", "trappa"], ...REBATES],
    "hittills i år=500 MWh",
    0,
  ],
  [
    "add-ons and deductions in three columns",
    [
      ["Tillägg service", 50, "kr/mån"],
      ["Tillägg miljö", 2, "öre/kWh"],
      ["Avdrag", 120, "kr/år"],
    ],
    null,
    240,
  ],
])("%s", (_, rows, val, amount) => {
  expect(january(list(...rows), 10000, val)).toBe(amount);
});

test("a stepped rebate starts again on 1 January within one invoice", () => {
  // December has 14 of the 29 parts: 14 MWh, all above 250 MWh. January's 15 MWh are under the first step.
  const table = list(["Rabattyp", "trappa"], ...REBATES);
  expect(january(table, 29000, "hittills i år=300 MWh", { month: [["2025-12-01", "2026-01-31"]] })).toBe(
    -770,
  );
});

test("one peak figure in kWh is spread over the months that price it", () => {
  const table = priceTable(
    ["Moms", "exkl"],
    ["Energi", 500, "kr/MWh", "feb-dec"],
    ["Energi", 800, "kr/MWh", "jan"],
    ["Spetsenergi", 1000, "kr/MWh", "jan-feb"],
  );
  // 2 800 kWh fall 15:13 on January and February, where they cost 200 and 500 kr/MWh more.
  expect(FJV.ARSKOSTNAD(table, 100000, null, null, null, "spetsenergi=2800")).toBe(12000 + 42500 + 300 + 650);
});

test("a line gives the measured value and the limit", () => {
  const invoice = FJV.FAKTURA(
    list(["Returtemperatur över nät", 7, "kr/MWh/°C"]),
    "2026-01",
    10000,
    null,
    null,
    null,
    "returtemperatur=48; nätets returtemperatur=40,5",
  );
  expect(invoice.find(([post]) => post === "Returtemperatur över nät").slice(1)).toEqual([
    75,
    "MWh·°C",
    7,
    525,
    "7 kr/MWh/°C, returtemperatur 48 °C mot nätets 40,5 °C, på 10 MWh",
  ]);
});

describe("a list in kWh/dygn", () => {
  test.each([
    [1488, 59520],
    ["62 kW", 59520],
    ["1488 kWh/dygn", 59520],
    ["5 kW", 9600],
  ])("takes the effekt %s", (capacity, cost) => {
    expect(FJV.ARSKOSTNAD(BY_DAY, 193000, capacity)).toBe(cost);
  });

  test("refuses a bare kW, for a year and for a month", () => {
    expect(refusal(() => FJV.ARSKOSTNAD(BY_DAY, 193000, 62)).message).toMatch(/"62 kW" eller "62 kWh\/dygn"/);
    expect(refusal(() => january(BY_DAY, 29000, null, { capacity: 62 })).fields.field).toBe("effekt");
  });

  test("refuses one bare effekt for it and a list in kW", () => {
    const customers = [
      ["Kund", "Årsförbrukning", "Effekt"],
      ["A", 193000, 1488],
    ];
    expect(cell(FJV.SCENARIO(customers, "storfors-2025", BY_DAY), "A", "Kommentar")).toMatch(
      /den ena prislistan räknar i kW/,
    );
  });

  test("is changed by a price per kW", () => {
    expect(FJV.ARSKOSTNAD(FJV.JUSTERA(BY_DAY, "effekt", "24 kr/kW"), 193000, 1488)).toBe(1488 * 41);
  });
});

test("above the highest effekt or use there is no price", () => {
  const table = list(
    ["Effektavgift", 100, "kr/kW"],
    ["Högsta effekt", 500, "kW"],
    ["Högsta årsförbrukning", 900, "MWh"],
  );
  expect(FJV.ARSKOSTNAD(table, 900000, 500)).toBe(50000);
  expect(refusal(() => FJV.ARSKOSTNAD(table, 900000, 501)).kind).toBe("no-price");
  expect(refusal(() => FJV.ARSKOSTNAD(FJV.PRISLISTA(table), 900001, 500)).message).toMatch(
    /högsta, 900 000 kWh/,
  );
});

test("an amount moves only the base post, and a share the whole column", () => {
  const table = priceTable(["Moms", "exkl"], ["Energi", 500, "kr/MWh"], ["Avdrag industri", 50, "kr/MWh"]);
  expect(FJV.ARSKOSTNAD(FJV.JUSTERA(table, "energi", "1 öre/kWh"), 100000)).toBe(46000);
  expect(FJV.ARSKOSTNAD(FJV.JUSTERA(table, "energi", 0.1), 100000)).toBe(49500);
});

test("JAMFOR assumes the temperatures and a network like the customer, and says so", () => {
  const table = list(
    ["Returtemperatur över 40", 2, "kr/MWh/°C"],
    ["Avkylning under nät", 9, "kr/MWh/°C"],
    ["Spetsenergi", 900, "kr/MWh"],
  );
  const compared = FJV.JAMFOR(100000, table);
  expect(column(compared, "Årskostnad")).toEqual([400]);
  expect(column(compared, "Kommentar")[0]).toMatch(
    /spetsenergi 0 kWh, returtemperatur 42 °C, avkylning 43 °C och nätets avkylning 43 °C/,
  );
});

test.each([
  [
    [["Returtemperatur över 30", 1, "kr/MWh/°C"]],
    null,
    /Returtemperatur saknas.*fakturans specifikation.*till exempel "returtemperatur=42"/,
  ],
  [[["Returtemperatur över 30", 1, "kr/MWh/°C"]], "returtemperatur=420", /inte rimligt/],
  [[["Spetsenergi", 900, "kr/MWh"]], "spetsenergi=20000", /mer än förbrukningen/],
  [[["Avgift på normalårsförbrukning", 360, "kr/MWh"]], "normalårsförbrukning=193", /193 MWh/],
  [[["Avgift på maxeffekt", 360, "kr/kW"]], "maxeffekt=5 m³", /fel enhet/],
  [[["Rabattyp", "hela"], ...REBATES], null, /Årsförbrukning saknas.*volymrabatten/],
  [REBATES, null, /rad 4.*Rabattyp/],
  [
    [
      ["Rabattyp", "hela"],
      ["Volymrabatt från 250", 5, "kr/MWh"],
    ],
    null,
    /"250 MWh"/,
  ],
  [
    [
      ["Rabattyp", "hela"],
      ["Volymrabatt från 250 MWh", -5, "kr/MWh"],
    ],
    null,
    /utan minustecken/,
  ],
  [[["Avdrag", -5, "kr/år"]], null, /utan minustecken/],
  [[["Q/W", 3, "kr/m³"]], null, /"Q\/W över 19" eller "Q\/W under nät"/],
  [
    [
      ["Q/W över 19", 3, "kr/m³"],
      ["Q/W över 19", 4, "kr/m³", "jan"],
    ],
    null,
    /rad 5.*redan ett pris för jan/,
  ],
  [[["Avgift på effekt", 3, "kr/kW"]], null, /betyder redan något annat/],
  [[["Avgift på maxeffekt", 3, "kr/kW", "jan"]], null, /gäller hela året/],
  [
    [
      ["Flöde", 3, "kr/m³"],
      ["Flödesfaktor per grad", 0.02],
    ],
    null,
    /Flödesfaktor vid 60/,
  ],
  [
    [
      ["Nivå efter", "effekt"],
      ["Fast avgift", 1, "kr/år", "", 0],
      ["Fast avgift", 2, "kr/år", "", 100],
      ["Effektavgift", 1, "kr/kW", "", 0],
      ["Effektavgift", 2, "kr/kW", "", "över 100"],
    ],
    null,
    /likadant på alla rader/,
  ],
])("%j with %s is refused", (rows, val, message) => {
  expect(refusal(() => january(list(...rows), 10000, val)).message).toMatch(message);
});

test("kronor typed as öre are refused, unless the price is in kr/MWh", () => {
  expect(
    refusal(() => FJV.ARSKOSTNAD(priceTable(["Moms", "exkl"], ["Energi", 0.8, "öre/kWh"]), 80000)).message,
  ).toMatch(/8 kr\/MWh/);
  expect(FJV.ARSKOSTNAD(priceTable(["Moms", "exkl"], ["Energi", 8, "kr/MWh"]), 80000)).toBe(640);
});

test.each(["Nivå (upp till)", "Nivå till", "Nivå t.o.m."])(
  "a column of upper bounds, %s, is refused by name",
  (header) => {
    const [names, ...rows] = list(
      ["Nivå efter", "effekt"],
      ["Effektavgift", 1000, "kr/kW", "", 50],
      ["Effektavgift", 800, "kr/kW", "", 200],
    );
    expect(
      refusal(() => FJV.ARSKOSTNAD([[...names.slice(0, 4), header], ...rows], 200000, 100)).message,
    ).toContain(header);
  },
);

describe("as suppliers print them", () => {
  const year = (rows, val = null) => FJV.ARSKOSTNAD(list(...rows), 200000, 100, 4000, null, val);

  test.each([
    [[["Fast årsavgift", "1 200 kr", "kr/år"]], 1200],
    [[["Tillägg service totalt", 7, "kr/år"]], 7],
    [
      [
        ["Fast del", 7, "kr/år"],
        ["Dödband", "5 %"],
        ["Revidering", "rullande"],
      ],
      7,
    ],
    [[["Effektkostnad", 10, "kr/mån/kW"]], 12000],
    [[["Effektavgift", 10, "kr/år per kW"]], 1000],
    [[["Flödesavgift (vinter)", 2, "kr/m³", "nov-mar"]], 5200],
    [[["Flödespris vår och höst", 2, "kr/m³", "apr, okt"]], 1360],
    [[["Flödespremie över 19", 3, "kr/m³"]], 600],
    [
      [
        ["Flöde", 2, "kr/m³"],
        ["Flödesfaktor vid 60 °C", 0.5],
      ],
      4000,
    ],
    [
      [
        ["Nivå efter", "effekt"],
        ["Avdrag över 50 kW", 100, "kr/år", "", "mer än 50"],
      ],
      -100,
    ],
  ])("%j", (rows, cost) => expect(year(rows)).toBe(cost));

  test.each([
    ["kr/kW/mån.", 240],
    ["kr/kW månad", 240],
    ["kr/(kWh/dygn)", 20],
    ["kr/(m³/dygn)", 20],
  ])("a fee of 2 %s on a quantity of 10", (unit, cost) =>
    expect(year([["Avgift på topp", 2, unit]], "topp=10")).toBe(cost),
  );

  test.each([
    [["Avgift på topp", 2, "kr/kW/kvartal"], /passar inte/],
    [["Avgift på topp", 2, "kr/kW/dygn"], /passar inte/],
    [["Avgift på topp", 2, "kr/mån"], /passar inte/],
    [["Flödesfaktor vid 60", 20, "%"], /procent/],
    [["Flödesavgift vinter", 2, "kr/m³"], /Månader är tom/],
    [["Avdrag över 250 MWh", 5, "kr/MWh"], /gräns i namnet/],
    [["Volymrabatt från 1250", 5, "kr/MWh"], /MWh/],
    [["Effektgrundpris", 5, "kr/år"], /^(?!.*Tryckt).*okänd/],
  ])("%j would be billed wrongly, and is refused", (row, words) =>
    expect(refusal(() => year([row])).message).toMatch(words),
  );
});

test("the year so far is not taken as kWh where it must be MWh", () => {
  const october = (soFar) =>
    january(list(["Rabattyp", "trappa"], ...REBATES), 14000, `hittills i år=${soFar}`, { month: "2026-10" });
  expect(refusal(() => october(135)).message).toMatch(/"135 MWh" eller "135 kWh"/);
  expect(["135 MWh", "135 kWh", 0].map(october)).toEqual([-490, 0, 0]);
});

test("under a header in per cent, 0,5 is not taken as half the use", () => {
  const cost = (peak) =>
    FJV.ARSKOSTNAD(
      list(["Spetsenergi", 1, "kr/kWh"]),
      evenMonths(2026).map((row, at) => [...row, at ? peak : "Spetsenergi (%)"]),
    );
  expect(refusal(() => cost(0.5)).message).toMatch(/"0,5 %" eller "50 %"/);
  expect([3, 0.03, "0,5 %"].map(cost)).toEqual([3600, 3600, 600]);
});

test("a month table's effekt is held against Högsta effekt, even without a fee on it", () => {
  const months = evenMonths(2026).map((row, at) => [...row, at ? 80 : "Effekt"]);
  expect(refusal(() => FJV.ARSKOSTNAD(list(["Högsta effekt", 50, "kW"]), months)).kind).toBe("no-price");
});

test("JAMFOR's network is like the customer in each month", () => {
  const months = evenMonths(2026).map((row, at) => [...row, at ? 40 + at : "Returtemperatur"]);
  const [, row] = FJV.JAMFOR(months, list(["Returtemperatur över nät", 7, "kr/MWh/°C"]));
  expect(row[2]).toBe(0);
  expect(row[4]).toMatch("nätets returtemperatur 41–52 °C");
});

describe("the unit of the levels", () => {
  const fixed = (bound) => [
    ["Fast avgift", 1, "kr/år", "", 0],
    ["Fast avgift", 2, "kr/år", "", bound],
  ];
  const highest = ["Högsta årsförbrukning", 500, "MWh"];

  test.each([
    ["is not another row's", [["Nivå efter", "årsförbrukning"], ...fixed(40000), highest], 2],
    ["is not another row's energy", [["Nivå efter", "effekt"], ...fixed(50), highest], 2],
    ["may be MWh by Nivå efter", [["Nivå efter", "årsförbrukning", "MWh"], ...fixed(1500)], 1],
    [
      "may be kW on a list in kWh/dygn",
      [["Nivå efter", "effekt", "kW"], ...fixed(50), ["Effektavgift", 0, "kr/(kWh/dygn)"]],
      1,
    ],
  ])("%s", (_, rows, cost) => expect(FJV.ARSKOSTNAD(list(...rows), 200000, 1000)).toBe(cost));

  test("stays when JUSTERA adds a fee in kWh/dygn", () => {
    const changed = FJV.JUSTERA(list(["Nivå efter", "effekt"], ...fixed(100)), "effekt", "1 kr/(kWh/dygn)");
    expect(FJV.ARSKOSTNAD(changed, 200000, "50 kW")).toBe(1 + 1200);
  });
});

test("peak energy is not taken as kWh where it must be MWh", () => {
  const cost = (peak) => january(list(["Spetsenergi", 1, "kr/kWh"]), 30000, `spetsenergi=${peak}`);
  expect(refusal(() => cost("1,2")).message).toMatch(/"1,2 MWh"/);
  expect(["1,2 MWh", "1,2 kWh", 12, "120,5"].map(cost)).toEqual([1200, 1.2, 12, 120.5]);
});
