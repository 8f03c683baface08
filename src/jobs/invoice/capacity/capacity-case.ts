import { dayOf, lastDayOf, yearOf, type Day } from "../../../engine/calendar";
import { derivationNotes, derivationSteps, type Step } from "../../../engine/capacity/derivation-steps";
import { Exact } from "../../../engine/exact";
import { counted, formatNumber } from "../../../engine/swedish";
import { vatLabel } from "../../../engine/vat";
import { MONEY, TEXT } from "../../sheets/looks";
import type { Case, CaseFigure, Doubt, Warning } from "../case/case";
import { oldPrices } from "../case/doubts";
import { listNames, tooMuchOrLittle } from "../case/letter";
import { correctionTerms, daysOf } from "../correction/corrected-invoices";
import { correctionRows, correctionTable } from "../correction/correction-table";
import type { CapacityDispute } from "./capacity-dispute";
import { LABELS } from "./capacity-form";
import {
  capacityInWords,
  capacityOn,
  capacityReply,
  changeOn,
  describeAgreement,
  describeRaise,
  inUnit,
  PENDING_CAPACITY_REPLY,
} from "./capacity-reply";

const stepInWords = ({ name, value, unit, explanation, isFormula }: Step): string => {
  const figure = `${formatNumber(value, unit === "kWh" ? 2 : 3)} ${unit}`.trim();
  return isFormula ? `${name}: ${explanation} = ${figure}` : `${name}: ${figure}. ${explanation}`.trim();
};

const LACKS: Readonly<Record<NonNullable<CapacityDispute["lack"]>, string>> = {
  "other-level": "Talen ligger på olika prisnivåer, med olika energi- eller flödespris.",
  "below-minimum": "Det debiterade talet ligger under prislistans lägsta, som beräkningen utgår från.",
};

const lackWarning = (lack: keyof typeof LACKS): Warning => ({
  title: "Beloppet är inte hela skillnaden.",
  text: `${LACKS[lack]} Hämta kundens fakturor och sök fram kunden, så räknas varje faktura om.`,
});

/** The last day that the result is about, where no months are given. */
function lastDayIn({ derived }: CapacityDispute, today: Day): Day {
  const lastMeasured = derived?.derivation.periods.at(-1)?.months?.at(-1);
  if (!lastMeasured) return today;
  const isYearly = derived?.derivation.rule.revision === "årlig";
  return isYearly ? dayOf(yearOf(lastMeasured) + 1, 11, 31) : lastDayOf(lastMeasured);
}

function figureOf(dispute: CapacityDispute): CaseFigure {
  const { billed, derived, months, billedFees, rightFees, basis } = dispute;
  if (dispute.agreement !== "differs")
    return {
      label: "Distributionstalet stämmer",
      value: inUnit(billed, dispute),
      text: describeAgreement(dispute),
    };
  const [was, right] = [capacityInWords(dispute, "before"), capacityInWords(dispute, "after")];
  const count = months?.correction.invoices.length ?? 0;
  const text = [
    was && right && `Debiterat ${was}, ${derived ? "beräknat" : "rätt är"} ${right}.`,
    describeRaise(dispute),
    !months && `Fyll i ${LABELS.from} och ${LABELS.to}, så summeras månaderna.`,
  ];
  return {
    label: `Skillnad ${months ? `på ${counted(count, "faktura", "fakturor")}` : "per år"} ${vatLabel(basis)}`,
    value: tooMuchOrLittle(months?.correction.total.negated() ?? billedFees.minus(rightFees)),
    text: text.filter(Boolean).join(" "),
  };
}

function ownDoubts(dispute: CapacityDispute): Doubt[] {
  const { billed, right, derived, agreement } = dispute;
  if (agreement !== "differs") return [];
  // The same bound as FAKTURAKONTROLL's Ändrad effekt.
  const isLarge = right.minus(billed).abs().times(Exact.of(2)).isAbove(billed);
  const doubts = [
    isLarge && {
      title: "Skillnaden är ovanligt stor.",
      text: `${inUnit(right, dispute)} mot ${inUnit(billed, dispute)} kan vara ett skrivfel eller fel enhet.`,
      confirmation: "Båda talen är kontrollerade",
    },
    !!derived && {
      title: "Beräkningen bygger på antaganden.",
      text: "De står under Härledning.",
      confirmation: "Underlaget är kontrollerat, och det debiterade talet är fel",
    },
  ];
  return doubts.filter((doubt) => !!doubt);
}

const misbilledDoubts = ({ months }: CapacityDispute): Doubt[] =>
  months?.misbilled[0]
    ? [
        {
          title: "Beloppet följer inte fakturans effekt.",
          text: `Det som är fakturerat för ${daysOf(months.misbilled)} avviker från prislistan, och kan vara räknat på en annan effekt. Öppna fakturan under Kundens fakturor.`,
          confirmation: "Den avvikelsen hanteras för sig",
        },
      ]
    : [];

function yearlyTable({ billedFees, rightFees }: CapacityDispute): Pick<Case, "table" | "looks" | "widths"> {
  const fees = [billedFees, rightFees, rightFees.minus(billedFees)].map((amount) => amount.toNumber());
  return {
    table: [
      ["Post", "Debiterat", "Rätt avgift", "Rättelse"],
      ["Avgifter per år", ...fees],
    ],
    looks: [TEXT, MONEY, MONEY, MONEY],
    widths: [160, 160, 160],
  };
}

export function capacityCase(dispute: CapacityDispute, today: Day): Case {
  const { list, derived, basis, months, lack, agreement } = dispute;
  const terms = months && correctionTerms(months.correction, months.span, months.ledger, today);
  const correction = months?.correction.invoices[0] && months.correction;
  const differs = agreement === "differs";
  const ages = oldPrices([list], months?.span.last ?? lastDayIn(dispute, today));
  const valueOf = (priced: Parameters<typeof capacityOn>[0]): number =>
    capacityOn(priced, dispute).round(3).toNumber();
  return {
    title: "Stämmer distributionstalet?",
    cause: differs ? "Fel distributionstal" : "Distributionstalet stämmer",
    figure: figureOf(dispute),
    period: terms?.period,
    facts: [
      ["Prislista", listNames([list])],
      ["Debiterad effekt", capacityInWords(dispute, "before")],
      [derived ? "Beräknad effekt" : "Rätt effekt", capacityInWords(dispute, "after")],
      ["Belopp", vatLabel(basis)],
    ],
    ...(correction
      ? correctionTable(correction, { unit: list.capacityRule.unit, valueOf })
      : yearlyTable(dispute)),
    rows: correction && correctionRows(correction, (invoice) => changeOn(invoice, dispute)),
    derivation: derived && derivationSteps(derived.derivation).map(stepInWords),
    notes:
      derived &&
      derivationNotes(derived.list, derived.derivation, derived.baseLoad).filter(
        ({ kind }) => kind === "Antagande",
      ),
    body: capacityReply(dispute),
    pending: PENDING_CAPACITY_REPLY,
    claim: lack ? undefined : terms?.claim,
    isUnresolved: differs && (!months || !!lack),
    doubts: [
      ...ownDoubts(dispute),
      ...misbilledDoubts(dispute),
      ...(terms?.doubts ?? []),
      ...(differs && !correction ? ages : []),
    ],
    warnings: differs ? (lack ? [lackWarning(lack)] : []) : ages,
  };
}
