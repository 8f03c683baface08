import { monthContaining, yearOf } from "../../../engine/calendar";
import { formatCapacity, fromKilowatts } from "../../../engine/capacity/rule";
import { Exact } from "../../../engine/exact";
import { capitalised, formatKronor, formatPercent, listInWords } from "../../../engine/swedish";
import { vatLabel } from "../../../engine/vat";
import type { PricedQuantities } from "../../../functions/correction/calculation";
import {
  bulleted,
  listsInWords,
  monthInWords,
  OUR_FAULT,
  sentences,
  tooMuchOrLittle,
  WE_RETURN,
  type Paragraph,
} from "../case/letter";
import { daysOf, describeTotal, listsOf, type Repriced } from "../correction/corrected-invoices";
import type { CapacityDispute } from "./capacity-dispute";
import { derivationReply } from "./derivation-reply";

export const inUnit = (capacity: Exact, { list }: CapacityDispute): string =>
  formatCapacity(capacity.round(2), list.capacityRule.unit);

export const capacityOn = ({ quantities }: PricedQuantities, { list }: CapacityDispute): Exact =>
  fromKilowatts(quantities.kilowatts ?? Exact.ZERO, list.capacityRule.unit);

export const changeOn = ({ before, after }: Repriced, dispute: CapacityDispute): string =>
  `${inUnit(capacityOn(after, dispute), dispute)} i stället för ${inUnit(capacityOn(before, dispute), dispute)}`;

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

/** Invoices in a row for which `describe` says the same. */
function runsOf(
  invoices: readonly Repriced[],
  describe: (invoice: Repriced) => string,
): [Repriced, ...Repriced[]][] {
  const runs: [Repriced, ...Repriced[]][] = [];
  for (const invoice of invoices) {
    const run = runs.at(-1);
    if (run && describe(run[0]) === describe(invoice)) run.push(invoice);
    else runs.push([invoice]);
  }
  return runs;
}

const MOST_LISTED = 3;

/** One figure, or each with its months where a revision lies among them. Nothing if they are too many to list. */
export function capacityInWords(dispute: CapacityDispute, side: "before" | "after"): string | undefined {
  const shown = (invoice: Repriced): string => inUnit(capacityOn(invoice[side], dispute), dispute);
  const runs = runsOf(dispute.months?.correction.invoices ?? [], shown);
  if (runs.length > MOST_LISTED) return undefined;
  if (runs.length > 1) return listInWords(runs.map((run) => `${shown(run[0])} för ${daysOf(run)}`));
  return runs[0] ? shown(runs[0][0]) : inUnit(side === "before" ? dispute.billed : dispute.right, dispute);
}

function derivation({ derived, months }: CapacityDispute): Paragraph {
  const last = months && monthContaining(months.span.last);
  const when = last && (derived?.derivation.rule.revision === "rullande" ? monthInWords(last) : yearOf(last));
  return derived
    ? derivationReply(derived, `Så här har vi räknat fram distributionstalet${when ? ` för ${when}` : ""}`)
    : [];
}

function runInWords(run: readonly [Repriced, ...Repriced[]], dispute: CapacityDispute): string {
  const [first] = run;
  const overbilled = Exact.sum(run.map(({ difference }) => difference)).negated();
  const each = run.length > 1 ? `${run.length} × ${formatKronor(first.difference.abs())} = ` : "";
  const outcome = overbilled.isZero()
    ? "Det ändrar inte beloppet"
    : `Vi fakturerade ${each}${tooMuchOrLittle(overbilled)}`;
  return `${capitalised(daysOf(run))}: ${changeOn(first, dispute)}. ${outcome}.`;
}

/** The sentence that ends the conclusion, and the paragraph that shows it. */
function amounts(dispute: CapacityDispute): [string, Paragraph] {
  const { months, lack, basis, billedFees, rightFees } = dispute;
  if (!months || lack) {
    const yearly = `Det motsvarar ${tooMuchOrLittle(billedFees.minus(rightFees))} per år, ${vatLabel(basis)}.`;
    const size = lack === "other-level" ? "Felet påverkar också vilken prisnivå du har." : yearly;
    return [size, ["Vi går igenom de fakturor som berörs och återkommer med beloppet."]];
  }
  const { invoices, total } = months.correction;
  if (total.isZero()) return ["Det har inte påverkat fakturornas summa.", []];
  const runs = runsOf(invoices, (each) => `${changeOn(each, dispute)} ${each.difference.toFixed(2)}`);
  return [
    describeTotal(months.correction),
    bulleted(
      `Så här har vi räknat om enligt ${listsInWords(listsOf(invoices))}, ${vatLabel(basis)}:`,
      runs.map((run) => runInWords(run, dispute)),
    ),
  ];
}

export function capacityReply(dispute: CapacityDispute): Paragraph[] {
  if (dispute.agreement !== "differs")
    return [
      sentences(
        `Vi har kontrollerat ditt distributionstal, och ${inUnit(dispute.billed, dispute)} stämmer.`,
        describeAgreement(dispute),
      ),
      derivation(dispute),
    ];
  const [billed, right] = [capacityInWords(dispute, "before"), capacityInWords(dispute, "after")];
  const [outcome, workings] = amounts(dispute);
  return [
    sentences(
      "Du har debiterats för fel distributionstal, alltså den effekt som avgiften räknas på.",
      billed && right && `Det har varit ${billed} men skulle ha varit ${right}.`,
      describeRaise(dispute),
      outcome,
      OUR_FAULT,
    ),
    workings,
    derivation(dispute),
  ];
}

export const PENDING_CAPACITY_REPLY: readonly Paragraph[] = [
  [
    "Vi går igenom underlaget för ditt distributionstal, alltså den effekt som avgiften räknas på. Det behöver inte betyda att talet är fel.",
  ],
  WE_RETURN,
];
