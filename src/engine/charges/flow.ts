import { readingIn, type Slice, type UsedMonth } from "../billing/usage";
import { Exact } from "../exact";
import { formatNumber } from "../swedish";
import type { PriceListTerms } from "../tariff/price-list";
import { VOLUME_UNITS } from "../tariff/price-units";
import { describeByMonth } from "./by-month";
import { isCharged, monthlyCharges, numberSetting, type ChargeKind } from "./kind";
import { SUPPLY_TEMPERATURE } from "./measures";

const AT_60 = { name: "Flödesfaktor vid 60", example: "0,2" };
const PER_DEGREE = { name: "Flödesfaktor per grad", example: "0,02" };
const LOWEST = { name: "Lägsta flödesfaktor", example: "0,2" };
const SETTINGS = [AT_60, PER_DEGREE, LOWEST];
const REFERENCE = Exact.of(60);

const followsSupply = (list: PriceListTerms): boolean => numberSetting(list, PER_DEGREE)?.isZero() === false;

const supplyIn = ({ usage }: Slice, month: UsedMonth): Exact =>
  readingIn(usage, month, SUPPLY_TEMPERATURE).value;

function factorIn(slice: Slice, month: UsedMonth): Exact {
  const [at60 = Exact.ONE, perDegree = Exact.ZERO, lowest] = SETTINGS.map((setting) =>
    numberSetting(slice.list, setting),
  );
  const factor = perDegree.isZero()
    ? at60
    : at60.plus(perDegree.times(supplyIn(slice, month).minus(REFERENCE)));
  return lowest ? Exact.max(factor, lowest) : factor;
}

function explainFactor(slice: Slice, months: readonly UsedMonth[]): string {
  const flowing = months.filter((month) => !slice.usage.flowIn(month).isZero());
  if (flowing.length === 0) return "inget flöde";
  const volume = formatNumber(Exact.sum(flowing.map(slice.usage.flowIn)));
  const factor = describeByMonth(flowing, (month) => factorIn(slice, month), "");
  const supply = followsSupply(slice.list)
    ? ` vid framledning ${describeByMonth(flowing, (month) => supplyIn(slice, month), "°C")}`
    : "";
  return `${volume} m³ × flödesfaktor ${factor}${supply}`;
}

export const flow: ChargeKind = {
  id: "flow",
  posts: ["Flöde", "Flödespris", "Flödesavgift", "Flödesdel", "Flödeskostnad"],
  units: VOLUME_UNITS,
  isBase: true,
  settings: SETTINGS,
  fault: (list) =>
    !numberSetting(list, AT_60) && SETTINGS.some((setting) => numberSetting(list, setting))
      ? `Flödesfaktorn behöver raden "${AT_60.name}".`
      : undefined,
  needs: (_, list) => (followsSupply(list) ? ["flöde", SUPPLY_TEMPERATURE] : ["flöde"]),
  price: (prices, slice) => {
    const { flowIn } = slice.usage;
    // A flow that is free need not be known.
    const charged = prices.filter(isCharged);
    if (!numberSetting(slice.list, AT_60)) return monthlyCharges(charged, slice, flowIn);
    const corrected = (month: UsedMonth): Exact => {
      const volume = flowIn(month);
      return volume.isZero() ? volume : volume.times(factorIn(slice, month));
    };
    return monthlyCharges(charged, slice, corrected, (months) => explainFactor(slice, months));
  },
};
