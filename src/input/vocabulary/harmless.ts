import { says, type Header } from "./header";
import type { Topic } from "./topics";

/** Numbers and dates about these cannot change what a row's use or amount means. */
export const HARMLESS_TOPICS: readonly Topic[] = [
  "id",
  "reference",
  "address",
  "phone",
  "coding",
  "area",
  "count",
  "built",
  "booking",
];

const FLOW_RATE = /\b(m[3³]|l) ?\/ ?(h|s|tim|min)\b/i;

/** Whether a column of numbers or dates can be left unread without a word. `readsMoney` is for a table of amounts. */
export function isHarmless(header: Header, readsMoney: boolean): boolean {
  const { unit, vatBasis, qualifiers } = header;
  const isMoney = unit ? unit.dimension === "money" : !!vatBasis || says(header, "money");
  const isUnderstood = header.unknownWords.length === 0;
  if (header.text === "#") return true;
  if (says(header, "supplyDate")) return false;
  if (isMoney) return !readsMoney || (isUnderstood && !says(header, "adjustment"));
  // It says what it is, and that is not what the table is read for.
  const saysOther = qualifiers.some((kind) => kind !== "percent" && kind !== "yearly");
  if (says(header, "adjustment", "quality")) return says(header, "weather", "ratio");
  if (saysOther || says(header, "temperature", "weather", "peakOrBase")) return true;
  if (says(header, "percent") && says(header, "agreed")) return true;
  if (isUnderstood && says(header, "total", "yearly")) return true;
  if (FLOW_RATE.test(header.text)) return true;
  const namesQuantity = says(header, "use", "power", "volume");
  if (unit || (namesQuantity && !says(header, "thing", "built", "area"))) return false;
  if (says(header, ...HARMLESS_TOPICS)) return true;
  const isMeter = header.parts.at(-1)?.concept === "thing";
  return (
    isUnderstood &&
    (isMeter || (says(header, "thing", "neutral") && !says(header, "time", "quantity") && !namesQuantity))
  );
}

/** It may or may not be a part of the heat, unless it says `varav`. */
export const isHotWaterEnergy = (header: Header): boolean =>
  says(header, "hotWater") &&
  !says(
    header,
    "portion",
    "money",
    "ratio",
    "percent",
    "temperature",
    "volume",
    "previous",
    "forecast",
    "id",
  ) &&
  (header.unit?.dimension ?? "energy") === "energy";
