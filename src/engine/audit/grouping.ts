import type { Period } from "../calendar";

export const periodKey = ({ first, last }: Period): string => `${first} ${last}`;

/** The items that share a key, in their own order. An item without a key is in no group. */
export function groupBy<T>(
  items: readonly T[],
  keyOf: (item: T) => string | number | undefined,
): [T, ...T[]][] {
  const groups = new Map<string | number, [T, ...T[]]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key !== undefined && !groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}
