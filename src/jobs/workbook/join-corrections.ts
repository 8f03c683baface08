import { FjvError } from "../../engine/error";
import { findByPosition } from "../../input/table/column-reference";
import type { TableSource } from "../sheets/sources";
import { joinOptions, settingIn, SKIPPED } from "./corrections";
import type { TableKind } from "./table-kinds";
import { readingOf } from "./table-reading";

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
  if (unnamed) return `Ge den rättade kolumnen i ${unnamed.origin} en kort, egen rubrik.`;
  return { options: joinOptions(own, ...sources.map(({ options }) => options)) };
}

type Tables = Readonly<Partial<Record<TableKind, TableSource>>>;

/** `enhet` in `val` is the unit of every energy column that states none, in all of a function's tables. */
function hasUnitsInConflict(tables: Tables): boolean {
  const units = (Object.entries(tables) as [TableKind, TableSource | undefined][]).flatMap(
    ([kind, table]) => {
      const columns = table && !table.derived ? readingOf(kind, table).columns : [];
      const hasBareEnergy = columns.some(
        ({ field, isUnitStated }) => field?.dimensions?.includes("energy") && !isUnitStated,
      );
      return hasBareEnergy ? (settingIn(table?.options, "enhet") ?? "kWh") : [];
    },
  );
  return new Set(units).size > 1;
}

/** As `joinCorrections`, for the workbook's tables in the order of the function's arguments. Throws a refusal. */
export function optionsWith(own: string, tables: Tables): string {
  if (hasUnitsInConflict(tables))
    throw new FjvError(
      "Tabellerna har olika enheter som inte står i rubrikerna. Skriv enheten i rubriken, som Förbrukning (MWh).",
    );
  const joined = joinCorrections(own, Object.values(tables).filter(Boolean));
  if (typeof joined === "string") throw new FjvError(joined);
  return joined.options;
}
