import { FjvError } from "../engine/error";
import { isoDate } from "../engine/swedish";
import type { Declaration, Example } from "../functions/declaration";
import type { Cell, Range } from "../input/values/cell";
import { addressOf } from "../jobs/sheets/address";
import { planCell } from "../jobs/sheets/builder";
import { lookFor } from "../jobs/sheets/fit";
import { DATE, RIGHT, TEXT } from "../jobs/sheets/looks";

/** Cells as the reader would see them in a sheet. */
export interface ExampleTable {
  readonly caption: string;
  readonly hasHeader: boolean;
  /** For each column. */
  readonly isFigure: readonly boolean[];
  readonly rows: readonly (readonly string[])[];
}

export interface WrittenExample {
  readonly about: string;
  readonly inputs: readonly ExampleTable[];
  readonly formula: string;
  /** A single value is put in words. */
  readonly result: ExampleTable | string;
}

const MOST_DECIMALS = 4;

function cellText(cell: Cell): string {
  if (typeof cell === "number") return String(cell).replace(".", ",");
  if (typeof cell === "boolean") return cell ? "SANT" : "FALSKT";
  if (cell instanceof FjvError) return cell.kind === "no-price" ? "#SAKNAS!" : "#VÄRDEFEL!";
  return cell instanceof Error ? cell.message : (cell ?? "");
}

const literal = (value: Cell): string =>
  typeof value === "string" ? `"${value.replaceAll('"', '""')}"` : cellText(value);

/** Amounts with one decimal are kronor and öre, so they get two. */
const figure = (value: number): string =>
  value.toLocaleString("sv-SE", {
    minimumFractionDigits: Number.isInteger(value) || Math.abs(value) < 100 ? 0 : 2,
    maximumFractionDigits: MOST_DECIMALS,
  });

function writeTable(caption: string, rows: Range): ExampleTable {
  const [first = []] = rows;
  const hasHeader = rows.length > 1 && first.every((cell) => typeof cell === "string");
  const body = rows.slice(hasHeader ? 1 : 0);
  const looks = first.map((title, column) =>
    lookFor(
      hasHeader ? planCell(title) : null,
      body.map((cells) => planCell(cells[column] ?? null)),
    ),
  );
  function write(cell: Cell, column: number): string {
    const look = looks[column];
    if (typeof cell !== "number" || look === TEXT || look === RIGHT) return cellText(cell);
    return look === DATE ? isoDate(cell) : figure(cell);
  }
  return {
    caption,
    hasHeader,
    isFigure: looks.map((look) => look !== TEXT),
    rows: rows.map((cells) => cells.map(write)),
  };
}

/** In Swedish Excel's syntax. Ranges stand side by side from A1, with an empty column between them. */
export function writeExample({ name, parameters, run }: Declaration, example: Example): WrittenExample {
  const inputs: ExampleTable[] = [];
  let column = 0;
  const args = example.args.map((argument, index) => {
    if (!Array.isArray(argument)) return literal(argument);
    const columns = argument[0]?.length ?? 1;
    const address = addressOf({ row: 0, column, rows: argument.length, columns });
    column += columns + 1;
    inputs.push(writeTable(`Indata: ${parameters[index]?.name} i ${address}`, argument));
    return address;
  });
  const result = run(...example.args);
  return {
    about: example.about,
    inputs,
    formula: `=FJV.${name}(${args.join(";")})`,
    result: Array.isArray(result)
      ? writeTable("Resultat", result)
      : `Resultat: ${typeof result === "number" ? figure(result) : cellText(result)}`,
  };
}
