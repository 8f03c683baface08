import { Button, Field, Textarea } from "@fluentui/react-components";
import { useState, type ReactElement, type ReactNode } from "react";

import { parseMoment } from "../../input/values/moment";
import { monthNamed } from "../../input/values/month-names";
import type { Watch } from "../../input/steps";
import type { Explain } from "../../input/table/reading";
import { vectorOf } from "../../input/values/argument";
import { textOf } from "../../input/values/text";
import { counted } from "../../engine/swedish";

import type { TableSource } from "../../jobs/sheets/sources";
import type { Bound } from "./form";
import { usePane } from "./pane-context";
import { readFile, readPasted, readSelection } from "../../jobs/workbook/read-source";
import { useTableTask } from "./task";
import { FileButton } from "./file-button";
import { Buttons, Hint, Stack } from "./layout";
import { TaskStatus } from "./messages";
import { ExplainedTable } from "./table-reading";

interface TableFieldProps extends Bound<TableSource | undefined> {
  readonly label: string;
  readonly hint: string;
  /** Put above rows that start with a month and have as many columns. */
  readonly header?: readonly string[];
  /** Shows how the table is read, and lets the user correct it. The corrections come as the `options` of the value. */
  readonly explain?: Explain;
  /** More buttons. */
  readonly children?: ReactNode;
}

function withHeader(source: TableSource, header: readonly string[] | undefined): TableSource {
  const [first = []] = source.rows;
  const startsWithMonth =
    typeof parseMoment(first[0]) === "object" || monthNamed(textOf(first[0])) !== undefined;
  const lacksHeader = header?.length === first.length && startsWithMonth;
  return lacksHeader ? { rows: [[...header], ...source.rows], origin: source.origin } : source;
}

/**
 * A table that is pasted, opened as a file, or taken from the selection in the sheet. It reaches `onChange` later,
 * so the handler must not build on the values of its own render.
 */
export function TableField({
  label,
  hint,
  header,
  explain,
  value,
  onChange,
  children,
}: TableFieldProps): ReactElement {
  const { workbook } = usePane();
  const task = useTableTask(value?.rows);
  const [pasted, setPasted] = useState<{ text: string; source?: TableSource }>({ text: "" });

  const paste = (text: string): void => {
    setPasted({ text });
    onChange(undefined);
    task.run(async (watch) => {
      if (!text.trim()) return;
      const source = withHeader(await readPasted(text, watch), header);
      if (watch.signal?.aborted) return;
      setPasted({ text, source });
      onChange(source);
    });
  };
  const load = (read: (watch: Watch) => Promise<TableSource>): void => {
    // The earlier table goes at once, so that a failed read cannot leave its result on show.
    setPasted({ text: "" });
    onChange(undefined);
    task.run(async (watch) => onChange(withHeader(await read(watch), header)));
  };

  return (
    <div role="group" aria-label={label}>
      <Stack>
        <Field label={label} hint={hint}>
          <Textarea
            rows={2}
            resize="vertical"
            textarea={{ wrap: "off" }}
            placeholder={value ? "Klistra in här för att byta tabell" : "Klistra in här"}
            value={value && value.rows !== pasted.source?.rows ? "" : pasted.text}
            onChange={(_, data) => paste(data.value)}
          />
        </Field>
        <Buttons>
          <Button onClick={() => load((watch) => readSelection(workbook, watch))}>Hämta markeringen</Button>
          <FileButton onOpen={(file) => load((watch) => readFile(file, watch))} />
          {children}
        </Buttons>
        {value && (
          <Hint>
            {counted(value.rows.length, "rad", "rader")} från {value.origin}. {value.remarks?.join(" ")}
            {value.place && " Hämta igen om du ändrar i bladet."}
          </Hint>
        )}
        {value && explain && !vectorOf(value.rows) && (
          <ExplainedTable source={value} explain={explain} onChange={onChange} />
        )}
        <TaskStatus task={task} />
      </Stack>
    </div>
  );
}
