import { useCallback, useState } from "react";
import { readAdoptedBudgets, type AdoptedBudgets } from "../../jobs/budget/adopted-budget";
import { failureOf } from "../../jobs/shared/faults";
import { useIsShown, usePane } from "../ui/pane-context";
import { useChanges } from "../ui/use-changes";

type Adopted = AdoptedBudgets | ReturnType<typeof failureOf>;

const contentOf = (adopted: Adopted | undefined): string =>
  JSON.stringify(adopted instanceof Map ? [...adopted] : adopted);

/** The workbook's adopted budgets, once they have been looked for, or why they could not be read. */
export function useAdoptedBudgets(): Adopted | undefined {
  const { workbook, isExample } = usePane();
  const isFollowed = useIsShown() && !isExample;
  const [adopted, setAdopted] = useState<Adopted>();
  const look = useCallback(async () => {
    if (!isFollowed) return;
    const read = await readAdoptedBudgets(workbook).catch(failureOf);
    setAdopted((known) => (contentOf(known) === contentOf(read) ? known : read));
  }, [workbook, isFollowed]);
  useChanges(workbook, look);
  return adopted;
}
