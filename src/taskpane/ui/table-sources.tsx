import { Button, makeStyles, mergeClasses, Textarea, tokens } from "@fluentui/react-components";
import { useState, type DragEvent, type ReactElement } from "react";
import type { Watch } from "../../input/steps";
import type { TableSource } from "../../jobs/sheets/sources";
import { readFile, readFiles, readPasted, readSelection } from "../../jobs/workbook/read-source";
import { FileButton } from "./file-button";
import { Buttons, Stack } from "./layout";
import { Question } from "./messages";
import { usePane } from "./pane-context";

const useStyles = makeStyles({
  zone: {
    padding: tokens.spacingHorizontalS,
    border: `1px dashed ${tokens.colorNeutralStrokeAccessible}`,
    borderRadius: tokens.borderRadiusLarge,
  },
  isOver: { backgroundColor: tokens.colorBrandBackground2 },
});

/** Reads one table for each file, or the one that was selected or pasted. None means that a question came up. */
export type ReadTables = (watch: Watch) => Promise<TableSource[]>;

interface TableSourcesProps {
  readonly label: string;
  readonly onRead: (read: ReadTables) => void;
}

/** The three ways to hand over a table: files that are opened or dropped, the selection, and pasted text. */
export function TableSources({ label, onRead }: TableSourcesProps): ReactElement {
  const styles = useStyles();
  const { workbook } = usePane();
  const [isOver, setIsOver] = useState(false);
  const [text, setText] = useState("");
  const [undecided, setUndecided] = useState<{ readonly file: File; readonly sheets: readonly string[] }>();
  const open = (files: readonly File[]): void =>
    onRead(async (watch) => {
      const sources = await readFiles(files, watch);
      const [file, sheets] = [files[0], sources[0]?.sheets];
      const mustChoose =
        file && files.length === 1 && sheets && sheets.leftOut.length > 0 && sheets.chosen.length === 1;
      setUndecided(mustChoose ? { file, sheets: sheets.names } : undefined);
      return mustChoose ? [] : sources;
    });
  const sheetAnswers = ({ file, sheets }: NonNullable<typeof undecided>): Record<string, () => void> =>
    Object.fromEntries(
      sheets.map((sheet) => [sheet, () => onRead(async (watch) => [await readFile(file, watch, sheet)])]),
    );
  const drag = (event: DragEvent): void => {
    if (!event.dataTransfer.types.includes("Files")) return;
    // Left alone, the browser would show the file in place of the pane.
    event.preventDefault();
    setIsOver(event.type === "dragover");
    if (event.type === "drop") open([...event.dataTransfer.files]);
  };
  return (
    <div
      className={mergeClasses(styles.zone, isOver && styles.isOver)}
      onDragOver={drag}
      onDragLeave={drag}
      onDrop={drag}
    >
      <Stack>
        <Buttons>
          <FileButton takesSeveral onOpen={(...files) => open(files)} />
          <Button onClick={() => onRead(async (watch) => [await readSelection(workbook, watch)])}>
            Hämta markeringen
          </Button>
        </Buttons>
        {undecided && (
          <Question intent="info" answers={sheetAnswers(undecided)}>
            Vilket blad i {undecided.file.name} ska användas?
          </Question>
        )}
        <Textarea
          rows={1}
          aria-label={label}
          textarea={{ wrap: "off" }}
          placeholder="Eller klistra in tabellen här"
          value={text}
          onChange={(_, data) => setText(data.value)}
        />
        {text.trim() && (
          <Buttons>
            <Button
              appearance="primary"
              onClick={() => onRead(async (watch) => [await readPasted(text, watch)])}
            >
              Använd det inklistrade
            </Button>
          </Buttons>
        )}
      </Stack>
    </div>
  );
}
