import { invoiceFor } from "../billing/invoice";
import type { Delivery } from "../billing/invoice-parts";
import { attempt, FjvError } from "../error";
import { Exact } from "../exact";
import { formatNumber, listInWords } from "../swedish";
import { boundsOf } from "../tariff/levels";
import { inBasis, type VatBasis } from "../vat";
import type { RightInvoice } from "./mistake";

/** The amount to explain, without any extra amount. */
interface Target {
  readonly amount: Exact;
  readonly basis: VatBasis;
}

type Vary = (value: Exact) => Partial<Delivery>;

const SMALL_STEP = Exact.ratio(1, 1000);
const HALF_A_KRONA = Exact.ratio(1, 2);
const DECIMALS = [0, 1, 2, 3];

function unroundedTotal(right: RightInvoice, change: Partial<Delivery>, basis: VatBasis): Exact | undefined {
  const invoice = attempt(() =>
    invoiceFor(right.history, { ...right.delivery, ...change, allowZeros: true }),
  );
  if (invoice instanceof FjvError) return undefined;
  return Exact.sum(invoice.lines.map(({ part, charge }) => inBasis(charge.amount, part.list, basis)));
}

/** The total is linear just above `start`. Solves that line, and keeps the shortest value that really fits. */
function solveFrom(start: Exact, right: RightInvoice, target: Target, vary: Vary): Exact | undefined {
  const totalAt = (value: Exact): Exact | undefined => unroundedTotal(right, vary(value), target.basis);
  const [low, high] = [totalAt(start), totalAt(start.plus(SMALL_STEP))];
  if (!low || !high || low.equals(high)) return undefined;
  const solution = start.plus(target.amount.minus(low).times(SMALL_STEP).over(high.minus(low)));
  return DECIMALS.map((decimals) => solution.round(decimals)).find(
    (value) =>
      !value.isNegative() && totalAt(value)?.minus(target.amount).abs().isAbove(HALF_A_KRONA) === false,
  );
}

function explainingCapacity(right: RightInvoice, target: Target): Exact | undefined {
  const starts = right.invoice.parts.flatMap(({ list, capacity }) =>
    capacity
      ? [
          capacity,
          list.capacityRule.minimum ?? SMALL_STEP,
          ...(list.levelBy === "effekt" ? boundsOf(list.prices) : []),
        ]
      : [],
  );
  return starts
    .map((start) => solveFrom(start, right, target, (capacity) => ({ capacity })))
    .find((solution) => solution !== undefined);
}

/** The capacity and the use that would each give the billed amount. */
export function describeUnknown(right: RightInvoice, target: Target): string {
  const capacity = explainingCapacity(right, target);
  const energy = solveFrom(Exact.ZERO, right, target, (value) => ({ energy: value }));
  const fits = [
    ...(capacity ? [`effekten ${formatNumber(capacity)} kW`] : []),
    ...(energy ? [`förbrukningen ${formatNumber(energy)} kWh`] : []),
  ];
  return fits.length > 0
    ? `beloppet skulle stämma med ${listInWords(fits, "eller")}`
    : "varken en annan effekt eller en annan förbrukning (kWh) ger ensam beloppet";
}
