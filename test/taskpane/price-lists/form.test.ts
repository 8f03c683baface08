import { CATALOGUE } from "../../../src/catalogue";
import { listNamed } from "../../../src/catalogue/lookup";
import { TEMPLATES } from "../../../src/catalogue/templates";
import { CHARGE_KINDS } from "../../../src/engine/charges";
import { FJV } from "../../../src/index";
import { readPriceTable } from "../../../src/input/price-table/read-price-table";
import { writePriceTable } from "../../../src/input/price-table/write-price-table";
import { fitExample } from "../../../src/jobs/price-lists/example/fit-example";
import {
  draftFromTable,
  EMPTY_DRAFT,
  newLine,
  withPrice,
  withSettings,
  type Draft,
} from "../../../src/jobs/price-lists/form/draft";
import { readDraft, readFinishedDraft } from "../../../src/jobs/price-lists/form/draft-table";
import { templateJob } from "../../../src/jobs/price-lists/form/form-job";
import { FORM_POSTS } from "../../../src/jobs/price-lists/form/form-posts";
import { priceByLevel, setLevelMeasure } from "../../../src/jobs/price-lists/form/levels";
import {
  applyUplift,
  nextDraft,
  NO_UPLIFT,
  withUpliftRemark,
} from "../../../src/jobs/price-lists/form/next-draft";
import { describeTerms } from "../../../src/jobs/price-lists/list-terms";
import { suggestStart } from "../../../src/jobs/price-lists/next-list";
import { findTemplates, writeTemplate } from "../../../src/jobs/price-lists/template-list";
import { refusal, serial } from "../../functions/helpers";

const line = (post, values, unit, months = "") => ({
  ...newLine(post, unit, months),
  values: [values].flat(),
  isByLevel: Array.isArray(values),
});
const [FIXED, CAPACITY, WINTER, SUMMER] = [
  line("Fast avgift", "1 200", "kr/år"),
  line("Effektavgift", "600", "kr/kW"),
  line("Energi", "80", "öre/kWh", "nov-mar"),
  line("Energi", "50", "öre/kWh", "apr-okt"),
];
const ekby = (lines = [FIXED, CAPACITY, WINTER, SUMMER], settings = {}): Draft => ({
  ...withSettings(EMPTY_DRAFT, { Orter: "Ekby", "Gäller från": "2027-01-01", ...settings }),
  lines,
});
const tableOf = (draft) => writePriceTable(readFinishedDraft(draft));
const valuesOf = (table, post) => table.filter(([name]) => name === post).map((row) => row[1]);
const sorted = (table) => table.map((row) => row.join("|")).sort();
const EKBY_YEAR = 1200 + 30 * 600 + 65000 * 0.8 + 35000 * 0.5;

describe("the form", () => {
  test("writes a table that is named, dated and priced as typed", () => {
    const table = tableOf(ekby());
    expect([valuesOf(table, "Namn"), valuesOf(table, "Gäller från")]).toEqual([
      ["Ekby 2027"],
      [serial("2027-01-01")],
    ]);
    expect(FJV.ARSKOSTNAD(table, 100000, 30)).toBe(EKBY_YEAR);
  });

  test.each(
    [...CATALOGUE, ...TEMPLATES.flatMap((template) => readPriceTable(writeTemplate(template)))].map(
      (list) => [list.name, list],
    ),
  )("loses nothing of %s", (_, list) => {
    const table = writePriceTable({ ...list, id: undefined });
    expect(sorted(writePriceTable(readDraft(draftFromTable(table))))).toEqual(sorted(table));
  });

  test("takes new conditions, one on each line", () => {
    const table = tableOf({ ...ekby(), newConditions: "Betalning inom 30 dagar.\n\n =Service ingår. " });
    expect(valuesOf(table, "Villkor")).toEqual(["Betalning inom 30 dagar.", "=Service ingår."]);
  });

  test("can add every kind of charge", () => {
    expect(new Set(FORM_POSTS.map(({ kind }) => kind))).toEqual(new Set(CHARGE_KINDS));
    for (const { name, kind, units } of FORM_POSTS) {
      const added = { ...line(name, "70", units[0] ?? "kr/kW"), detail: kind.qualifier?.example ?? "" };
      const settings = Object.fromEntries(
        (kind.settings ?? []).map((setting) => [setting.name, setting.example]),
      );
      const list = readDraft(ekby(kind.id === "energy" ? [added] : [WINTER, SUMMER, added], settings));
      expect(list.prices.map((price) => price.kind)).toContain(kind);
      expect(Object.keys(list.chargeSettings)).toEqual(Object.keys(settings));
    }
  });

  test("leaves out what was typed for a method that is no longer chosen", () => {
    const typed = { Metod: "medeleffekt", "Antal dygn": "3", "Dimensionerande temperatur": "-15" };
    expect(readDraft(ekby(undefined, typed)).capacityRule).toMatchObject({
      method: "medeleffekt",
      peakDays: 1,
    });
  });

  test.each([
    [ekby(undefined, { Orter: " " }), /^Fyll i Ort/],
    [ekby(undefined, { "Gäller från": "" }), /^Fyll i Gäller från/],
    [ekby([FIXED]), /^Fyll i priset för Energi/],
    [ekby([WINTER]), /^Energi nov-mar: .*saknar pris för apr-okt/],
    [ekby([{ ...FIXED, values: ["dyrt"] }, WINTER, SUMMER]), /^Värde för Fast avgift "dyrt"/],
    [ekby([WINTER, SUMMER, line("Q/W över", "3", "kr/m³")]), /^Fyll i gräns för Q\/W över/],
    [
      ekby([WINTER, line("Energi", "50", "öre/kWh", "mar-okt")]),
      /har redan ett pris.* under ”Energi nov-mar”/,
    ],
    [setLevelMeasure(ekby(), "effekt"), /^Inget pris är ifyllt för nivå 2/],
  ])("names the field that is wrong (%#)", (draft, reason) => {
    expect(refusal(() => readFinishedDraft(draft)).reason).toMatch(reason);
  });
});

