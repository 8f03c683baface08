import type { Charge } from "../charges/kind";
import { daysLabel, monthsLabel } from "../swedish";
import { Exact } from "../exact";
import { describeList } from "../tariff/list-notes";
import type { VatBasis } from "../vat";
import { periodOfSlice } from "./invoice-parts";
import type { PricedSlice } from "./slices";
import { chargeLine, sumLine, sumOfLines, type Statement, type StatementLine } from "./statement";
import type { Slice } from "./usage";
import { yearTotal, type YearCost } from "./year-cost";
import { yearNotes } from "./year-notes";

function sliceLabel(slice: Slice): string {
  const period = periodOfSlice(slice);
  const times = slice.months.map(({ time }) => time);
  return period && times.some(({ shareOfMonth }) => shareOfMonth.isBelow(Exact.ONE))
    ? daysLabel(period)
    : monthsLabel(times.map(({ monthOfYear }) => monthOfYear));
}

/** A price on plain use or flow is one line, however often the capacity changes. */
function linesOf(priced: readonly PricedSlice[], basis: VatBasis): StatementLine[] {
  const entries: { charge: Charge; slice: Slice; slices: Slice[] }[] = [];
  for (const { slice, charges } of priced) {
    for (const charge of charges) {
      const isPlain = charge.quantityIn && !charge.explain;
      const earlier = isPlain ? entries.find((entry) => entry.charge.price === charge.price) : undefined;
      if (!earlier) entries.push({ charge, slice, slices: [slice] });
      else {
        const { quantity, amount } = earlier.charge;
        earlier.charge = {
          ...charge,
          quantity: quantity.plus(charge.quantity),
          amount: amount.plus(charge.amount),
        };
        earlier.slices.push(slice);
      }
    }
  }
  const isOneList = priced.every(({ slice }) => slice.list === priced[0]?.slice.list);
  return entries.map(({ charge, slice, slices }) => {
    const isWholeYear = priced.length === 1 || (isOneList && charge.quantityIn && !charge.explain);
    const when = sliceLabel({ ...slice, months: slices.flatMap(({ months }) => months) });
    return chargeLine(charge, slice, charge.amount, basis, isWholeYear ? undefined : when);
  });
}

/** The year as lines that add up to its total. */
export function yearStatement(cost: YearCost, basis: VatBasis): Statement {
  const lines = linesOf(cost.priced, basis);
  const total = yearTotal(cost, basis);
  const rounding = total.minus(sumOfLines(lines));
  if (!rounding.isZero())
    lines.push(sumLine("Avrundning", rounding, "Året avrundas en gång, raderna var för sig."));
  const lists = new Set(cost.priced.map(({ slice }) => describeList(slice.list)));
  return { basis, lines, totals: [sumLine("Summa", total, [...lists].join("; "))], notes: yearNotes(cost) };
}
