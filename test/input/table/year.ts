/** Broby's own example: 80 000 kWh by the standard profile, which costs 90 840 kr at 16 kW. */
export const USE = [12000, 10400, 9600, 7200, 4000, 2400, 1600, 2400, 4000, 6400, 8800, 11200];

/** `2025-01` for 0, and on into the next years. */
export const monthAt = (step, year = 2025) =>
  `${year + Math.floor(step / 12)}-${String((step % 12) + 1).padStart(2, "0")}`;

/** Broby's first level from its printed prices: 3 000 kr, 1 700 kr/kW, and 80 or 68 öre. */
export function brobyCost(months, kW) {
  const ore = months.reduce((sum, kWh, month) => sum + kWh * (month < 3 || month > 9 ? 80 : 68), 0);
  return (300_000 + 170_000 * kW + ore) / 100;
}
