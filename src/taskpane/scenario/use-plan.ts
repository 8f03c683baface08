import { useEffect, useRef, useState } from "react";
import type { FjvError } from "../../engine/error";
import { EXAMPLE_ALTERNATIVES } from "../../jobs/scenario/example";
import {
  emptyPlan,
  PLAN_SETTING,
  restorePlan,
  storePlan,
  type PricePlan,
} from "../../jobs/scenario/stored-plan";
import { failureOf } from "../../jobs/shared/faults";
import { today } from "../../jobs/shared/today";
import { usePane } from "../ui/pane-context";

export interface KeptPlan {
  readonly plan: PricePlan;
  readonly set: (changes: Partial<PricePlan>) => void;
  /** Why the workbook's alternatives are not shown. Nothing is stored until `startOver`. */
  readonly loadFault?: FjvError;
  readonly saveFault?: FjvError;
  readonly startOver: () => void;
}

/** The plan is stored from its first change on. Nothing until it has been looked for. */
export function usePlan(): KeptPlan | undefined {
  const { workbook, isExample } = usePane();
  const [plan, setPlan] = useState<PricePlan | undefined>(() =>
    isExample ? { ...emptyPlan(today()), alternatives: EXAMPLE_ALTERNATIVES } : undefined,
  );
  const [loadFault, setLoadFault] = useState<FjvError>();
  const [saveFault, setSaveFault] = useState<FjvError>();
  const stored = useRef<PricePlan>(undefined);

  useEffect(() => {
    if (isExample) return;
    void workbook
      .loadSetting(PLAN_SETTING)
      .then(restorePlan)
      .catch((error: unknown) => void setLoadFault(failureOf(error)))
      .then((found) => setPlan((stored.current = found ?? emptyPlan(today()))));
  }, [workbook, isExample]);

  useEffect(() => {
    if (isExample || loadFault || !plan || plan === stored.current) return;
    stored.current = plan;
    workbook.saveSetting(PLAN_SETTING, storePlan(plan)).then(
      () => setSaveFault(undefined),
      (error: unknown) => setSaveFault(failureOf(error)),
    );
  }, [workbook, isExample, loadFault, plan]);

  return (
    plan && {
      plan,
      set: (changes) => setPlan((current) => current && { ...current, ...changes }),
      loadFault,
      saveFault,
      startOver: () => setLoadFault(undefined),
    }
  );
}
