import { describeFindings } from "../../engine/audit/finding";
import { Exact } from "../../engine/exact";
import { capitalised, formatKronor, formatNumber, listInWords, periodLabel } from "../../engine/swedish";
import { needsOf } from "../../engine/charges";
import { vatLabel } from "../../engine/vat";
import type { Cell, Range } from "../../input/values/cell";
import { cellOf, moneyHeaders } from "../shared/cells";
import { withDoubts } from "../shared/doubts";
import type { CorrectedInvoice, Corrections } from "./calculation";
import type { CorrectionRequest } from "./request";

const divisor = (error: Exact): string => formatNumber(Exact.ONE.plus(error), 6);

/** What a meter's error leaves as it was billed, though it may have been derived from that meter. */
function meterComment({ meterError, flowError, capacity, yearlyUse }: CorrectionRequest): string {
  const divided = [
    ...(meterError && !meterError.isZero() ? [`kWh är delade med ${divisor(meterError)}`] : []),
    ...(flowError && !flowError.isZero() ? [`m³ är delade med ${divisor(flowError)}`] : []),
  ];
  const kept = [
    ...(meterError ? [] : ["kWh"]),
    ...(flowError ? [] : ["m³"]),
    ...(capacity ? [] : ["effekt"]),
    ...(capacity || yearlyUse ? [] : ["prisnivå"]),
    "övriga mätvärden",
  ];
  return divided[0] ? `${listInWords(divided)}. Oförändrat: ${listInWords(kept)}.` : "";
}

/** A correction of a quantity that the list does not price changes nothing, which is easy to miss. */
function unpricedComment({ history }: CorrectedInvoice, { yearlyUse, flowError }: CorrectionRequest): string {
  const needs = history && (yearlyUse || flowError) ? needsOf(history) : undefined;
  const unused = [...(yearlyUse ? ["årsförbrukning"] : []), ...(flowError ? ["flöde"] : [])].filter(
    (name) => needs && !needs.some((need) => need === name),
  );
  return unused[0] ? `${capitalised(listInWords(unused))} påverkar inte priset i den här listan.` : "";
}

function commenter({ request, ledger }: Corrections): (invoice: CorrectedInvoice) => string {
  const onMeter = meterComment(request);
  return (invoice) => {
    const { treatment, fault, misbilled, findings, notes = [], isPreliminary } = invoice;
    const isCorrected = treatment === "corrected";
    const size = misbilled && `${formatKronor(misbilled.abs())} ${vatLabel(ledger.basis)}`;
    return [
      treatment === "other-customer" && "Rättelsen gäller en annan kund eller anläggning.",
      treatment === "other-period" && "Utanför rättelsens period.",
      fault?.reason,
      size &&
        `Fakturerat är ${size} ${misbilled.isNegative() ? "lägre" : "högre"} än Före plus Övrigt, och det ingår inte i Differens.`,
      findings?.[0] && describeFindings(findings),
      isCorrected && onMeter,
      isCorrected &&
        isPreliminary &&
        request.meterError &&
        "Fakturan är preliminär, så dess kWh kommer kanske inte från mätaren.",
      isCorrected && unpricedComment(invoice, request),
      ...new Set(notes.map(({ text }) => text)),
    ]
      .filter(Boolean)
      .join(" ");
  };
}

/** RATTELSE's result. */
export function correctionTable(corrections: Corrections): Range {
  const commentOn = commenter(corrections);
  const rowOf = (row: Corrections["rows"][number]): Cell[] => {
    if (!row || "includedIn" in row)
      return [row?.customer ?? "", "", "", "", "", row ? `Ingår i rad ${row.includedIn}` : ""];
    const { customer, period, before, after, difference, fault } = row;
    const amount = (value: Exact | undefined): Cell => (value || !fault ? cellOf(value) : fault);
    return [
      customer,
      period ? periodLabel(period) : "",
      amount(after && before?.amount),
      amount(after?.amount),
      amount(difference),
      commentOn(row),
    ];
  };
  const header = [
    "Kund",
    "Period",
    ...moneyHeaders(corrections.basis, "Före", "Efter", "Differens"),
    "Kommentar",
  ];
  return withDoubts([header, ...corrections.rows.map(rowOf)], corrections.ledger.doubts);
}
