const MONTHS = ["jan", "feb", "mar", "apr", "maj", "jun", "jul", "aug", "sep", "okt", "nov", "dec"];
const SHARES = [15, 13, 12, 9, 5, 3, 2, 3, 5, 8, 11, 14];

/** The same customers every time, on both of Broby's levels, with kWh and kW to one decimal. */
function customersOf(count) {
  let seed = 1;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const tenths = (value) => Math.round(value * 10) / 10;
  const rows = Array.from({ length: count }, (_, index) => {
    const use = 70_000 + 500_000 * random();
    const months = SHARES.map((share) => tenths((use * share * (0.85 + 0.3 * random())) / 100));
    return [`K${index}`, tenths(use / 5000), ...months];
  });
  return [["Kund", "Effekt", ...MONTHS], ...rows];
}

module.exports = { customersOf };
