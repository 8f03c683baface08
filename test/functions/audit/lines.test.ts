import { priceTable } from "../helpers";
import { audit, MARCH } from "./storfors";

const HEADER = ["Fakturanr", "Period", "Artikel", "Kvantitet", "Enhet", "Belopp exkl. moms"];
const ENERGY = ["Energi", 9000, "kWh", 10377];
const CAPACITY = ["Distributionsavgift", 40, "kW", 783.33];
const invoice = (lines, number = 1, period = "2025-03") => lines.map((line) => [number, period, ...line]);
const judged = (lines, list = undefined, options = null) =>
  audit([HEADER, ...invoice(lines)], options, list)[0];

test("the lines are one invoice, judged on its first row, wherever the others stand", () => {
  const [march, april] = [invoice([ENERGY, CAPACITY]), invoice([ENERGY, CAPACITY], 2, "2025-04")];
  const rows = audit([HEADER, march[0], april[0], march[1], april[1]]);
  expect(rows).toMatchObject([
    { status: "OK", billed: MARCH.exkl, reason: "" },
    { status: "Avvikelse", difference: 1980 },
    { status: "", billed: "", reason: "Ingår i rad 2" },
    { status: "", billed: "", reason: "Ingår i rad 3" },
  ]);
  expect(rows[1].reason).toMatch(
    /^Fel säsongspris: .* Avvikande rader: Energi är 10 377,00 kr mot beräknat 8 397,00 kr, exkl/,
  );
});

test.each([
  [
    [
      ["Fjärrvärme", 9, "MWh", 10377],
      ["Fast avgift", 40, "kW/år", 783.33],
    ],
  ],
  [
    [
      ["Rörlig del", "9 MWh", "", 10377],
      ["Fast del", "40 kW", "", 783.33],
    ],
  ],
  [
    [
      [4711, 9000, "kWh", 10377],
      [4712, 40, "kW", 783.33],
    ],
  ],
  [[["Energi vinter", 5000, "kWh", 5765], ["Energi vinter", 4000, "kWh", 4612], CAPACITY]],
  [[["Energi", 10000, "kWh", 11530], ["Energi, rättelse", 1000, "kWh", -1153], CAPACITY]],
  [[ENERGY, CAPACITY, ["Moms 25 %", "", "", 2790.08], ["Summa exkl. moms", "", "", 11160.33]]],
  [[ENERGY, CAPACITY, ["Flöde", 180, "m³", 0], ["Öresavrundning", "", "", -0.33]]],
])("a right invoice is OK as %j", (lines) => {
  expect(judged(lines)).toMatchObject({ status: "OK", difference: 0, reason: "" });
});

test.each(["Påminnelseavgift", "Inkassoavgift", "Faktureringsavgift", "Dröjsmålsränta"])(
  "%s counts as Övrigt and is named",
  (article) => {
    expect(judged([ENERGY, CAPACITY, [article, 1, "st", 60]])).toMatchObject({
      status: "OK",
      computed: MARCH.exkl + 60,
      reason: `Övrigt: ${article} 60,00 kr.`,
    });
  },
);

test.each([
  [["Serviceavtal", 1, "st", 250]],
  [["Fast avgift", 1, "mån", 250]],
  [["Flödesavgift", 100, "m³", 250]],
  [["Ursprungsmärkning", 9000, "kWh", 250]],
  [["Fjärrkyla energi", 500, "kWh", 250]],
  [["Elnät effekt", 12, "kW", 250]],
])("the line %j, which the list does not price, is to be reviewed", (line) => {
  expect(judged([line, ENERGY, CAPACITY])).toMatchObject({
    status: "Granska",
    difference: 0,
    reason: expect.stringContaining(`${line[0]} 250,00 kr`),
  });
});

test("a line that we cannot place is not taken for a missing fee", () => {
  const list = priceTable(["Moms", "exkl"], ["Fast avgift", 1200, "kr/år"], ["Energi", 1, "kr/kWh"]);
  expect(
    judged(
      [
        ["Energi", 500, "kWh", 500],
        ["Kunddel", 1, "st", 100],
      ],
      list,
    ).status,
  ).toBe("Granska");
});

test("lines that are wrong by the same amount each way are to be reviewed", () => {
  expect(judged([ENERGY.with(3, 10277), CAPACITY.with(3, 883.33)])).toMatchObject({
    status: "Granska",
    reason: expect.stringMatching(/Energi är 10 277,00 kr .* Distributionsavgift är 883,33 kr/),
  });
});

