import type { Finding, FindingKind } from "../../../engine/audit/finding";
import type { Quantities } from "../../../engine/audit/plausibility";
import { formatCapacity, fromKilowatts } from "../../../engine/capacity/rule";
import { kWh, periodInWords, sentences, WE_RETURN, type Paragraph } from "../case/letter";
import type { InvoiceDispute } from "./invoice-dispute";

/** What the invoice and the one that it is compared with say. */
type Question = (own: Quantities, other: Quantities | undefined) => string | undefined;

const THEREFORE = "Därför kontrollerar vi mätvärdet innan vi kan säga om fakturan är rätt.";

const unlikelyUse: Question = ({ energy, yearlyUse }, other) => {
  const against = other
    ? `mot ${kWh(other.energy)} för ${periodInWords(other.period)}. Det är en ovanligt stor skillnad`
    : yearlyUse && `vilket är mer än hela din årsförbrukning på ${kWh(yearlyUse)}`;
  return against && `Den bygger på ${kWh(energy)}, ${against}. ${THEREFORE}`;
};

const capacityOf = ({ kilowatts, capacityRule: { unit } }: Quantities): string | undefined =>
  kilowatts && formatCapacity(fromKilowatts(kilowatts, unit), unit);

const QUESTIONS: Partial<Record<FindingKind, Question>> = {
  "high-use": unlikelyUse,
  "low-use": unlikelyUse,
  "zero-use": () => `Den tar inte upp någon förbrukning. ${THEREFORE}`,
  "changed-capacity": (own, other) =>
    other &&
    `Den bygger på effekten ${capacityOf(own)}, mot ${capacityOf(other)} för ${periodInWords(other.period)}. Vi tar reda på varför den har ändrats.`,
  "repeated-line": () =>
    "Samma rad står mer än en gång på den. Vi tar reda på om något har fakturerats två gånger.",
  "outside-supply": () =>
    "Den omfattar dagar utanför den tid då du har varit kund hos oss, enligt våra uppgifter. Vi tar reda på vad som gäller.",
  overlap: (_, other) =>
    other &&
    `Några av dagarna finns också på fakturan för ${periodInWords(other.period)}. Vi tar reda på om något har fakturerats två gånger.`,
};

/** What can be said while a doubt stands. A typed figure may be the very slip, so it is not repeated. */
export function pendingReply({ invoice, others, isTyped }: InvoiceDispute): Paragraph[] {
  const { period, quantities, findings } = invoice;
  const ask = ({ kind, otherRow }: Finding): string | undefined =>
    quantities && QUESTIONS[kind]?.(quantities, others.find(({ row }) => row === otherRow)?.quantities);
  const questions = isTyped ? [] : findings.map(ask).filter(Boolean);
  const which = period && !isTyped ? `din faktura för ${periodInWords(period)}` : "din faktura";
  return [
    questions[0]
      ? sentences(`Vi har gått igenom ${which}.`, ...questions)
      : [
          `Vi går igenom ${which} och behöver kontrollera några uppgifter innan vi kan svara. Det behöver inte betyda att den är fel.`,
        ],
    WE_RETURN,
  ];
}
