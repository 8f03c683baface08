import { FjvError, within, type FaultFields } from "../engine/error";

/** Long work that can pause. It yields the share done so far. */
export type Steps<Result> = Generator<number, Result, void>;

export interface Watch {
  readonly onProgress?: (share: number) => void;
  readonly signal?: AbortSignal;
}

export const ROWS_PER_STEP = 2000;
const LONGEST_TURN_MS = 40;

export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Lets the page breathe between steps, so that it can draw progress and take a click on cancel. */
export async function finishInTurns<Result>(steps: Steps<Result>, watch: Watch = {}): Promise<Result> {
  let turnStart = Date.now();
  for (;;) {
    if (watch.signal?.aborted) throw new FjvError("Läsningen avbröts.");
    const step = steps.next();
    if (step.done) return step.value;
    watch.onProgress?.(step.value);
    if (Date.now() - turnStart < LONGEST_TURN_MS) continue;
    await new Promise((resume) => setTimeout(resume));
    turnStart = Date.now();
  }
}

/** Runs `steps` as the stretch from `from` to `to` of a larger work. */
export function* stretch<Result>(steps: Steps<Result>, from: number, to: number): Steps<Result> {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    yield from + step.value * (to - from);
  }
}

/** As `within`, for work in steps. */
export function* withinSteps<Result>(
  where: string,
  steps: Steps<Result>,
  fields?: FaultFields,
): Steps<Result> {
  for (;;) {
    const step = within(where, () => steps.next(), fields);
    if (step.done) return step.value;
    yield step.value;
  }
}

/** As `attempt`, for work in steps. */
export function* attemptSteps<Result>(steps: Steps<Result>): Steps<Result | FjvError> {
  try {
    return yield* steps;
  } catch (error) {
    if (error instanceof FjvError) return error;
    throw error;
  }
}

/** As `map`, with a pause after every few hundred items. */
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
