import { findByPosition } from "../../input/table/column-reference";
import type { TableSource } from "../sheets/sources";
import { joinOptions, SKIPPED } from "../workbook/corrections";

function namesByLetter({ options = "" }: TableSource): boolean {
  return options.split("; ").some((pair) => {
    const [key = "", column = ""] = pair.split("=");
    return (
      (key === SKIPPED || key.startsWith("kolumn ")) &&
      column.length === 1 &&
      findByPosition(column) !== undefined
    );
  });
}

/**
 * The corrections of a function's tables as one `val`, or what the user must change first: a letter in `val` means
 * a column of the first table, so a later table can be corrected only by its headers.
 */
export function joinCorrections(
  own: string,
  tables: readonly (TableSource | string | null)[],
): { readonly options: string } | string {
  const sources = tables.filter((table) => typeof table === "object" && table !== null);
  const unnamed = sources.slice(1).find(namesByLetter);
  if (unnamed)
    return `Ge den rättade kolumnen i ${unnamed.origin} en kort, egen rubrik, och hämta tabellen igen.`;
  return { options: joinOptions(own, ...sources.map(({ options }) => options)) };
}
