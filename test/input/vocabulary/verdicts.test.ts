import fc from "fast-check";
import { USE as USE_FIELD } from "../../../src/input/fields/quantities";
import { fold } from "../../../src/input/values/text";
import { parseHeader } from "../../../src/input/vocabulary/header";
import { judge } from "../../../src/input/vocabulary/judge";
import { CONCEPTS, wordsFor } from "../../../src/input/vocabulary/parts";
import { MONTHS, SEEDED } from "../../functions/helpers";
import { REAL_COLUMNS, withColumn } from "../table/real-headers";
import { USE } from "../table/year";
import { HARMLESS, HEAT, NOT_HEAT, UNCLEAR } from "./headers";
import { across, BROBY, MARCH_INVOICE, outcomeOf, tablesWith } from "./outcomes";

const FIGURES = { customers: BROBY, months: BROBY, meter: USE[0], invoices: MARCH_INVOICE };
const KINDS = Object.keys(FIGURES);

const wordOf = (...concepts) => fc.constantFrom(...concepts.flatMap(wordsFor));
const madeUpWord = fc.stringMatching(/^[qxz][aeiouy][qxz][aeiouy][qxz]$/);

const verdictsOn = (tables) => KINDS.map((kind) => outcomeOf(kind, tables[kind]).is);
const everywhere = (verdict) => KINDS.map(() => verdict);

test("no word has two meanings", () => {
  const words = Object.keys(CONCEPTS).flatMap((concept) => [...new Set(wordsFor(concept).map(fold))]);
  expect(words.filter((word, at) => words.indexOf(word) < at)).toEqual([]);
});

test("ordinary words for the heat are known, and words for anything else are told from them", () => {
  expect(HEAT.filter((header) => judge(header, USE_FIELD).is !== "known")).toEqual([]);
  expect(NOT_HEAT.filter((header) => judge(header, USE_FIELD).is !== "other")).toEqual([]);
});

test.each([
  "Modell",
  "Hotell",
  "Andel",
  "Artikel",
  "Solgatan",
  "Solbacken",
  "Elmqvist",
  "Vedeldad",
  "Gasell",
])("%s only looks like a compound with another supply", (word) =>
  expect(parseHeader(word).qualifiers).not.toContain("otherSupply"),
);

describe("a header gets the same verdict in every kind of table", () => {
  // Words for a span of time are left out: a year's use is right for a customer and wrong for a month.
  const other = wordOf("otherSupply", "otherUnit", "ratio", "difference", "money").filter(
    (word) => !/moms|vat|netto|brutto/.test(word),
  );
  const known = wordOf("districtHeat", "heat", "plain", "billed", "address", "booking", "id", "phone");
  const remark = fc.oneof(
    other.map((word) => [word, "refused"]),
    known.map((word) => [word, "known"]),
    madeUpWord.map((word) => [word, "doubt"]),
  );

  test("above the use", () => {
    fc.assert(
      fc.property(
        fc.constantFrom("Förbrukning", "Användning", "Consumption"),
        remark,
        (name, [word, verdict]) => {
          expect(verdictsOn(tablesWith(`${name} (${word})`))).toEqual(everywhere(verdict));
        },
      ),
      { ...SEEDED, numRuns: 40 },
    );
  });

  test("where only the unit makes it the use", () => {
    const word = fc.oneof(
      madeUpWord,
      wordOf("change", "reference"),
      wordOf(
        "power",
        "volume",
        "weather",
        "supplyDate",
        "coding",
        "area",
        "count",
        "built",
        "adjustment",
        "ratio",
      ),
    );
    fc.assert(
      fc.property(word, (text) => {
        expect(verdictsOn(tablesWith(`${text} (kWh)`))).not.toContain("known");
      }),
      {
        ...SEEDED,
        numRuns: 30,
        examples: [["Differens"], ["Referens"], ["Förbrukning per lägenhet"], ["Referensförbrukning"]],
      },
    );
  });

  test.each([
    ["Mätarkonstant 10", "doubt"],
    ["Förbrukning per lägenhet", "doubt"],
    ["kWh per m²", "doubt"],
    ["Medelförbrukning per dygn", "doubt"],
    ["Mätarkonstant 1", "known"],
    ["Energiprestanda: 150 kWh/m²", "known"],
    ["Priser i kr/MWh, energi i kWh", "known"],
  ])("as the title %s", (title, verdict) => {
    const titled = Object.entries(tablesWith("Förbrukning")).map(([kind, table]) => [
      kind,
      [[title], ...table],
    ]);
    expect(verdictsOn(Object.fromEntries(titled))).toEqual(everywhere(verdict));
  });

  test("as a group header, and as a row's label", () => {
    fc.assert(
      fc.property(remark, ([word, verdict]) => {
        const grouped = (table) => [
          table[0].map((header) => (header === "Förbrukning" ? word : "")),
          ...table,
        ];
        const tables = Object.entries(tablesWith("Förbrukning")).map(([kind, table]) => [
          kind,
          grouped(table),
        ]);
        expect(verdictsOn(Object.fromEntries(tables))).toEqual(everywhere(verdict));
        expect(outcomeOf("months", across("", word)).is).toBe(verdict);
      }),
      { ...SEEDED, numRuns: 30 },
    );
  });

  test("in a column that says what the rows hold", () => {
    const cell = fc.oneof(
      wordOf("otherSupply").map((word) => [word, "refused"]),
      wordOf("districtHeat", "heat").map((word) => [word, "known"]),
      madeUpWord.map((word) => [word, "doubt"]),
    );
    fc.assert(
      fc.property(fc.constantFrom("Energislag", "Nyttighet", "Media"), cell, (header, [word, verdict]) => {
        expect(verdictsOn(tablesWith("Förbrukning", { [header]: word }))).toEqual(everywhere(verdict));
      }),
      { ...SEEDED, numRuns: 30 },
    );
  });

  test.each(KINDS)("above numbers that are not read: %s", (kind) => {
    const isKnown = (columns) =>
      outcomeOf(kind, tablesWith("Förbrukning (kWh)", columns)[kind]).is === "known";
    const inTwenties = HARMLESS.map((_, at) => HARMLESS.slice(20 * at, 20 * at + 20)).filter(
      ({ length }) => length,
    );
    expect(
      inTwenties.filter((headers) => !isKnown(Object.fromEntries(headers.map((header) => [header, 4711])))),
    ).toEqual([]);
    const isNamed = (header) =>
      outcomeOf(kind, tablesWith("Förbrukning (kWh)", { [header]: 7 })[kind]).words.includes(header);
    expect(UNCLEAR.filter((header) => !isNamed(header))).toEqual([]);
  });
});

