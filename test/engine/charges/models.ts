// Random price models, and what the contract says that they cost, worked out month by month in decimal.js.
import fc from "fast-check";
import { priceTable } from "../../functions/helpers";
import { Decimal, tenths } from "../../functions/tariffs";

const SEASONS = {
  "": [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11],
  "nov-mar": [10, 11, 0, 1, 2],
  "okt-apr": [9, 10, 11, 0, 1, 2, 3],
};
const DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const season = fc.constantFrom(...Object.keys(SEASONS));
const maybe = (shape) => fc.option(fc.record(shape), { nil: undefined });
const over = (value, limit) => Decimal.max(0, new Decimal(value).minus(limit));

export const anyModel = fc.record({
  vat: fc.constantFrom("exkl", "inkl"),
  byDay: fc.boolean(),
  vatByLine: fc.boolean(),
  fixed: tenths(0, 9000),
  capacity: fc.tuple(tenths(500, 1500), tenths(500, 1500)),
  energy: fc.tuple(tenths(200, 500), tenths(500, 900)),
  flow: maybe({ price: tenths(1, 10), season, hasFactor: fc.boolean() }),
  ratio: maybe({ fee: tenths(1, 6), bonus: tenths(1, 4), season }),
  back: maybe({ first: tenths(1, 5), second: tenths(5, 25), season }),
  cooling: maybe({ price: tenths(1, 8), season }),
  peak: maybe({ price: tenths(900, 1400), season }),
  rebate: maybe({
    first: tenths(5, 30),
    second: tenths(30, 60),
    type: fc.constantFrom("hela", "trappa"),
    season,
  }),
  utilisation: maybe({ price: tenths(0.1, 0.5) }),
  onPeak: maybe({ price: tenths(50, 300) }),
  addOn: maybe({ price: tenths(20, 90) }),
  deduction: maybe({ price: tenths(1, 5), season }),
});

export function tableOf(model) {
  const rows = (part, write) => (part ? write(part) : []);
  return priceTable(
    ["Moms", model.vat],
    ["Periodisering", model.byDay ? "dagar" : "tolftedelar"],
    ["Momsberäkning", model.vatByLine ? "rad" : "summa"],
    ["Nivå efter", "effekt"],
    ["Årsavgift", model.fixed, "kr/år"],
    ["Effektavgift", model.capacity[0], "kr/kW", "", 0],
    ["Effektavgift", model.capacity[1], "kr/kW", "", "över 100"],
    ["Energi", model.energy[0], "kr/MWh", "apr-okt"],
    ["Energi", model.energy[1], "kr/MWh", "nov-mar"],
    ...rows(model.flow, ({ price, season, hasFactor }) => [
      ["Flöde", price, "kr/m³", season],
      ...(hasFactor
        ? [
            ["Flödesfaktor vid 60", 0.2],
            ["Flödesfaktor per grad", 0.02],
            ["Lägsta flödesfaktor", 0.3],
          ]
        : []),
    ]),
    ...rows(model.ratio, ({ fee, bonus, season }) => [
      ["Q/W över nät", fee, "kr/m³", season],
      ["Q/W under nät", -bonus, "kr/m³", season],
    ]),
    ...rows(model.back, ({ first, second, season }) => [
      ["Returtemperatur över 30", first, "kr/MWh/°C", season],
      ["Returtemperatur över 47,5", second, "kr/MWh/°C", season],
    ]),
    ...rows(model.cooling, ({ price, season }) => [["Avkylning under 38", price, "kr/MWh/°C", season]]),
    ...rows(model.peak, ({ price, season }) => [["Spetsenergi", price, "kr/MWh", season]]),
    ...rows(model.rebate, ({ first, second, type, season }) => [
      ["Rabattyp", type],
      ["Volymrabatt från 100 MWh", first, "kr/MWh", season],
      ["Volymrabatt från 300 MWh", second, "kr/MWh", season],
    ]),
    ...rows(model.utilisation, ({ price }) => [["Utnyttjningstid under 2300", price, "kr/kW/h"]]),
    ...rows(model.onPeak, ({ price }) => [["Avgift på maxeffekt", price, "kr/kW"]]),
    ...rows(model.addOn, ({ price }) => [["Tillägg service", price, "kr/mån"]]),
    ...rows(model.deduction, ({ price, season }) => [["Avdrag industri", price, "öre/kWh", season]]),
  );
}

export const anyMonth = fc.record({
  kWh: tenths(3000, 50_000),
  ratio: tenths(12, 30),
  capacity: fc.constantFrom(60, 100, 100.5, 180),
  back: tenths(25, 58),
  supply: tenths(60, 100),
  network: tenths(17, 24),
  peak: fc.integer({ min: 0, max: 2000 }),
  highest: fc.constantFrom(200, 210),
});
export const anyYear = fc.array(anyMonth, { minLength: 12, maxLength: 12 });

