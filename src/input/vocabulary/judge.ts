import { rememberingWeakly } from "../../engine/remembering";
import type { Cell } from "../values/cell";
import { fold } from "../values/text";
import { unitNamed, type Dimension, type Unit } from "../values/units";
import type { Treatment } from "./concept";
import { parseHeader, says, type Header } from "./header";
import { QUALIFIERS, type Qualifier } from "./qualifiers";
import type { Concept } from "./parts";

/** What `judge` needs to know of a field. Names are folded: lower case, no accents, no spaces. */
export interface Subject {
  /** The public `val` name, as in `kolumn förbrukning=`. */
  readonly name: string;
  readonly names?: readonly string[];
  /** Weaker names, in order: the first one found serves if no column has one of `names`. */
  readonly fallbacks?: readonly string[];
  /** Names that count only together with a unit; `""` is a header that is just the unit. */
  readonly namesWithUnit?: readonly string[];
  /** The same, but weaker than any other name. */
  readonly fallbacksWithUnit?: readonly string[];
  /** True for a name so definite that a remark after it raises no question. */
  readonly isDefinite?: (header: Header) => boolean;
  /** The units that the header may carry. */
  readonly dimensions?: readonly Dimension[];
  /** The unit of a quantity that has no dimension to convert within, such as °C. */
  readonly symbol?: string;
  /** Where it differs from the qualifier's usual treatment. */
  readonly qualified?: Readonly<Partial<Record<Qualifier, Treatment>>>;
  /** Known topics that leave it in doubt all the same, as `adjustment` does every quantity. */
  readonly doubtedBy?: readonly Concept[];
  /** What it is not though its unit fits, as a reason that follows the header in a message. */
  readonly excludes?: (header: Header) => string | undefined;
}

/** The label says that this is something else. */
export interface Other {
  readonly is: "other";
  /** Follows the label in a message: `gäller en tidigare period`. */
  readonly meaning: string;
  readonly qualifier?: Qualifier;
  /** It may be the field all the same, so a message can offer `kolumn …=`. */
  readonly mayInsist: boolean;
}

interface Readable {
  /** Makes it a second choice, which is named where it is read: corrected, estimated. */
  readonly caveat?: Qualifier;
  /** The caveat is acceptable only in brackets after the field's own name. */
  readonly isRemark?: boolean;
}

export type Verdict =
  | (Readable & { readonly is: "known" })
  | (Readable & { readonly is: "doubt"; readonly words: readonly string[] })
  | Other;

export const isQuantity = (field: Subject): boolean => !!field.dimensions || field.symbol !== undefined;

/** An effekt in kWh/dygn is a power. */
export function unitFor({ unit, qualifiers, bareName }: Header, { dimensions }: Subject): Unit | undefined {
  const isDailyPower = qualifiers.includes("daily") && bareName !== "" && dimensions?.includes("power");
  return (isDailyPower && unit && unitNamed(`${unit.symbol}/dygn`)) || unit;
}

/** A header with a VAT basis, or a word such as `kostnad`, holds money unless it has another unit. */
export function fitsDimension(header: Header, field: Subject): boolean {
  const isMoney = header.vatBasis ? isQuantity(field) : !!field.dimensions && says(header, "money");
  const dimension = unitFor(header, field)?.dimension ?? (isMoney && "money");
  if (!dimension) return true;
  return field.dimensions ? field.dimensions.includes(dimension) : isQuantity(field) && dimension !== "money";
}

function treatmentOf(field: Subject, qualifier: Qualifier): Treatment {
  const own = field.qualified?.[qualifier];
  if (own) return own;
  const { usually = "ask" } = QUALIFIERS[qualifier];
  if (!isQuantity(field)) return usually === "same" ? usually : "second";
  // A field without a dimension may be a ratio or a difference itself, as Q/W is.
  return !field.dimensions && qualifier === "ratio" ? "same" : usually;
}

const placesOf = rememberingWeakly(
  (names: readonly string[]) => new Map(names.map((name, at) => [name, at] as const).reverse()),
);

/** As `indexOf`, but quick for the fields that have thousands of names. */
export const placeIn = (names: readonly string[] | undefined, name: string): number | undefined =>
  names && placesOf(names).get(name);

const isOwnName = (name: string, { names, fallbacks, namesWithUnit }: Subject): boolean =>
  [names, fallbacks, namesWithUnit].some((list) => placeIn(list, name) !== undefined);

/** As the label spells them. */
const spelled = ({ text, group = "" }: Header, words: readonly string[]): string[] => [
  ...new Set(
    words.map(
      (word) => `${text} ${group}`.match(/[\p{L}\d]+/gu)?.find((own) => fold(own).includes(word)) ?? word,
    ),
  ),
];

const other = (meaning: string, qualifier?: Qualifier, mayInsist = false): Other => ({
  is: "other",
  meaning,
  qualifier,
  mayInsist,
});

/**
 * Whether the figures under a label can be the field. A label is a header, a group header, a unit, a row's label
 * or a cell that says what its row holds. It need not name the field: finding the column is the reader's job.
 */
export function judge(label: Header | Cell, field: Subject): Verdict {
  const header = typeof label === "object" && label && "key" in label ? label : parseHeader(label);
  if (!fitsDimension(header, field)) return other(`är i ${header.unit?.symbol ?? "kronor"}`);
  const ownName = [header.name, header.bareName].find((name) => isOwnName(name, field)) ?? "";
  // What the field's own name says, as `Budgetår` does, is no qualifier of it.
  const inName = parseHeader(ownName).qualifiers;
  const qualifiers = header.qualifiers.filter((qualifier) => !inName.includes(qualifier));
  const having = (...treatments: Treatment[]): Qualifier | undefined =>
    qualifiers.find((qualifier) => treatments.includes(treatmentOf(field, qualifier)));

  const never = having("never");
  if (never) return other(QUALIFIERS[never].meaning, never);
  const excluded = field.excludes?.(header);
  if (excluded) return other(excluded);
  const isCertain = ownName === header.name && !!field.isDefinite?.(header) && !says(header, "previous");
  const asked = isCertain ? undefined : having("ask");
  if (asked) return other(QUALIFIERS[asked].meaning, asked, true);

  const remark = having("remark");
  const readable = { caveat: remark ?? having("second", "ask"), isRemark: !!remark };
  const doubtedBy: Concept[] = isQuantity(field) ? ["adjustment", ...(field.doubtedBy ?? [])] : [];
  // A known word such as `faktor` is as unclear beside a quantity as an unknown one.
  const unclear = header.parts.filter(({ concept }) => concept && doubtedBy.includes(concept));
  const unknown = [...header.unknownWords, ...unclear.map(({ text }) => text)].filter(
    (word) => !(ownName + fold(field.name)).includes(word),
  );
  return unknown.length > 0
    ? { ...readable, is: "doubt", words: spelled(header, unknown) }
    : { ...readable, is: "known" };
}
