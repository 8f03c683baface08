// Properties of the letters, over generated cases of every kind. The expected amounts are worked out here, in öre.
import fc from "fast-check";
import { EMPTY_HISTORY } from "../../../src/jobs/capacity/history-values";
import { capacityCase } from "../../../src/jobs/invoice/capacity/capacity-case";
import { capacityDispute } from "../../../src/jobs/invoice/capacity/capacity-dispute";
import { disputeFormFor } from "../../../src/jobs/invoice/capacity/capacity-form";
import { changeCase } from "../../../src/jobs/invoice/change/change-case";
import { EMPTY_CHANGE } from "../../../src/jobs/invoice/change/change-form";
import { compareCosts } from "../../../src/jobs/invoice/change/change-request";
import { meterErrorCase } from "../../../src/jobs/invoice/meter-error/meter-error-case";
import { EMPTY_METER_ERROR, meterDispute } from "../../../src/jobs/invoice/meter-error/meter-error-form";
import { settlementCase } from "../../../src/jobs/invoice/settlement/settlement-case";
import { EMPTY_SETTLEMENT, settleForm } from "../../../src/jobs/invoice/settlement/settlement-form";
import { FJV } from "../../../src/functions";
import { priceTable, SEEDED } from "../../functions/helpers";
import {
  caseOnRow,
  customerIn,
  registerOf,
  replyOf,
  replyTo,
  resultOf,
  source,
  TODAY,
  vouchedReply,
} from "./replies";

/** Kronor a kW and year, and öre a kWh in summer and in winter. */
const PRICES = { 2025: [1187, 51.3, 84.7], 2026: [1246, 53.9, 91.25] };
const LIST = Object.entries(PRICES).flatMap(([year, [kW, summer, winter]]) =>
  priceTable(
    ["Namn", `Norrby ${year}`],
    ["Orter", "Norrby"],
    ["Gäller från", `${year}-01-01`],
    ["Moms", "exkl"],
    ["Effektavgift", kW, "kr/kW"],
    ["Energi", summer, "öre/kWh", "apr-okt"],
    ["Energi", winter, "öre/kWh", "nov-mar"],
    ["Metod", "medeleffekt", "", "jan-feb"],
  ),
);
const lists = source(LIST);

/** Months count from January 2025. */
const label = (month) => `${2025 + Math.floor(month / 12)}-${String((month % 12) + 1).padStart(2, "0")}`;
const cost = (month, kWh, kW, pricedIn = month) => {
  const [fee, summer, winter] = PRICES[2025 + Math.floor(pricedIn / 12)];
  return (kW * fee) / 12 + (kWh * (month % 12 >= 3 && month % 12 <= 9 ? summer : winter)) / 100;
};
const typed = (number) => String(number).replace(".", ",");
const numberIn = (text) => Number(text.replaceAll(" ", "").replace(",", "."));

const month = fc.integer({ min: 0, max: 18 });
const use = fc.integer({ min: 2000, max: 19000 });
const kW = fc.integer({ min: 200, max: 600 }).map((tenths) => tenths / 10);
const uses = fc.array(use, { minLength: 1, maxLength: 4 });
const table = (first, kWhs, effekt) => [
  ["Fakturanr", "Kund", "Månad", "kWh", "Effekt", "Fakturerat exkl. moms"],
  ...kWhs.map((kWh, at) => [
    100 + at,
    "Eken",
    label(first + at),
    kWh,
    effekt,
    FJV.MANADSKOSTNAD(LIST, label(first + at), kWh, effekt),
  ]),
];
const sum = (terms) => terms.reduce((a, b) => a + b, 0);

/** Each gives a case, and what the customer owes without VAT. */
const CLAIMS = {
  season: fc.tuple(fc.constantFrom(2, 3, 9, 10, 14, 15), use, kW).map(([at, kWh, effekt]) => {
    const billed = Number(cost(at + (at % 12 === 2 || at % 12 === 9 ? 1 : -1), kWh, effekt).toFixed(2));
    const rows = table(at, [kWh], effekt);
    return {
      matter: caseOnRow(registerOf([rows[0], rows[1].with(5, billed)], LIST), 2),
      owed: cost(at, kWh, effekt) - billed,
    };
  }),
  duplicate: fc.tuple(month, use, kW).map(([at, kWh, effekt]) => {
    const rows = table(at, [kWh], effekt);
    return {
      matter: caseOnRow(registerOf([...rows, rows[1].with(0, 207)], LIST), 3),
      owed: -cost(at, kWh, effekt),
    };
  }),
  meter: fc
    .tuple(month, uses, kW, fc.integer({ min: 51, max: 190 }), fc.boolean())
    .map(([first, kWhs, effekt, permille, isOver]) => {
      const span = { from: label(first), to: label(first + kWhs.length - 1) };
      const values = {
        ...EMPTY_METER_ERROR,
        ...span,
        basis: "exkl",
        share: typed(permille / 10),
        way: isOver ? "over" : "under",
        accepted: "5",
      };
      const dispute = resultOf(meterDispute(values, customerIn(table(first, kWhs, effekt), LIST).ledger));
      const factor = 1 + (isOver ? permille : -permille) / 1000;
      return {
        matter: meterErrorCase(dispute, TODAY),
        owed: sum(kWhs.map((kWh, at) => cost(first + at, kWh / factor - kWh, 0))),
      };
    }),
  capacity: fc
    .tuple(month, uses, kW, fc.integer({ min: 20000, max: 60000 }))
    .map(([first, kWhs, effekt, watts]) => {
      const customer = customerIn(table(first, kWhs, effekt), LIST);
      const values = {
        ...disputeFormFor(customer),
        from: label(first),
        basis: "exkl",
        source: "known",
        right: `${(watts / 1000).toFixed(4).replace(".", ",")} kW`,
      };
      const dispute = resultOf(capacityDispute({ values, history: EMPTY_HISTORY, lists, customer }));
      const isSame = Math.round(watts / 10) === Math.round(effekt * 100);
      return {
        matter: capacityCase(dispute, TODAY),
        owed: sum(kWhs.map((_, at) => cost(first + at, 0, isSame ? 0 : watts / 1000 - effekt))),
      };
    }),
  settlement: fc.tuple(month, uses, fc.integer({ min: 60, max: 150 })).map(([first, kWhs, percent]) => {
    const read = Math.round((sum(kWhs) * percent) / 100);
    const estimates = source([["Månad", "kWh"], ...kWhs.map((kWh, at) => [label(first + at), kWh])]);
    const { outcome } = settleForm(
      { ...EMPTY_SETTLEMENT, basis: "exkl", estimates, sum: String(read) },
      lists,
    );
    const owed = sum(kWhs.map((kWh, at) => cost(first + at, kWh * (read / sum(kWhs) - 1), 0)));
    return { matter: settlementCase(resultOf(outcome), TODAY), owed };
  }),
};

