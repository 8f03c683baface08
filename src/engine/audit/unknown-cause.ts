import type { Delivery } from "../billing/invoice-parts";
import { formatCapacity } from "../capacity/rule";
import { Exact } from "../exact";
import { formatNumber, listInWords } from "../swedish";
import { boundsOf } from "../tariff/levels";
import { inBasis } from "../vat";
import { lastPartOf, type Deviation, type RightInvoice } from "./mistake";
import { keepsPrices } from "./proportion";
import { alongLine, missTarget, priceChanged, solve, type Target } from "./solve";

const SMALL_STEP = Exact.ratio(1, 1000);
const DECIMALS = [0, 1, 2, 3];

type MissAt = (value: Exact) => Exact | undefined;

const varying =
  (right: RightInvoice, target: Target, change: (value: Exact) => Partial<Delivery>): MissAt =>
  (value) => {
    const priced = value.isNegative() ? undefined : priceChanged(right, change(value));
    return priced && missTarget(priced, target);
  };

function solveFrom(value: Exact, missAt: MissAt, miss = missAt(value)): Exact | undefined {
  return miss && solve({ value, miss }, value.plus(SMALL_STEP), missAt, DECIMALS);
}

/** For a quantity whose `cost` follows it in proportion. */
const inProportion = (value: Exact, cost: Exact | undefined, miss: Exact): Exact | undefined =>
  cost && !cost.isZero() ? alongLine({ value, miss }, cost.over(value).reduced(), DECIMALS) : undefined;

function explainingEnergy({ right, proportion }: Deviation, target: Target, miss: Exact): Exact | undefined {
  const { energy } = right.delivery;
  const direct = inProportion(energy, proportion?.energy.cost, miss);
  if (direct) return direct.isNegative() ? undefined : direct;
  return solveFrom(
    energy,
    varying(right, target, (value) => ({ energy: value })),
    miss,
  );
}

/** In the list's unit. The total leaps at a level's bound, so each level is tried from there. */
function explainingCapacity(deviation: Deviation, target: Target, miss: Exact): Exact | undefined {
  const { right, proportion } = deviation;
  const { list, capacity } = lastPartOf(right);
  if (!capacity) return undefined;
  const direct = inProportion(capacity, proportion?.capacityFee.cost, miss);
  if (direct && keepsPrices(deviation, direct)) return direct;
  const missAt = varying(right, target, (value) => ({ capacity: value, capacityHasUnit: false }));
  let solution = solveFrom(capacity, missAt, right.invoice.parts.length === 1 ? miss : undefined);
  for (const bound of !solution && list.levelBy === "effekt" ? boundsOf(list.prices) : [])
    solution ??= solveFrom(Exact.max(bound.plus(SMALL_STEP), list.capacityRule.minimum ?? bound), missAt);
  return solution;
}

/** The capacity and the use that would each give the billed amount. */
export function describeUnknown(deviation: Deviation, target: Target): string {
  const { right } = deviation;
  const amounts = right.invoice.lines.map(({ part, charge }) =>
    inBasis(charge.amount, part.list, target.basis),
  );
  const miss = Exact.sum(amounts).minus(target.amount).reduced();
  const capacity = explainingCapacity(deviation, target, miss);
  const energy = explainingEnergy(deviation, target, miss);
  const fits = [
    ...(capacity ? [`effekten ${formatCapacity(capacity, lastPartOf(right).list.capacityRule.unit)}`] : []),
    ...(energy ? [`förbrukningen ${formatNumber(energy)} kWh`] : []),
  ];
  return fits.length > 0
    ? `beloppet skulle stämma med ${listInWords(fits, "eller")}`
    : "varken en annan effekt eller en annan förbrukning (kWh) ger ensam beloppet";
}
