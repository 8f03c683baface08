/**
 * Words that mean one thing. Each list is parted by white space, and `_` joins the words of a phrase. Case and
 * accents do not count, and a word of four letters or more may be inflected.
 */
export interface Words {
  /** They count alone and in compounds: `el` in `Elförbrukning`. */
  readonly stems?: string;
  /** They count only as whole words. */
  readonly alone?: string;
  /** They count even inside a word whose other parts are unknown. */
  readonly anywhere?: string;
  /** They count at the end of any word, which is then a kind of them: `gatan`, `nummer`. */
  readonly endings?: string;
}

/**
 * What a qualifier in a header does to a column that would otherwise hold the field:
 * - `same`: nothing.
 * - `second`: it serves where there is no plain column.
 * - `remark`: as `second` in brackets after the field's name, and otherwise as `ask`.
 * - `ask`: it is read only if the user names it.
 * - `never`: it holds something else, so no message suggests it.
 */
export type Treatment = "same" | "second" | "remark" | "ask" | "never";

/** Words that change what a column's figures mean. */
export interface QualifyingWords extends Words {
  /** Follows a header in a message. */
  readonly meaning: string;
  /** For a quantity that does not list this qualifier. The default is `ask`. */
  readonly usually?: Treatment;
}
