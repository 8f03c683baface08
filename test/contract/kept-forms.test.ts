// The texts and choices that a workbook keeps. Never change the stored text; a new shape needs a new format.
import { BUDGET_FIELDS } from "../../src/jobs/budget/budget-input";
import { describeRises } from "../../src/jobs/buildings/assumptions";
import { CLOSE_FIELDS } from "../../src/jobs/close/close-input";
import { SIGNATURE_FIELDS } from "../../src/jobs/invoice/case/letter";
import { MEASURE_FIELDS } from "../../src/jobs/measure/measure-input";
import { choicesFor, NOTICE_FIELDS } from "../../src/jobs/notices/notice-input";
import { oldReasons, SENDER_FIELDS } from "../../src/jobs/notices/sender";
import { describeChoices, REVISION_FIELDS } from "../../src/jobs/revision/revision-input";
import { DRAFT_FIELDS } from "../../src/jobs/scenario/scenario-form";
import { ASSUMPTION_FIELDS, describeAssumed } from "../../src/jobs/shared/customer-base";
import { keptFormOf } from "../../src/jobs/workbook/kept-form";
import { serial } from "../functions/helpers";
import { memoryWorkbook } from "../taskpane/price-lists/memory-workbook";

const SENDER =
  '{"format":1,"supplier":"Ekby Värme","contact":"Ring oss.","reasons":"Dyrare flis.\\nNya rör.","reasonsFor":"2027-01-01","more":"Anslutning: offert."}';
const REVISION =
  '{"format":1,"weather":"corrected","hotWater":"20","category":"bostäder","years":"1","year":"2027","listKey":"broby"}';
const NOTICES = '{"format":1,"madeFor":"2027-07-01","notified":"2027-04-15","capacity":"revised"}';
const DRAFT =
  '{"format":1,"name":"Mål","kind":"changes","network":"Broby alla","typed":{"Effektavgift":"10"}}';
const RISES =
  '{"format":1,"rise":"4","networkRises":{"Storfors":"2,5 %"},"priceYear":"","basis":"inkl","estimates":true';
const BUDGET = `${RISES},"year":"2027","years":"3","groupBy":"","showsLastYear":false}`;
const CLOSE = `${RISES},"source":"both","groupBy":"Ort"}`;
const MEASURE = `${RISES},"building":"1 Linden","part":"allt","reduction":"20","after":{"effekt":"30"},"investment":"450 000","year":"2028","years":"15","rate":"6"}`;
const ASSUMED =
  '{"format":1,"figures":{"returtemperatur":"40"},"category":"2200","estimates":true,"keepsCapacity":false}';

async function opened(fields, settings) {
  const form = keptFormOf<never>(memoryWorkbook(settings).workbook, fields);
  await form.settled;
  return form;
}

test.each([
  ["fjv.avsandare", SENDER, SENDER_FIELDS, "mayChange"],
  ["fjv.revidering", REVISION, REVISION_FIELDS, "allowSpikes"],
  ["fjv.budgetval", BUDGET, BUDGET_FIELDS, "allowZeros"],
  ["fjv.bokslutsval", CLOSE, CLOSE_FIELDS, "skipsUnknown"],
  ["fjv.atgard", MEASURE, MEASURE_FIELDS, "allowZeros"],
  ["fjv.antaganden", ASSUMED, ASSUMPTION_FIELDS, "allowZeros"],
])(
  "%s is stored in format 1 and opens whole, without its confirmations",
  async (setting, text, fields, tick) => {
    const { format, ...values } = JSON.parse(text);
    const settings = {};
    const form = await opened(fields, settings);
    form.set({ ...values, [tick]: true });
    await form.settled;
    expect([format, settings]).toEqual([1, { [setting]: text }]);
    expect((await opened(fields, settings)).current().values).toMatchObject({ ...values, [tick]: false });
  },
);

test("every job gets the same form, and what is typed before it is read is kept with the rest", async () => {
  const { workbook, settings } = memoryWorkbook({ "fjv.avsandare": SENDER });
  keptFormOf(workbook, SENDER_FIELDS).set({ supplier: "Ny" });
  await keptFormOf(workbook, SENDER_FIELDS).settled;
  expect(settings["fjv.avsandare"]).toBe(SENDER.replace("Ekby Värme", "Ny"));
});

test("a newer format is said and not written over", async () => {
  const settings = { "fjv.avsandare": '{"format":2}' };
  const form = await opened(SENDER_FIELDS, settings);
  form.set({ supplier: "Ny" });
  await form.settled;
  expect(settings["fjv.avsandare"]).toBe('{"format":2}');
  expect(form.current().fault.reason).toMatch(/nyare version/);
});

test.each(["{", "null", '{"format":1,"weather":"sol","years":2}'])("%s gives empty fields", async (text) => {
  const form = await opened(REVISION_FIELDS, { "fjv.revidering": text });
  expect(form.current()).toEqual({ values: REVISION_FIELDS.empty });
});

test.each([
  ['"years":"3"', '"years":"300"', { years: "1" }],
  ['{"Storfors":"2,5 %"}', "null", { networkRises: {} }],
  ['"2,5 %"', "2.5", { networkRises: {} }],
  ["true", '"ja"', { estimates: false }],
])("with %s as %s, only that field is empty", async (good, bad, empty) => {
  const { values } = (await opened(BUDGET_FIELDS, { "fjv.budgetval": BUDGET.replace(good, bad) })).current();
  expect({ format: 1, ...(values as object) }).toEqual({
    ...JSON.parse(BUDGET),
    allowZeros: false,
    ...empty,
  });
});

test("what was kept from another year is pointed out", () => {
  const [sender, revision] = [JSON.parse(SENDER), JSON.parse(REVISION)];
  expect(oldReasons(sender, serial("2027-01-01"))).toBeUndefined();
  expect(oldReasons(sender, serial("2028-01-01"))).toMatch(/skrevs för ändringen 2027-01-01/);
  expect(describeChoices(revision)).toBe("Valt under Fler val: År i underlag 1, Kategori bostäder.");
  expect(describeRises(JSON.parse(CLOSE))).toBe(
    "Valt under Fler val: Prisökning per år 4 %, Prisökning i Storfors 2,5 %.",
  );
  expect(describeAssumed(JSON.parse(ASSUMED))).toBe(
    "Valt under Fler val: Kategori 2200, Uppskatta effekt som saknas.",
  );
});

test.each([
  ["fjv.avisering", NOTICES, NOTICE_FIELDS],
  ["fjv.prisutkast", DRAFT, DRAFT_FIELDS],
  ["fjv.kundtjanst", '{"format":1,"sender":"Kundtjänst, Ekby Värme"}', SIGNATURE_FIELDS],
])("%s is stored in format 1 and opens whole", async (setting, text, fields) => {
  const { values } = (await opened(fields, { [setting]: text })).current();
  expect(JSON.stringify({ format: 1, ...(values as object) })).toBe(text);
});

test("the notices' choices hold for the change that they were made for", () => {
  const kept = JSON.parse(NOTICES);
  expect(["2027-07-01", "2028-07-01"].map((start) => choicesFor(kept, start, serial("2028-03-01")))).toEqual([
    kept,
    { madeFor: "2028-07-01", notified: "2028-03-01", capacity: "kept" },
  ]);
});
