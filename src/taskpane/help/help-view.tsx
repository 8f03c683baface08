import { Button, Link } from "@fluentui/react-components";
import { type ReactElement } from "react";
import { fjv } from "../../jobs/sheets/formula";
import { FormulaText } from "../ui/formula-text";
import { HELP_PAGES } from "../../jobs/help/pages";
import { Buttons, Hint, Section, Stack } from "../ui/layout";
import { TaskStatus } from "../ui/messages";
import { runSelfTest } from "../../jobs/help/self-test";
import { usePane } from "../ui/pane-context";
import { useTask } from "../ui/task";

export function HelpView(): ReactElement {
  const { workbook } = usePane();
  const task = useTask();
  return (
    <Stack>
      <Section title="Läs mer">
        {Object.values(HELP_PAGES).map(({ file, title, about }) => (
          <Hint key={file}>
            <Link href={file} target="_blank" rel="noreferrer" inline>
              {title}
            </Link>
            {" – "}
            {about}
          </Hint>
        ))}
        <Hint>
          Prova <FormulaText call={fjv("ARSKOSTNAD", "Broby", 80_000, 16)} /> i en cell. Markera en cell med
          ett fel, så visas orsaken nederst i panelen.
        </Hint>
      </Section>
      <Section title="Fungerar FJV här?">
        <Hint>
          Självtestet kör varje funktion mot kända svar på ett nytt blad. Kör det första gången du använder
          FJV i en ny version av Excel.
        </Hint>
        <Buttons>
          <Button
            disabledFocusable={task.isBusy}
            onClick={() => task.run((watch) => runSelfTest(workbook, watch))}
          >
            Självtest
          </Button>
        </Buttons>
        <TaskStatus task={task} />
      </Section>
    </Stack>
  );
}
