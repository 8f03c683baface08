const { bestTimes } = require("./timing");

const HOUR = 3_600_000;
const THREE_YEARS = 26_304;

/** A portal's export: UTC hours, decimal commas, energy and volume. */
function exportOf(hours) {
  const start = Date.parse("1995-12-31T23:00Z");
  const lines = Array.from({ length: hours }, (_, hour) => {
    const time = new Date(start + hour * HOUR).toISOString().replace(".000", "");
    return `${time};${5 + ((hour * 7) % 23)},${(hour * 3) % 10};0,${10 + ((hour * 11) % 80)}`;
  });
  return Buffer.from(["Starttidpunkt;Förbrukning (kWh);Volym (m³)", ...lines].join("\r\n"));
}

async function refusal(reading) {
  const outcome = await reading.catch((error) => error);
  if (outcome.name !== "FjvError") throw new Error("A file past the limits was not refused.");
}

async function run({ FJV, readTable }) {
  const toMonths = (bytes) => async () => FJV.MANADSVARDEN(await readTable(bytes, "timmar.csv"));
  const tooLong = Buffer.from("2025-01-01;1\n".repeat(1_100_000));
  const [small, large, refused] = await bestTimes(
    toMonths(exportOf(THREE_YEARS)),
    toMonths(exportOf(10 * THREE_YEARS)),
    () => refusal(readTable(tooLong, "lång.csv")),
  );
  return [
    {
      measure: "Three years of hours (26 304 rows), from CSV bytes to months",
      value: `${small.toFixed(0)} ms`,
      target: "under 1 000 ms",
    },
    {
      measure: "Ten times as many hours",
      value: `${(large / small).toFixed(1)} times as long`,
      target: "about 10 times",
    },
    {
      measure: "Refusing a file of 1 100 000 rows",
      value: `${refused.toFixed(0)} ms`,
      target: "under 1 000 ms",
    },
  ];
}

module.exports = { run };
