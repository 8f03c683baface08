import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { usePane, type Handover } from "../ui/pane-context";
import { InsertSheets } from "../ui/insert-buttons";
import { monthSheet, type MonthSheetContent } from "../../jobs/meter/month-sheet";

interface MonthActionsProps {
  readonly label: string;
  readonly content: MonthSheetContent;
  readonly handOverLabel?: string;
  readonly handover: () => Handover;
}

export function MonthActions({
  label,
  content,
  handOverLabel = "Använd i Beräkna",
  handover,
}: MonthActionsProps): ReactElement {
  const { handOver } = usePane();
  return (
    <InsertSheets label={label} isPrimary plans={() => [monthSheet(content)]}>
      <Button onClick={() => handOver(handover())}>{handOverLabel}</Button>
    </InsertSheets>
  );
}
