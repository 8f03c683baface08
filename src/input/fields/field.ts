import type { Header } from "../table/header";
import type { Qualifier } from "../table/qualifiers";
import type { Dimension } from "../values/units";

/**
 * What a qualifier in a header does to a column that would otherwise hold the field:
 * - `same`: nothing.
 * - `second`: it serves where there is no plain column.
 * - `remark`: as `second` in brackets after the field's name, and otherwise as `ask`.
 * - `ask`: it is read only if the user names it.
 * - `never`: it holds something else, so no message suggests it.
 */
export type Verdict = "same" | "second" | "remark" | "ask" | "never";

/** Something that a column can hold. Header words are folded: lower case, no accents, no spaces. */
export interface Field {
  /** As the contract writes it, in lower case. It is the key in `kolumn förbrukning=`. */
  readonly name: string;
  readonly label: string;
  readonly names?: readonly string[];
  /** Weaker names, in order: the first one found serves if no column has one of `names`. */
  readonly fallbacks?: readonly string[];
  /** Names that count only together with a unit; `""` is a header that is just the unit. */
  readonly namesWithUnit?: readonly string[];
  /** As strong as `names`. */
  readonly matches?: (header: Header) => boolean;
  /** The units that the header may carry. */
  readonly dimensions?: readonly Dimension[];
  /** The unit of a quantity that has no dimension to convert within, such as °C. */
  readonly symbol?: string;
  /** For a quantity, a qualifier that is not listed means `ask`. */
  readonly qualified?: Readonly<Partial<Record<Qualifier, Verdict>>>;
  /** Names so definite that a remark after them raises no question, as in `Distributionstal (medel)`. */
  readonly certain?: RegExp;
  /** Its column may hold another field too. */
  readonly sharesColumn?: true;
}

export const isQuantity = (field: Field): boolean => !!field.dimensions || field.symbol !== undefined;

/** The field, with other verdicts on some qualifiers. */
export const qualifiedAs = (field: Field, verdicts: Field["qualified"]): Field => ({
  ...field,
  qualified: { ...field.qualified, ...verdicts },
});
