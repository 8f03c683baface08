import { useState, type ReactElement } from "react";
import { BudgetView } from "../budget/budget-view";
import { usePane, type Handover } from "../ui/pane-context";
import { JobSwitch } from "../ui/job-switch";
import { YearCalculation } from "./year-calculation";

const JOBS = { Årskostnad: <YearCalculation />, Budget: <BudgetView /> };

export function CalculateView(): ReactElement {
  const { handover } = usePane();
  const [shown, setShown] = useState<{ job: keyof typeof JOBS; handover: Handover }>({
    job: "Årskostnad",
    handover: {},
  });
  // What Mätdata has newly handed over opens the job that it is for.
  if (handover !== shown.handover)
    setShown({ job: handover.meters === shown.handover.meters ? "Årskostnad" : "Budget", handover });
  return (
    <JobSwitch
      label="Uppgift"
      jobs={JOBS}
      value={shown.job}
      onChange={(job) => setShown({ job, handover })}
    />
  );
}
