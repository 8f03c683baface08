// Broby's tariff in the two things that PORTFOLJ is measured against.
const { LoadProfile, RateCalculator } = require("@bellawatt/electric-rate-engine");
const Decimal = require("decimal.js").clone({ precision: 34 });

const WINTER = [0, 1, 2, 10, 11];
const SUMMER = [3, 4, 5, 6, 7, 8, 9];
const DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const [WINTER_PRICE, SUMMER_PRICE] = [new Decimal("0.8"), new Decimal("0.68")];

/** No checks, no components and no comment: only the total. */
function plainLoop(rows) {
  return rows.map((row) => {
    let winter = new Decimal(0);
    let summer = new Decimal(0);
    for (const month of WINTER) winter = winter.plus(row[month + 2]);
    for (const month of SUMMER) summer = summer.plus(row[month + 2]);
    const [fixed, capacity] = winter.plus(summer).gte(300_000) ? [14_000, 1480] : [3000, 1700];
    const fees = new Decimal(row[1]).times(capacity).plus(fixed);
    return fees
      .plus(winter.times(WINTER_PRICE))
      .plus(summer.times(SUMMER_PRICE))
      .toDecimalPlaces(2)
      .toNumber();
  });
}

/** The engine takes only hourly use, which is made beforehand and not timed. */
const hoursOf = (row) => DAYS.flatMap((days, month) => Array(days * 24).fill(row[month + 2] / (days * 24)));

function rateEngineTotal(row, hours) {
  RateCalculator.shouldValidate = false;
  const use = row.slice(2).reduce((sum, kWh) => sum + kWh);
  const fees = use >= 300_000 ? 14_000 + 1480 * row[1] : 3000 + 1700 * row[1];
  const seasons = [
    { name: "Vinter", charge: 0.8, months: WINTER },
    { name: "Sommar", charge: 0.68, months: SUMMER },
  ];
  return new RateCalculator({
    name: "Broby",
    loadProfile: new LoadProfile(hours, { year: 2025 }),
    rateElements: [
      {
        name: "Avgifter",
        rateElementType: "FixedPerMonth",
        rateComponents: [{ name: "Avgifter", charge: fees / 12 }],
      },
      { name: "Energi", rateElementType: "EnergyTimeOfUse", rateComponents: seasons },
    ],
  }).annualCost();
}

module.exports = { plainLoop, hoursOf, rateEngineTotal };
