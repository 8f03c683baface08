import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { InvoiceRegister } from "../../../jobs/invoice/check/check-run";
import { selectedInvoice } from "../../../jobs/invoice/check/selected-invoice";
import { hitOn, type Hit } from "../../../jobs/invoice/customer/search";
import { Buttons } from "../../ui/layout";
import { TaskStatus } from "../../ui/messages";
import { usePane } from "../../ui/pane-context";
import { useTask } from "../../ui/task";

export interface RegisterProps {
  readonly register: InvoiceRegister;
  readonly onPick: (hit: Hit) => void;
}

export function OpenSelected({ register, onPick }: RegisterProps): ReactElement {
  const { workbook } = usePane();
  const task = useTask();
  const open = (): void =>
    task.run(async () => onPick(hitOn(register.accounts, await selectedInvoice(workbook, register))));
  return (
    <>
      <Buttons>
        <Button size="small" onClick={open}>
          Öppna fakturan på markerad rad
        </Button>
      </Buttons>
      <TaskStatus task={task} />
    </>
  );
}
