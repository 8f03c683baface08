import { monthsIn } from "../calendar";
import { Exact } from "../exact";
import { assumption, distinctNotes, type Note } from "../note";
import { formatPercent, periodLabel } from "../swedish";
import { ageNotes, describeList, listNotes } from "../tariff/list-notes";
import { haveSameVat, vatTermsOf, type Invoice } from "./invoice";
import type { Delivery, InvoicePart } from "./invoice-parts";
import { sliceNotes } from "./slices";
import { chargeLine, sumLine, sumOfLines, type Statement } from "./statement";

function partNotes(part: InvoicePart): Note[] {
  const isBroken = part.months.some(({ time }) => time.shareOfMonth.isBelow(Exact.ONE));
  return [
    ...(isBroken ? [assumption("För en del av en månad räknas avgifterna efter antalet dagar.")] : []),
    ...listNotes(part.list),
    ...sliceNotes(part),
    ...ageNotes(part.list, part.period.last),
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
    ...parts.flatMap(partNotes),
  ]);
}

/** The invoice as its lines, in the list's own VAT basis, and its totals. */
export function invoiceStatement(invoice: Invoice, delivery: Delivery): Statement {
  const { parts, totals } = invoice;
  const terms = vatTermsOf(invoice);
  const basis = terms.vatBasis;
  const lines = invoice.lines.map(({ charge, part, amount }) =>
    chargeLine(charge, part, amount, basis, parts.length > 1 ? periodLabel(part.period) : undefined),
  );
  const rounding = totals[basis].minus(sumOfLines(lines));
  if (!rounding.isZero())
    lines.push(sumLine("Avrundning", rounding, "Prislistorna anger moms på olika sätt."));
  const rate = parts.every(({ list }) => haveSameVat(list, terms)) ? formatPercent(terms.vatRate) : "";
  const isByLine = parts.some(({ list }) => list.vatRounding === "rad");
  const toPay = totals.inkl.round(0);
  return {
    basis,
    lines,
    totals: [
      sumLine("Summa exkl. moms", totals.exkl, parts.map(({ list }) => describeList(list)).join("; ")),
      sumLine(
        "Moms",
        totals.inkl.minus(totals.exkl),
        [rate, rate && basis === "inkl" && "ingår i raderna", isByLine && "avrundad för varje rad"]
          .filter(Boolean)
          .join(", "),
      ),
      sumLine("Summa inkl. moms", totals.inkl, `Period ${periodLabel(delivery.period)}`),
      sumLine("Öresavrundning", toPay.minus(totals.inkl)),
      sumLine("Att betala", toPay, "Inkl. moms, i hela kronor"),
    ],
    notes: invoiceNotes(invoice, delivery),
  };
}