test("levels that are switched off and on again have their bounds and prices", () => {
  const fee = line("Effektavgift", ["700", "600", "500"], "kr/kW");
  const draft = {
    ...ekby([FIXED, fee, WINTER, SUMMER], { "Nivå efter": "effekt" }),
    levels: ["0", "20", "90"],
  };
  expect(priceByLevel(priceByLevel(fee, false, 3), true, 3).values).toEqual(fee.values);
  expect(tableOf(setLevelMeasure(setLevelMeasure(draft, ""), "effekt"))).toEqual(tableOf(draft));
});

describe("next year's list", () => {
  const old = listNamed("sandudden-2023-ovriga");
  const fivePercent = { ...NO_UPLIFT, percent: "5" };

  test("by a percentage says so, and keeps nothing that was about the old prices", () => {
    const draft = applyUplift(nextDraft(old, serial("2027-01-01")), NO_UPLIFT, fivePercent);
    const table = tableOf(withUpliftRemark(draft, old, fivePercent));
    expect(
      ["Namn", "Effektavgift", "Id", "Källa", "Tryckt effektavgift", "Anmärkning"].map((post) =>
        valuesOf(table, post),
      ),
    ).toEqual([
      ["Sandudden 2027, övriga"],
      [783.3],
      [],
      [],
      [],
      ["Priserna är framräknade ur ”Sandudden 2023, övriga fastigheter” med en höjning på 5 %."],
    ]);
  });

  test("keeps a typed price when the percentage changes, also by way of a slip", () => {
    const start = nextDraft(readDraft(ekby()));
    let draft = { ...start, lines: start.lines.with(0, { ...start.lines[0], values: ["1500"] }) } as Draft;
    const steps = [
      NO_UPLIFT,
      fivePercent,
      { ...NO_UPLIFT, percent: "x" },
      { percent: "3,33", rounding: "whole" } as const,
    ];
    steps.slice(1).forEach((uplift, index) => (draft = applyUplift(draft, steps[index], uplift)));
    expect(draft.lines.flatMap(({ values }) => values)).toEqual(["1500", "620", "83", "52"]);
  });

  test("keeps a price that was typed again as it was", () => {
    const start = nextDraft(readDraft(ekby()));
    const draft = { ...start, lines: start.lines.with(0, withPrice(start.lines[0], 0, "1200")) };
    const raised = applyUplift(draft, NO_UPLIFT, fivePercent);
    expect(raised.lines.flatMap(({ values }) => values)).toEqual(["1200", "630", "84", "52,5"]);
  });

  test("starts a year after a recent list, and next New Year after an old or undated one", () => {
    const ids = ["rundvik-2026", "storfors-2025", "bangbro-2019", "broby"];
    const starts = (now) => ids.map((id) => suggestStart(listNamed(id), new Date(now)));
    const [thisYear, nextYear] = [serial("2026-01-01"), serial("2027-01-01")];
    expect(starts("2026-02-10")).toEqual([nextYear, thisYear, nextYear, nextYear]);
    for (const now of ["2026-11-10", "2027-01-10"]) expect(starts(now)).toEqual(Array(4).fill(nextYear));
  });
});

