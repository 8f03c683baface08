// Times a function on a large table as a multiple of L, the plain decimal.js loop's time for 100 000 customers.
const { execFileSync } = require("node:child_process");
const { customersOf } = require("./customers");
const { plainLoop } = require("./peers");
const { bestTimes } = require("./timing");

/** `part` names a file that exports `job`: its name, input, count, target, `argumentsFor` and `check`. */
async function measureJob(FJV, part) {
  const { name, input, count, target, argumentsFor, check } = require(`./${part}`).job;
  const megabytes = Number(execFileSync(process.execPath, [__filename, part]));
  const [many, tenth] = [argumentsFor(count, FJV), argumentsFor(count / 10, FJV)];
  const loopRows = customersOf(100_000).slice(1);

  check(FJV[name](...many).slice(1), many);
  const [ours, loop, small] = await bestTimes(
    () => FJV[name](...many),
    () => plainLoop(loopRows),
    () => FJV[name](...tenth),
  );
  return [
    {
      measure: `${name}, ${input}`,
      value: `${(ours / loop).toFixed(2)} L (${ours.toFixed(0)} ms)`,
      target: `at most ${target} L`,
    },
    {
      measure: "… against a tenth of the rows",
      value: `${(ours / small).toFixed(1)} times as long`,
      target: "at most 13",
    },
    { measure: "… peak memory", value: `${megabytes.toFixed(0)} MB`, target: "under 500 MB" },
  ];
}

module.exports = { measureJob };

// As a process of its own, so that the peak is the job's and its input's alone.
if (require.main === module) {
  const { FJV } = require("fjv");
  const { name, count, argumentsFor } = require(`./${process.argv[2]}`).job;
  FJV[name](...argumentsFor(count, FJV));
  console.log(process.resourceUsage().maxRSS / 1024);
}
