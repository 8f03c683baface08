import { doubtNotes } from "../../engine/capacity/daily-steps";
import type { Derivation } from "../../engine/capacity/derivation";
import { monthSpanLabel, type BillingTime } from "../../engine/capacity/measuring-periods";
import { formatCapacity } from "../../engine/capacity/rule";
import { FjvError } from "../../engine/error";
import type { Exact } from "../../engine/exact";
import { formatPercent } from "../../engine/swedish";
import { describeDoubt } from "../../input/table/doubts";
import type { RevisedCapacity } from "./result";

/** It starts the comment of a row that got no new capacity, and the pane's sheet counts by it. */
export const UNREVISED = "Oförändrad. ";

function describeTime({ rule, periods }: Derivation, { year, month }: BillingTime): string | false {
  if (rule.revision === "årlig")
    return month !== undefined && `Prislistan reviderar årligen, så värdet gäller år ${year}.`;
  return (
    month === undefined &&
    `Prislistan reviderar rullande, så underlaget är ${monthSpanLabel(periods[0]?.months ?? [])}.`
  );
}

function describeLargeChange(before: Exact, after: Exact): string | false {
  const size = after.isAbove(before.plus(before))
    ? "mer än dubbelt så hög som"
    : after.plus(after).isBelow(before) && "mindre än hälften av";
  return size && `Den nya effekten är ${size} den tidigare. Kontrollera historiken och enheterna.`;
}

/** What the row's figures do not show by themselves. */
export function commentOnRevision(
  { derived, isHeld, isAgreed, before, after, costChange }: Omit<RevisedCapacity, "comment">,
  time: BillingTime,
): string[] {
  if (isAgreed)
    return [`${UNREVISED}Effekten är avtalad, och prislistan har ingen metod för att räkna fram den.`];
  if (derived instanceof FjvError) return [UNREVISED + derived.reason];
  const { derivation, doubts = [] } = derived;
  const { rule, value, rounded, finding } = derivation;
  const sentences = [
    isHeld &&
      rule.deadBand &&
      `Oförändrad, eftersom det nya värdet ${formatCapacity(value, rule.unit)} ryms inom dödbandet ${formatPercent(rule.deadBand)}.`,
    !isHeld &&
      value.isAbove(rounded) &&
      `Höjd från beräknade ${formatCapacity(rounded, rule.unit)} till prislistans lägsta effekt.`,
    !before && "Kunden har ingen tidigare effekt att jämföra med.",
    before && describeLargeChange(before, after),
    describeTime(derivation, time),
    ...("results" in finding ? finding.results.flatMap(doubtNotes).map(({ text }) => text) : []),
    ...doubts.map(describeDoubt),
    costChange instanceof FjvError && `Kostnadsändringen går inte att räkna. ${costChange.reason}`,
  ];
  return sentences.filter((sentence) => typeof sentence === "string");
}
