import { lengthOf, type Day } from "../../../engine/calendar";
import type { InterestPeriod } from "../../../engine/law/late-interest";
import { workingDayFrom } from "../../../engine/law/working-days";
import {
  counted,
  daysLabel,
  formatKronor,
  formatPercent,
  isoDate,
  listInWords,
} from "../../../engine/swedish";
import { amountText } from "../../shared/wording";
import { MONEY, PERCENT, TEXT, WHOLE } from "../../sheets/looks";
import type { Case, CaseRow } from "../case/case";
import { bulleted, onDay, periodInWords, sentences, type Paragraph } from "../case/letter";
import type { LatePaymentClaim } from "./late-payment-form";

export const LATE_PAYMENT_TITLE = "Dröjsmålsränta och avgifter";

const daysInWords = (days: number): string => counted(days, "dag", "dagar");

const describeRate = (period: InterestPeriod): string =>
  `${daysInWords(lengthOf(period))} med ${formatPercent(period.rate)} ränta (referensränta ${formatPercent(period.referenceRate)})`;

/** Which of the law's two starting points is assumed, and the day that it gives. */
function describeStart({ due, paid, demanded }: LatePaymentClaim): string {
  const moved = workingDayFrom(due);
  const start =
    demanded === undefined
      ? `Förfallodagen ${onDay(due)} var bestämd i förväg, så ränta räknas från den (3 § räntelagen).`
      : `Ingen förfallodag var bestämd i förväg. Ränta räknas därför från ${onDay(due)}, 30 dagar efter att vi skickade kravet ${onDay(demanded)} (4 § räntelagen).`;
  return moved > due && paid > due
    ? `${start} Det var ingen vardag, så sista betalningsdag var ${onDay(moved)}.`
    : start;
}

const describePayment = ({ amount, paid }: LatePaymentClaim): string =>
  `Betalningen på ${formatKronor(amount)} kom in ${onDay(paid)}.`;

function onTimeReply(claim: LatePaymentClaim, isPaid: boolean): Paragraph[] {
  return [
    [
      isPaid
        ? "Din betalning kom i tid, så du ska inte betala någon dröjsmålsränta eller avgift."
        : `Om vi får din betalning ${onDay(claim.paid)} kommer den i tid, och då tillkommer ingen dröjsmålsränta eller avgift.`,
    ],
    sentences(describeStart(claim), isPaid && describePayment(claim)),
  ];
}

function lateReply(claim: LatePaymentClaim, isPaid: boolean): Paragraph[] {
  const { amount, paid, daysLate, interest, fees, total } = claim;
  const parts = [
    `dröjsmålsränta ${formatKronor(interest.total)}`,
    ...fees.map((fee) => `${fee.name.toLowerCase()} ${formatKronor(fee.amount)}`),
  ];
  const owed = `${formatKronor(total)}${fees.length > 0 ? `: ${listInWords(parts)}` : " i dröjsmålsränta"}`;
  const terms = interest.periods.map(
    (period) =>
      `${periodInWords(period)}: ${formatKronor(amount)} × ${formatPercent(period.rate)} × ${daysInWords(lengthOf(period))} ÷ 365`,
  );
  return [
    [
      isPaid
        ? `Din betalning kom ${daysInWords(daysLate)} för sent. Det motsvarar ${owed}.`
        : `Om vi får din betalning ${onDay(paid)} är den ${daysInWords(daysLate)} för sen. Det motsvarar ${owed}.`,
    ],
    sentences(
      describeStart(claim),
      isPaid && describePayment(claim),
      "Räntan är Riksbankens referensränta plus åtta procentenheter (6 § räntelagen).",
    ),
    terms.length === 1
      ? bulleted("Så här har vi räknat:", [`${terms[0]} = ${formatKronor(interest.total)}`])
      : [
          ...bulleted("Så här har vi räknat:", terms),
          `Tillsammans blir räntan ${formatKronor(interest.total)}.`,
        ],
  ];
}

const rowsOf = ({ interest, fees, total }: LatePaymentClaim): CaseRow[] => [
  ...interest.periods.map((period) => ({
    name: daysLabel(period),
    detail: describeRate(period),
    values: [""],
  })),
  { name: "Dröjsmålsränta", values: [amountText(interest.total)] },
  ...fees.map(({ name, rule, amount }) => ({ name, detail: rule, values: [amountText(amount)] })),
  { name: "Summa", values: [amountText(total)], isTotal: true },
];

/** A day of payment that has not come gives a forecast, and no claim. */
export function latePaymentCase(claim: LatePaymentClaim, today: Day): Case {
  const { amount, due, paid, demanded, daysLate, interest, fees, total } = claim;
  const moved = workingDayFrom(due);
  const [isPaid, isLate] = [paid <= today, daysLate > 0];
  const onTime = isPaid ? "Betalningen kom i tid" : "Betalningen kommer i tid";
  return {
    title: LATE_PAYMENT_TITLE,
    cause: isLate ? "Sen betalning" : onTime,
    figure: {
      label: isLate ? `Ränta och avgifter för ${daysInWords(daysLate)}` : onTime,
      value: formatKronor(total),
      text: isPaid ? undefined : "Betaldagen har inte kommit än, så svaret kräver ingenting.",
    },
    facts: [
      ["Belopp", formatKronor(amount)],
      ["Kravet skickades", demanded === undefined ? undefined : isoDate(demanded)],
      [demanded === undefined ? "Förfallodag, bestämd i förväg" : "30 dagar efter kravet", isoDate(due)],
      ["Flyttad till nästa vardag", moved > due ? isoDate(moved) : undefined],
      ["Betaldag", isoDate(paid)],
    ],
    table: [
      ["Post", "Dagar", "Räntesats", "Belopp (kr)"],
      ...interest.periods.map((period) => [daysLabel(period), lengthOf(period), period.rate.toNumber(), ""]),
      ["Dröjsmålsränta", daysLate, "", interest.total.toNumber()],
      ...fees.map((fee) => [fee.name, "", "", fee.amount.toNumber()]),
      ["Summa", "", "", total.toNumber()],
    ],
    looks: [TEXT, WHOLE, PERCENT, MONEY],
    widths: [140, 140, 140],
    endsInTotal: true,
    rows: isLate ? rowsOf(claim) : undefined,
    period: isLate ? { first: moved + 1, last: paid } : undefined,
    body: (isLate ? lateReply : onTimeReply)(claim, isPaid),
    claim: isPaid && !total.isZero() ? { amount: total } : undefined,
  };
}
