import { derivationNotes, derivationSteps, type Step } from "../../../engine/capacity/derivation-steps";
import { formatCapacity } from "../../../engine/capacity/rule";
import { formatNumber, monthLabel } from "../../../engine/swedish";
import { vatLabel } from "../../../engine/vat";
import { evenQuantities, MONEY, TEXT } from "../../sheets/looks";
import type { Claimant } from "../case/back-billing";
import type { Case } from "../case/case";
import { listNames } from "../case/letter";
import type { CapacityDispute } from "./capacity-dispute";
import { capacityReply, rightInWords } from "./capacity-reply";

const stepInWords = ({ name, value, unit, explanation, isFormula }: Step): string => {
  const figure = `${formatNumber(value, unit === "kWh" ? 2 : 3)} ${unit}`.trim();
  return isFormula ? `${name}: ${explanation} = ${figure}` : `${name}: ${figure}. ${explanation}`.trim();
};

function workings({
  list,
  months,
  refund,
  billedFees,
  rightFees,
}: CapacityDispute): Pick<Case, "table" | "looks" | "widths"> {
  if (months.length > 0) {
    const rows = months.map((each) => [
      monthLabel(each.month),
      listNames(each.lists),
      ...[each.right, each.billedFees, each.rightFees, each.refund].map((value) => value.toNumber()),
    ]);
    const header = [
      "Månad",
      "Prislista",
      `Rätt effekt (${list.capacityRule.unit})`,
      "Debiterat",
      "Rätt avgift",
      "Differens",
    ];
    return {
      table: [header, ...rows, ["Summa", "", "", "", "", refund.toNumber()]],
      looks: [TEXT, TEXT, evenQuantities(rows.map(([, , right]) => right)), MONEY, MONEY, MONEY],
    };
  }
  const fees = [billedFees, rightFees, billedFees.minus(rightFees)].map((amount) => amount.toNumber());
  return {
    table: [
      ["Post", "Debiterat", "Rätt avgift", "Differens"],
      ["Avgifter per år", ...fees],
    ],
    looks: [TEXT, MONEY, MONEY, MONEY],
    widths: [160, 160, 160],
  };
}

export function capacityCase(dispute: CapacityDispute, isConfirmed: boolean, claimant: Claimant): Case {
  const { list, billed, derived, basis } = dispute;
  const { unit } = list.capacityRule;
  return {
    title: "Kontroll av distributionstal",
    facts: [
      ["Prislista", listNames([list])],
      ["Debiterad effekt", formatCapacity(billed, unit)],
      [derived ? "Beräknad effekt" : "Rätt effekt", rightInWords(dispute)],
      ["Belopp", vatLabel(basis)],
    ],
    ...workings(dispute),
    endsInTotal: true,
    derivation: derived && derivationSteps(derived.derivation).map(stepInWords),
    notes:
      derived &&
      derivationNotes(derived.list, derived.derivation, derived.baseLoad).filter(
        ({ kind }) => kind === "Antagande",
      ),
    body: capacityReply(dispute, isConfirmed, claimant),
  };
}
