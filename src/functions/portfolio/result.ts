import type { Cell } from "../../input/values/cell";
import { roundedTotals } from "../../engine/billing/slices";
import { yearTotal } from "../../engine/billing/year-cost";
import { FjvError } from "../../engine/error";
import { COMPONENT_NAMES } from "../../engine/tariff/price";
import type { VatBasis } from "../../engine/vat";
import type { PricedRow } from "./calculation";
import type { Repricing } from "./repricing";
import { moneyHeaders } from "../shared/cells";

export const portfolioHeader = (basis: VatBasis): string[] => [
  "Kund",
  ...moneyHeaders(basis, ...Object.values(COMPONENT_NAMES), "Summa"),
  "Kommentar",
];

export function portfolioRow(name: Cell, priced: PricedRow | FjvError, basis: VatBasis): Cell[] {
  if (priced instanceof FjvError) return [name, priced, priced, priced, priced, priced, priced.reason];
  const { cost, comment } = priced;
  const { components, total } = roundedTotals(cost.priced, basis);
  const { fixed, capacity, energy, flow } = components;
  return [
    name,
    fixed.toNumber(),
    capacity.toNumber(),
    energy.toNumber(),
    flow.toNumber(),
    total.toNumber(),
    comment,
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
  return [
    name,
    before.toNumber(),
    after.toNumber(),
    difference.toNumber(),
    before.isZero() ? "" : difference.over(before).toNumber(),
    costs.comment,
  ];
}
