import { parseArgs } from "node:util";
import { FjvError } from "../engine/error";
import { listInWords } from "../engine/swedish";

export interface Arguments<Option extends string, Switch extends string> {
  readonly values: Partial<Record<Option, string> & Record<Switch | "help", true>>;
  readonly positionals: readonly string[];
}

/** Node's strict mode would refuse the same things, but in English. */
export function readArguments<Option extends string, Switch extends string = never>(
  args: string[],
  withValue: readonly Option[],
  switches: readonly Switch[] = [],
): Arguments<Option, Switch> {
  const known: readonly string[] = [...withValue, ...switches, "help"];
  const { values, positionals, tokens } = parseArgs({
    args,
    options: {
      ...Object.fromEntries(withValue.map((name) => [name, { type: "string" } as const])),
      help: { type: "boolean", short: "h" },
    },
    strict: false,
    tokens: true,
  });
  const options = tokens.filter((token) => token.kind === "option");
  for (const { name, rawName, value } of options) {
    const takesValue = withValue.includes(name as Option);
    if (!known.includes(name)) {
      const flags = listInWords(known.map((flag) => `--${flag}`));
      throw new FjvError(`Flaggan ${rawName} finns inte. Kommandot tar ${flags}.`);
    }
    if (takesValue && (!value || value.startsWith("--")))
      throw new FjvError(`Skriv ett värde efter ${rawName}.`);
    if (!takesValue && value !== undefined) throw new FjvError(`Skriv ${rawName} utan värde.`);
    if (options.filter((other) => other.name === name).length > 1)
      throw new FjvError(`Flaggan ${rawName} står flera gånger. Ange den en gång.`);
  }
  return { values: values as Arguments<Option, Switch>["values"], positionals };
}
