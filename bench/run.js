// Prints each speed and memory measure beside its target. Ratios come from one run, so they travel between machines.
const os = require("node:os");
const fjv = require("fjv");
const { measureJob } = require("./large-job");

const PARTS = [
  "portfolio",
  "proposal",
  "tariffs",
  "budget",
  "forecast",
  "revision",
  "invoices",
  "corrections",
  "e-invoices",
  "rate-engine",
  "single-calls",
  "meter",
  "workbook",
  "first-formula",
];

async function main() {
  const asked = process.argv.slice(2);
  console.log(`Node ${process.version}, ${os.cpus().length} × ${os.cpus()[0]?.model}\n`);
  console.log("| Measure | Result | Target |\n| --- | --- | --- |");
  for (const part of PARTS.filter((name) => asked.length === 0 || asked.includes(name))) {
    const { run } = require(`./${part}`);
    for (const { measure, value, target } of await (run ? run(fjv) : measureJob(fjv.FJV, part))) {
      console.log(`| ${measure} | ${value} | ${target} |`);
    }
  }
}

main();
