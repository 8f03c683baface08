import { withSettings, type Draft, type PriceLine } from "./draft";
import { takesMonths } from "./form-posts";

export function priceByLevel(line: PriceLine, isByLevel: boolean, count: number): PriceLine {
  const [first = "", ...higher] = line.values;
  const higherLevels = line.isByLevel ? higher : line.higherLevels;
  if (!isByLevel) return { ...line, isByLevel, values: [first], higherLevels };
  const values = Array.from({ length: count }, (_, index) =>
    index ? (higherLevels?.[index - 1] ?? "") : first,
  );
  return { ...line, isByLevel, values, higherLevels: undefined };
}

/** `measure` is empty for a list without levels. New levels start on the fees, which is where most lists have them. */
export function setLevelMeasure(draft: Draft, measure: string): Draft {
  const changed = withSettings(draft, { "Nivå efter": measure });
  if (measure && draft.levels.length > 0) return changed;
  const { levelsSetAside } = draft;
  const levels = measure ? (levelsSetAside ?? ["0", ""]) : [];
  const isByLevel = (line: PriceLine): boolean =>
    measure !== "" && (levelsSetAside ? line.higherLevels !== undefined : !takesMonths(line));
  return {
    ...changed,
    levels,
    levelsSetAside: measure ? undefined : draft.levels,
    lines: draft.lines.map((line) => priceByLevel(line, isByLevel(line), levels.length)),
  };
}

function changeLevels(draft: Draft, change: (cells: readonly string[]) => string[]): Draft {
  const follow = (line: PriceLine): PriceLine =>
    line.isByLevel
      ? { ...line, values: change(line.values), before: line.before && change(line.before) }
      : line;
  return { ...draft, levels: change(draft.levels), lines: draft.lines.map(follow) };
}

export const addLevel = (draft: Draft): Draft => changeLevels(draft, (cells) => [...cells, ""]);

export const removeLastLevel = (draft: Draft): Draft => changeLevels(draft, (cells) => cells.slice(0, -1));

/** The unit of effekt follows the price of it. */
export const capacityUnit = ({ lines }: Draft): string =>
  lines.some(({ unit }) => unit.includes("kWh/dygn")) ? "kWh/dygn" : "kW";

export const levelUnit = (draft: Draft): string =>
  draft.settings["Nivå efter"] === "effekt" ? capacityUnit(draft) : "kWh";

/** A typed figure with its thousands apart. */
export const grouped = (typed: string): string =>
  typed.replace(/(?<![\d,.])\d{4,}/, (digits) => digits.replace(/\B(?=(\d{3})+$)/g, " "));

/** `från 100 kW` or `över 100 kW`, and `nivå 2` until the bound is typed. */
export function describeLevel(draft: Draft, index: number): string {
  const bound = draft.levels[index]?.trim() ?? "";
  if (!bound) return `nivå ${index + 1}`;
  return `${/^\d/.test(bound) ? "från " : ""}${grouped(bound)}${/\d$/.test(bound) ? ` ${levelUnit(draft)}` : ""}`;
}
