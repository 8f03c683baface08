import { lengthOf, monthsIn, daysIn } from "../calendar";
import { capacityNotes } from "../capacity/billed-capacity";
import { Exact } from "../exact";
import { assumption, distinctNotes, type Note } from "../note";
import { formatNumber, formatPercent, periodLabel } from "../swedish";
import { ageNotes, describeList, listNotes } from "../tariff/list-notes";
import { isFee, rateOf } from "../tariff/price";
import { inBasis, type VatBasis } from "../vat";
import { haveSameVat, vatTermsOf, type Invoice, type InvoiceLine } from "./invoice";
import { accruesByDay, monthCountOf, type Delivery, type InvoicePart } from "./invoice-parts";
import {
  chargeHeading,
  describePrice,
  QUANTITY_UNITS,
  sumLine,
  sumOfLines,
  type Statement,
  type StatementLine,
} from "./statement";

interface Measure {
  readonly quantity: Exact;
  readonly unit: string;
}

function timeOf({ part, charge }: InvoiceLine): Measure {
  return accruesByDay(part.list, charge.price)
    ? { quantity: Exact.of(lengthOf(part.period)), unit: "dygn" }
    : { quantity: monthCountOf(part.period), unit: "mån" };
}

/** `1 mån`, `10/30 mån` or `31 dygn` */
function describeTime(line: InvoiceLine): string {
  const { quantity, unit } = timeOf(line);
  if (quantity.equals(quantity.round(0))) return `${formatNumber(quantity)} ${unit}`;
  const months = monthsIn(line.part.period);
  const whole = months.filter(({ month, days }) => days === daysIn(month)).length;
  const broken = months.flatMap(({ month, days }) =>
    days < daysIn(month) ? [`${days}/${daysIn(month)}`] : [],
  );
  return `${[...(whole ? [whole] : []), ...broken].join(" + ")} ${unit}`;
}

function lineOf(line: InvoiceLine, isSplit: boolean, basis: VatBasis): StatementLine {
  const { part, charge } = line;
  const { component } = charge.price.unit;
  const heading = chargeHeading(charge);
  const measure =
    component === "fixed" ? timeOf(line) : { quantity: charge.quantity, unit: QUANTITY_UNITS[component] };
  const share = isFee(component) ? part.feeShare(charge.price) : Exact.ONE;
  const price = rateOf(charge.price).times(share);
  return {
    ...heading,
    ...measure,
    label: isSplit ? `${heading.label}, ${periodLabel(part.period)}` : heading.label,
    unitPrice: inBasis(component === "fixed" ? price.over(measure.quantity) : price, part.list, basis),
    amount: inBasis(line.amount, part.list, basis).round(2),
    explanation: [
      isSplit ? `${periodLabel(part.period)}. ` : "",
      describePrice(charge, part.list, basis),
      isFee(component) ? `, för ${describeTime(line)}` : "",
    ].join(""),
  };
}

function partNotes({ list, period, capacity }: InvoicePart, delivery: Delivery): Note[] {
  const isBroken = monthsIn(period).some(({ month, days }) => days < daysIn(month));

  return [
    ...(isBroken ? [assumption("För en del av en månad räknas avgifterna efter antalet dagar.")] : []),
    ...listNotes(list),
    ...capacityNotes(delivery.capacity, capacity),
    ...ageNotes(list, period.last),
  ];
}

export function invoiceNotes({ parts }: Invoice, delivery: Delivery): Note[] {
  const isSpread = parts.length > 1 || monthsIn(delivery.period).length > 1;
  return distinctNotes([
    ...(isSpread
      ? [
          assumption(
            "Förbrukningen är fördelad över perioden efter en standardprofil, med mer värme i de kalla månaderna.",
          ),
        ]
      : []),
    ...parts.flatMap((part) => partNotes(part, delivery)),
  ]);
}

/** The invoice as its lines, in the list's own VAT basis, and its totals. */
export function invoiceStatement(invoice: Invoice, delivery: Delivery): Statement {
  const { parts, totals } = invoice;
  const terms = vatTermsOf(invoice);
  const basis = terms.vatBasis;
  const lines = invoice.lines.map((line) => lineOf(line, parts.length > 1, basis));
  const rounding = totals[basis].minus(sumOfLines(lines));
  if (!rounding.isZero())
    lines.push(sumLine("Avrundning", rounding, "Prislistorna anger moms på olika sätt."));
  const rate = parts.every(({ list }) => haveSameVat(list, terms)) ? formatPercent(terms.vatRate) : "";
  const toPay = totals.inkl.round(0);
  return {
    basis,
    lines,
    totals: [
      sumLine("Summa exkl. moms", totals.exkl, parts.map(({ list }) => describeList(list)).join("; ")),
      sumLine(
        "Moms",
        totals.inkl.minus(totals.exkl),
        rate && basis === "inkl" ? `${rate}, ingår i raderna` : rate,
      ),
      sumLine("Summa inkl. moms", totals.inkl, `Period ${periodLabel(delivery.period)}`),
      sumLine("Öresavrundning", toPay.minus(totals.inkl)),
      sumLine("Att betala", toPay, "Inkl. moms, i hela kronor"),
    ],
    notes: invoiceNotes(invoice, delivery),
  };
}
