import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { useState, type DragEvent, type ReactElement } from "react";
import type { TableFile } from "../../input/files/read-table";
import { counted } from "../../engine/swedish";
import { SelectField } from "../ui/fields";
import { FileButton } from "../ui/file-button";
import { Buttons, Hint, Stack } from "../ui/layout";
import { TaskStatus } from "../ui/messages";
import type { TableSource } from "../../jobs/sheets/sources";
import type { Bound } from "../ui/form";
import { usePane } from "../ui/pane-context";
import { readFile, readSelection } from "../../jobs/workbook/read-source";
import { useTask } from "../ui/task";
import { joinSources } from "../../jobs/meter/join-sources";

const useStyles = makeStyles({
  zone: {
    padding: tokens.spacingHorizontalMNudge,
    border: `1px dashed ${tokens.colorNeutralStrokeAccessible}`,
    borderRadius: tokens.borderRadiusLarge,
  },
  isOver: { backgroundColor: tokens.colorBrandBackground2 },
});

/** No sheet can have this name. */
const EVERY_SITE = "*";

interface OpenedFile {
  readonly file: File;
  /** What can be read of it, by the words shown. */
  readonly choices: Readonly<Record<string, string>>;
  readonly chosen: string;
}

function describeFile(file: File, sheets: TableFile["sheets"]): OpenedFile | undefined {
  if (!sheets || sheets.names.length < 2) return undefined;
  const [only = "", second] = sheets.chosen;
  const each = Object.fromEntries(sheets.names.map((name) => [name, name]));
  return second === undefined
    ? { file, choices: each, chosen: only }
    : { file, choices: { [EVERY_SITE]: "Alla anläggningars blad", ...each }, chosen: EVERY_SITE };
}

interface SourcePickerProps extends Bound<TableSource | undefined> {
  /** Another file can be added to what is open. */
  readonly takesMore: boolean;
}

/** Files that are opened or dropped, or the selection in the sheet. */
export function SourcePicker({ value, onChange, takesMore }: SourcePickerProps): ReactElement {
  const styles = useStyles();
  const { workbook } = usePane();
  const task = useTask();

  const [isOver, setIsOver] = useState(false);
  const [opened, setOpened] = useState<OpenedFile>();

  function open(files: readonly File[], sheet?: string): void {
    const [file] = files;
    if (!file) return;
    onChange(undefined);
    setOpened(opened && sheet !== undefined ? { ...opened, chosen: sheet } : undefined);
    task.run(async (watch) => {
      const sources = [];
      for (const each of files)
        sources.push(await readFile(each, watch, sheet === EVERY_SITE ? undefined : sheet));
      if (files.length === 1 && sheet === undefined) setOpened(describeFile(file, sources[0]?.sheets));
      onChange(joinSources(sources));
    });
  }

  /** What is open stays if the new file cannot be read. */
  function add(earlier: TableSource, file: File): void {
    task.run(async (watch) => {
      onChange(joinSources([earlier, await readFile(file, watch)]));
      setOpened(undefined);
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
          {!value && (
            <span>
              Släpp en mätarexport här, eller SMHI:s temperaturfiler: arkivet, de senaste månaderna eller
              båda.
            </span>
          )}
          <Buttons>
            <FileButton isPrimary={!value} takesSeveral onOpen={(...files) => open(files)} />
            <Button onClick={pick}>Hämta markeringen</Button>
            {value && takesMore && <FileButton label="Lägg till fil" onOpen={(file) => add(value, file)} />}
          </Buttons>
          <Hint>
            {value
              ? `${counted(value.rows.length, "rad", "rader")} från ${value.origin}. ${value.remarks?.join(" ") ?? ""}`
              : "CSV, TSV eller xlsx, högst 50 MB. Filen lämnar inte din dator."}
          </Hint>
        </Stack>
      </div>
      {opened && (
        <SelectField
          label="Blad i filen"
          choices={opened.choices}
          value={opened.chosen}
          onChange={(sheet) => open([opened.file], sheet)}
        />
      )}
      <TaskStatus task={task} />
    </>
  );
}
