import { withSettings, type Draft, type PriceLine } from "./draft";
import { takesMonths } from "./form-posts";

export function priceByLevel(line: PriceLine, isByLevel: boolean, count: number): PriceLine {
  const [first = ""] = line.values;
  const values = isByLevel ? Array.from({ length: count }, (_, index) => (index ? "" : first)) : [first];
  return { ...line, isByLevel, values, before: undefined };
}

/** `measure` is empty for a list without levels. New levels start on the fees, which is where most lists have them. */
export function setLevelMeasure(draft: Draft, measure: string): Draft {
  const changed = withSettings(draft, { "Nivå efter": measure });
  if (measure && draft.levels.length > 0) return changed;
  const levels = measure ? ["0", ""] : [];
  const isByLevel = (line: PriceLine): boolean => measure !== "" && !takesMonths(line);
  return {
    ...changed,
    levels,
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
