import { Button, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement, type ReactNode } from "react";
import { FjvError } from "../../engine/error";
import type { Watch } from "../../input/steps";
import { findDateQuestion } from "../../jobs/workbook/date-order";
import { counted } from "../../jobs/shared/wording";
import { receiveTables, type Receipt } from "../../jobs/workbook/receive";
import type { TableReading } from "../../input/table/reading";
import { KINDS, type TableKind } from "../../jobs/workbook/table-kinds";
import { describeTable, readingOf } from "../../jobs/workbook/table-reading";
import type { KeptTable } from "../../jobs/workbook/tables";
import { Buttons, Hint, Stack } from "./layout";
import { Fault, Message, Notes, Question, TaskStatus } from "./messages";
import { ListColumnOffer } from "./list-column-offer";
import { usePane } from "./pane-context";
import { TableReadingPanel } from "./table-reading";
import { TableSources, type ReadTables } from "./table-sources";
import { useTask, type Task } from "./task";
import { useKeptTables } from "./use-table";

const useStyles = makeStyles({
  card: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    gap: tokens.spacingVerticalXS,
    padding: tokens.spacingHorizontalS,
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusLarge,
  },
  top: { display: "flex", alignItems: "center", gap: tokens.spacingHorizontalXS },
  title: { ...typographyStyles.body1Strong, flexGrow: 1, minWidth: 0 },
  action: { minWidth: 0, flexShrink: 0 },
});

const OPENINGS = {
  add: "Nya rader läggs sist i tabellen. Rader som redan finns läggs inte till igen.",
  replace:
    "Den nya tabellen används i stället, även av blad som redan är infogade. Den gamla står kvar i sitt blad.",
};
type Opening = keyof typeof OPENINGS;

const clicks = <Work,>(
  answers: Readonly<Record<string, Work>>,
  start: (work: Work) => void,
): Record<string, () => void> =>
  Object.fromEntries(Object.entries(answers).map(([text, work]) => [text, () => start(work)]));

/** The reader counts customers, also where they are the user's own buildings. */
const inUsersWords = (reading: TableReading, label: string | undefined): TableReading =>
  label === "Fastigheter"
    ? { ...reading, count: reading.count?.replace(/\bkund(?=(er)?$)/, "fastighet") }
    : reading;

function TableDetails({
  kind,
  label,
  table,
  task,
}: {
  kind: TableKind;
  label?: string;
  table: KeptTable;
  task: Task;
}): ReactElement {
  const { tables } = usePane();
  const reading = useMemo(() => inUsersWords(readingOf(kind, table), label), [kind, table, label]);
  const summary = useMemo(() => describeTable(table, reading), [table, reading]);
  const correct = (options: string | undefined): void => task.run(() => tables.correct(kind, options));
  const dates = useMemo(() => findDateQuestion(table, reading), [table, reading]);
  return (
    <>
      <Hint>{summary}</Hint>
      {dates && (
        <Question answers={clicks(dates.answers, (edit) => task.run(() => tables.edit(kind, table, edit())))}>
          Vilken dag är {dates.sample}? Tabellens datum skrivs om på samma sätt.
        </Question>
      )}
      {table.headerBeside && (
        <Question answers={{ "Ta med den": () => task.run(() => tables.widen(kind)) }} intent="info">
          Kolumnen ”{table.headerBeside}” står intill tabellen men ingår inte.
        </Question>
      )}
      {kind === "customers" && <ListColumnOffer table={table} onChange={correct} />}
      <TableReadingPanel source={table} reading={reading} onChange={({ options }) => correct(options)} />
    </>
  );
}

interface WorkbookTableProps {
  readonly kind: TableKind;
  /** The user's word for it in this job, such as Fastigheter. An imported file's sheet gets it too. */
  readonly label?: string;
  readonly hint?: string;
  /** The job works without it, so it is folded away until it is asked for. */
  readonly isOptional?: boolean;
  readonly children?: ReactNode;
}

/** One of the workbook's tables: what it holds and how it is read, or else a request for it. */
export function WorkbookTable({ kind, label, hint, isOptional, children }: WorkbookTableProps): ReactElement {
  const styles = useStyles();
  const { tables } = usePane();
  const kept = useKeptTables()[kind];
  const task = useTask();
  const [opening, setOpening] = useState<Opening>();
  const [question, setQuestion] = useState<Receipt["question"]>();
  const [unread, setUnread] = useState<readonly string[]>([]);
  const table = kept instanceof FjvError ? undefined : kept;
  const title = label ?? KINDS[kind].title;

  const follow = (work: (watch: Watch) => Promise<Receipt | undefined>): void => {
    setQuestion(undefined);
    task.run(async (watch) => {
      const receipt = await work(watch);
      if (receipt) setOpening(undefined);
      setQuestion(receipt?.question);
      return receipt?.message;
    });
  };
  const receive = (read: ReadTables): void =>
    follow(async (watch) => {
      setUnread([]);
      const sources = await read(watch);
      setUnread(sources.flatMap((source) => source.unread ?? []));
      const delivery = { kind, sources, replaces: !table || opening === "replace", sheetName: label };
      return delivery.sources.length > 0 ? receiveTables(tables, delivery, watch) : undefined;
    });
  const action = (text: string, opens: Opening): ReactElement => (
    <Button
      size="small"
      className={styles.action}
      aria-expanded={opening === opens}
      onClick={() => setOpening(opening === opens ? undefined : opens)}
    >
      {text}
    </Button>
  );

  return (
    <div role="group" aria-label={title} className={styles.card}>
      <div className={styles.top}>
        <span className={styles.title}>{title}</span>
        {table && action("Lägg till", "add")}
        {table && action("Byt", "replace")}
        {!table && isOptional && action("Hämta", "replace")}
      </div>
      <Stack>
        {kept instanceof FjvError && <Fault error={kept} />}
        {!table && <Hint>{hint ?? KINDS[kind].hint}</Hint>}
        {table && opening && <Hint>{OPENINGS[opening]}</Hint>}
        {(opening ?? (!table && !isOptional)) && <TableSources label={title} onRead={receive} />}
        {kept && (opening === "replace" || !table) && (
          <Buttons>
            <Button
              size="small"
              onClick={() => task.run(() => tables.forget(kind).then(() => setOpening(undefined)))}
            >
              Sluta använda tabellen
            </Button>
          </Buttons>
        )}
        <TaskStatus task={task} />
        {unread.length > 0 && (
          <Message intent="warning" title={`${counted(unread.length, "fil", "filer")} gick inte att läsa.`}>
            <Notes notes={unread} />
          </Message>
        )}
        {question && <Question answers={clicks(question.answers, follow)}>{question.text}</Question>}
        {table && <TableDetails kind={kind} label={label} table={table} task={task} />}
        {children}
      </Stack>
    </div>
  );
}
