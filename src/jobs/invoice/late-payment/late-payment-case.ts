import { lengthOf } from "../../../engine/calendar";
import { Exact } from "../../../engine/exact";
import { lateFees, type Collection, type LateFee } from "../../../engine/law/late-fees";
import { lateInterest } from "../../../engine/law/late-interest";
import type { InterestPeriod, LateInterest, LatePayment } from "../../../engine/law/late-interest";
import { workingDayFrom } from "../../../engine/law/working-days";
import {
  counted,
  daysLabel,
  formatKronor,
  formatPercent,
  isoDate,
  listInWords,
} from "../../../engine/swedish";
import { MONEY, PERCENT, TEXT, WHOLE } from "../../sheets/looks";
import type { Case } from "../case/case";
import { bulleted, onDay, periodInWords, sentences, type Paragraph } from "../case/letter";

export interface LatePaymentClaim extends LatePayment {
  readonly daysLate: number;
  readonly interest: LateInterest;
  readonly fees: readonly LateFee[];
  readonly total: Exact;
}

export function claimFor(payment: LatePayment, collection: Collection): LatePaymentClaim {
  const interest = lateInterest(payment);
  const daysLate = interest.periods.reduce((days, period) => days + lengthOf(period), 0);
  const fees = daysLate > 0 && !payment.amount.isZero() ? lateFees(collection) : [];
  const total = Exact.sum([interest.total, ...fees.map(({ amount }) => amount)]);
  return { ...payment, daysLate, interest, fees, total };
}

const daysInWords = (days: number): string => counted(days, "dag", "dagar");

export const describeRate = (period: InterestPeriod): string =>
  `${daysInWords(lengthOf(period))} med ${formatPercent(period.rate)} ränta (referensränta ${formatPercent(period.referenceRate)})`;

/** Nothing where the due date stands, or where its moving made no difference. */
export function describeMovedDueDate({ due, paid }: LatePayment): string | undefined {
  const moved = workingDayFrom(due);
  return moved > due && paid > due
    ? `Förfallodagen ${onDay(due)} var inte en vardag, så sista betalningsdag var ${onDay(moved)}.`
    : undefined;
}

const onTimeReply = (claim: LatePaymentClaim): Paragraph[] => [
  ["Din betalning kom i tid, så du ska inte betala någon dröjsmålsränta eller avgift."],
  sentences(
    describeMovedDueDate(claim) ?? `Förfallodagen var ${onDay(claim.due)}.`,
    `Betalningen på ${formatKronor(claim.amount)} kom in ${onDay(claim.paid)}.`,
  ),
];

function lateReply(claim: LatePaymentClaim): Paragraph[] {
  const { amount, due, paid, daysLate, interest, fees, total } = claim;
  const parts = [
    `dröjsmålsränta ${formatKronor(interest.total)}`,
    ...fees.map((fee) => `${fee.name.toLowerCase()} ${formatKronor(fee.amount)}`),
  ];
  const owed = fees.length > 0 ? `: ${listInWords(parts)}` : " i dröjsmålsränta";
  const terms = interest.periods.map(
    (period) =>
      `${periodInWords(period)}: ${formatKronor(amount)} × ${formatPercent(period.rate)} × ${daysInWords(lengthOf(period))} ÷ 365`,
  );
  return [
    [`Din betalning kom ${daysInWords(daysLate)} för sent. Därför tillkommer ${formatKronor(total)}${owed}.`],
    sentences(
      describeMovedDueDate(claim) ?? `Förfallodagen var ${onDay(due)}.`,
      `Betalningen på ${formatKronor(amount)} kom in ${onDay(paid)}.`,
      "Räntan är Riksbankens referensränta plus åtta procentenheter, enligt 6 § räntelagen.",
    ),
    terms.length === 1
      ? bulleted("Så här har vi räknat:", [`${terms[0]} = ${formatKronor(interest.total)}`])
      : [
          ...bulleted("Så här har vi räknat:", terms),
          `Tillsammans blir räntan ${formatKronor(interest.total)}.`,
        ],
    [`Vi lägger till ${formatKronor(total)} på en kommande faktura, om vi inte redan har fakturerat det.`],
  ];
}

export function latePaymentCase(claim: LatePaymentClaim): Case {
  const { amount, due, paid, interest, fees, total } = claim;
  const moved = workingDayFrom(due);
  return {
    title: "Dröjsmålsränta och avgifter",
    facts: [
      ["Belopp", formatKronor(amount)],
      ["Förfallodag", isoDate(due)],
      ["Flyttad till nästa vardag", moved > due ? isoDate(moved) : undefined],
      ["Betaldag", isoDate(paid)],
    ],
    table: [
      ["Post", "Dagar", "Räntesats", "Belopp (kr)"],
      ...interest.periods.map((period) => [daysLabel(period), lengthOf(period), period.rate.toNumber(), ""]),
      ["Dröjsmålsränta", claim.daysLate, "", interest.total.toNumber()],
      ...fees.map((fee) => [fee.name, "", "", fee.amount.toNumber()]),
      ["Summa", "", "", total.toNumber()],
    ],
    looks: [TEXT, WHOLE, PERCENT, MONEY],
    widths: [140, 140, 140],
    endsInTotal: true,
    body: claim.daysLate > 0 ? lateReply(claim) : onTimeReply(claim),
  };
}
