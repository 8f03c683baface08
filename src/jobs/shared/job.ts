import { ROWS_PER_STEP, type Steps } from "../../input/steps";

export function* mapInSteps<Item, Result>(
  items: readonly Item[],
  resultOf: (item: Item) => Result,
): Steps<Result[]> {
  const results: Result[] = [];
  for (const item of items) {
    if (results.push(resultOf(item)) % (ROWS_PER_STEP / 4) === 0) yield results.length / items.length;
  }
  return results;
}
