import { useCallback, useEffect, useLayoutEffect, useMemo, useRef, useState } from "react";
import { finishInTurns, type Steps, type Watch } from "../../input/steps";
import type { Range } from "../../input/values/cell";
import { useIsShown } from "./pane-context";
import type { Job } from "../../jobs/shared/job";
import { FjvError } from "../../engine/error";
import { failureOf } from "../../jobs/shared/faults";

export interface Progress {
  readonly isBusy: boolean;
  readonly share?: number;
  readonly cancel: () => void;
}

/** Work that a click starts. It ends in a message for the user, in nothing, or in a failure. */
export interface Task extends Progress {
  readonly outcome?: string | FjvError;
  readonly run: (work: (watch: Watch) => Promise<string | void>) => void;
  /** Stops the work without a word, and takes away its outcome. */
  readonly drop: () => void;
}

/** Work that starts again whenever its inputs change. `result` is the last one, so it is stale while busy. */
export interface Computation<Result> extends Progress {
  readonly result?: Result | FjvError;
}

const inPercents = (share: number): number => Math.floor(share * 100) / 100;

export function useTask(): Task {
  const [state, setState] = useState<Omit<Task, "run" | "cancel" | "drop">>({ isBusy: false });
  const running = useRef<AbortController>(undefined);
  const drop = useCallback(() => {
    running.current?.abort();
    running.current = undefined;
    setState({ isBusy: false });
  }, []);
  return {
    ...state,
    drop,
    cancel: () => running.current?.abort(),
    run: (work) => {
      running.current?.abort();
      const controller = (running.current = new AbortController());
      const show = (next: typeof state): void => void (running.current === controller && setState(next));
      show({ isBusy: true });
      work({
        signal: controller.signal,
        onProgress: (share) => show({ isBusy: true, share: inPercents(share) }),
      }).then(
        (message) => show({ isBusy: false, outcome: message || undefined }),
        (error: unknown) => show({ isBusy: false, outcome: failureOf(error) }),
      );
    },
  };
}

/** Reads a field's table. A later choice wins: it is dropped when the field gets other `rows`, or goes. */
export function useTableTask(rows: Range | undefined): Task {
  const task = useTask();
  const { drop } = task;
  // Before the next event, which may start a read that must not be dropped.
  useLayoutEffect(() => void (rows && drop()), [rows, drop]);
  useEffect(() => drop, [drop]);
  return task;
}

/** `work` must be memoised, and is nothing while there is nothing to compute. */
export function useComputation<Result>(work: (() => Steps<Result>) | undefined): Computation<Result> {
  const [done, setDone] = useState<{ work: unknown; result: Result | FjvError }>();
  const [share, setShare] = useState(0);
  const running = useRef<AbortController>(undefined);
  const isDue = useIsShown() && done?.work !== work;
  useEffect(() => {
    if (!work || !isDue) return undefined;
    const controller = (running.current = new AbortController());
    const finish = (result: Result | FjvError): void =>
      void (controller.signal.aborted || setDone({ work, result }));
    const watch = { signal: controller.signal, onProgress: (part: number) => setShare(inPercents(part)) };
    finishInTurns(work(), watch).then(finish, (error: unknown) => finish(failureOf(error)));
    return () => controller.abort();
  }, [work, isDue]);
  const cancel = (): void => {
    running.current?.abort();
    setDone({
      work,
      result: new FjvError(
        "Beräkningen avbröts. Ändra något, eller hämta tabellen igen, för att räkna på nytt.",
      ),
    });
  };
  return { isBusy: work !== undefined && done?.work !== work, share, cancel, result: work && done?.result };
}

/** A job's last result, which is stale while it is busy, or why there is none. */
export interface JobRun<Result> extends Progress {
  readonly result?: Result;
  readonly failure?: FjvError;
}

/** Runs a job whenever its input changes. `input` must be memoised, and is nothing while something is missing. */
export function useJob<Input, Result>(
  { run }: Pick<Job<Input, Result>, "run">,
  input: Input | undefined,
): JobRun<Result> {
  const { result, ...progress } = useComputation(
    useMemo(() => (input === undefined ? undefined : () => run(input)), [run, input]),
  );
  return result instanceof FjvError ? { ...progress, failure: result } : { ...progress, result };
}