const side = fc.record({ month, kWh: use, kW, degreeDays: fc.integer({ min: 200, max: 600 }) });
const anyChange = fc
  .tuple(side, side, fc.boolean(), fc.subarray(["kWh", "kW"]))
  .filter(([before, after]) => before.month < after.month)
  .map(([before, changed, separatesWeather, kept]) => {
    const after = { ...changed, ...Object.fromEntries(kept.map((key) => [key, before[key]])) };
    const form = (own) => ({
      month: label(own.month),
      energy: String(own.kWh),
      figures: { effekt: typed(own.kW) },
      degreeDays: String(own.degreeDays),
    });
    const values = {
      ...EMPTY_CHANGE,
      basis: "exkl",
      före: form(before),
      efter: form(after),
      separatesWeather,
      hotWater: "20",
    };
    return { before, after, matter: changeCase(resultOf(compareCosts({ values, lists }).outcome), TODAY) };
  });

const UNLIKE_A_PERSON = {
  "too many decimals": /,\d{2,} kWh|,\d{3,} (kW|%|kr(?!\/))|,\d{5}/,
  "a minus sign, or a date in digits": /-\d/,
  "a figure set against itself":
    /(?<![\d,] ?)(\d[\d ,]* (kWh?|kr)),? (i stället för|mot|jämfört med|men skulle ha varit) \1/,
  "a year that runs into an amount": /\b20\d\d \d/,
  "a gap in the text": /undefined|NaN| {2}|\.\./,
};
const expectHumanFigures = (letter) =>
  expect(
    Object.keys(UNLIKE_A_PERSON)
      .filter((fault) => UNLIKE_A_PERSON[fault].test(letter))
      .map((fault) => `${fault}: ${letter}`),
  ).toEqual([]);

test.each(Object.entries(CLAIMS))(
  "%s: the letter moves the result's amount, and demands only on the user's word",
  (_, claims) => {
    fc.assert(
      fc.property(claims, ({ matter, owed }) => {
        const letter = vouchedReply(matter);
        const [, verb = "", amount = "0"] =
          /(krediterar dig|lägger till) ([\d ]+,\d\d) kr/.exec(letter) ?? [];
        // Each invoice's lines are rounded to öre.
        expect(Math.abs(numberIn(amount) * (verb === "lägger till" ? 1 : -1) - owed)).toBeLessThan(0.05);
        expect(matter.figure.value).toContain(verb ? amount : "");
        expect(vouchedReply(matter, { decision: "undecided" })).not.toContain("lägger till");
        if (replyOf(matter).doubts.length > 0)
          expect(replyTo(matter, { decision: "demand" })).not.toMatch(/ kr\b|ursäkt/);
        expectHumanFigures(letter);
      }),
      { ...SEEDED, numRuns: 30 },
    );
  },
);

test("a changed cost: the parts add up, and the letter leads with the largest cause that does not cancel", () => {
  fc.assert(
    fc.property(anyChange, ({ before, after, matter }) => {
      const letter = vouchedReply(matter);
      const [start, end] = [before, after].map((own) => cost(own.month, own.kWh, own.kW));
      const parts = [...letter.matchAll(/Det (sänker|höjer) kostnaden med ([\d ]+,\d\d) kr/g)];
      const told = sum(parts.map(([, way, amount]) => numberIn(amount) * (way === "höjer" ? 1 : -1)));
      expect(Math.abs(told - (end - start))).toBeLessThan(0.02);

      const onOldPrices = cost(after.month, after.kWh, after.kW, before.month);
      const causes = {
        "vädret|förbrukningen": cost(before.month, after.kWh - before.kWh, 0),
        effekten: cost(before.month, 0, after.kW - before.kW),
        "olika pris": onOldPrices - cost(before.month, after.kWh, after.kW),
        "ändrade priser": end - onOldPrices,
      };
      const [largest] = Object.keys(causes).sort((a, b) => (causes[b] - causes[a]) * Math.sign(end - start));
      expect(/Skillnaden beror.*/.exec(letter)?.[0] ?? "densamma").toMatch(
        new RegExp(Math.abs(end - start) < 0.005 ? "densamma" : largest),
      );
      expectHumanFigures(letter);
    }),
    { ...SEEDED, numRuns: 80 },
  );
});
