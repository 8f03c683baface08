import { Exact } from "../exact";

export interface Collection {
  /** A reminder was sent, and the contract allows a fee for it. */
  readonly agreedReminder: boolean;
  readonly collectionDemand: boolean;
  readonly isBusiness: boolean;
}

export interface LateFee {
  readonly name: string;
  readonly amount: Exact;
  readonly rule: string;
}

const ACT = "lagen (1981:739) om ersättning för inkassokostnader";
const REMINDER = {
  name: "Påminnelseavgift",
  amount: Exact.of(60),
  rule: `Om den är avtalad, 2 och 4 §§ ${ACT}`,
};
const DEMAND = { name: "Inkassokrav", amount: Exact.of(180), rule: `3 och 4 §§ ${ACT}` };
const COMPENSATION = {
  name: "Förseningsersättning",
  amount: Exact.of(450),
  rule: `Täcker även påminnelse och inkassokrav, 4 a § ${ACT}`,
};

/** The most that may be charged, besides interest, for a late payment. */
export function lateFees({ agreedReminder, collectionDemand, isBusiness }: Collection): LateFee[] {
  if (isBusiness) return [COMPENSATION];
  return [...(agreedReminder ? [REMINDER] : []), ...(collectionDemand ? [DEMAND] : [])];
}
