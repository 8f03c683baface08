import { parseNumberText } from "../values/number-text";

const SAMPLE_LENGTH = 50_000;

/** Papa Parse's own guess wants rows of one length, which title rows and decimal commas defeat. */
export function delimiterOf(text: string): string {
  const lines = text
    .slice(0, SAMPLE_LENGTH)
    .replace(/"[^"]*"/g, "")
    .split("\n");
  const linesWith = (mark: string): string[] => lines.filter((line) => line.includes(mark));
  // A single column of numbers has its commas inside them.
  const isOneColumn = linesWith(",").every((line) => parseNumberText(line)?.suffix === "");
  const commas = isOneColumn ? 0 : linesWith(",").length;
  const [tabs, semicolons] = [linesWith("\t").length, linesWith(";").length];
  if (commas > 2 * Math.max(tabs, semicolons)) return ",";
  return tabs > semicolons ? "\t" : ";";
}
