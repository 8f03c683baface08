import { isQuantity, type Field, type Verdict } from "../fields/field";
import { unitNamed, type Unit } from "../values/units";
import type { Header } from "./header";
import type { Qualifier } from "./qualifiers";

/** How well a header fits a field. */
export interface Match {
  /** The lowest wins. */
  readonly rank: number;
  /** Set if a qualifier keeps the column from being read unasked. */
  readonly doubt?: Qualifier;
  /** The header is the field's own but for its brackets, so leaving it unread would surprise. */
  readonly isExact: boolean;
}

const [REWORDED, GENERIC, NAMELESS] = [1000, 2000, 3000];
const SECOND_CHOICE = 10_000;

/** An effekt in kWh/dygn is a power. */
export function unitFor({ unit, qualifiers, bareName }: Header, { dimensions }: Field): Unit | undefined {
  const isDailyPower = qualifiers.includes("daily") && bareName !== "" && dimensions?.includes("power");
  return (isDailyPower && unit && unitNamed(`${unit.symbol}/dygn`)) || unit;
}

const MONEY_REMARK = /\((kostnad|avgift|belopp|pris|intäkt|cost|€)\)/i;

/** A header with a VAT basis, or a remark such as `(kostnad)`, holds money whatever its name. */
export function fitsDimension(header: Header, field: Field): boolean {
  const isMoney = header.vatBasis ? isQuantity(field) : !!field.dimensions && MONEY_REMARK.test(header.text);
  const dimension = unitFor(header, field)?.dimension ?? (isMoney && "money");
  if (!dimension) return true;
  return field.dimensions ? field.dimensions.includes(dimension) : isQuantity(field) && dimension !== "money";
}

function rankOfName(name: string, hasUnit: boolean, field: Field): number | undefined {
  if (field.names?.includes(name) || (hasUnit && field.namesWithUnit?.includes(name))) return 0;
  const at = field.fallbacks?.indexOf(name) ?? -1;
  return at < 0 ? undefined : at + 1;
}

/** `Kvantitet` or `Värde`, which only a unit makes into a use. */
export const namesNoQuantity = ({ name }: Header): boolean => /^(kvantitet|varde|mangd|value)$/.test(name);

/** `Energi` says more than `Levererad energi`, that more than `Värde`, and that more than `Totalt (kWh)`. */
function vaguenessOf(header: Header, field: Field, isExact: boolean): number {
  if (isExact) return field.dimensions && namesNoQuantity(header) ? GENERIC : 0;
  return header.bareName === "" ? NAMELESS : REWORDED;
}

export function verdictOn(field: Field, qualifier: Qualifier): Verdict {
  return field.qualified?.[qualifier] ?? (isQuantity(field) ? "ask" : "second");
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
  const rank = named + (isOwn ? 0 : vaguenessOf(header, field, exact !== undefined));
  const isExact = exact !== undefined;
  const having = (...verdicts: Verdict[]): Qualifier | undefined =>
    header.qualifiers.find((qualifier) => verdicts.includes(verdictOn(field, qualifier)));
  const isCertain = isExact && !!field.certain?.test(header.name) && !header.qualifiers.includes("previous");
  const doubt =
    having("never") ?? (isCertain ? undefined : having("ask")) ?? (isExact ? undefined : having("remark"));
  return { rank: rank + (having("second", "remark", "ask") ? SECOND_CHOICE : 0), doubt, isExact };
}
