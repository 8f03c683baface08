import { Button, Textarea } from "@fluentui/react-components";
import { useRef, useState, type ReactElement } from "react";
import { TextField } from "../../ui/fields";
import { InsertSheets } from "../../ui/insert-buttons";
import { Columns, Section } from "../../ui/layout";
import { Message } from "../../ui/messages";
import type { Case } from "../../../jobs/invoice/case/case";
import { caseSheet } from "../../../jobs/invoice/case/case-sheet";
import { useCustomer } from "./customer";
import { addressLetter, letterText } from "../../../jobs/invoice/case/letter";

/** Excel on the web denies a pane the clipboard, where the older command still works. */
async function copy(field: HTMLTextAreaElement): Promise<boolean> {
  field.select();
  if (document.execCommand("copy")) return true;
  return navigator.clipboard.writeText(field.value).then(
    () => true,
    () => false,
  );
}

/** The reply to the customer, and the ways to take the case out of the pane. */
export function CaseActions({ matter }: { readonly matter: Case }): ReactElement {
  const { values, bind } = useCustomer();
  const field = useRef<HTMLTextAreaElement>(null);
  const [copied, setCopied] = useState<{ text: string; hasWorked: boolean }>();
  const text = letterText(addressLetter(matter.body, values));
  const copyReply = (): void =>
    void (field.current && copy(field.current).then((hasWorked) => setCopied({ text, hasWorked })));
  return (
    <Section title="Svar till kunden">
      <Columns>
        <TextField label="Kundens namn" {...bind("name")} />
        <TextField label="Fakturanummer" {...bind("invoiceNumber")} />
      </Columns>
      <Textarea
        ref={field}
        aria-label="Svar till kunden"
        value={text}
        readOnly
        resize="vertical"
        textarea={{ style: { height: 320, maxHeight: "none" } }}
      />
      <TextField label="Avsändare" placeholder="Namn och företag" {...bind("sender")} />
      {/* A changed case has not been saved, so the message that it was must go. */}
      <InsertSheets key={text} label="Spara som blad" plans={() => [caseSheet(matter, values)]}>
        <Button appearance="primary" onClick={copyReply}>
          Kopiera svaret
        </Button>
      </InsertSheets>
      {copied?.text === text && (
        <Message intent={copied.hasWorked ? "success" : "info"}>
          {copied.hasWorked ? "Svaret är kopierat." : "Svaret är markerat. Kopiera det med Ctrl+C."}
        </Message>
      )}
    </Section>
  );
}
