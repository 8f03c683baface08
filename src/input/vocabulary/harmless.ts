import { says, type Header } from "./header";
import type { Topic } from "./topics";

/** Numbers and dates about these cannot change what a row's use or amount means. */
export const HARMLESS_TOPICS: readonly Topic[] = [
  "id",
  "address",
  "phone",
  "coding",
  "area",
  "count",
  "built",
];

/** Whether a column of numbers or dates can be left unread without a word. `readsMoney` is for a table of amounts. */
export function isHarmless(header: Header, readsMoney: boolean): boolean {
  const { unit, vatBasis, qualifiers, unknownWords } = header;
  const isMoney = unit ? unit.dimension === "money" : !!vatBasis || says(header, "money");
  const isUnderstood = unknownWords.length === 0;
  if (isMoney) return !readsMoney || (isUnderstood && !says(header, "adjustment"));
  if (says(header, "adjustment", "quality")) return false;
  // It says what it is, and that is not what the table is read for.
  if (qualifiers.some((kind) => kind !== "percent") || says(header, "temperature", "weather")) return true;
  if (unit) return false;
  if (says(header, ...HARMLESS_TOPICS, "booking")) return true;
  return (
    isUnderstood &&
    says(header, "thing") &&
    !says(header, "time", "use", "heat", "power", "volume", "quantity")
  );
}
