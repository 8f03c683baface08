import { CAUSES, type Cause, type CostChange } from "../../../engine/change/steps";
import { Exact } from "../../../engine/exact";
import type { ChartData } from "../../shared/chart";

export interface ChangeStep {
  readonly cause: Cause;
  readonly amount: Exact;
}

/** Those that moved the cost, in the order in which they were taken. */
export const stepsIn = ({ amounts }: CostChange): ChangeStep[] =>
  (Object.keys(CAUSES) as Cause[]).flatMap((cause) => {
    const amount = amounts[cause];
    return amount && !amount.isZero() ? [{ cause, amount }] : [];
  });

export const totalChange = ({ before, after }: CostChange): Exact => after.total.minus(before.total);

/** Each step's bar starts where the one before it ended. */
export function waterfall(change: CostChange): ChartData {
  const { before, after } = change;
  const steps = stepsIn(change);
  const amounts = steps.map(({ amount }) => amount);
  const reached = amounts.map((_, index) => Exact.sum([before.total, ...amounts.slice(0, index)]).toNumber());
  const starts = [0, ...reached, 0];
  const moves = (isDown: boolean): number[] => [
    0,
    ...amounts.map((amount) => (amount.isNegative() === isDown ? amount.toNumber() : 0)),
    0,
  ];
  return {
    labels: ["Före", ...steps.map(({ cause }) => CAUSES[cause]), "Efter"],
    series: [
      {
        name: "Kostnad",
        starts,
        values: [before.total.toNumber(), ...amounts.map(() => 0), after.total.toNumber()],
      },
      { name: "Dyrare", starts, values: moves(false) },
      { name: "Billigare", starts, values: moves(true) },
    ],
    unit: "kr",
    isHorizontal: true,
  };
}
