import { DECLARATIONS } from "../functions";
import type { Declaration } from "../functions/declaration";
import { writeExample, type ExampleRange, type WrittenExample } from "./example";
import { CONVENTIONS, INTRODUCTION, parameterLabel, signature, TITLE } from "./wording";

const GENERATED = "<!-- Written by `npm run generate` from the declarations in src/functions. -->";

const escaped = (text: string): string => text.replace(/[\\|*_<`]/g, "\\$&");
const tableRow = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;

function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  return [header, header.map(() => "---"), ...rows].map(tableRow).join("\n");
}

function rangeBlock({ caption, rows }: ExampleRange): string {
  const header = (rows[0] ?? []).map(() => "");
  const cells = rows.map((row) => row.map(escaped));
  return `<details><summary>${caption}</summary>\n\n${table(header, cells)}\n\n</details>`;
}

function exampleBlocks({ about, formula, result, ranges }: WrittenExample): string[] {
  return [`**Exempel.** ${escaped(about)}`, `    ${formula}`, escaped(result), ...ranges.map(rangeBlock)];
}

function functionBlocks(declaration: Declaration): string[] {
  const { name, help, details, parameters, examples } = declaration;
  const rows = parameters.map((parameter) => [`\`${parameterLabel(parameter)}\``, escaped(parameter.help)]);
  return [
    `## ${name}`,
    escaped(help),
    `    ${signature(declaration)}`,
    ...(rows.length > 0 ? [table(["Argument", "Betydelse"], rows)] : []),
    ...details.map(escaped),
    ...examples.flatMap((example) => exampleBlocks(writeExample(declaration, example))),
  ];
}

/** The text of docs/funktioner.md. */
export function markdownReference(): string {
  const contents = DECLARATIONS.map(({ name, help }) => [`[${name}](#${name.toLowerCase()})`, escaped(help)]);
  const blocks = [
    GENERATED,
    `# ${TITLE}`,
    INTRODUCTION,
    CONVENTIONS.map((convention) => `- ${escaped(convention)}`).join("\n"),
    table(["Funktion", "Vad den ger"], contents),
    ...DECLARATIONS.flatMap(functionBlocks),
  ];
  return `${blocks.join("\n\n")}\n`;
}
