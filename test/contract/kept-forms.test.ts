// The texts and choices that a workbook keeps. Never change the stored text; a new shape needs a new format.
import { oldReasons, SENDER_FIELDS } from "../../src/jobs/notices/sender";
import { describeChoices, REVISION_FIELDS } from "../../src/jobs/revision/revision-input";
import { keptFormOf } from "../../src/jobs/workbook/kept-form";
import { serial } from "../functions/helpers";
import { memoryWorkbook } from "../taskpane/price-lists/memory-workbook";

const SENDER =
  '{"format":1,"supplier":"Ekby Värme","contact":"Ring oss.","reasons":"Dyrare flis.\\nNya rör.","reasonsFor":"2027-01-01","more":"Anslutning: offert."}';
const REVISION = '{"format":1,"weather":"corrected","hotWater":"20","category":"bostäder","years":"1"}';

async function opened(fields, settings) {
  const form = keptFormOf<never>(memoryWorkbook(settings).workbook, fields);
  await form.settled;
  return form;
}

test.each([
  ["fjv.avsandare", SENDER, SENDER_FIELDS, "mayChange"],
  ["fjv.revidering", REVISION, REVISION_FIELDS, "allowSpikes"],
])("%s is stored in format 1 and opens whole, without its ticks", async (setting, text, fields, tick) => {
  const { format, ...values } = JSON.parse(text);
  const settings = {};
  const form = await opened(fields, settings);
  form.set({ ...values, [tick]: true });
  await form.settled;
  expect([format, settings]).toEqual([1, { [setting]: text }]);
  expect((await opened(fields, settings)).current().values).toMatchObject({ ...values, [tick]: false });
});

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

test("what was kept from another year is pointed out", () => {
  const [sender, revision] = [JSON.parse(SENDER), JSON.parse(REVISION)];
  expect(oldReasons(sender, serial("2027-01-01"))).toBeUndefined();
  expect(oldReasons(sender, serial("2028-01-01"))).toMatch(/skrevs för ändringen 2027-01-01/);
  expect(describeChoices(revision)).toBe("Valt under Fler val: År i underlag 1, Kategori bostäder.");
});
