import fc from "fast-check";
import { listNamed } from "../../../src/catalogue/lookup";
import { CATALOGUE } from "../../../src/catalogue";
import { isNoticeLate, lastDayToNotify } from "../../../src/engine/law/deadlines";
import { readPriceList } from "../../../src/functions/shared/price-list";
import { finish } from "../../../src/input/steps";
import { EXAMPLE_SENDER, exampleVersions } from "../../../src/jobs/notices/example";
import { noticeInput } from "../../../src/jobs/notices/notice-input";
import { describeNotices, NOTICE_JOB } from "../../../src/jobs/notices/notice-job";
import { letterTemplate, letterTo, stillLacking } from "../../../src/jobs/notices/notice-letter";
import { withSettings } from "../../../src/jobs/price-lists/form/draft";
import { lateStart, newListJob } from "../../../src/jobs/price-lists/form/form-job";
import { ownVersions } from "../../../src/jobs/price-lists/lists-in-force";
import { priceDocument } from "../../../src/jobs/price-sheet/price-sheet";
import { REVISION_FIELDS } from "../../../src/jobs/revision/revision-input";
import { customerBase, NO_ASSUMPTIONS } from "../../../src/jobs/shared/customer-base";
import { firstPossibleStart, noticePeriod } from "../../../src/jobs/shared/notice-period";
import { buildSheet } from "../../../src/jobs/sheets/sheet-spec";
import { SEEDED, serial } from "../../functions/helpers";
import { shelfWith, simpleList } from "../../taskpane/own-shelf";

const METHOD = [
  ["Metod", "medeleffekt", "", "jan-feb"],
  ["År i underlag", 1],
];
const CUSTOMERS = [
  ["Kund", "Adress", "E-postadress", "Prislista", "Årsförbrukning", "Effekt", "Frånträde"],
  ["Alm", "Almvägen 1", "a@example.com", "Ekby", 100000, 20, ""],
  ["Björk", "", "", "Ekby", 100000, "", ""],
  ["Ceder", "", "", "Broby", 80000, 16, ""],
  ["Dal", "", "", "Ekby", 100000, 20, "2026-11-30"],
  ["En", "", "", "Lund", 100000, 20, ""],
];

async function notices(
  form = {},
  { rows = CUSTOMERS, start = "2027-01-01", meters = undefined, more = [] } = {},
) {
  const own = ownVersions(
    await shelfWith(
      simpleList("Ekby", "2026-01-01", 1000, 70, ...METHOD),
      simpleList("Ekby", start, 1100, 75, ...METHOD, ...more),
    ),
  );
  const base = customerBase({ rows, origin: "" }, undefined, own, start);
  const values = {
    ...REVISION_FIELDS.empty,
    ...NO_ASSUMPTIONS,
    notified: "2026-10-15",
    capacity: "kept",
    ...form,
  };
  const input = noticeInput(base, values, own, { meters });
  return input.notified ? finish(NOTICE_JOB.run(input)) : input;
}

const almsMeter = (january: number, february: number) => ({
  origin: "",
  rows: [
    ["Kund", "2026-01", "2026-02"],
    ["Alm", january, february],
  ],
});

const textOf = ({ title, subtitle, parts }) =>
  [
    title,
    subtitle,
    ...parts.flatMap(({ heading, table, paragraphs = [] }) => [
      heading,
      ...(table?.rows ?? []).map((row) => row.join(" | ")),
      ...paragraphs,
    ]),
  ]
    .join("\n")
    .replaceAll("\u00a0", " ");
const firstLetter = (result) => textOf(letterTo(result, result.recipients[0], EXAMPLE_SENDER));

