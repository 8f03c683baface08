const assert = require("node:assert");
const { execFileSync } = require("node:child_process");
const { strToU8, zipSync } = require("fflate");
const { ublOf } = require("../test/input/files/ubl-writer");
const { customersOf } = require("./customers");
const { plainLoop } = require("./peers");
const { bestTimes } = require("./timing");

const COUNT = 1000;
const LINES = 4;

function zipOf(count) {
  const files = Array.from({ length: count }, (_, number) => {
    const lines = [
      ["Fast avgift", 1, "MON", 250],
      ["Effektavgift", 40, "KWT", 783.33],
      ["Energi", 9000 + number, "KWH", 10377 + number, { note: `Avläsning mätare ${number}` }],
      ["Flöde", 180, "MTQ", 588.6],
    ];
    const siteId = `735999${String(number).padStart(12, "0")}`;
    return [`${number}.xml`, strToU8(ublOf({ number, days: ["2025-03-01", "2025-03-31"], siteId, lines }))];
  });
  return zipSync(Object.fromEntries(files));
}

exports.run = async ({ readTable }) => {
  const megabytes = Number(execFileSync(process.execPath, [__filename]));
  const [zip, tenTimes, loopRows] = [zipOf(COUNT), zipOf(10 * COUNT), customersOf(100_000).slice(1)];
  assert.equal((await readTable(zip, "a.zip")).length, 1 + LINES * COUNT);
  const [ours, loop, large] = await bestTimes(
    () => readTable(zip, "a.zip"),
    () => plainLoop(loopRows),
    () => readTable(tenTimes, "a.zip"),
  );
  return [
    {
      measure: "readTable, a zip of 1 000 e-invoices",
      value: `${(ours / loop).toFixed(2)} L (${ours.toFixed(0)} ms)`,
      target: "at most 1 L",
    },
    {
      measure: "… ten times as many",
      value: `${(large / ours).toFixed(1)} times as long`,
      target: "at most 13",
    },
    { measure: "… their peak memory", value: `${megabytes.toFixed(0)} MB`, target: "under 500 MB" },
  ];
};

// As a process of its own, so that the peak is the reading's and its input's alone.
if (require.main === module) {
  require("fjv")
    .readTable(zipOf(10 * COUNT), "a.zip")
    .then(() => console.log(process.resourceUsage().maxRSS / 1024));
}
