import type { Cell } from "../input/values/cell";
import type { Declaration, Example } from "../functions/declaration";
import { addressOf } from "../taskpane/sheets/address";

/** Cells that an example's formula refers to, as the reader would type them. */
export interface ExampleRange {
  readonly caption: string;
  readonly rows: readonly (readonly string[])[];
}

export interface WrittenExample {
  readonly about: string;
  readonly formula: string;
  readonly result: string;
  readonly ranges: readonly ExampleRange[];
}

function cellText(cell: Cell): string {
  if (typeof cell === "number") return String(cell).replace(".", ",");
  if (typeof cell === "boolean") return cell ? "SANT" : "FALSKT";
  return cell instanceof Error ? cell.message : (cell ?? "");
}

const literal = (value: Cell): string =>
  typeof value === "string" ? `"${value.replaceAll('"', '""')}"` : cellText(value);

function resultText({ at, gives }: Example): string {
  const value =
    typeof gives === "number" ? gives.toLocaleString("sv-SE", { maximumFractionDigits: 10 }) : `”${gives}”`;
  return at ? `Ger en tabell med ${value} på rad ${at[0]}, kolumn ${at[1]}.` : `Ger ${value}.`;
}

/** In Swedish Excel's syntax. Ranges stand side by side from A1, with an empty column between them. */
export function writeExample({ name, parameters }: Declaration, example: Example): WrittenExample {
  const ranges: ExampleRange[] = [];
  let column = 0;
  const args = example.args.map((argument, index) => {
    if (!Array.isArray(argument)) return literal(argument);
    const columns = argument[0]?.length ?? 1;
    const address = addressOf({ row: 0, column, rows: argument.length, columns });
    column += columns + 1;
    ranges.push({
      caption: `${parameters[index]?.name} i ${address}`,
      rows: argument.map((row) => row.map(cellText)),
    });
    return address;
  });
  return {
    about: example.about,
    formula: `=FJV.${name}(${args.join(";")})`,
    result: resultText(example),
    ranges,
  };
}
