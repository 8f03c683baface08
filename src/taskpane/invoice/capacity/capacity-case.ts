import { derivationSteps } from "../../../engine/capacity/derivation-steps";
import { formatCapacity } from "../../../engine/capacity/rule";
import { formatKronor, monthLabel } from "../../../engine/swedish";
import { vatLabel } from "../../../engine/vat";
import { MONEY, QUANTITY, TEXT } from "../../sheets/looks";
import type { Claimant } from "../case/back-billing";
import type { Case } from "../case/case";
import { listNames } from "../case/letter";
import type { CapacityDispute } from "./capacity-dispute";
import { capacityReply } from "./capacity-reply";

function workings({
  list,
  months,
  refund,
  derived,
  billedFees,
  rightFees,
}: CapacityDispute): Pick<Case, "table" | "looks"> {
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
      looks: [TEXT, TEXT, QUANTITY, MONEY, MONEY, MONEY],
    };
  }
  if (!derived) {
    const fees = [billedFees, rightFees, billedFees.minus(rightFees)].map((amount) => amount.toNumber());
    return {
      table: [
        ["Post", "Debiterat", "Rätt avgift", "Differens"],
        ["Avgifter per år", ...fees],
      ],
      looks: [TEXT, MONEY, MONEY, MONEY],
    };
  }
  const steps = derivationSteps(derived.derivation).map(({ name, value, unit }) => [
    name,
    value.toNumber(),
    unit,
  ]);
  return { table: [["Steg", "Värde", "Enhet"], ...steps], looks: [TEXT, QUANTITY, TEXT] };
}

export function capacityCase(dispute: CapacityDispute, isConfirmed: boolean, claimant: Claimant): Case {
  const { list, billed, right, derived, billedFees, rightFees, basis } = dispute;
  const { unit } = list.capacityRule;
  return {
    title: "Kontroll av distributionstal",
    facts: [
      ["Prislista", listNames([list])],
      ["Debiterad effekt", formatCapacity(billed, unit)],
      [derived ? "Beräknad effekt" : "Rätt effekt", formatCapacity(right, unit)],
      ["Skillnad per år", formatKronor(billedFees.minus(rightFees))],
      ["Belopp", vatLabel(basis)],
    ],
    ...workings(dispute),
    endsInTotal: true,
    body: capacityReply(dispute, isConfirmed, claimant),
  };
}
