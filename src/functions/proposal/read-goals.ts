import { attempt, FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import type { Goals } from "../../engine/scenario/goals";
import { formatNumber } from "../../engine/swedish";
import type { Argument, Cell } from "../../input/values/cell";
import { readNumberWithSuffix, readQuantity, readShare, readShareOfWhole } from "../../input/values/numbers";
import { option, readOptions } from "../../input/values/options";
import { quote, textOf } from "../../input/values/text";

const KEYS = ["intäkt", "fast andel", "största höjning"] as const;
/** A bare number up to this is a percentage without its sign, sooner than kronor. */
export const LARGEST_PERCENTAGE = Exact.of(200);

const isUnchanged = (cell: Cell): boolean => /^oförändra[dt]$/i.test(textOf(cell));

function readRise(cell: Cell, name: string): Exact {
  const { value, isPercent } = readShare(cell, name);
  if (!isPercent && !value.abs().isBelow(Exact.ONE))
    throw new FjvError(
      `${name} ${quote(cell)} saknar enhet. Menade du ${formatNumber(value)} %? Skriv då procenttecknet.`,
    );
  if (value.isAbove(Exact.ONE.negated())) return value;
  throw new FjvError(`${name} ${quote(cell)} lämnar ingen intäkt. Ange en ändring över −100 %.`);
}

function readRevenue(cell: Cell, name: string): Goals["revenue"] {
  if (isUnchanged(cell)) return undefined;
  const { value, suffix } = readNumberWithSuffix(cell, name);
  if (/moms|inkl|exkl/i.test(suffix))
    throw new FjvError(
      `${name} ${quote(cell)} nämner moms. Skriv bara summan, och ange inkl eller exkl i argumentet moms.`,
    );
  if (suffix ? /^(%|procent)$/i.test(suffix) : !value.abs().isAbove(LARGEST_PERCENTAGE))
    return { change: readRise(cell, name) };
  if (value.isNegative() || textOf(cell).startsWith("+")) {
    throw new FjvError(
      `${name} ${quote(cell)} ser ut som en ändring i kronor. Ange hela årets intäkt utan tecken, eller ändringen i procent.`,
    );
  }
  return { sum: readQuantity(cell, name, "money").value };
}

/** The argument `mål`, which is written as `val` is. */
export function readGoals(argument: Argument): Goals {
  const goals = attempt((): Goals => {
    const given = readOptions(argument, KEYS);
    return {
      revenue: option(given, "intäkt", readRevenue),
      fixedShare: option(given, "fast andel", (cell, name) =>
        isUnchanged(cell) ? undefined : readShareOfWhole(cell, name),
      ),
      cap: option(given, "största höjning", readRise),
    };
  });
  if (!(goals instanceof FjvError)) return goals;
  const reason = goals.reason
    .replace(/^Val\b/, "Mål")
    .replace(" i val", " i mål")
    .replace("nyckel=värde; nyckel=värde", "intäkt=4 %; fast andel=40 %");
  throw new FjvError(reason, goals.kind, goals.fields);
}
