import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { TABLE_KINDS } from "../../jobs/workbook/table-kinds";
import { Buttons, Hint, Section, Stack } from "../ui/layout";
import { Notes } from "../ui/messages";
import { usePane } from "../ui/pane-context";
import { WorkbookTable } from "../ui/workbook-table";

/** All that the workbook holds for the jobs to use. */
export function TablesView(): ReactElement {
  const { choice, show } = usePane();
  return (
    <Stack>
      <Hint>
        Hämta en tabell en gång, så använder alla uppgifter den. Den ligger i arbetsboken, där du kan ändra,
        sortera och fylla på den.
      </Hint>
      {TABLE_KINDS.map((kind) => (
        <WorkbookTable key={kind} kind={kind} isOptional />
      ))}
      <Section title="Egna prislistor">
        {choice.own.length === 0 && <Hint>Arbetsboken har inga egna prislistor.</Hint>}
        <Notes notes={choice.own.map(({ title, source }) => `${title}, i ${source.origin}`)} />
        <Buttons>
          <Button onClick={() => show("Prislistor")}>Visa prislistorna</Button>
        </Buttons>
      </Section>
    </Stack>
  );
}
