const { bestTimes } = require("./timing");

const CALLS = 10_000;

async function run({ FJV }) {
  // Excel passes a new copy of the range to each call, so nothing can be recognised by identity.
  const text = JSON.stringify(FJV.PRISLISTA("broby"));
  const ranges = Array.from({ length: CALLS }, () => JSON.parse(text));
  const ids = ranges.map(() => [["broby"]]);
  const callsWith = (lists) => () =>
    lists.map((list, index) => FJV.ARSKOSTNAD(list, [[80_000 + index]], [[16]]));
  const [byRange, byId] = await bestTimes(callsWith(ranges), callsWith(ids));
  return [
    {
      measure: "10 000 ARSKOSTNAD calls with the list in a range, against its id",
      value: `${(byRange / byId).toFixed(1)} times as long (${byRange.toFixed(0)} ms and ${byId.toFixed(0)} ms)`,
      target: "at most 3",
    },
  ];
}

module.exports = { run };
