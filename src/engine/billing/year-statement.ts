import { capacityNotes } from "../capacity/billed-capacity";
import { describeEstimate } from "../capacity/describe";
import { Exact } from "../exact";
import { assumption, distinctNotes, warning, type Note } from "../note";
import { formatPercent } from "../swedish";
import { describeList, listNotes } from "../tariff/list-notes";
import { isSeasonal, rateOf } from "../tariff/price";
import { inBasis, type VatBasis } from "../vat";
import type { Charge } from "../charges/charges";
import { STANDARD_WINTER_SHARE } from "./profile";
import {
  chargeHeading,
  describePrice,
  QUANTITY_UNITS,
  sumLine,
  sumOfLines,
  type Statement,
  type StatementLine,
} from "./statement";
import { yearTotal, type YearCost } from "./year-cost";

function lineOf(charge: Charge, { list }: YearCost, basis: VatBasis): StatementLine {
  const { price, quantity, amount } = charge;
  const { component, isMonthly, factor } = price.unit;
  const countsMonths = component === "fixed" && isMonthly;
  return {
    ...chargeHeading(charge),
    quantity: countsMonths ? factor : quantity,
    unit: countsMonths ? "mån" : QUANTITY_UNITS[component],
    unitPrice: inBasis(countsMonths ? price.value : rateOf(price), list, basis),
    amount: inBasis(amount, list, basis).round(2),
    explanation: describePrice(charge, list, basis) + (isMonthly && !countsMonths ? ", 12 månader" : ""),
  };
}

function assumptionsOf({ request, estimate, supply }: YearCost): Note[] {
  const { use, flow } = request;
  const winterShare = formatPercent(use.spread?.winterShare ?? STANDARD_WINTER_SHARE);
  const texts = [
    use.spread &&
      `Förbrukningen är fördelad på månader efter standardprofilen, med ${winterShare} i november–mars.`,
    estimate &&
      `Effekten är uppskattad till ${describeEstimate(estimate)}. Förbrukningen räknas som ett normalår; det debiterade värdet står på fakturan.`,
    flow instanceof Exact &&
      supply.level.flow.some(isSeasonal) &&
      "Flödet är fördelat på månader som energin.",
  ];
  return texts.flatMap((text) => (text ? [assumption(text)] : []));
}

function yearNotes(cost: YearCost): Note[] {
  const { list, request, supply } = cost;
  const hasUnusedFlow =
    request.flow instanceof Exact && !request.flow.isZero() && supply.level.flow.length === 0;
  return distinctNotes([
    ...assumptionsOf(cost),
    ...listNotes(list),
    ...capacityNotes(request.capacity instanceof Exact ? request.capacity : undefined, supply.capacity),
    ...(hasUnusedFlow
      ? [warning("Prislistan har inget flödespris, så angivet flöde påverkar inte beloppet.")]
      : []),
  ]);
}

/** The year as lines that add up to its total. */
export function yearStatement(cost: YearCost, basis: VatBasis): Statement {
  const lines = cost.charges.map((charge) => lineOf(charge, cost, basis));
  const total = yearTotal(cost, basis);
  const rounding = total.minus(sumOfLines(lines));
  if (!rounding.isZero())
    lines.push(sumLine("Avrundning", rounding, "Året avrundas en gång, raderna var för sig."));
  return { basis, lines, totals: [sumLine("Summa", total, describeList(cost.list))], notes: yearNotes(cost) };
}