test("a line of VAT shows that the others are without it", () => {
  const table = (...lines) => [HEADER.with(5, "Belopp"), ...invoice([ENERGY, CAPACITY, ...lines])];
  expect(audit(table(["Moms", "", "", MARCH.vat]))[0]).toMatchObject({ status: "OK", billed: MARCH.inkl });
  const fees = [
    ["Påminnelseavgift", 1, "st", 60],
    ["Fakturaavgift", 1, "st", 40],
  ];
  expect(audit(table(...fees, ["Moms", "", "", MARCH.vat + 10]))[0]).toMatchObject({
    status: "OK",
    difference: 0,
  });
  expect(audit(table())[0].reason).toMatch(/^Moms saknas: .*belopp=exkl/);
});

test("each line's own period counts: energy by month, and fees in advance", () => {
  const rows = [
    ...invoice([["Energi", 9000, "kWh", 10377]], 1, "2025-03"),
    ...invoice([["Energi", 1000, "kWh", 933]], 1, "2025-04"),
    ...invoice([["Effekt", 40, "kW", 2350]], 1, "2025-Q3"),
    ...invoice([["Påminnelseavgift", 1, "st", 60]], 1, ""),
  ];
  expect(audit([HEADER, ...rows])[0]).toMatchObject({
    period: "2025-03-01 – 2025-04-30",
    status: "OK",
    difference: 0,
  });
});

test("a report's further lines belong to the invoice above, and each site is an invoice", () => {
  const rows = [
    ["A", 1, 7, "2025-03", ...ENERGY],
    ["", "", "", "", ...CAPACITY],
    ["A", 2, 7, "2025-03", ...ENERGY],
    ["A", 2, 7, "2025-03", ...CAPACITY],
    ["A", "", 8, "", "Dröjsmålsränta", "", "", 12],
  ];
  expect(audit([["Kund", "Anläggning", ...HEADER], ...rows]).map(({ status }) => status)).toEqual([
    "OK",
    "",
    "OK",
    "",
    "OK",
  ]);
});

test("a credit note by line cancels its invoice", () => {
  const credit = [ENERGY, CAPACITY].map(([article, quantity, unit, amount]) => [
    article,
    -quantity,
    unit,
    -amount,
  ]);
  const rows = audit([
    HEADER,
    ...invoice([ENERGY, CAPACITY], 1, "2025-04"),
    ...invoice(credit, 2, "2025-04"),
  ]);
  expect(rows.map(({ status, reason }) => `${status} ${reason.split(":")[0]}`)).toEqual([
    "OK Krediterad",
    " Ingår i rad 2",
    "OK Kreditfaktura",
    " Ingår i rad 4",
  ]);
});

test("an article on every invoice does not make its rows lines", () => {
  const table = [
    ["Fakturanr", "Månad", "Artikel", "Förbrukning", "Effekt", "Fakturerat"],
    [1, "2025-03", "Fjärrvärme och effekt", 9000, 40, MARCH.inkl],
  ];
  expect(audit(table)).toMatchObject([{ status: "OK", reason: "" }]);
});

test("an invoice's sum on each of its lines is not added up", () => {
  expect(judged([ENERGY.with(3, MARCH.exkl), CAPACITY.with(3, MARCH.exkl)])).toMatchObject({
    status: "Fel",
    reason: expect.stringContaining("Radbelopp"),
  });
});

describe("on a list with other posts", () => {
  const list = priceTable(
    ["Moms", "exkl"],
    ["Nivå efter", "effekt"],
    ["Nivåtyp", "trappa"],
    ["Effektavgift", 1200, "kr/kW", "", 0],
    ["Effektavgift", 600, "kr/kW", "", 30],
    ["Avgift på maxeffekt", 120, "kr/kW"],
    ["Energi", 500, "kr/MWh"],
    ["Spetsenergi", 1500, "kr/MWh"],
    ["Returtemperatur över 40", 2, "kr/MWh/°C"],
    ["Tillägg klimatneutral värme", 10, "kr/MWh"],
  );
  const lines = [
    ["Effekt 0–30 kW", 30, "kW", 3000],
    ["Effekt över 30 kW", 10, "kW", 500],
    ["Maxeffekt", 55, "kW", 550],
    ["Energi", 9, "MWh", 4500],
    ["Spetsenergi", 1, "MWh", 1500],
    ["Klimatneutral värme", 10, "MWh", 100],
    ["Returtemperaturavgift", 10, "MWh", 100],
  ];

  test("each line gives its own quantity, and only the energy and the peak are use", () => {
    expect(judged(lines, list, "returtemperatur=45")).toMatchObject({
      status: "OK",
      computed: 10250,
      reason: "",
    });
  });

  test("a line that is left out is named", () => {
    expect(judged(lines.slice(0, -1), list, "returtemperatur=47").reason).toMatch(
      /^Post saknas: raden Returtemperatur över 40, 140,00 kr/,
    );
  });
});
