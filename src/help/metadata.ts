import { DECLARATIONS } from "../functions";
import type { Declaration } from "../functions/declaration";
import { HELP_PAGES } from "../jobs/help/pages";
import { DEVELOPMENT_URL } from "./deployment";

function describe({ name, help, parameters, result }: Declaration): object {
  return {
    id: name,
    name,
    description: help,
    helpUrl: `${DEVELOPMENT_URL}${HELP_PAGES.functions.file}#${name}`,
    // Any other type would let Excel convert a value, or pick one cell of a range, before we can refuse it.
    parameters: parameters.map((parameter) => ({
      name: parameter.name,
      description: parameter.help,
      type: "any",
      dimensionality: "matrix",
      optional: parameter.optional ?? false,
    })),
    result: { type: "any", dimensionality: result },
    // The pane finds an error's full reason by the address of its cell.
    options: { requiresAddress: true },
  };
}

/** Excel's metadata for the custom functions. */
export const functionsJson = (): string =>
  JSON.stringify({ allowErrorForDataTypeAny: true, functions: DECLARATIONS.map(describe) }, null, 2);
