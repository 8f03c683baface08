import { spanning } from "../../../engine/billing/dated-quantities";
import { lengthOf, type Day, type Period } from "../../../engine/calendar";
import { FjvError } from "../../../engine/error";
import { Exact } from "../../../engine/exact";
import { segmentsOf, type PriceHistory } from "../../../engine/tariff/price-history";
import type { PriceList } from "../../../engine/tariff/price-list";
import type { VatBasis } from "../../../engine/vat";
import type { Ledger } from "../../../functions/audit/ledger";
import {
  correctLedger,
  type CorrectedInvoice,
  type PricedQuantities,
} from "../../../functions/correction/calculation";
import type { CorrectionRequest } from "../../../functions/correction/request";
import { finish } from "../../../input/steps";
import { wordForPane } from "../../shared/unpriced-row";
import { claimOn } from "../case/back-billing";
import type { Case, Doubt } from "../case/case";
import { notBegun, oldPricesIn, rowsOf, unsettledReading } from "../case/doubts";
import { periodInWords, periodsInWords, tooMuchOrLittle } from "../case/letter";

/** RATTELSE for one customer, as the wrong meter and the wrong distributionstal both need it. */

export const SPAN_LABELS = { from: "Från", to: "Till och med" };

const MOST_FAULTS_SHOWN = 3;

export interface Repriced extends CorrectedInvoice {
  readonly period: Period;
  readonly before: PricedQuantities;
  readonly after: PricedQuantities;
  readonly difference: Exact;
  readonly history: PriceHistory;
}

export interface Correction {
  readonly basis: VatBasis;
  /** The oldest first. */
  readonly invoices: readonly Repriced[];
  /** What the customer owes, so a refund is negative. */
  readonly total: Exact;
  /** Those in the period that are missing from the total. */
  readonly faulty: readonly CorrectedInvoice[];
  /** Second copies of a period. They are to be credited whole, so they are left out here. */
  readonly repeats: readonly CorrectedInvoice[];
}

const isRepeat = ({ findings }: CorrectedInvoice): boolean => !!findings?.some((found) => found.isRepeat);

/** Each part is some of the customer's invoices, and what was wrong on them. */
export function correct(
  parts: readonly (readonly [Ledger, CorrectionRequest])[],
  basis: VatBasis,
): Correction {
  const all = parts.flatMap(
    ([ledger, request]) => finish(correctLedger(ledger, { ...request, customer: "alla" }, basis)).invoices,
  );
  const corrected = all.filter((invoice): invoice is Repriced => invoice.treatment === "corrected");
  const invoices = corrected
    .filter((invoice) => !isRepeat(invoice))
    .sort((a, b) => a.period.first - b.period.first);
  return {
    basis,
    invoices,
    total: Exact.sum(invoices.map(({ difference }) => difference)),
    faulty: all.filter(({ treatment }) => treatment === "fault"),
    repeats: corrected.filter(isRepeat),
  };
}

/** The invoices within the request's days. Refused if there are none. */
export function correctDays(ledger: Ledger, request: CorrectionRequest, basis: VatBasis): Correction {
  const correction = correct([[ledger, request]], basis);
  if (correction.invoices[0] ?? correction.faulty[0]) return correction;
  throw new FjvError(
    "Kunden har ingen faktura i den perioden. Kontrollera månaderna, eller lägg till fakturorna.",
  );
}

export const daysOf = (invoices: readonly CorrectedInvoice[]): string =>
  periodsInWords(invoices.flatMap(({ period }) => period ?? []));

/** The amount comes first, since a year that is followed by a figure reads as one number. */
export const describeTotal = ({ invoices, total }: Correction): string =>
  `Därför har vi fakturerat ${invoices.length > 1 ? "sammanlagt " : ""}${tooMuchOrLittle(total.negated())} för ${daysOf(invoices)}.`;

export const listsOf = (invoices: readonly Repriced[]): PriceList[] =>
  invoices.flatMap(({ history, period }) => segmentsOf(history, period).map(({ list }) => list));

function faultDoubt({ period, fault }: CorrectedInvoice): Doubt {
  const isStraddling =
    ["från", "till"].includes(fault?.fields.field ?? "") && fault?.fields.problem === "ambiguous";
  return {
    title: `Fakturan${period ? ` för ${periodInWords(period)}` : ""} går inte att rätta.`,
    text: isStraddling
      ? `Den ligger bara delvis i perioden. Flytta ${SPAN_LABELS.from} eller ${SPAN_LABELS.to} till fakturans gräns.`
      : wordForPane(fault ?? new FjvError(""), ["effekt"]),
  };
}

/** What else is known about the invoices, and may mean that the total is not the whole matter. */
function otherTrouble({ invoices, repeats }: Correction): string[] {
  const misbilled = invoices.filter((invoice) => invoice.misbilled);
  const marked = (wanted: string): Repriced[] =>
    invoices.filter(({ findings }) => findings?.some(({ kind }) => kind === wanted));
  const [overlapping, corrected] = [marked("overlap"), marked("corrected")];
  return [
    misbilled[0] && `Beloppet för ${daysOf(misbilled)} avviker också av andra skäl, och det ingår inte.`,
    repeats[0] && `Det finns dubbletter för ${daysOf(repeats)}, och bara den första fakturan ingår.`,
    overlapping[0] && `Fakturorna för ${daysOf(overlapping)} överlappar varandra.`,
    corrected[0] && `Beloppet för ${daysOf(corrected)} är rättat en gång förut.`,
  ].filter((text): text is string => !!text);
}

/** The parts of a case that follow from its corrected invoices. `span` is the period that was asked for. */
export function correctionTerms(
  correction: Correction,
  span: Period,
  ledger: Ledger,
  today: Day,
): Required<Pick<Case, "doubts">> & Pick<Case, "claim" | "period"> {
  const { invoices, faulty, basis } = correction;
  const last = invoices.at(-1);
  const period = last ? spanning(invoices.map((invoice) => invoice.period)) : span;
  const covered = invoices.reduce((days, invoice) => days + lengthOf(invoice.period), 0);
  const trouble = otherTrouble(correction).join(" ");
  const gaps: (Doubt | false)[] = [
    !!last &&
      !faulty[0] &&
      covered < lengthOf(span) && {
        title: "Fakturorna täcker inte hela perioden.",
        text: `Beloppet gäller ${daysOf(invoices)}.`,
        confirmation: "Inga andra fakturor ska rättas",
      },
    trouble !== "" && {
      title: "Fakturorna har fler fel.",
      text: trouble,
      confirmation: "De felen hanteras för sig",
    },
  ];
  return {
    period,
    claim: claimOn(
      invoices.map(({ period: { first }, difference }) => ({ first, amount: difference })),
      basis,
    ),
    doubts: [
      ...notBegun(period.last, today, `Ange den senast fakturerade månaden under ${SPAN_LABELS.to}.`),
      ...faulty.slice(0, MOST_FAULTS_SHOWN).map(faultDoubt),
      ...gaps.filter((doubt) => !!doubt),
      ...oldPricesIn(invoices.map((invoice) => [listsOf([invoice]), invoice.period.last])),
      ...unsettledReading(ledger.doubts?.concerning(rowsOf(invoices))),
    ],
  };
}
