import { dayOf, type Day } from "../../../engine/calendar";
import { LIMITATION_YEARS, mayHaveLapsed, type Debtor } from "../../../engine/law/limitation";

/** What decides whether an old delivery may still be billed. */
export interface Claimant {
  readonly debtor: Debtor;
  readonly today: Day;
}

export function today(): Day {
  const now = new Date();
  return dayOf(now.getFullYear(), now.getMonth(), now.getDate());
}

export const limitationInWords = (debtor: Debtor): string =>
  `${LIMITATION_YEARS[debtor] === 3 ? "tre" : "tio"} år`;

/** What happens next when the customer has paid too much. */
export const creditSentence = (amount: string): string =>
  `Vi krediterar dig ${amount}. Du behöver inte göra något.`;

/** What happens next when the customer has paid too little for heat delivered from that day. */
export function chargeSentence(amount: string, delivered: Day, { debtor, today: now }: Claimant): string {
  return mayHaveLapsed(delivered, now, debtor)
    ? `Eftersom det gäller värme som levererades för mer än ${limitationInWords(debtor)} sedan går vi igenom om något ska betalas och återkommer till dig. Du behöver inte göra något nu.`
    : `Vi lägger till ${amount} på en kommande faktura. Du behöver inte betala något innan dess.`;
}
