import { Button, Link } from "@fluentui/react-components";
import { Fragment, type ReactElement } from "react";
import { InsertSheets } from "../ui/insert-buttons";
import { Buttons, Hint, Section, Stack } from "../ui/layout";
import { TaskStatus } from "../ui/messages";
import { EXAMPLE_WORKBOOKS } from "./example-workbooks";
import { runSelfTest } from "./self-test";
import { usePane } from "../shell/pane-context";
import { useTask } from "../ui/task";

export function HelpView(): ReactElement {
  const { workbook } = usePane();
  const task = useTask();
  return (
    <Stack>
      <Section title="Exempel">
        <Hint>Varje exempel läggs på nya blad. Kunder och mätvärden är påhittade.</Hint>
        {EXAMPLE_WORKBOOKS.map(({ label, about, plans }) => (
          <Fragment key={label}>
            <InsertSheets label={`Infoga exempel: ${label}`} plans={plans} />
            <Hint>{about}</Hint>
          </Fragment>
        ))}
      </Section>
      <Section title="Funktioner">
        <Hint>
          Skriv =FJV. i en cell för att se alla funktioner. Markera en cell med ett fel, så visas orsaken
          nederst i panelen.
        </Hint>
        <Link href="help.html" target="_blank" rel="noreferrer" inline>
          Öppna funktionshjälpen
        </Link>
      </Section>
      <Section title="Fungerar FJV här?">
        <Hint>
          Självtestet kör varje funktion mot kända svar på ett nytt blad. Kör det första gången du använder
          FJV i en ny version av Excel.
        </Hint>
        <Buttons>
          <Button disabledFocusable={task.isBusy} onClick={() => task.run(() => runSelfTest(workbook))}>
            Självtest
          </Button>
        </Buttons>
        <TaskStatus task={task} />
      </Section>
    </Stack>
  );
}
