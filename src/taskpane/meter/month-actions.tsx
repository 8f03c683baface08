import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { InsertSheets } from "../ui/insert-buttons";
import { usePane, type Handover } from "../shell/pane-context";
import { monthSheet, type MonthSheetContent } from "./month-sheet";

interface MonthActionsProps {
  readonly label: string;
  readonly content: MonthSheetContent;
  readonly handoverKey: keyof Handover;
}

export function MonthActions({ label, content, handoverKey }: MonthActionsProps): ReactElement {
  const { handOver } = usePane();
  const goOn = (): void =>
    handOver({ [handoverKey]: { rows: content.table, origin: content.source.origin } });
  return (
    <InsertSheets label={label} isPrimary plans={() => [monthSheet(content)]}>
      <Button onClick={goOn}>Använd i Beräkna</Button>
    </InsertSheets>
  );
}
