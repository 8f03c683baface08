// The browser workbook's files and storage, without Univer, which then takes its own time to show the cells.
const { loadSource } = require("../scripts/reference");
const { customersOf } = require("./customers");
const { plainLoop } = require("./peers");
const { bestTimes } = require("./timing");

const ROWS = 100_000;

const { finish } = loadSource("input/steps.ts");
const { writeXlsx } = loadSource("hosts/browser/xlsx/write.ts");
const { readXlsx } = loadSource("hosts/browser/xlsx/read.ts");
const { recordsOf } = loadSource("hosts/browser/storage/stored-book.ts");

/** A name and nine formatted figures on each row. */
function bookOf(customers) {
  const cellOf = (v, column) => (column === 0 ? { v: `Kund ${v}`, t: 1 } : { v, t: 2, s: "whole" });
  const cellData = { ...customers.map((row) => ({ ...row.slice(0, 10).map(cellOf) })) };
  const sheets = [{ id: "a", name: "Kunder", rowCount: customers.length, cellData, rules: [] }];
  return { name: "FJV", sheets, styles: { whole: { n: { pattern: "#,##0" } } }, names: [], settings: {} };
}

const save = (book) => finish(writeXlsx(book)).bytes;
const open = (bytes) => finish(readXlsx(bytes, "FJV", () => true)).book;

/** Typing can wait for one step at most. */
function longestStep(steps) {
  let [longest, start] = [0, performance.now()];
  while (!steps.next().done)
    [longest, start] = [Math.max(longest, performance.now() - start), performance.now()];
  return longest;
}

async function run() {
  const customers = customersOf(ROWS).slice(1);
  const [large, small] = [bookOf(customers), bookOf(customers.slice(0, ROWS / 10))];
  const [largeFile, smallFile] = [save(large), save(small)];
  if (open(largeFile).sheets[0].cellData[ROWS - 1][9].v !== customers[ROWS - 1][9])
    throw new Error("The last cell did not come back from the file.");
  const [loop, saving, savingTenth, opening, openingTenth] = await bestTimes(
    () => plainLoop(customers),
    () => save(large),
    () => save(small),
    () => open(largeFile),
    () => open(smallFile),
  );
  const measures = (measure, time, tenth) => [
    { measure, value: `${(time / loop).toFixed(2)} L (${time.toFixed(0)} ms)`, target: "at most 5 L" },
    {
      measure: "… against a tenth of the rows",
      value: `${(time / tenth).toFixed(1)} times as long`,
      target: "at most 13",
    },
  ];
  const step = Math.min(...Array.from({ length: 5 }, () => longestStep(recordsOf(large))));
  return [
    ...measures("Saving 100 000 rows × 10 columns as xlsx", saving, savingTenth),
    ...measures("Opening that file", opening, openingTenth),
    {
      measure: "Storing it in the browser: the longest step",
      value: `${step.toFixed(1)} ms`,
      target: "under a frame, 16 ms",
    },
  ];
}

module.exports = { run };