describe("the two months", () => {
  test.each([
    ["2027-01-01", "2026-11-01"],
    ["2027-02-28", "2026-12-31"],
    ["2027-04-30", "2027-02-28"],
  ])("a change on %s needs notice by %s", (change, last) => {
    expect(lastDayToNotify(serial(change))).toBe(serial(last));
  });

  test("the last day is in time, and the next is not", () => {
    fc.assert(
      fc.property(fc.integer({ min: 46000, max: 50000 }), (change) => {
        const notified = lastDayToNotify(change);
        expect([notified, notified + 1].map((day) => isNoticeLate({ notified: day, change }))).toEqual([
          false,
          true,
        ]);
      }),
      SEEDED,
    );
  });

  test.each([
    ["2027-02-25", {}, undefined],
    ["2027-02-24", {}, true],
    ["2026-12-01", {}, false],
    ["2026-12-01", { follows: {} }, true],
    ["2026-12-01", { replaces: "own" }, true],
    ["2026-01-01", { replaces: "own" }, undefined],
  ])("the list form on Christmas Day, from %s with %j, warns: %s", (start, purpose, isWarning) => {
    const from = (day) => withSettings(newListJob("Ekby").draft, { "Gäller från": day });
    const job = { draft: from("2026-01-01"), ...purpose };
    expect(lateStart(job, from(start), serial("2026-12-25"))?.isWarning).toBe(isWarning);
  });

  test("on Christmas Day it is too late for New Year", () => {
    const today = serial("2026-12-25");
    expect(noticePeriod("2027-01-01", today)).toMatchObject({
      isTooSoon: true,
      text: expect.stringMatching(/senast den 1 november 2026.*tidigast den 25 februari 2027/),
    });
    expect([today, serial("2026-11-01")].map(firstPossibleStart)).toEqual(
      ["2027-03-01", "2027-01-01"].map(serial),
    );
  });
});

describe("notices", () => {
  test("the letter has the prices, the customer's cost, the reasons and the three rights", async () => {
    const text = firstLetter(await notices());
    for (const part of [
      "Alm\nAlmvägen 1\n",
      // 97 000 and 90 000 kr before VAT.
      "121 250 kr inkl. moms, mot 112 500 kr i dag. Det är 8 750 kr mer (7,8 %)",
      "Energi (öre/kWh) | 87,50 | 93,75 | 70 | 75",
      EXAMPLE_SENDER.reasons,
      "förhandling med oss om ändringen. Gör det senast den 5 november 2026",
      "ansöka om medling",
      "säga upp avtalet utan kostnad. Gör det senast den 15 december 2026",
    ])
      expect(text).toContain(part);
    expect(text).not.toContain("ändras också");
  });

  test("all who may get new prices are in the table, which has every field of the template", async () => {
    const result = await notices();
    const [header, ...rows] = buildSheet(NOTICE_JOB.sheet(result)).blocks[0].cells;
    const column = (name: string) => rows.map((cells) => cells[header.indexOf(name)]);
    expect([column("Kund"), result.unchanged, result.leaving]).toEqual([["Alm", "Björk", "En"], 1, 1]);
    expect(column("Årskostnad ny exkl moms")).toEqual([97000, "", ""]);
    expect(column("Att åtgärda")).toEqual([
      "",
      expect.stringMatching(/Effekt saknas/),
      expect.stringMatching(/okänd/),
    ]);
    const fields = [
      ...textOf(letterTemplate(result, result.moves[0], EXAMPLE_SENDER)).matchAll(/«(.*?)»/g),
    ].map(([, name]) => name);
    expect([fields.length, fields.filter((name) => !header.includes(name))]).toEqual([4, []]);
  });

  test.each(["2027-01-01", "2027-03-01"])(
    "a revised distributionstal goes in the same notice, from %s",
    async (start) => {
      // A steady 22 kW.
      const meters = almsMeter(16368, 14784);
      const result = await notices(
        { capacity: "revised", weather: "corrected" },
        { rows: [...CUSTOMERS.slice(0, 2), CUSTOMERS[1].with(0, "Ask")], meters, start },
      );
      // (22 × 1 100 + 75 000) × 1,25
      expect(firstLetter(result)).toMatch(/bli 124 000 kr[^]*från 20 kW till 22 kW/);
      expect([result.recipients[1].problem, result.recipients[1].cost.after.exkl.toNumber()]).toEqual([
        expect.stringMatching(/går inte att revidera/),
        97000,
      ]);
    },
  );

  test("the cost uses the distributionstal as the letter gives it, and the largest rise is named", async () => {
    // 31 000 kWh over 1 416 hours is 21,8926… kW.
    const meters = almsMeter(16000, 15000);
    const result = await notices(
      { capacity: "revised", weather: "corrected" },
      { rows: CUSTOMERS.slice(0, 2), meters },
    );
    // 21,89 × 1 100 + 75 000, against 90 000 before.
    expect(result.recipients[0].cost.after.exkl.toNumber()).toBe(99079);
    expect(describeNotices(result)).toMatch(/Största höjningen är \+10,1\s% \(Alm\), med det nya/);
  });

  test.each([
    ["kept", 20],
    ["column", 30],
    ["revised", 22],
  ])("beside a column Ny effekt, the choice %s gives %i kW", async (capacity, kW) => {
    const meters = almsMeter(16368, 14784);
    const rows = [
      [...CUSTOMERS[0], "Ny effekt"],
      [...CUSTOMERS[1], 30],
    ];
    const { recipients } = await notices({ capacity, weather: "corrected" }, { rows, meters });
    expect(recipients[0].cost.after.exkl.toNumber()).toBe(kW * 1100 + 75000);
  });

  test("a new price and a changed rule are told", async () => {
    const text = firstLetter(
      await notices(
        {},
        {
          more: [
            ["Fast avgift", 800, "kr/år"],
            ["Lägsta effekt", 25, "kW"],
          ],
        },
      ),
    );
    expect(text).toMatch(
      /från 20 kW till 25 kW[^]*Fast avgift \(kr\/år\) \| – \| 1 000 \| – \| 800[^]*Lägsta effekt är 25 kW/,
    );
  });

  test("the letter names the customer's level, and the pane doubts prices that may not be today's", async () => {
    const own = exampleVersions(serial("2026-10-01"));
    const base = customerBase(
      { rows: [CUSTOMERS[0], CUSTOMERS[3]], origin: "" },
      undefined,
      own,
      "2027-01-01",
    );
    const form = { ...NO_ASSUMPTIONS, notified: "2026-10-15", capacity: "kept" };
    const result = finish(NOTICE_JOB.run(noticeInput(base, form, own, {})));
    expect(firstLetter(result)).toContain("Du hör till nivån från 50 000 kWh.");
    expect([result.ages.full, (await notices()).ages]).toEqual([
      expect.stringMatching(/saknar datum/),
      undefined,
    ]);
  });

  test("nothing is written too late, without reasons, without a right in the contract, or on a doubt", async () => {
    expect((await notices({ notified: "2026-11-02" })).fault.reason).toMatch(
      /för sent.*tidigast den 2 januari 2027/,
    );
    expect(
      [{}, { reasons: " " }, { mayChange: false }].map((change) =>
        stillLacking({ ...EXAMPLE_SENDER, ...change }),
      ),
    ).toEqual([undefined, expect.stringMatching(/Skäl/), expect.stringMatching(/avtalen/)]);
    const rows = CUSTOMERS.map((cells, at) => [...cells, at ? 10 : "Mätarkonstant"]);
    await expect(notices({}, { rows })).rejects.toThrow(/Mätarkonstant/);
  });
});