describe("under läsning=strikt", () => {
  const plain = tablesWith("Förbrukning");
  const rightTable = fc.constantFrom(
    ...KINDS.map((kind) => [kind, plain[kind]]),
    [
      "customers",
      [
        ["Kund", "Prislista", "Effekt", ...MONTHS],
        ["A", "broby", 16, ...USE],
      ],
    ],
    ["months", across("År", 2025)],
  );
  // The contract reads a unit, a VAT basis and an amount under Övrigt, and they change the figure.
  const anyWord = fc.oneof(
    madeUpWord,
    wordOf(...Object.keys(CONCEPTS)).filter(
      (word) => !/^(netto|brutto|net|exkl|exklusive|excl|ex|justering)$/.test(word),
    ),
  );

  function expectSameOrRefused(kind, table) {
    // A missing effekt is estimated, so that losing its column would show.
    const val = kind === "customers" ? "effekt=uppskatta" : "";
    const outcome = outcomeOf(kind, table, val);
    if (outcome.is === "known") expect(outcome.figure).toBe(FIGURES[kind]);
    if (outcome.is !== "doubt") return;
    expect(outcome.strict.message).toContain(`"${outcome.option}"`);
    // An answer settles its doubt, and brings up the next one if there is any.
    expect(outcomeOf(kind, table, `${val}; ${outcome.option}`).option).not.toBe(outcome.option);
  }

  test("a word added to a header leaves the number as it was, or is refused", () => {
    const ways = fc.constantFrom(
      (header, word) => `${header} ${word}`,
      (header, word) => `${word} ${header}`,
      (header, word) => `${header} (${word})`,
    );
    fc.assert(
      fc.property(rightTable, fc.nat(), anyWord, ways, ([kind, [headers, ...rows]], place, word, add) => {
        const at = place % headers.length;
        expectSameOrRefused(kind, [headers.with(at, add(headers[at], word)), ...rows]);
      }),
      { ...SEEDED, numRuns: 150 },
    );
  });

  test("so does a column", () => {
    const cells = fc.constantFrom(
      () => 7,
      (row) => 1200 + row,
      () => "2025-06-12",
      () => "Text",
    );
    const column = fc.oneof(fc.constantFrom(...REAL_COLUMNS), fc.tuple(anyWord, cells));
    fc.assert(
      fc.property(rightTable, column, fc.nat(), ([kind, table], added, place) =>
        expectSameOrRefused(kind, withColumn(table, added, place % (table[0].length + 1))),
      ),
      { ...SEEDED, numRuns: 120 },
    );
  });

  test("and so does a title, wherever it stands", () => {
    const title = fc.array(anyWord, { minLength: 1, maxLength: 3 }).map((words) => words.join(" "));
    fc.assert(
      fc.property(rightTable, title, fc.nat(3), ([kind, table], text, place) =>
        expectSameOrRefused(kind, [table[0].map((_, at) => (at === place ? text : "")), ...table]),
      ),
      { ...SEEDED, numRuns: 150 },
    );
  });
});
