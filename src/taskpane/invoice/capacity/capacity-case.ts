import { yearOf } from "../../../engine/calendar";
import { haveSameVariablePrices, yearlyFees } from "../../../engine/billing/yearly-fees";
import { derivationNotes, derivationSteps, type Step } from "../../../engine/capacity/derivation-steps";
import type { Exact } from "../../../engine/exact";
import { formatKronor, formatNumber } from "../../../engine/swedish";
import { describeList } from "../../../engine/tariff/list-notes";
import { vatLabel, type VatBasis } from "../../../engine/vat";
import type { DerivedCapacity } from "../../../functions/capacity/calculation";
import { QUANTITY, TEXT } from "../../sheets/looks";
import type { Case } from "../case/case";
import { bulleted } from "../case/letter";

export interface CapacityDispute {
  readonly derived: DerivedCapacity;
  readonly billed: Exact;
  readonly yearlyUse?: Exact;
  readonly basis: VatBasis;
}

export interface CapacityCase extends Case {
  readonly billedFees: Exact;
  readonly derivedFees: Exact;
  readonly verdict: string;
}

function verdictOn({ derived, billed, basis }: CapacityDispute, difference: Exact): string {
  const { value } = derived.derivation;
  if (difference.isZero()) return "Det debiterade distributionstalet stämmer med beräkningen.";
  const cost = `${formatKronor(difference.abs())} ${difference.isNegative() ? "lägre" : "högre"} per år ${vatLabel(basis)}`;
  const isRounded = [0, 1, 2, 3].some((decimals) => value.round(decimals).equals(billed));
  return isRounded
    ? `Det debiterade distributionstalet är det beräknade, avrundat. Avrundningen gör avgifterna ${cost}.`
    : `Det debiterade distributionstalet är ${billed.isAbove(value) ? "högre" : "lägre"} än det beräknade. Det gör avgifterna ${cost}.`;
}

function stepInWords({ name, value, unit, explanation }: Step): string {
  const formula = explanation.includes(" / ") ? `${explanation} = ` : "";
  return `${name}: ${formula}${formatNumber(value, unit === "kW" ? 3 : 2)} ${unit}`.trim();
}

export function capacityCase(dispute: CapacityDispute): CapacityCase {
  const { derived, billed, yearlyUse, basis } = dispute;
  const { list, derivation, baseLoad } = derived;
  const asBilled = yearlyFees(list, billed, yearlyUse, basis);
  const asDerived = yearlyFees(list, derivation.value, yearlyUse, basis);
  const steps = derivationSteps(derivation);
  const lastMonth = derivation.periods.at(-1)?.months?.at(-1);
  const year = lastMonth ? ` för ${yearOf(lastMonth) + 1}` : "";
  const caveat = haveSameVariablePrices(asBilled.level, asDerived.level)
    ? ""
    : " Talen ligger på olika prisnivåer, och en skillnad i energi- eller flödespris ingår inte i beloppet.";
  const verdict = verdictOn(dispute, asBilled.amount.round(2).minus(asDerived.amount.round(2))) + caveat;
  const notes = derivationNotes(list, derivation, baseLoad).filter(
    ({ text }) => !list.conditions.includes(text) || /särskild grund/.test(text),
  );
  return {
    billedFees: asBilled.amount,
    derivedFees: asDerived.amount,
    verdict,
    title: "Kontroll av distributionstal",
    facts: [
      ["Prislista", describeList(list)],
      ["Debiterat distributionstal (kW)", formatNumber(billed)],
      ["Årsförbrukning (kWh)", yearlyUse && formatNumber(yearlyUse)],
    ],
    table: [
      ["Steg", "Värde", "Enhet"],
      ...steps.map(({ name, value, unit }) => [name, value.toNumber(), unit]),
    ],
    looks: [TEXT, QUANTITY, TEXT],
    body: Array.of<readonly string[]>(
      [
        `Tack för din fråga. Vi har räknat om distributionstalet${year} enligt prislistan ${describeList(list)}.`,
      ],
      bulleted("Så här har vi räknat:", steps.map(stepInWords)),
      [
        `Enligt beräkningen är distributionstalet ${formatNumber(derivation.value)} kW, och du debiteras för ${formatNumber(billed)} kW. ` +
          `Årsavgifterna blir ${formatKronor(asDerived.amount)} respektive ${formatKronor(asBilled.amount)} ${vatLabel(basis)}.`,
        verdict,
      ],
      bulleted(
        "Beräkningen bygger på följande:",
        notes.map(({ text }) => text),
      ),
    ),
  };
}
