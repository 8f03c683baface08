import { changedUse, type UseChange, type UsePart } from "../../engine/billing/base-load";
import { monthlyUse, type YearUse } from "../../engine/billing/year-use";
import { FjvError, within } from "../../engine/error";
import { Exact } from "../../engine/exact";
import type { Improved } from "../../engine/saving/saving";
import { formatNumber, formatPercent } from "../../engine/swedish";
import { readGivenCapacity } from "../../input/months/month-figures";
import { isSingle, readChoice, requireValue, singleCell } from "../../input/values/argument";
import type { Argument, Cell } from "../../input/values/cell";
import { readNumberWithSuffix } from "../../input/values/numbers";
import { option, type Options } from "../../input/values/options";
import { fold, quote, textOf } from "../../input/values/text";
import { readBaseLoad, readChangeShare } from "../shared/year-terms";

const PARTS = { allt: ["alla", "all"], uppvärmning: ["varme"], varmvatten: ["tappvarmvatten", "baslast"] };
const PART_OF: Readonly<Record<keyof typeof PARTS, UsePart>> = {
  allt: "all",
  uppvärmning: "heating",
  varmvatten: "hot water",
};
const HUNDRED = Exact.of(100);
const MOST_TIMES_APART = Exact.of(200);
const HOW = 'Ange årets kWh efter åtgärden, eller en ändring som "-15 %".';

/** The share by which `efter` changes the use; nothing if it is a use itself. */
function readShareAfter(argument: Argument, hasUnit: boolean): Exact | undefined {
  if (!isSingle(argument)) return undefined;
  const cell = requireValue(singleCell(argument, "Efter"), "Efter", HOW);
  const { value, suffix } = readNumberWithSuffix(cell, "Efter");
  if (/^(%|procent)$/i.test(suffix) || (!suffix && !value.abs().isAbove(Exact.ONE))) {
    if (suffix || value.isBelow(Exact.ratio(1, 2))) return readChangeShare(cell, "Efter", "-15 %");
    throw new FjvError(
      `Efter ${quote(cell)} kan vara andelen som blir kvar eller en ökning. Skriv ändringen som text: "${formatPercent(value.minus(Exact.ONE))}" eller "+${formatPercent(value)}".`,
    );
  }
  if (suffix || hasUnit || !value.abs().isBelow(HUNDRED)) {
    if (!value.isNegative()) return undefined;
    throw new FjvError(`Efter ${quote(cell)} är under noll. ${HOW}`);
  }
  throw new FjvError(
    `Efter ${quote(cell)} saknar enhet. Skriv "-${formatNumber(value.abs())} %" för en minskning, eller årets förbrukning med enhet, som "${formatNumber(value.abs())} MWh".`,
  );
}

/** `efter` as a change, with `del` and `baslast`; nothing if it is a use. */
export function readUseChange(
  argument: Argument,
  options: Options<"del" | "baslast" | "enhet">,
): UseChange | undefined {
  const share = readShareAfter(argument, options.enhet !== undefined);
  const part = PART_OF[option(options, "del", (cell, name) => readChoice(cell, name, PARTS)) ?? "allt"];
  const baseLoad = option(options, "baslast", readBaseLoad);
  if (!share && part !== "all")
    throw new FjvError(
      'Val del gäller en ändring i procent, men efter är en förbrukning. Ta bort valet, eller ange efter som "-15 %".',
    );
  if (baseLoad && part === "all")
    throw new FjvError(
      'Val baslast används bara med "del=uppvärmning" eller "del=varmvatten". Lägg till del, eller ta bort baslast.',
    );
  return share && { share, part, baseLoad };
}

export const changedYear = (before: YearUse, change: UseChange): YearUse =>
  monthlyUse(changedUse(before.months, change));

/** No measure does this to a building, but MWh on one side and kWh on the other does. */
export function refuseMixedUnits({ total: before }: YearUse, { total: after }: YearUse): void {
  const [least, most] = [Exact.min(before, after), Exact.max(before, after)];
  if (least.isZero() || !least.times(MOST_TIMES_APART).isBelow(most)) return;
  throw new FjvError(
    `Före är ${formatNumber(before)} kWh och efter ${formatNumber(after)}, så den ena ser ut att vara MWh. Skriv ut enheten, eller ange efter som en ändring i procent.`,
  );
}

export const readCapacityAfter = (
  cell: Cell,
  name: string,
): Pick<Improved, "capacity" | "capacityHasUnit" | "keepsCapacity"> =>
  fold(textOf(cell)) === "oforandrad"
    ? { keepsCapacity: true }
    : within(name, () => readGivenCapacity({ cell, column: undefined }));
