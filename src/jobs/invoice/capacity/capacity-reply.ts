import { firstDayOf, type Day } from "../../../engine/calendar";
import { formatCapacity } from "../../../engine/capacity/rule";
import { Exact } from "../../../engine/exact";
import { capitalised, formatKronor, formatPercent } from "../../../engine/swedish";
import { vatLabel } from "../../../engine/vat";
import { chargeSentence, creditSentence, type Claimant } from "../case/back-billing";
import { bulleted, listsInWords, monthsInWords, sentences, type Paragraph } from "../case/letter";
import { stretchesIn, type CapacityDispute, type Stretch } from "./capacity-dispute";
import { derivationReply } from "./derivation-reply";

const inUnit = (capacity: Exact, { list }: CapacityDispute): string =>
  formatCapacity(capacity, list.capacityRule.unit);
const withVat = (amount: Exact, { basis }: CapacityDispute): string =>
  `${formatKronor(amount.abs())} ${vatLabel(basis)}`;

/** The first day that was billed too little for, even if later months more than make up for it. */
export function firstUnderbilledDay({ months }: CapacityDispute): Day | undefined {
  const first = months.find(({ refund }) => refund.isNegative());
  return first && firstDayOf(first.month);
}

export const describeRaise = (dispute: CapacityDispute): string | undefined =>
  dispute.isRaised
    ? `Den lägsta effekt som debiteras enligt prislistan är ${inUnit(dispute.right, dispute)}.`
    : undefined;

/** Why the billed capacity stands although the derived one is another. */
export function describeAgreement(dispute: CapacityDispute): string | undefined {
  const { agreement, right, list } = dispute;
  const derived = `Beräkningen ger ${inUnit(right, dispute)}`;
  if (agreement === "rounded") return `${derived}, som är avrundat på fakturan.`;
  if (agreement !== "within-dead-band") return describeRaise(dispute);
  return `${derived}, men enligt prislistan ändras talet bara när skillnaden är större än ${formatPercent(list.capacityRule.deadBand ?? Exact.ZERO)}.`;
}

/** A revision within the billed months gives more than one right capacity. */
const varies = ({ months, right }: CapacityDispute): boolean =>
  months.some((month) => !month.right.equals(right));

/** One figure, or the least and the most of several. */
export function rightInWords(dispute: CapacityDispute): string {
  if (!varies(dispute)) return inUnit(dispute.right, dispute);
  const all = [dispute.right, ...dispute.months.map(({ right }) => right)];
  const [least, most] = [all.reduce((a, b) => Exact.min(a, b)), all.reduce((a, b) => Exact.max(a, b))];
  return `mellan ${inUnit(least, dispute)} och ${inUnit(most, dispute)}`;
}

function derivation(dispute: CapacityDispute): Paragraph {
  const { derived, months } = dispute;
  const which = varies(dispute) ? ` för ${monthsInWords(months.slice(-1).map(({ month }) => month))}` : "";
  return derived ? derivationReply(derived, `Så här har vi räknat fram distributionstalet${which}`) : [];
}

function stretchInWords({ each, months, refund }: Stretch, dispute: CapacityDispute): string {
  const when = capitalised(monthsInWords(months));
  if (refund.isZero()) return `${when}: ingen skillnad.`;
  const sum = `${formatKronor(refund.abs())} för ${refund.isNegative() ? "lite" : "mycket"}`;
  const right = `${formatKronor(each.rightFees)} för ${inUnit(each.right, dispute)}`;
  return months.length > 1
    ? `${when}: ${formatKronor(each.billedFees)} i månaden i stället för ${right}. På ${months.length} månader blir det ${sum}.`
    : `${when}: ${formatKronor(each.billedFees)} i stället för ${right}, alltså ${sum}.`;
}

function settlement(dispute: CapacityDispute, claimant: Claimant): Paragraph[] {
  const { months, refund, isComplete, basis, billedFees, rightFees } = dispute;
  if (months.length === 0 || !isComplete) {
    const yearly = `Det motsvarar ${formatKronor(billedFees.minus(rightFees).abs())} för ${billedFees.isBelow(rightFees) ? "lite" : "mycket"} per år, ${vatLabel(basis)}.`;
    return [
      sentences(
        isComplete ? yearly : "Felet påverkar också vilken prisnivå du har.",
        "Vi går igenom de fakturor som berörs och återkommer med beloppet.",
      ),
    ];
  }
  const amount = withVat(refund, dispute);
  const outcome = refund.isNegative()
    ? chargeSentence(amount, firstUnderbilledDay(dispute) as Day, claimant)
    : creditSentence(amount);
  const billedDuring = monthsInWords(months.map(({ month }) => month));
  return [
    refund.isZero()
      ? ["Felet har inte påverkat fakturornas belopp."]
      : [
          `Felet gjorde fakturorna för ${billedDuring} sammanlagt ${formatKronor(refund.abs())} för ${refund.isNegative() ? "låga" : "höga"}. ${outcome}`,
        ],
    bulleted(
      `Så här skiljer sig avgifterna enligt ${listsInWords(months.flatMap(({ lists }) => lists))}, ${vatLabel(basis)}:`,
      stretchesIn(dispute).map((stretch) => stretchInWords(stretch, dispute)),
    ),
  ];
}

/** A derivation rests on assumptions, so only a difference that `isConfirmed` is called a mistake. */
export function capacityReply(
  dispute: CapacityDispute,
  isConfirmed: boolean,
  claimant: Claimant,
): Paragraph[] {
  const [billed, right] = [inUnit(dispute.billed, dispute), rightInWords(dispute)];
  if (dispute.agreement !== "differs")
    return [
      sentences(
        `Vi har kontrollerat ditt distributionstal, och ${billed} stämmer.`,
        describeAgreement(dispute),
      ),
      derivation(dispute),
    ];
  if (!isConfirmed) {
    return [
      sentences(
        `Vi har räknat om ditt distributionstal. Du debiteras för ${billed}, vilket avviker från vår första beräkning på ${right}.`,
        "Det behöver inte betyda att talet är fel. Vi går igenom underlaget och återkommer till dig när vi vet.",
      ),
      derivation(dispute),
    ];
  }
  return [
    sentences(
      `Du har debiterats för fel distributionstal. Det har varit ${billed} men skulle ha varit ${right}.`,
      describeRaise(dispute),
      "Felet är vårt, och vi ber om ursäkt. Vi rättar det nu.",
    ),
    ...settlement(dispute, claimant),
    derivation(dispute),
  ];
}
