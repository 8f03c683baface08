// The six tariffs typed in again from the price lists, with their arithmetic in decimal.js, to check the engine against.
import DecimalJs from "decimal.js";
import fc from "fast-check";

export const Decimal = DecimalJs.clone({ precision: 50, rounding: DecimalJs.ROUND_HALF_UP });

export const isWinter = (month) => month < 3 || month > 9;

/** Energy in kronor a kWh, summer then winter. A level is its bound, fixed fee and capacity fee. */
export const TARIFFS = [
  { id: "rundvik-2026", hasVat: true, energy: [0.8254, 1.4362], levels: [[0, 0, 1946]], minimum: 4 },
  {
    id: "bangbro-2019",
    energy: [0.41, 0.41],
    flow: 3.27,
    levelBy: "capacity",
    levels: [
      [10, 3280, 523],
      [100, 4776, 508],
      [500, 45600, 425],
    ],
  },
  { id: "storfors-2025", energy: [0.933, 1.153], levels: [[0, 0, 235]], minimum: 17 },
  {
    id: "broby",
    energy: [0.68, 0.8],
    levelBy: "use",
    levels: [
      [50000, 3000, 1700],
      [300000, 14000, 1480],
    ],
    minimum: 4,
  },
  { id: "sandudden-2023-smahus", energy: [0.794, 0.794], levels: [[0, 5660, 0]] },
  { id: "sandudden-2023-ovriga", energy: [0.4, 0.66], levels: [[0, 5880, 746]], printedCapacityFee: 786 },
];

export const tariffNamed = (id) => TARIFFS.find((tariff) => tariff.id === id);

export function termsOf(tariff, capacity, yearlyUse) {
  const measure = { capacity, use: yearlyUse }[tariff.levelBy] ?? 0;
  const [, fixed, capacityFee] = tariff.levels.findLast(([from]) => new Decimal(measure).gte(from));
  return { fixed, capacityFee, capacity: Math.max(capacity, tariff.minimum ?? 0), flowFee: tariff.flow ?? 0 };
}

export function yearCost(tariff, { months, capacity, flow }, vat) {
  const terms = termsOf(tariff, capacity, Decimal.sum(...months));
  const energy = months.map((kWh, month) => new Decimal(kWh).times(tariff.energy[Number(isWinter(month))]));
  const sum = Decimal.sum(
    terms.fixed,
    new Decimal(terms.capacity).times(terms.capacityFee),
    new Decimal(flow).times(terms.flowFee),
    ...energy,
  );
  const net = tariff.hasVat ? sum.div(1.25) : sum;
  return (vat === "inkl" ? net.times(1.25) : net).toDecimalPlaces(2).toNumber();
}

/** A month's invoice. `changes` replaces any of its terms, to plant a mistake. */
export function invoiceTotals(tariff, { month, energy, capacity, flow, yearlyUse }, changes = {}) {
  const terms = {
    ...termsOf(tariff, capacity, yearlyUse),
    rate: tariff.energy[Number(isWinter(month))],
    parts: 12,
    energy,
    ...changes,
  };
  const lines = [
    new Decimal(terms.fixed).div(terms.parts),
    new Decimal(terms.capacity).times(terms.capacityFee).div(terms.parts),
    new Decimal(terms.energy).times(terms.rate),
    new Decimal(flow).times(terms.flowFee),
  ];
  const sum = Decimal.sum(...lines.map((line) => line.toDecimalPlaces(2)));
  const vat = sum.times(tariff.hasVat ? 0.2 : 0.25).toDecimalPlaces(2);
  return {
    exkl: (tariff.hasVat ? sum.minus(vat) : sum).toNumber(),
    inkl: (tariff.hasVat ? sum : sum.plus(vat)).toNumber(),
  };
}

export const tenths = (min, max) => fc.integer({ min: min * 10, max: max * 10 }).map((value) => value / 10);
export const anyTariff = fc.constantFrom(...TARIFFS);
export const anyVat = fc.constantFrom("exkl", "inkl");

/** A customer that every list has a price for. */
export const anyCustomer = fc.record({
  months: fc.array(tenths(4200, 60_000), { minLength: 12, maxLength: 12 }),
  capacity: tenths(10, 700),
  flow: tenths(1, 9000),
});

export const monthIn2026 = (month) => `2026-${String(month + 1).padStart(2, "0")}`;
