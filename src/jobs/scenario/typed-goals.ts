import { FjvError } from "../../engine/error";
import type { Exact } from "../../engine/exact";
import type { Goals } from "../../engine/scenario/goals";
import { formatNumber, formatPercent } from "../../engine/swedish";
import { LARGEST_PERCENTAGE, readGoals } from "../../functions/proposal/read-goals";
import type { Figures } from "../shared/needs";
import { typedCell, typedPercent } from "../shared/typed-cell";
import { signedPercent } from "../shared/wording";
import { GOAL_FIELDS } from "./alternative";

/** In the field Intäkt, a bare number is per cent unless it is too large for that. */
export function isKronor(text: string): boolean {
  const cell = typedCell(text);
  return typeof cell === "number" && Math.abs(cell) > LARGEST_PERCENTAGE.toNumber();
}

export function readTypedGoals(typed: Figures): Goals {
  const pairs = Object.values(GOAL_FIELDS).flatMap((label) => {
    const text = typed[label]?.trim();
    if (text && /[;=]/.test(text)) throw new FjvError(`${label} ska vara ett enda tal. Ta bort ; och =.`);
    return text
      ? `${label}=${label === GOAL_FIELDS.revenue && isKronor(text) ? text : typedPercent(text)}`
      : [];
  });
  return pairs.length > 0 ? readGoals(pairs.join("; ")) : {};
}

export const readTypedCap = (text: string): Exact | undefined =>
  readTypedGoals({ [GOAL_FIELDS.cap]: text }).cap;

/** `intäkt +4 %, fast andel 40 %, ingen kund över +8 %` */
export function describeGoals({ revenue, fixedShare, cap }: Goals): string {
  const wanted =
    revenue && ("sum" in revenue ? `${formatNumber(revenue.sum, 0)} kr` : signedPercent(revenue.change, 2));
  return [
    wanted ? `intäkt ${wanted}` : "oförändrad intäkt",
    fixedShare && `fast andel ${formatPercent(fixedShare, 2)}`,
    cap && `ingen kund över ${signedPercent(cap, 2)}`,
  ]
    .filter(Boolean)
    .join(", ");
}