export const volumeOf = ({ kWh, ratio }) => new Decimal(kWh).times(ratio).div(1000).toNumber();
export const useOf = (months) => Decimal.sum(0, ...months.map(({ kWh }) => kWh));

/** The unrounded lines of one month of a common year, in the list's own VAT basis. */
export function linesOf(model, year, at) {
  const month = year[at];
  const [yearly, before] = [useOf(year), useOf(year.slice(0, at))];
  const [kWh, volume] = [new Decimal(month.kWh), new Decimal(volumeOf(month))];
  const mWh = kWh.div(1000);
  const fee = (amount) =>
    model.byDay ? new Decimal(amount).times(DAYS[at]).div(365) : new Decimal(amount).div(12);
  const lines = (part, price) => (part && SEASONS[part.season ?? ""].includes(at) ? price(part) : []);
  const [peak = 0] = lines(model.peak, () => [month.peak]);
  const inBand = (from, to) => over(Decimal.min(before.plus(kWh), to), Decimal.max(before, from)).div(1000);
  const picked = (from, to) => (yearly.gte(from) && yearly.lt(to) ? mWh : new Decimal(0));
  return [
    fee(model.fixed),
    fee(new Decimal(month.capacity).times(model.capacity[month.capacity > 100 ? 1 : 0])),
    kWh
      .minus(peak)
      .times(model.energy[SEASONS["nov-mar"].includes(at) ? 1 : 0])
      .div(1000),
    ...lines(model.peak, ({ price }) => [new Decimal(peak).times(price).div(1000)]),
    ...lines(model.flow, ({ price, hasFactor }) => [
      volume
        .times(price)
        .times(hasFactor ? Decimal.max(0.3, new Decimal(month.supply).minus(60).times(0.02).plus(0.2)) : 1),
    ]),
    ...lines(model.ratio, ({ fee, bonus }) => [
      over(month.ratio, month.network).times(mWh).times(fee),
      over(month.network, month.ratio).times(mWh).times(-bonus),
    ]),
    ...lines(model.back, ({ first, second }) => [
      over(Math.min(month.back, 47.5), 30).times(mWh).times(first),
      over(month.back, 47.5).times(mWh).times(second),
    ]),
    ...lines(model.cooling, ({ price }) => [
      over(38, new Decimal(month.supply).minus(month.back)).times(mWh).times(price),
    ]),
    ...lines(model.rebate, ({ first, second, type }) => {
      const quantity = type === "hela" ? picked : inBand;
      return [quantity(100_000, 300_000).times(-first), quantity(300_000, Infinity).times(-second)];
    }),
    ...lines(model.utilisation, ({ price }) => [fee(over(2300 * month.capacity, yearly).times(price))]),
    ...lines(model.onPeak, ({ price }) => [fee(new Decimal(month.highest).times(price))]),
    ...lines(model.addOn, ({ price }) => [new Decimal(price)]),
    ...lines(model.deduction, ({ price }) => [kWh.times(-price).div(100)]),
  ];
}

/** Fifty digits leave a twelfth just short of a tie, so they are first rounded to thirty. */
export const toOre = (amount) => amount.toDecimalPlaces(30).toDecimalPlaces(2);

export function yearOf(model, year) {
  const sum = Decimal.sum(...year.flatMap((_, at) => linesOf(model, year, at)));
  return toOre(model.vat === "inkl" ? sum.div(1.25) : sum).toNumber();
}

export function invoiceWithVat(model, year, at) {
  const lines = linesOf(model, year, at);
  const sum = Decimal.sum(...lines.map(toOre));
  if (model.vat === "inkl") return sum.toNumber();
  return sum
    .plus(Decimal.sum(...(model.vatByLine ? lines : [sum]).map((amount) => toOre(amount.times(0.25)))))
    .toNumber();
}

export const monthLabel = (at, year = 2026) => `${year}-${String(at + 1).padStart(2, "0")}`;

export const monthTable = (months, year = 2026) => [
  [
    "Månad",
    "kWh",
    "m³",
    "Effekt",
    "Returtemperatur",
    "Framledning",
    "Nätets Q/W",
    "Spetsenergi",
    "Maxeffekt",
  ],
  ...months.map((month, at) => [
    monthLabel(at, year),
    month.kWh,
    volumeOf(month),
    month.capacity,
    month.back,
    month.supply,
    month.network,
    month.peak,
    month.highest,
  ]),
];

/** A row for each customer and month. */
export const customerTable = (years) => [
  ["Kund", ...monthTable([])[0]],
  ...years.flatMap((year, index) =>
    monthTable(year)
      .slice(1)
      .map((row) => [`K${index}`, ...row]),
  ),
];
