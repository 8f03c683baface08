import { isQuantity, type Field } from "../fields/field";
import type { Header } from "../vocabulary/header";
import { fitsDimension, judge, placeIn, type Other } from "../vocabulary/judge";
import { QUALIFIERS } from "../vocabulary/qualifiers";
import { namesNoQuantity } from "../vocabulary/quantity-words";

/** How well a header fits a field. */
export interface Match {
  /** The lowest wins. */
  readonly rank: number;
  /** Set if the header says that the column holds something else, so that it is not read unasked. */
  readonly other?: Other;
  /** The header is the field's own but for its brackets, so leaving it unread would surprise. */
  readonly isExact: boolean;
}

const [REWORDED, GENERIC, NAMELESS] = [1000, 2000, 3000];
const WEAKEST_NAME = 500;
const SECOND_CHOICE = 10_000;

function rankOfName(name: string, hasUnit: boolean, field: Field): number | undefined {
  if (field.names?.includes(name) || (hasUnit && field.namesWithUnit?.includes(name))) return 0;
  const at = placeIn(field.fallbacks, name);
  if (at !== undefined) return at + 1;
  return hasUnit && field.fallbacksWithUnit?.includes(name) ? WEAKEST_NAME : undefined;
}

/** `Energi` says more than `Levererad energi`, that more than `Värde`, and that more than `Totalt (kWh)`. */
function vaguenessOf(header: Header, field: Field, isExact: boolean): number {
  if (isExact) return field.dimensions && namesNoQuantity(header) ? GENERIC : 0;
  return header.bareName === "" ? NAMELESS : REWORDED;
}

export function matchField(header: Header, field: Field): Match | undefined {
  if (!fitsDimension(header, field)) return undefined;
  const isOwn = !!field.matches?.(header);
  // `Summa moms` is not the sum, and `jan (kWh)` is not the table's use.
  if (!isOwn && (header.isVatAmount || header.month !== undefined)) return undefined;
  const exact = isOwn ? 0 : rankOfName(header.name, !!header.unit, field);
  const reworded = isQuantity(field) ? rankOfName(header.bareName, !!header.unit, field) : undefined;
  const named = exact ?? reworded;
  if (named === undefined) return undefined;
  const rank =
    (field.prefers?.(header) ? 0 : named) +
    (isOwn || field.prefers?.(header) ? 0 : vaguenessOf(header, field, exact !== undefined));
  const isExact = exact !== undefined;
  const verdict = judge(header, field);
  if (verdict.is === "other")
    return { rank: rank + (verdict.mayInsist ? SECOND_CHOICE : 0), other: verdict, isExact };
  const { caveat, isRemark } = verdict;
  const other: Other | undefined =
    caveat && isRemark && !isExact
      ? { is: "other", meaning: QUALIFIERS[caveat].meaning, qualifier: caveat, mayInsist: true }
      : undefined;
  return { rank: rank + (caveat ? SECOND_CHOICE : 0), other, isExact };
}
