import { attempt, FjvError } from "../../engine/error";
import { tariffName } from "../../engine/tariff/tariffs";
import { readPriceLists } from "../../functions/shared/price-list";
import { networkKey } from "../price-lists/lists-in-force";
import type { CustomerBase } from "../shared/customer-base";
import type { Figures } from "../shared/needs";
import type { KeptFields } from "../workbook/kept-form";
import { KINDS, type Alternative, type Kind } from "./alternative";
import { describeField } from "./new-lists";
import { applyChanges } from "./proposal";
import { fieldsFor, type Recipe } from "./recipe";
import { UnclearChange } from "./typed-change";

/** The alternative that is being worked on. What is typed is kept for each kind and network, so a look elsewhere loses none. */
export interface Draft {
  readonly name: string;
  readonly kind: Kind;
  readonly network: string;
  readonly typed: Readonly<Record<string, Figures>>;
}

export const EMPTY_DRAFT: Draft = { name: "", kind: "goals", network: "", typed: {} };

/** The workbook keeps the alternative that is being worked on too. */
export const DRAFT_FIELDS: KeptFields<Alternative> = {
  setting: "fjv.prisutkast",
  empty: { ...EMPTY_DRAFT, typed: {} },
  stored: ["name", "kind", "network", "typed"],
  choices: { kind: KINDS },
};

/** Goals and a list mean the same for any network, and a price does not. */
const placeOf = ({ kind, network }: Pick<Draft, "kind" | "network">): string =>
  kind === "goals" || kind === "list" ? kind : `${kind} ${network}`;

export const alternativeOf = (draft: Draft): Alternative => ({
  ...draft,
  typed: draft.typed[placeOf(draft)] ?? {},
});

/** The draft with this alternative in its fields. */
export const draftWith = (draft: Draft, alternative: Alternative): Draft => ({
  ...alternative,
  typed: { ...draft.typed, [placeOf(alternative)]: alternative.typed },
});

export function withTyped(draft: Draft, label: string, text: string): Draft {
  const alternative = alternativeOf(draft);
  return draftWith(draft, { ...alternative, typed: { ...alternative.typed, [label]: text } });
}

export const networkChoices = ({ lists }: CustomerBase): Record<string, string> =>
  Object.fromEntries(lists.networks.map(({ list }) => [networkKey(list), tariffName(list)]));

export interface ShownField {
  readonly label: string;
  /** What a bare number is taken as. */
  readonly unit?: string;
  /** Today's prices, and what they become. */
  readonly hint?: string;
}

export function shownFields(
  base: CustomerBase,
  alternative: Alternative,
  recipe: Recipe | undefined,
): ShownField[] {
  const changed = recipe && !recipe.goals ? attempt(() => readPriceLists(applyChanges(recipe))) : [];
  return fieldsFor(base, alternative).map((field) => {
    const text = alternative.typed[field.label] ?? "";
    const unit = field.column && !text.trim().startsWith("=") ? "%" : field.prices[0]?.price.unit.symbol;
    return {
      label: field.label,
      unit: /[\p{L}%]/u.test(text) ? undefined : unit,
      hint: describeField(field, changed instanceof FjvError ? [] : changed),
    };
  });
}

export const asUnclear = (fault: FjvError | undefined): UnclearChange | undefined =>
  fault instanceof UnclearChange ? fault : undefined;
