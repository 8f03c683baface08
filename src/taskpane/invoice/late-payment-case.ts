import { lengthOf, type Day } from "../../engine/calendar";
import { sumOfLines } from "../../engine/billing/statement";
import type { Exact } from "../../engine/exact";
import type { LateFee } from "../../engine/law/late-fees";
import type { InterestPeriod, LateInterest } from "../../engine/law/late-interest";
import { counted, dateInWords, daysLabel, formatKronor, formatPercent, isoDate } from "../../engine/swedish";
import { MONEY, PERCENT, WHOLE } from "../sheets/looks";
import { bulleted, letter, type Case } from "./case";

export interface LatePaymentClaim {
  readonly amount: Exact;
  readonly due: Day;
  readonly paid: Day;
  readonly interest: LateInterest;
  readonly fees: readonly LateFee[];
}

export const totalClaim = ({ interest, fees }: LatePaymentClaim): Exact =>
  interest.total.plus(sumOfLines(fees));

export const describeRate = (period: InterestPeriod): string =>
  `${counted(lengthOf(period), "dag", "dagar")} med ${formatPercent(period.rate)} ränta (referensränta ${formatPercent(period.referenceRate)})`;

export function latePaymentCase(claim: LatePaymentClaim): Case {
  const { amount, due, paid, interest, fees } = claim;
  const facts = `Fakturan på ${formatKronor(amount)} förföll den ${dateInWords(due)}, och vi har räknat med betalning den ${dateInWords(paid)}.`;
  const explanation = [
    bulleted(
      "Dröjsmålsräntan är enligt 6 § räntelagen referensräntan plus åtta procentenheter, räknad på 365 dagar per år:",
      interest.periods.map((period) => `${daysLabel(period)}: ${describeRate(period)}`),
    ),
    [`Räntan blir ${formatKronor(interest.total)}.`],
    bulleted(
      "Därtill kommer:",
      fees.map(({ name, amount: fee }) => `${name}: ${formatKronor(fee)}`),
    ),
    fees.length > 0 ? [`Ränta och avgifter blir tillsammans ${formatKronor(totalClaim(claim))}.`] : [],
  ];
  return {
    title: "Dröjsmålsränta och avgifter",
    facts: [
      ["Belopp", formatKronor(amount)],
      ["Förfallodag", isoDate(due)],
      ["Betaldag", isoDate(paid)],
    ],
    table: [
      ["Post", "Dagar", "Räntesats", "Belopp (kr)"],
      ...interest.periods.map((period) => [daysLabel(period), lengthOf(period), period.rate.toNumber(), ""]),
      ["Dröjsmålsränta", "", "", interest.total.toNumber()],
      ...fees.map(({ name, rule, amount: fee }) => [`${name}. ${rule}`, "", "", fee.toNumber()]),
      ["Summa", "", "", totalClaim(claim).toNumber()],
    ],
    looks: [WHOLE, PERCENT, MONEY],
    reply: letter(
      [facts],
      ...(paid > due
        ? explanation
        : [["Betalningen är gjord i tid, så det blir varken ränta eller avgifter."]]),
    ),
  };
}
