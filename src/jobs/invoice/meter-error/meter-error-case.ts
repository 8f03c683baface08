import type { Day } from "../../../engine/calendar";
import { canDerive } from "../../../engine/capacity/derivation";
import { Exact } from "../../../engine/exact";
import { capitalised, counted, formatNumber, formatPercent } from "../../../engine/swedish";
import { vatLabel } from "../../../engine/vat";
import type { Case, Doubt } from "../case/case";
import {
  bulleted,
  kWh,
  listNames,
  listsInWords,
  periodInWords,
  sentences,
  tooMuchOrLittle,
  WE_RETURN,
  type Paragraph,
} from "../case/letter";
import {
  correctionTerms,
  daysOf,
  describeTotal,
  listsOf,
  type Repriced,
} from "../correction/corrected-invoices";
import { correctionRows, correctionTable } from "../correction/correction-table";
import { METER_LABELS, type MeterDispute } from "./meter-error-form";

const TITLE = "Mätarfel";
/** A tested meter is seldom this wrong, but 6,0 is easily typed as 60. */
const UNLIKELY_ERROR = Exact.ratio(1, 4);

const errorInWords = ({ error }: MeterDispute): string =>
  `${formatPercent(error.abs())} för ${error.isNegative() ? "lite" : "mycket"}`;

const useInWords = ({ before, after }: Repriced): string =>
  `${kWh(after.quantities.energy)} i stället för ${kWh(before.quantities.energy)}`;

const derivesCapacity = ({ correction }: MeterDispute): boolean =>
  listsOf(correction.invoices).some((list) => list.needsCapacity && canDerive(list));

function reply(dispute: MeterDispute): Paragraph[] {
  const { error, includesFlow, correction } = dispute;
  const { invoices, total, basis } = correction;
  const changed = invoices.filter(({ difference }) => !difference.isZero());
  const outcome = total.isZero()
    ? "Det har inte påverkat beloppet."
    : `${describeTotal(correction)} Det ber vi om ursäkt för.`;
  return [
    [`Din värmemätare har visat ${errorInWords(dispute)}. ${outcome}`],
    bulleted(
      `Så här har vi räknat om enligt ${listsInWords(listsOf(invoices))}, ${vatLabel(basis)}:`,
      changed.map(
        (each) =>
          `${capitalised(periodInWords(each.period))}: ${useInWords(each)}. Vi fakturerade ${tooMuchOrLittle(each.difference.negated())}.`,
      ),
    ),
    sentences(
      `Vi har delat den uppmätta förbrukningen${includesFlow ? " och flödet" : ""} med ${formatNumber(Exact.ONE.plus(error), 4)}.`,
      derivesCapacity(dispute)
        ? "De fasta avgifterna är inte omräknade. Den effekt som du betalar för, distributionstalet, bygger på samma mätare. Vi ser därför också över om den behöver ändras."
        : "De fasta avgifterna påverkas inte.",
    ),
  ];
}

function ownDoubts(dispute: MeterDispute): Doubt[] {
  const { error, accepted, correction } = dispute;
  const estimated = correction.invoices.filter(({ isPreliminary }) => isPreliminary);
  const doubts = [
    !error.abs().isBelow(UNLIKELY_ERROR) && {
      title: "Felet är ovanligt stort.",
      text: `Kontrollera ${errorInWords(dispute)} mot provningsprotokollet.`,
      confirmation: "Felet är rätt avskrivet",
    },
    !accepted && {
      title: "Avtalet kan godta ett mindre fel.",
      text: `FJV känner inte gränsen. Fyll i den under ${METER_LABELS.accepted}, eller bekräfta:`,
      confirmation: "Felet är större än vad avtalet godtar",
    },
    estimated.length > 0 && {
      title: "Förbrukningen är preliminär.",
      text: `För ${daysOf(estimated)} kommer den kanske inte från mätaren.`,
      confirmation: "Också den ska rättas",
    },
  ];
  return doubts.filter((doubt) => !!doubt);
}

function acceptedCase(dispute: MeterDispute, accepted: Exact): Case {
  const limit = formatPercent(accepted);
  return {
    title: TITLE,
    cause: "Mätarfel inom gränsen",
    period: dispute.span,
    figure: { label: "Felet ligger inom avtalets gräns", value: "Ingen rättelse" },
    facts: [
      ["Mätaren visade", errorInWords(dispute)],
      [METER_LABELS.accepted, limit],
    ],
    table: [],
    looks: [],
    body: [
      [
        `Din värmemätare har visat ${errorInWords(dispute)}. Enligt avtalet godtas ett fel på upp till ${limit}, så fakturorna ändras inte.`,
      ],
    ],
  };
}

export function meterErrorCase(dispute: MeterDispute, today: Day): Case {
  const { error, accepted, correction, span, ledger } = dispute;
  if (accepted && !error.abs().isAbove(accepted)) return acceptedCase(dispute, accepted);
  const { invoices, total, basis, faulty } = correction;
  const terms = correctionTerms(correction, span, ledger, today);
  const revision = {
    title: "Distributionstalet kan behöva revideras.",
    text: "Prislistan räknar fram det ur samma mätare, men det är inte ändrat här. Pröva det under Stämmer distributionstalet?",
  };
  return {
    ...terms,
    title: TITLE,
    cause: `Mätaren visade ${errorInWords(dispute)}`,
    figure: {
      label: `Fakturerat på ${counted(invoices.length, "faktura", "fakturor")}, ${vatLabel(basis)}`,
      value: tooMuchOrLittle(total.negated()),
      text: faulty[0] && `${counted(faulty.length, "faktura", "fakturor")} ingår inte.`,
    },
    facts: [
      ["Mätaren visade", errorInWords(dispute)],
      ["Period", capitalised(periodInWords(span))],
      ["Prislista", listNames(listsOf(invoices))],
      ["Belopp", vatLabel(basis)],
    ],
    ...correctionTable(correction, {
      unit: "kWh",
      valueOf: ({ quantities }) => quantities.energy.round(1).toNumber(),
    }),
    rows: correctionRows(correction, useInWords),
    body: reply(dispute),
    pending: [["Vi går igenom mätarens värden och räknar ut om dina fakturor ska ändras."], WE_RETURN],
    doubts: [...terms.doubts, ...ownDoubts(dispute)],
    warnings: derivesCapacity(dispute) ? [revision] : [],
  };
}
