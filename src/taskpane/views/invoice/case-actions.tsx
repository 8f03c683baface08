import { Button, Textarea } from "@fluentui/react-components";
import { useRef, useState, type ReactElement } from "react";
import { replyText, type Case } from "../../cases/case";
import { InsertSheets } from "../../components/insert-buttons";
import { Section } from "../../components/layout";
import { Message } from "../../components/messages";
import { caseSheet } from "../../sheets/case-sheet";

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
  const field = useRef<HTMLTextAreaElement>(null);
  const [copied, setCopied] = useState<{ text: string; hasWorked: boolean }>();
  const text = replyText(matter.reply);
  const copyReply = (): void =>
    void (field.current && copy(field.current).then((hasWorked) => setCopied({ text, hasWorked })));
  return (
    <Section title="Svar till kunden">
      <Textarea
        ref={field}
        aria-label="Svar till kunden"
        value={text}
        readOnly
        resize="vertical"
        textarea={{ style: { height: 260, maxHeight: "none" } }}
      />
      <InsertSheets label="Spara som blad" plans={() => [caseSheet(matter)]}>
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
