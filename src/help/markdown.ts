import type { Declaration } from "../functions/declaration";
import { writeExample, type ExampleTable, type WrittenExample } from "./example";
import { GROUPS } from "./groups";
import { CONVENTIONS, INTRODUCTION, parameterLabel, signature, TITLE } from "./wording";

const GENERATED = "<!-- Written by `npm run generate` from the declarations in src/functions. -->";

const escaped = (text: string): string => text.replace(/[\\|*_<`]/g, "\\$&");
const tableRow = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;

function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  return [header, header.map(() => "---"), ...rows].map(tableRow).join("\n");
}

function tableBlock({ caption, hasHeader, rows }: ExampleTable): string {
  const cells = rows.map((row) => row.map(escaped));
  const [first = [], ...body] = cells;
  const text = hasHeader
    ? table(first, body)
    : table(
        first.map(() => ""),
        cells,
      );
  return `<details><summary>${caption}</summary>\n\n${text}\n\n</details>`;
}

function exampleBlocks({ about, inputs, formula, result }: WrittenExample): string[] {
  return [
    `**Exempel.** ${escaped(about)}`,
    ...inputs.map(tableBlock),
    `    ${formula}`,
    typeof result === "string" ? escaped(result) : tableBlock(result),
  ];
}

function functionBlocks(declaration: Declaration): string[] {
  const { name, help, details, parameters, examples } = declaration;
  const rows = parameters.map((parameter) => [`\`${parameterLabel(parameter)}\``, escaped(parameter.help)]);
  return [
    `### ${name}`,
    escaped(help),
    `    ${signature(declaration)}`,
    ...(rows.length > 0 ? [table(["Argument", "Betydelse"], rows)] : []),
    ...details.map(escaped),
    ...examples.flatMap((example) => exampleBlocks(writeExample(declaration, example))),
  ];
}

/** The text of docs/funktioner.md. */
export function markdownReference(): string {
  const contents = GROUPS.map(({ job, declarations }) => [
    job,
    declarations.map(({ name }) => `[${name}](#${name.toLowerCase()})`).join(", "),
  ]);
  const blocks = [
    GENERATED,
    `# ${TITLE}`,
    INTRODUCTION,
    CONVENTIONS.map((convention) => `- ${escaped(convention)}`).join("\n"),
    table(["Uppgift", "Funktioner"], contents),
    ...GROUPS.flatMap(({ job, declarations }) => [`## ${job}`, ...declarations.flatMap(functionBlocks)]),
  ];
  return `${blocks.join("\n\n")}\n`;
}
