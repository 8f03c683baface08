import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { useState, type DragEvent, type ReactElement } from "react";
import type { TableFile } from "../../input/files/read-table";
import { FjvError } from "../../engine/error";
import { counted } from "../../engine/swedish";
import { SelectField } from "../ui/fields";
import { FileButton } from "../ui/file-button";
import { Buttons, Hint, Stack } from "../ui/layout";
import { TaskStatus } from "../ui/messages";
import type { TableSource } from "../sheets/sources";
import type { Bound } from "../ui/form";
import { usePane } from "../shell/pane-context";
import { readFile, readSelection } from "../ui/read-source";
import { useTask } from "../ui/task";

const useStyles = makeStyles({
  zone: {
    padding: tokens.spacingHorizontalMNudge,
    border: `1px dashed ${tokens.colorNeutralStrokeAccessible}`,
    borderRadius: tokens.borderRadiusLarge,
  },
  isOver: { backgroundColor: tokens.colorBrandBackground2 },
});

/** A file that is opened or dropped, or the selection in the sheet. */
export function SourcePicker({ value, onChange }: Bound<TableSource | undefined>): ReactElement {
  const styles = useStyles();
  const { workbook } = usePane();
  const task = useTask();

  const [isOver, setIsOver] = useState(false);
  const [opened, setOpened] = useState<{ file: File; sheets: TableFile["sheets"] }>();

  function open(files: readonly File[], sheet?: string): void {
    const [file] = files;
    if (!file) return;
    onChange(undefined);
    setOpened(
      sheet === undefined
        ? undefined
        : { file, sheets: { names: opened?.sheets?.names ?? [], chosen: sheet } },
    );
    task.run(async (watch) => {
      if (files.length > 1) throw new FjvError("Öppna en fil i taget.");
      const source = await readFile(file, watch, sheet);
      setOpened({ file, sheets: source.sheets });
      onChange(source);
    });
  }

  function pick(): void {
    onChange(undefined);
    setOpened(undefined);
    task.run(async (watch) => onChange(await readSelection(workbook, watch)));
  }

  function drag(event: DragEvent): void {
    // Left alone, the browser would show the file in place of the pane.
    event.preventDefault();
    setIsOver(event.type === "dragover");
    if (event.type === "drop") open([...event.dataTransfer.files]);
  }

  return (
    <>
      <div
        role="group"
        aria-label="Fil eller område"
        className={mergeClasses(styles.zone, isOver && styles.isOver)}
        onDragOver={drag}
        onDragLeave={drag}
        onDrop={drag}
      >
        <Stack>
          <span>Släpp en mätarexport eller en temperaturfil från SMHI här.</span>
          <Buttons>
            <FileButton isPrimary={!value} onOpen={(file) => open([file])} />
            <Button onClick={pick}>Hämta markeringen</Button>
          </Buttons>
          <Hint>
            {value
              ? `${counted(value.rows.length, "rad", "rader")} från ${value.origin}.`
              : "CSV, TSV eller xlsx, högst 50 MB. Filen lämnar inte din dator."}
          </Hint>
        </Stack>
      </div>
      {opened?.sheets && opened.sheets.names.length > 1 && (
        <SelectField
          label="Blad i filen"
          choices={Object.fromEntries(opened.sheets.names.map((name) => [name, name]))}
          value={opened.sheets.chosen}
          onChange={(sheet) => open([opened.file], sheet)}
        />
      )}
      <TaskStatus task={task} />
    </>
  );
}
