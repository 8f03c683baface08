import { unroundedSum } from "../../engine/billing/slices";
import {
  isEstimate,
  priceYear,
  type YearCost,
  type YearRequest,
  type YearTerms,
} from "../../engine/billing/year-cost";
import { formatCapacity, fromKilowatts } from "../../engine/capacity/rule";
import { measuresNeeded } from "../../engine/charges";
import { COOLING, RETURN_TEMPERATURE, type Measure } from "../../engine/charges/measures";
import { attempt, FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import type { VatBasis } from "../../engine/vat";

/** What a year would cost more, or less, with one figure a step lower and a step higher. Absent where there is no price. */
export interface Worth {
  readonly step: string;
  readonly lower?: Exact;
  readonly higher?: Exact;
}

type Shift = (by: Exact) => YearRequest;

function shiftCapacity({ request, estimate, list }: YearCost, kilowatts: Exact): YearRequest {
  const { capacity, capacityHasUnit } = request;
  const inKilowatts = !isEstimate(capacity) && capacityHasUnit;
  const step = inKilowatts ? kilowatts : fromKilowatts(kilowatts, list.capacityRule.unit);
  const given = isEstimate(capacity) ? estimate?.value : capacity;
  return {
    ...request,
    capacityHasUnit: inKilowatts,
    capacity: given instanceof Exact ? given.plus(step) : given?.map((value) => value?.plus(step)),
  };
}

/** At the same supply temperature, a warmer return is as much less cooling. */
function shiftReturn({ request }: YearCost, degrees: Exact): YearRequest {
  const { measures } = request;
  const steps = new Map<Measure, Exact>([
    [RETURN_TEMPERATURE, degrees],
    [COOLING, degrees.negated()],
  ]);
  return {
    ...request,
    measures: measures && {
      ...measures,
      find: (measure, month) => {
        const reading = measures.find(measure, month);
        return reading && { ...reading, value: reading.value.plus(steps.get(measure) ?? Exact.ZERO) };
      },
    },
  };
}

/** The year is priced again, so that levels, minimums and limits count. */
export function findWorth(cost: YearCost, terms: YearTerms, basis: VatBasis): Worth[] {
  const lists = [...new Set(cost.priced.map(({ slice }) => slice.list))];
  const measures = measuresNeeded(lists);
  const change = (request: YearRequest): Exact | undefined => {
    const shifted = attempt(() => priceYear(lists, request, terms));
    return shifted instanceof FjvError
      ? undefined
      : unroundedSum(shifted.priced, basis).minus(unroundedSum(cost.priced, basis));
  };
  const worth = (step: string, shift: Shift): Worth => ({
    step,
    lower: change(shift(Exact.ONE.negated())),
    higher: change(shift(Exact.ONE)),
  });
  const { unit } = cost.list.capacityRule;
  const inOwnUnit = unit === "kW" ? "" : ` (${formatCapacity(fromKilowatts(Exact.ONE, unit), unit)})`;
  return [
    ...(lists.some((list) => list.needsCapacity)
      ? [worth(`1 kW effekt${inOwnUnit}`, (by) => shiftCapacity(cost, by))]
      : []),
    ...(measures.includes(RETURN_TEMPERATURE) || measures.includes(COOLING)
      ? [worth("1 °C returtemperatur", (by) => shiftReturn(cost, by))]
      : []),
  ];
}
