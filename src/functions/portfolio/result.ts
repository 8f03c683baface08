import type { Cell } from "../../input/values/cell";
import { componentTotals, yearTotal, type YearCost } from "../../engine/billing/year-cost";
import { FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { formatNumber } from "../../engine/swedish";
import { COMPONENT_NAMES } from "../../engine/tariff/price";
import type { VatBasis } from "../../engine/vat";
import type { Repricing } from "./calculation";
import { moneyHeaders } from "../shared/cells";

function commentOn({ request, estimate, supply: { capacity } }: YearCost): string {
  if (estimate) {
    const category = estimate.category?.name ? ` (${estimate.category.name})` : "";
    return `Effekten är uppskattad till ${formatNumber(estimate.value)} kW${category}.`;
  }
  const isRaised = request.capacity instanceof Exact && capacity?.isAbove(request.capacity);
  return capacity && isRaised
    ? `Effekten är höjd till prislistans lägsta, ${formatNumber(capacity)} kW.`
    : "";
}

export const portfolioHeader = (basis: VatBasis): string[] => [
  "Kund",
  ...moneyHeaders(basis, ...Object.values(COMPONENT_NAMES), "Summa"),
  "Kommentar",
];

export function portfolioRow(name: Cell, cost: YearCost | FjvError, basis: VatBasis): Cell[] {
  if (cost instanceof FjvError) return [name, cost, cost, cost, cost, cost, cost.reason];
  const { fixed, capacity, energy, flow } = componentTotals(cost, basis);
  const total = yearTotal(cost, basis);
  return [
    name,
    fixed.toNumber(),
    capacity.toNumber(),
    energy.toNumber(),
    flow.toNumber(),
    total.toNumber(),
    commentOn(cost),
  ];
}

export const scenarioHeader = (basis: VatBasis): string[] => [
  "Kund",
  ...moneyHeaders(basis, "Före", "Efter", "Differens"),
  "Procent",
  "Kommentar",
];

export function scenarioRow(name: Cell, costs: Repricing | FjvError, basis: VatBasis): Cell[] {
  if (costs instanceof FjvError) return [name, costs, costs, costs, costs, costs.reason];
  const [before, after] = [yearTotal(costs.before, basis), yearTotal(costs.after, basis)];
  const difference = after.minus(before);
  const [comment, newComment] = [commentOn(costs.before), commentOn(costs.after)];
  return [
    name,
    before.toNumber(),
    after.toNumber(),
    difference.toNumber(),
    before.isZero() ? "" : difference.over(before).toNumber(),
    newComment && newComment !== comment ? `${comment} Med det nya priset: ${newComment}`.trim() : comment,
  ];
}