describe("the supplier's example", () => {
  const fits = (draft, total, more = {}) =>
    fitExample({
      draft,
      example: {
        use: "100 000",
        capacity: "30",
        flow: "",
        total: String(total),
        basis: "exkl",
        options: {},
        ...more,
      },
    }).fits.map(
      ({ trap, winterShare }) =>
        [trap?.condition, winterShare?.toNumber()].filter(Boolean).join(" ") || "as typed",
    );
  const levelled = {
    ...ekby([FIXED, line("Effektavgift", ["700", "600"], "kr/kW"), WINTER, SUMMER], {
      "Nivå efter": "effekt",
    }),
    levels: ["0", "20"],
  };

  test.each([
    [ekby(), EKBY_YEAR, ["as typed"]],
    [ekby(), EKBY_YEAR + 11 * 1200, ["Fast avgift är i kr/mån, inte kr/år"]],
    [
      ekby([FIXED, line("Effektavgift", "50", "kr/kW"), WINTER, SUMMER]),
      EKBY_YEAR,
      ["Effektavgift är i kr/kW/mån, inte kr/kW och år"],
    ],
    [levelled, EKBY_YEAR + 20 * 100, ["nivåerna är en trappa, där varje steg har sitt pris"]],
    [ekby(), EKBY_YEAR / 1.25, ["listans priser är inkl. moms"]],
    [ekby(), EKBY_YEAR * 1.25, ["exemplets årskostnad är inkl. moms"]],
    [ekby(), 19200 + 35000 * 0.8 + 65000 * 0.5, ["säsongernas energipriser byter plats"]],
    [
      ekby(),
      (EKBY_YEAR + 11 * 1200) * 1.25,
      ["Fast avgift är i kr/mån, inte kr/år, och exemplets årskostnad är inkl. moms"],
    ],
    [ekby(), 19200 + 70000 * 0.8 + 30000 * 0.5, ["Effektavgift är 650, inte 600", "0.7"]],
    [
      ekby([FIXED, CAPACITY, line("Energi", "85,2", "öre/kWh", "nov-mar"), SUMMER]),
      EKBY_YEAR + 65000 * 0.025,
      ["Energi nov-mar är 82,5, inte 85,2"],
    ],
    [
      ekby([FIXED, line("Effektavgift", "6125", "kr/kW"), WINTER, SUMMER]),
      EKBY_YEAR + 30 * 12.5,
      ["Effektavgift är 612,5, inte 6 125"],
    ],
    [ekby(), 5432, []],
  ])("is explained by what gives its total (%#)", (draft, total, expected) => {
    expect(fits(draft, total)).toEqual(expected);
  });

  test("is held to a winter share that it states", () => {
    const options = { vinterandel: "70" };
    expect([fits(ekby(), 90200, { options }), fits(ekby(), EKBY_YEAR + 37, { options })]).toEqual([
      ["as typed"],
      [],
    ]);
  });
});

describe("templates", () => {
  test("are found by supplier or town", () => {
    const suppliers = (query) => findTemplates(query).map(({ supplier }) => supplier);
    expect(["eon", "froson", "vattenfall uppsala", "Ekby"].map(suppliers)).toEqual([
      ["E.ON / Navirum"],
      ["Jämtkraft"],
      ["Vattenfall"],
      [],
    ]);
    expect(suppliers("")).toHaveLength(12);
  });

  test.each(TEMPLATES.map((template) => [template.supplier, template]))(
    "%s becomes a dated list that says where it came from",
    (_, template) => {
      const list = readFinishedDraft(templateJob(template).draft);
      expect(list).toMatchObject({
        id: undefined,
        places: template.places,
        validFrom: serial(`${template.year}-01-01`),
      });
      expect(list.name).toContain(template.places[0]);
      for (const words of [String(template.year), template.source, "kontrollera"])
        expect(list.remarks[0]).toContain(words);
      expect(() => FJV.PRISLISTA(list.name!)).toThrow();
    },
  );

  test("show their settings in the details", () => {
    const terms = (query) =>
      describeTerms(readPriceTable(writeTemplate(findTemplates(query)[0]))[0]).join(" ");
    expect(terms("Stockholm")).toMatch(/rad för rad.*effekten.*månadens dagar/);
    expect(terms("Kraftringen")).toContain("Flödesfaktor per grad: 0,02.");
    expect(terms("Karlstad")).toContain("Över 3 000 kW");
  });
});
