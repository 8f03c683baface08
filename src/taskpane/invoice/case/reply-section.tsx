import { Button, Textarea } from "@fluentui/react-components";
import { useRef, useState, type ReactElement } from "react";
import { today } from "../../../jobs/shared/today";
import type { Case } from "../../../jobs/invoice/case/case";
import { caseSheet } from "../../../jobs/invoice/case/case-sheet";
import { addressLetter, letterText, SIGNATURE_FIELDS } from "../../../jobs/invoice/case/letter";
import type { Reply } from "../../../jobs/invoice/case/reply";
import { entryFor, type Party } from "../../../jobs/invoice/log/log-entry";
import { TextField } from "../../ui/fields";
import { InsertSheet } from "../../ui/insert-buttons";
import { Buttons, Columns, Hint, Section } from "../../ui/layout";
import { Fault, Message, TaskStatus } from "../../ui/messages";
import { useTask } from "../../ui/task";
import { useKeptForm } from "../../ui/use-kept-form";
import { useCall } from "./customer";

/** Excel on the web denies a pane the clipboard, where the older command still works. */
async function copy(field: HTMLTextAreaElement): Promise<boolean> {
  field.select();
  if (document.execCommand("copy")) return true;
  return navigator.clipboard.writeText(field.value).then(
    () => true,
    () => false,
  );
}

interface ReplySectionProps {
  readonly matter: Case;
  readonly reply: Reply;
  readonly party: Party;
  readonly onClosing: () => void;
  readonly onClosed: () => void;
}

/** The reply to the customer, and the ways to take the case out of the pane. */
export function ReplySection({ matter, reply, party, onClosing, onClosed }: ReplySectionProps): ReactElement {
  const { recipient, log } = useCall();
  const signature = useKeptForm(SIGNATURE_FIELDS);
  const field = useRef<HTMLTextAreaElement>(null);
  const task = useTask();
  const [copied, setCopied] = useState<{ text: string; hasWorked: boolean }>();
  const [closed, setClosed] = useState<readonly string[]>([]);
  const addressing = {
    ...recipient.values,
    ...signature.values,
    invoiceNumber: party.invoiceNumber,
    site: party.site,
  };
  const text = letterText(addressLetter(reply.body, addressing));
  // A new greeting is no new case.
  const outcome = letterText(reply.body);
  const copyReply = (): void =>
    void (field.current && copy(field.current).then((hasWorked) => setCopied({ text, hasWorked })));
  const close = (): void =>
    task.run(async () => {
      onClosing();
      const message = await log.add(entryFor(matter, reply, party, text, today()));
      setClosed([...closed, outcome]);
      onClosed();
      return message;
    });
  return (
    <Section title="Svar till kunden">
      {reply.isHeldBack && (
        <Hint>Svaret lovar och kräver ingenting förrän varningarna ovan är avklarade.</Hint>
      )}
      <Columns>
        <TextField label="Kundens namn" {...recipient.bind("name")} />
        {matter.invoiceNumber === undefined && (
          <TextField label="Fakturanummer" {...recipient.bind("invoiceNumber")} />
        )}
      </Columns>
      <Textarea
        ref={field}
        aria-label="Svar till kunden"
        value={text}
        readOnly
        resize="vertical"
        textarea={{ style: { height: 320, maxHeight: "none" } }}
      />
      {/* The sender stays for the next customer, so it does not count as something to discard. */}
      <div onChange={(event) => event.stopPropagation()}>
        <TextField label="Avsändare" placeholder="Namn och företag" {...signature.bind("sender")} />
      </div>
      {signature.fault && <Fault error={signature.fault} />}
      <Buttons>
        <Button appearance="primary" onClick={copyReply}>
          Kopiera svaret
        </Button>
        <Button disabledFocusable={task.isBusy || closed.includes(outcome)} onClick={close}>
          Avsluta ärendet
        </Button>
      </Buttons>
      {copied?.text === text && (
        <Message intent={copied.hasWorked ? "success" : "info"}>
          {copied.hasWorked ? "Svaret är kopierat." : "Svaret är markerat. Kopiera det med Ctrl+C."}
        </Message>
      )}
      {(closed.at(-1) === outcome || typeof task.outcome !== "string") && <TaskStatus task={task} />}
      {/* A changed case has not been saved, so the message that it was must go. */}
      <InsertSheet
        key={text}
        label="Spara som blad"
        isValuesOnly
        isPrimary={false}
        spec={() => caseSheet(matter, reply, addressing)}
      />
    </Section>
  );
}
