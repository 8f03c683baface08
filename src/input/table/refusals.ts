import { MESSAGE_LIMIT, refusal, type FaultFields, type FjvError } from "../../engine/error";
import { listInWords } from "../../engine/swedish";
import type { Field } from "../fields/field";
import { quote } from "../values/text";
import { referenceTo } from "./column-reference";
import type { Column, Grid } from "./table";

type Headed = Pick<Grid, "name" | "headerRow" | "allColumns" | "tableNumber">;

/** As many of the table's headers as the message has room for. */
function withHeaders(reason: string, { allColumns }: Headed): string {
  const texts = allColumns.flatMap(({ text }) => (text ? quote(text).slice(1, -1) : []));
  for (let count = Math.min(texts.length, 40); count > 0; count--) {
    const message = `${reason} Rubriker: ${texts.slice(0, count).join(", ")}${count < texts.length ? " …" : "."}`;
    if (message.length <= MESSAGE_LIMIT) return message;
  }
  return reason;
}

/** Refuses a whole table, and lists the headers that were seen. */
export const tableRefusal = (
  table: Headed,
  reason: string,
  column?: Column,
  fields?: FaultFields,
): FjvError =>
  refusal(withHeaders(`${table.name}: ${reason}`, table), {
    table: table.name,
    ...(column && { row: table.headerRow, column: column.index + 1 }),
    ...fields,
  });

/** `"Förbrukning"`, or `"Förbrukning" under "El"` */
export const quoteHeader = ({ text, group }: Column): string =>
  quote(text) + (group === undefined ? "" : ` under ${quote(group)}`);

/** `kolumn effekt=Avtal` */
export const columnOption = ({ allColumns, tableNumber }: Headed, field: Field, column: Column): string =>
  `kolumn ${field.name}=${referenceTo(allColumns, column.index, tableNumber)}`;

/** `hoppa över=Från, Till` */
export const skipOption = (
  { allColumns, tableNumber }: Headed,
  ...columns: readonly (Column | undefined)[]
): string =>
  `hoppa över=${columns.flatMap((column) => (column ? referenceTo(allColumns, column.index, tableNumber) : [])).join(", ")}`;

/** Nothing says which is right, so the advice offers both. */
export function rivalsRefusal(table: Headed, field: Field, rivals: readonly Column[]): FjvError {
  const pair = rivals.slice(0, 2);
  const texts = listInWords(pair.map(({ text }) => quote(text)));
  const options = pair.map((column) => `"${columnOption(table, field, column)}"`).join(" eller ");
  return tableRefusal(
    table,
    `två kolumner betyder samma sak, ${texts}. Välj med val ${options}.`,
    rivals[1],
    {
      problem: "ambiguous",
      field: field.name,
    },
  );
}

/** For a column that changes what a row means, in a way that this table has no use for. */
export function unreadRefusal(table: Headed, column: Column): FjvError {
  const option = skipOption(table, column);
  return tableRefusal(
    table,
    `kolumnen ${quote(column.text)} kan ändra vad raderna betyder. Räkna in den i tabellen, eller ange val "${option}" om den inte ska räknas.`,
    column,
    { problem: "ambiguous", option },
  );
}

export const missingHeaderRow = ({ name, wanted }: { name: string; wanted: string }): FjvError =>
  refusal(
    `${name} saknar en rubrikrad med ${wanted}. Ta med rubrikerna i området, till exempel Tabell1[#Alla].`,
    { table: name, problem: "missing" },
  );
