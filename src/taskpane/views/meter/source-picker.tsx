import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { useRef, useState, type DragEvent, type ReactElement } from "react";
import { checkFileSize } from "../../../cells/files/limits";
import { readTableFile, type TableFile } from "../../../cells/files/read-table";
import { FjvError } from "../../../engine/error";
import { counted } from "../../../engine/swedish";
import { SelectField } from "../../components/fields";
import { Buttons, Hint, Stack } from "../../components/layout";
import { TaskStatus } from "../../components/messages";
import { describePlace } from "../../sheets/address";
import { readPlace } from "../../sheets/insert";
import type { TableSource } from "../../sheets/sources";
import type { Bound } from "../../state/form";
import { usePane } from "../../state/pane-context";
import { useTask } from "../../state/task";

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
  const input = useRef<HTMLInputElement>(null);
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
      checkFileSize(file.size);
      const { rows, sheets } = await readTableFile(await file.arrayBuffer(), file.name, { ...watch, sheet });
      if (watch.signal?.aborted) return;
      setOpened({ file, sheets });
      onChange({ rows, origin: file.name });
    });
  }

  function pick(): void {
    onChange(undefined);
    setOpened(undefined);
    task.run(async (watch) => {
      const place = await workbook.selectedData();
      const rows = await readPlace(workbook, place, watch);
      if (rows.length < 2)
        throw new FjvError("Markera tabellen i bladet, med rubrikerna, eller en cell i den.");
      if (!watch.signal?.aborted) onChange({ rows, place, origin: describePlace(place) });
    });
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
            <Button appearance={value ? "secondary" : "primary"} onClick={() => input.current?.click()}>
              Öppna fil
            </Button>
            <Button onClick={pick}>Hämta markeringen</Button>
          </Buttons>
          <Hint>
            {value
              ? `${counted(value.rows.length, "rad", "rader")} från ${value.origin}.`
              : "CSV, TSV eller xlsx, högst 50 MB. Filen lämnar inte din dator."}
          </Hint>
        </Stack>
        <input
          ref={input}
          type="file"
          hidden
          accept=".csv,.tsv,.txt,.xlsx,.xlsm,.xls"
          onChange={({ target }) => {
            open([...(target.files ?? [])]);
            // Otherwise the same file could not be opened again.
            target.value = "";
          }}
        />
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
