import type { Figures } from "../shared/needs";

export const KINDS = {
  goals: "Mål för intäkten",
  changes: "Prisändringar",
  prices: "Nya priser",
  list: "En annan lista",
};
export type Kind = keyof typeof KINDS;

/** One way to new prices, as it was typed. It is stored in the workbook, so its shape is permanent. */
export interface Alternative {
  readonly name: string;
  readonly kind: Kind;
  /** The key of the one network that changes; empty for all. */
  readonly network: string;
  /** By the field's label, or for a list under `LIST_FIELD`. */
  readonly typed: Figures;
}

export const GOAL_FIELDS = { revenue: "Intäkt", fixedShare: "Fast andel", cap: "Största höjning" } as const;
/** Holds a list's key. Without one, each network gets its saved list for the day of the change. */
export const LIST_FIELD = "Ny prislista";
export const MOST_ALTERNATIVES = 6;

const filled = (typed: Figures): [string, string][] =>
  Object.entries(typed)
    .map(([label, text]): [string, string] => [label, text.trim()])
    .filter(([, text]) => text !== "")
    .sort();

export const isUntouched = ({ kind, typed }: Alternative): boolean =>
  kind !== "list" && filled(typed).length === 0;

/** Whatever their names. */
export const isSameAlternative = (a: Alternative, b: Alternative): boolean =>
  a.kind === b.kind &&
  a.network === b.network &&
  JSON.stringify(filled(a.typed)) === JSON.stringify(filled(b.typed));

export function freeName(kept: readonly Alternative[]): string {
  let number = 1;
  while (kept.some(({ name }) => name === `Alternativ ${number}`)) number++;
  return `Alternativ ${number}`;
}

/** It takes the place of one with the same name. */
export function withAlternative(kept: readonly Alternative[], added: Alternative): Alternative[] {
  const at = kept.findIndex(({ name }) => name === added.name);
  const tidy = { ...added, typed: Object.fromEntries(filled(added.typed)) };
  return at < 0 ? [...kept, tidy] : kept.with(at, tidy);
}
