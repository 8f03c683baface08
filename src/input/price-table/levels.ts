import { fromKilowatts, type CapacityUnit } from "../../engine/capacity/rule";
import { FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { formatLevelMeasure } from "../../engine/tariff/levels";
import { isSameSeries, type Price } from "../../engine/tariff/price";
import type { PriceListTerms } from "../../engine/tariff/price-list";
import type { Cell } from "../values/cell";
import { parseNumberText } from "../values/number-text";
import { readQuantity, type NumberContext } from "../values/numbers";
import { refuseLikelyMWh } from "../values/slips";
import { isBlank, quote, textOf } from "../values/text";
import { unitNamed } from "../values/units";
import { saysNoLimit } from "../vocabulary/price-list";
import { rowError, type Entry } from "./entries";

interface Terms extends Pick<PriceListTerms, "levelBy"> {
  readonly capacityUnit: CapacityUnit;
}

/** Where a row's level ends, if the table says so. */
export interface LevelEnd {
  readonly value: Exact;
  /** The next level must start here, or one whole unit above. Absent for a span, which reaches the next level anyway. */
  readonly latestStart?: Exact;
  readonly header: string;
}

const OPEN = /^(över|over|mer än|>) ?/i;
const FROM = /^(från och med|från|fr\.o\.m\.?|≥|>=) ?/i;
const UP_TO = /^(?:upp till(?: och med)?|till och med|t\.?o\.?m\.?|högst|under|≤|<=?) ?(\d.*)$/i;
const SPAN = /^(.*?\d.*?) ?(?:[-–—−]|\btill\b|\.\.) ?(.*)$/i;
const AND_ABOVE = / ?(\+|(och|eller) (uppåt|mer|däröver|över))(?= ?\S*$)/i;

/** The two ends of `0-50 kW`, `upp till 50` or `200-`. Any other cell is a start. */
export function splitLevel(cell: Cell): [from: Cell, to?: string] {
  if (typeof cell !== "string") return [cell];
  const text = textOf(cell).replace(AND_ABOVE, "");
  const [, only] = UP_TO.exec(text) ?? [];
  if (only) return ["0", only];
  const [, from, to = ""] = SPAN.exec(text) ?? [];
  if (!from) return [text];
  if (!to || saysNoLimit(to)) return [from];
  if (unitNamed(to)) return [`${from} ${to}`];
  const suffix = /\d$/.test(from) ? (parseNumberText(to)?.suffix ?? "") : "";
  return /^\d/.test(to) ? [`${from} ${suffix}`.trim(), to] : [text];
}

export const isOpenLevel = ({ level }: Entry): boolean =>
  typeof level === "string" && OPEN.test(textOf(level).replace(FROM, ""));

function readBound(cell: Cell, name: string, context: NumberContext | undefined, terms: Terms): Exact {
  const { levelBy, capacityUnit } = terms;
  if (!levelBy) {
    throw new FjvError(
      `${name} är ifylld, men raden "Nivå efter" saknas. Lägg till den, med effekt eller årsförbrukning.`,
    );
  }
  const bound = readQuantity(cell, name, levelBy === "effekt" ? "power" : "energy", context);
  if (levelBy === "effekt") return bound.hasUnit ? fromKilowatts(bound.value, capacityUnit) : bound.value;
  if (!bound.value.isZero()) refuseLikelyMWh(bound, name);
  return bound.value;
}

export function readLevelStart({ level, columns }: Entry, terms: Terms): Exact | undefined {
  if (isBlank(level) || (level === 0 && !terms.levelBy)) return undefined;
  const [from] = splitLevel(level);
  const cell = typeof from === "string" ? from.replace(FROM, "").replace(OPEN, "") : from;
  return readBound(cell, "Nivå från", columns.level, terms);
}

export function readLevelEnd({ level, upperBound, columns }: Entry, terms: Terms): LevelEnd | undefined {
  const [, inSpan] = splitLevel(level);
  if (inSpan) return { value: readBound(inSpan, "Nivå från", columns.level, terms), header: "Nivå från" };
  if (!upperBound) return undefined;
  const { cell, column } = upperBound;
  const context = { ...column, unit: column.unit ?? columns.level?.unit };
  const value = readBound(cell, quote(column.text), context, terms);
  const unit = unitNamed(parseNumberText(textOf(cell))?.suffix ?? "") ?? context.unit;
  const one =
    terms.levelBy === "effekt" && unit ? fromKilowatts(unit.factor, terms.capacityUnit) : unit?.factor;
  return { value, latestStart: value.plus(one ?? Exact.ONE), header: column.text };
}

interface LevelRow {
  readonly row: number;
  readonly price: Price;
  readonly end?: LevelEnd;
}

/** The last level's end is the highest that has a price. Any other must meet the next level's start. */
export function withHighestLevel(terms: PriceListTerms, rows: readonly LevelRow[]): PriceListTerms {
  const key = terms.levelBy === "effekt" ? "highestCapacity" : "highestYearlyUse";
  const shown = (value: Exact): string => formatLevelMeasure(terms, value);
  let highest = terms[key];
  for (const entry of rows) {
    const { price, end } = entry;
    if (!end) continue;
    const start = price.levelFrom ?? Exact.ZERO;
    const above = rows
      .flatMap(({ price: other }) =>
        other.levelFrom?.isAbove(start) ? [other as Price & { levelFrom: Exact }] : [],
      )
      .sort((a, b) => a.levelFrom.compare(b.levelFrom));
    const next = above.find((other) => isSameSeries(other, price))?.levelFrom;
    const fault = (why: string): FjvError =>
      rowError(entry, `Nivån slutar vid ${shown(end.value)} enligt ${quote(end.header)}, men ${why}`);
    if (end.value.isBelow(start)) throw fault(`börjar vid ${shown(start)}. Rätta gränserna.`);
    if (next && (next.isBelow(end.value) || (end.latestStart && next.isAbove(end.latestStart))))
      throw fault(`nästa börjar vid ${shown(next)}. Låt nivåerna mötas.`);
    if (next) continue;
    if (above.some(({ levelFrom }) => !levelFrom.isBelow(end.value)))
      throw fault(`listan har högre nivåer. Ge ${price.name} en rad för varje nivå, även om priset är 0.`);
    highest = Exact.min(end.value, highest ?? end.value);
  }
  return { ...terms, [key]: highest };
}
