import type { Header } from "../vocabulary/header";
import type { Subject } from "../vocabulary/judge";

export { isQuantity } from "../vocabulary/judge";

/** Something that a column can hold. */
export interface Field extends Subject {
  readonly label: string;
  /** As strong as `names`. */
  readonly matches?: (header: Header) => boolean;
  /** A header of known words that is none of the names. It serves only where no column has one of them. */
  readonly isDescribedBy?: (header: Header) => boolean;
  /** Among the headers that name the field, these win over one that is only its label. */
  readonly prefers?: (header: Header) => boolean;
  /** Its column may hold another field too. */
  readonly sharesColumn?: true;
}

/** The field, with other treatments of some qualifiers. */
export const qualifiedAs = (field: Field, treatments: Field["qualified"]): Field => ({
  ...field,
  qualified: { ...field.qualified, ...treatments },
});
