import { useCallback, useEffect, useState, type ReactElement } from "react";
import { mayHoldOldResults, recalculateAll } from "../../jobs/workbook/calculated-version";
import type { Calculation, Workbook } from "../../jobs/workbook/workbook";
import { Question, TaskStatus } from "../ui/messages";
import { useTask } from "../ui/task";
import { useChanges } from "../ui/use-changes";

interface Props {
  readonly workbook: Workbook;
  readonly calculation: Calculation;
}

/** Says when the sheets may show other figures than their formulas would give now. */
export function CalculationNotice({ workbook, calculation }: Props): ReactElement {
  const task = useTask();
  const [isOld, setIsOld] = useState(false);
  const [isManual, setIsManual] = useState(false);
  // The user did not ask for these look-ups, so their failure is not worth a message.
  useEffect(
    () => void mayHoldOldResults(workbook, calculation).then(setIsOld, () => undefined),
    [workbook, calculation],
  );
  useChanges(
    workbook,
    useCallback(() => calculation.isManual().then(setIsManual, () => undefined), [calculation]),
  );
  const recalculate = (): void =>
    task.run(() => recalculateAll(workbook, calculation).then(() => setIsOld(false)));
  return (
    <>
      {(isOld || isManual) && (
        <Question answers={{ "Räkna om": recalculate }}>
          {isOld && "Arbetsboken kan ha svar från en tidigare version av FJV, som sedan har rättats. "}
          {isManual &&
            "Excel står på manuell beräkning, så bladen följer inte dina ändringar. Välj Automatiskt under Formler → Beräkningsalternativ."}
        </Question>
      )}
      <TaskStatus task={task} />
    </>
  );
}
