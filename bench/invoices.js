const assert = require("node:assert");

const LISTS = ["broby", "storfors-2025", "bangbro-2019", "rundvik-2026", "sandudden-2023-ovriga"];
const HEADER = [
  "Kund",
  "Prislista",
  "Månad",
  "Förbrukning",
  "Effekt",
  "Flöde",
  "Årsförbrukning",
  "Fakturerat",
];

/** Every invoice is wrong for no known cause, which is the slowest to find out. */
function argumentsFor(count, FJV) {
  const rows = Array.from({ length: count }, (_, index) => {
    const customer = Math.floor(index / 12);
    const month = `2026-${String((index % 12) + 1).padStart(2, "0")}`;
    const figures = [
      LISTS[customer % LISTS.length],
      month,
      5000 + (index % 977),
      20.5 + (customer % 90),
      150,
      90_000,
    ];
    return [`K${customer}`, ...figures, Math.round(FJV.MANADSKOSTNAD(...figures, "inkl") + 137)];
  });
  return [[HEADER, ...rows]];
}

exports.job = {
  name: "FAKTURAKONTROLL",
  input: "25 000 invoices that all deviate for no known cause",
  count: 25_000,
  target: 1,
  argumentsFor,
  check(rows) {
    assert(rows.every((row) => row[5] === "Avvikelse"));
    // A few amounts fit a known mistake by chance.
    assert(rows.filter((row) => row[6].startsWith("Okänd")).length > 0.99 * rows.length);
  },
};
