import { Exact } from "../../../engine/exact";
import { formatPercent, isoDate } from "../../../engine/swedish";
import { titleOf, type PriceList } from "../../../engine/tariff/price-list";
import { readNumber, readShare } from "../../../input/values/numbers";
import { attempt, FjvError } from "../../../engine/error";
import { textOf } from "../../../input/values/text";
import { typedPercent } from "../../shared/typed-cell";
import { suggestStart, writeNextList } from "../next-list";
import { draftFromTable, withSettings, type Draft, type PriceLine } from "./draft";

/** The old list's prices under a new date. Its remarks are offered, but not kept unless the user says so. */
export function nextDraft(list: PriceList, from = suggestStart(list)): Draft {
  const draft = draftFromTable(writeNextList(list, { from }));
  const offered = list.remarks.map((text) => ({ post: "Anmärkning", text, isKept: false }));
  return {
    ...withSettings(draft, { Namn: "", "Gäller från": isoDate(from) }),
    lines: draft.lines.map((line) => ({ ...line, before: line.values })),
    texts: [...draft.texts, ...offered],
  };
}

const DECIMALS = { whole: 0, tenths: 1, hundredths: 2 };

export interface Uplift {
  /** In per cent, as typed. */
  readonly percent: string;
  readonly rounding: "none" | keyof typeof DECIMALS;
}

export const NO_UPLIFT: Uplift = { percent: "", rounding: "none" };

export function readUplift({ percent }: Uplift): Exact {
  const share = percent.trim() ? readShare(typedPercent(percent), "Ändringen").value : Exact.ZERO;
  if (Exact.ONE.plus(share).isAbove(Exact.ZERO)) return share;
  throw new FjvError(`Ändringen ${formatPercent(share)} lämnar inget pris kvar. Ange en mindre sänkning.`);
}

function raise(before: string, uplift: Uplift): string {
  const share = attempt(() => readUplift(uplift));
  if (!before || share instanceof FjvError || share.isZero()) return before;
  const raised = readNumber(before, "Priset").times(Exact.ONE.plus(share));
  return textOf((uplift.rounding === "none" ? raised : raised.round(DECIMALS[uplift.rounding])).toNumber());
}

const isComputed = ({ values, before, typedAt }: PriceLine, index: number, uplift: Uplift): boolean =>
  !typedAt?.includes(index) && values[index] === raise(before?.[index] ?? "", uplift);

/** Moves every price from the `earlier` uplift to the new one. A price that the user has typed stays. */
export const applyUplift = (draft: Draft, earlier: Uplift, uplift: Uplift): Draft => ({
  ...draft,
  lines: draft.lines.map((line) => ({
    ...line,
    values: line.values.map((value, index) =>
      isComputed(line, index, earlier) ? raise(line.before?.[index] ?? "", uplift) : value,
    ),
  })),
});

/** Says that the prices are computed, for as long as any of them is. */
export function withUpliftRemark(draft: Draft, old: PriceList, uplift: Uplift): Draft {
  const share = readUplift(uplift);
  const computed = draft.lines.flatMap((line) =>
    line.values.flatMap((value, index) => (value.trim() ? [isComputed(line, index, uplift)] : [])),
  );
  if (share.isZero() || !computed.includes(true)) return draft;
  const which = computed.includes(false) ? "En del av priserna" : "Priserna";
  const change = `${share.isNegative() ? "sänkning" : "höjning"} på ${formatPercent(share.abs(), 4)}`;
  const text = `${which} är framräknade ur ”${titleOf(old)}” med en ${change}.`;
  return { ...draft, texts: [...draft.texts, { post: "Anmärkning", text, isKept: true }] };
}

export function upliftFault(uplift: Uplift): FjvError | undefined {
  const share = attempt(() => readUplift(uplift));
  return share instanceof FjvError ? share : undefined;
}
