import { parseArgs } from "node:util";
import { FjvError } from "../engine/error";

export interface Arguments {
  readonly wantsHelp: boolean;
  /** The value of the command's one option. */
  readonly value: string | undefined;
  readonly positionals: readonly string[];
}

/** Node's strict mode would refuse the same things, but in English. */
export function readArguments(args: string[], option: string): Arguments {
  const { values, positionals, tokens } = parseArgs({
    args,
    options: { [option]: { type: "string" }, help: { type: "boolean", short: "h" } },
    strict: false,
    tokens: true,
  });
  for (const token of tokens)
    if (token.kind === "option" && token.name !== option && token.name !== "help")
      throw new FjvError(`Flaggan ${token.rawName} finns inte. Kommandot tar --${option} och --help.`);
  const value = values[option];
  if (typeof value === "boolean") throw new FjvError(`Skriv ett värde efter --${option}.`);
  return { wantsHelp: values.help === true, value, positionals };
}