describe("the price sheet", () => {
  const published = (list) => textOf(priceDocument(list, { supplier: "", more: "", hours: "2000" }));

  test("it has both prices, and the typical customers with VAT", () => {
    expect(published(listNamed("sandudden-2023-smahus"))).toContain(
      "Småhus 20 MWh | 26 925 | 7 075 | 19 850",
    );
    expect(published(listNamed("broby"))).toMatch(
      /Effektavgift, från 50 000 kWh per år \| 1 700 \| 2 125 \| kr\/kW och år[^]*november–mars \| 80 \| 100[^]*Så bestäms effekten/,
    );
  });

  test.each(["avtalad", "toppdygn"])(
    "on a list that is %s, the examples say what effekt they assume",
    (method) => {
      const list = readPriceList(
        simpleList("Ekby", "2026-01-01", 1000, 70, [
          "Metod",
          method,
          "",
          method === "avtalad" ? "" : "nov-mar",
        ]),
      );
      // 40 kW × 1 000 kr and 80 MWh × 700 kr, with VAT.
      expect(published(list)).toMatch(
        /80 MWh \| 120 000 \| 50 000 \| 70 000 \| 40 kW[^]*delad med 2000 timmar/,
      );
    },
  );

  test.each(CATALOGUE)("$id has none of our remarks", (list) => {
    const text = published(list);
    expect([...list.remarks, list.source].filter((remark) => text.includes(remark))).toEqual([]);
    expect(text).not.toMatch(/\b[Vv]i (följer|räknar|använder)|FJV|undefined|NaN/);
  });
});

test.each([
  ["Kundnr", "Kundnamn", "Postort", "Brf Alm"],
  ["Kundnummer", "Namn", "Ort", "Brf Alm"],
  ["Kund", "Namn", "Postort", "1001"],
])("with the columns %s, %s and %s, the letter goes to %s", async (first, second, town, name) => {
  const rows = [
    [first, second, "Adress", "Postnummer", town, "Prislista", "Årsförbrukning", "Effekt"],
    [1001, "Brf Alm", "Almvägen 1", "123 45", "Ekby", "Ekby", 100000, 20],
  ];
  expect(firstLetter(await notices({}, { rows }))).toContain(`\n${name}\nAlmvägen 1\n123 45 Ekby\n`);
});
