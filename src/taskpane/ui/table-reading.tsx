import { Button, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
import { attempt, FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { counted, formatNumber, isoDate, listInWords } from "../../engine/swedish";
import type { ColumnReading, Explain, TableReading } from "../../input/table/reading";
import type { Cell } from "../../input/values/cell";
import { isBlank, textOf } from "../../input/values/text";
import { lookFor } from "../../jobs/sheets/fit";
import { DATE } from "../../jobs/sheets/looks";
import type { TableSource } from "../../jobs/sheets/sources";
import { Buttons, Hint, Stack } from "./layout";
import { Notes } from "./messages";
import { SAYS_HEAT } from "../../input/table/column-doubts";
import { withAnswer } from "../../jobs/workbook/corrections";
import { DoubtQuestions } from "./doubt-questions";
import { ColumnRow } from "./table-reading-column";

const useStyles = makeStyles({
  summary: { ...typographyStyles.caption1, cursor: "pointer", color: tokens.colorBrandForeground2 },
  columns: { listStyle: "none", margin: 0, padding: 0 },
});

const FIRST_ROWS = 3;
const MOST_COLUMNS = 60;
const MOST_NAMED = 6;

/** `12 kunder. Läser Kund, Förbrukning i kWh och Effekt i kW.` */
function summarise({ columns, count, refusal, fields }: TableReading): string {
  if (refusal) {
    const field = fields.find(({ name }) => name === refusal.fields.field);
    const isAboutRoles = field && refusal.fields.problem !== "unlikely";
    return isAboutRoles ? `Välj vilken kolumn som är ${field.label}` : "Så långt har tabellen lästs";
  }
  const read = columns.flatMap(({ field, unit }) => (field ? [field.label + (unit && ` i ${unit}`)] : []));
  const distinct = [...new Set(read)];
  const named = distinct.length > MOST_NAMED ? [...distinct.slice(0, MOST_NAMED - 1), "fler"] : distinct;
  return `Läst som ${count ? `${count}, med ` : ""}${listInWords(named)}`;
}

/** As the sheet shows it: a date is a number there, and a figure may have fifteen digits. */
function sampleText(cell: Cell | undefined, { field, header }: ColumnReading): string {
  if (typeof cell !== "number") return textOf(cell);
  if (lookFor(field?.name ?? header, [cell]) === DATE) return isoDate(Math.floor(cell));
  return Number.isInteger(cell) ? textOf(cell) : formatNumber(Exact.of(cell));
}

interface ReadingProps {
  readonly source: TableSource;
  readonly reading: TableReading;
  /** Gets the table with its new `options`. */
  readonly onChange: (source: TableSource) => void;
}

/** How a table was read, column by column, with a way to correct it. It opens by itself for a refused table. */
export function TableReadingPanel({ source, reading, onChange }: ReadingProps): ReactElement | null {
  const styles = useStyles();
  const { rows, options } = source;

  const [toggled, setToggled] = useState<{ readonly rows: unknown; readonly isOpen: boolean }>();

  const columns = reading.columns.slice(0, MOST_COLUMNS);
  if (columns.length === 0) return <Notes notes={reading.notes} />;

  const isOpen = toggled?.rows === rows ? toggled.isOpen : !!reading.refusal;
  const correct = (corrected: string | undefined): void => {
    setToggled({ rows, isOpen: true });
    onChange({ ...source, options: corrected });
  };
  const below = reading.headerRow ?? 0;
  const firstRows = rows
    .slice(below, below + 5 * FIRST_ROWS)
    .filter((cells) => !cells.every(isBlank))
    .slice(0, FIRST_ROWS);
  const questionsWhere = (isHere: (column: number | undefined) => boolean): ReactElement => (
    <DoubtQuestions
      doubts={reading.doubts.filter(({ column }) => isHere(column))}
      value={options}
      onChange={(answered) => onChange({ ...source, options: answered })}
    />
  );
  const hidden = reading.columns.length - columns.length;
  return (
    <>
      {reading.refusal?.fields.option === SAYS_HEAT && (
        <Buttons>
          <Button size="small" onClick={() => correct(withAnswer(options, SAYS_HEAT))}>
            Det är ändå fjärrvärme
          </Button>
        </Buttons>
      )}
      {!isOpen && questionsWhere(() => true)}
      <details open={isOpen}>
        <summary
          className={styles.summary}
          onClick={(event) => {
            event.preventDefault();
            setToggled({ rows, isOpen: !isOpen });
          }}
        >
          {summarise(reading)}
        </summary>
        {isOpen && (
          <Stack>
            <ul className={styles.columns} aria-label="Tabellens kolumner">
              {columns.map((column, index) => {
                const cells = firstRows.map((row) => sampleText(row[index], column));
                const sample = cells.map((text) => text || "–").join(" · ");
                const isEmpty = !column.header && cells.every((text) => !text);
                return (
                  !isEmpty && (
                    <ColumnRow
                      key={index}
                      column={column}
                      fields={reading.fields}
                      sample={sample}
                      value={options}
                      onChange={correct}
                    >
                      {questionsWhere((doubted) => doubted === index + 1)}
                    </ColumnRow>
                  )
                );
              })}
            </ul>
            {questionsWhere((column = Infinity) => column > columns.length)}
            {hidden > 0 && (
              <Hint>Tabellen har {counted(hidden, "kolumn", "kolumner")} till, som inte visas.</Hint>
            )}
            <Notes notes={reading.notes} />
            {options && (
              <Buttons>
                <Button size="small" onClick={() => correct(undefined)}>
                  Återställ tolkningen
                </Button>
              </Buttons>
            )}
          </Stack>
        )}
      </details>
    </>
  );
}

/** The panel for a table that is quick enough to read at once. */
export function ExplainedTable({
  explain,
  ...props
}: Omit<ReadingProps, "reading"> & { readonly explain: Explain }): ReactElement | null {
  const { rows, options } = props.source;
  const reading = useMemo(() => attempt(() => explain(rows, options ?? null)), [explain, rows, options]);
  return reading instanceof FjvError ? null : <TableReadingPanel reading={reading} {...props} />;
}
