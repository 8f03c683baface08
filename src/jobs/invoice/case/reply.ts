import type { Day } from "../../../engine/calendar";
import { attempt, FjvError } from "../../../engine/error";
import { mayHaveLapsed, type Debtor } from "../../../engine/law/limitation";
import { formatKronor, isoDate } from "../../../engine/swedish";
import { vatLabel } from "../../../engine/vat";
import { readDay } from "../../../input/values/dates";
import { typedCell } from "../../shared/typed-cell";
import type { Case, Claim, Doubt, Warning } from "./case";
import { WE_RETURN, type Paragraph } from "./letter";

/** The one place that decides whether a letter may state its findings and move money. */

export const CASE_STATUS = {
  answered: "Besvarat",
  open: "Utreds",
  credited: "Krediteras",
  charged: "Debiteras",
  waived: "Efterskänkt",
} as const;
export type CaseStatus = (typeof CASE_STATUS)[keyof typeof CASE_STATUS];

export type Decision = "undecided" | "demand" | "waive";

/** What the user has said about a case. */
export interface Stance {
  readonly debtor: Debtor;
  readonly today: Day;
  /** As typed. The time limits count from it, and from today while it is empty. */
  readonly lastInvoiceDay: string;
  /** The confirmations that are ticked. */
  readonly confirmed: readonly string[];
  readonly decision: Decision;
  /** Those that the log gives. */
  readonly moreDoubts: readonly Doubt[];
}

export interface Reply {
  readonly body: readonly Paragraph[];
  readonly status: CaseStatus;
  /** The lifted ones too. */
  readonly doubts: readonly Doubt[];
  readonly warnings: readonly Warning[];
  /** A doubt stands, so the body states no finding. */
  readonly isHeldBack: boolean;
  /** The letter would demand money, so the user must decide. */
  readonly needsDecision: boolean;
  /** The case is old enough for the kind of customer and the last invoice's day to matter. */
  readonly isOld: boolean;
}

export const LAST_INVOICE_LABEL = "Senaste fakturans datum";

const WE_LOOK_INTO_IT: readonly Paragraph[] = [
  ["Tack för din fråga. Vi behöver kontrollera några uppgifter innan vi kan svara."],
  WE_RETURN,
];
const NOTHING_YET = "Du behöver inte göra något nu.";

const yearsInWords = (debtor: Debtor): string => (debtor === "consumer" ? "tre år" : "tio år");

export const claimInWords = ({ amount, basis }: Claim): string =>
  `${formatKronor(amount.abs())}${basis ? ` ${vatLabel(basis)}` : ""}`;

/** What the user is asked before a letter demands money. */
export function decisionChoices({ basis }: Claim, debtor: Debtor): Record<Decision, string> {
  const demand = !basis
    ? "Ja, och det är inte redan fakturerat"
    : debtor === "consumer"
      ? "Ja, kunden betalade inte i god tro"
      : "Ja, avtalet tillåter det";
  return { undecided: "Inte avgjort", demand, waive: "Nej, vi avstår" };
}

function countingDay({ lastInvoiceDay, today }: Stance): Day | FjvError {
  if (!lastInvoiceDay.trim()) return today;
  const day = attempt(() => readDay(typedCell(lastInvoiceDay), LAST_INVOICE_LABEL));
  return day instanceof FjvError || day <= today ? day : new FjvError("Datumet ligger i framtiden.");
}

function refundAgeDoubts({ claim, period }: Case, debtor: Debtor, from: Day): Doubt[] {
  if (!claim?.amount.isNegative()) return [];
  const isTooOld = period && mayHaveLapsed(period.first, from, "business");
  const offsetsLapsed = claim.underbilledFrom && mayHaveLapsed(claim.underbilledFrom, from, debtor);
  const text = isTooOld
    ? "Fakturor rättas högst tio år bakåt till kundens fördel."
    : offsetsLapsed &&
      `Återbetalningen är minskad med belopp som debiterades för lite för mer än ${yearsInWords(debtor)} sedan.`;
  return text ? [{ title: "Perioden går långt tillbaka.", text, confirmation: "Beloppet gäller ändå" }] : [];
}

const lapseWarning = (debtor: Debtor, from: Day): Warning => ({
  title: "Fordran kan vara preskriberad.",
  text: `Leveransen började mer än ${yearsInWords(debtor)} före ${isoDate(from)}, så svaret kräver ingen betalning. Begränsa perioden om du vill kräva resten.`,
});

function settlement(claim: Claim, { debtor, decision }: Stance, hasLapsed: boolean): [CaseStatus, string] {
  const amount = claimInWords(claim);
  const isNet = claim.basis === "exkl";
  if (claim.amount.isNegative())
    return [
      CASE_STATUS.credited,
      `Vi krediterar dig ${amount}${isNet ? ", och momsen på det" : ""}. Du behöver inte göra något för att få beloppet.`,
    ];
  if (decision === "waive")
    return [CASE_STATUS.waived, "Vi avstår från beloppet, så du ska inte betala det."];
  if (decision === "demand" && !hasLapsed)
    return [
      CASE_STATUS.charged,
      `Vi lägger till ${amount} på en kommande faktura. ${isNet ? "Moms tillkommer. " : ""}Du behöver inte betala något innan dess.`,
    ];
  const opening = hasLapsed
    ? `Eftersom det gäller värme som levererades för mer än ${yearsInWords(debtor)} sedan går vi`
    : "Vi går";
  return [CASE_STATUS.open, `${opening} igenom om något ska betalas och återkommer till dig. ${NOTHING_YET}`];
}

export function replyTo(matter: Case, stance: Stance): Reply {
  const { claim, body, pending = WE_LOOK_INTO_IT } = matter;
  const { debtor, today, confirmed, moreDoubts } = stance;
  const counted = countingDay(stance);
  const from = counted instanceof FjvError ? today : counted;
  const underbilled = claim?.underbilledFrom;
  const isOld = !!underbilled && mayHaveLapsed(underbilled, today, "consumer");
  const isDemand = !!claim && !claim.amount.isNegative();
  const hasLapsed = isDemand && isOld && mayHaveLapsed(underbilled, from, debtor);
  const doubts = [...(matter.doubts ?? []), ...moreDoubts, ...refundAgeDoubts(matter, debtor, from)];
  const warnings = [
    ...(matter.warnings ?? []),
    ...(hasLapsed ? [lapseWarning(debtor, from)] : []),
    ...(isOld && counted instanceof FjvError
      ? [{ title: "Dagens datum används.", text: counted.reason }]
      : []),
  ];
  const known = { doubts, warnings, isOld, isHeldBack: false, needsDecision: false };
  if (doubts.some(({ confirmation }) => !confirmation || !confirmed.includes(confirmation)))
    return { ...known, isHeldBack: true, body: pending, status: CASE_STATUS.open };
  if (!claim)
    return { ...known, body, status: matter.isUnresolved ? CASE_STATUS.open : CASE_STATUS.answered };
  const [status, sentence] = settlement(claim, stance, hasLapsed);
  return { ...known, status, needsDecision: isDemand, body: body.toSpliced(1, 0, [sentence]) };
}
