import { refusal, type FjvError } from "../../engine/error";
import type { Field } from "../fields/field";
import { CATEGORY, SITE } from "../fields/identities";
import { UNIT } from "../fields/quantities";
import type { Cell } from "../values/cell";
import { isBlank, quote } from "../values/text";
import type { Other } from "../vocabulary/judge";
import { judgeKind, kindColumn, namesOtherQuantity, supplyInHeading } from "../vocabulary/row-kinds";
import { IS_IT_HEAT, SAYS_HEAT } from "./column-doubts";
import { skipOption } from "./refusals";
import type { Column, Grid, Row } from "./table";

/** More different texts than this are names or remarks, and not kinds. */
const MOST_KINDS = 50;

const OTHER_QUANTITY: Other = { is: "other", meaning: "gäller inte energi", mayInsist: false };

/** A column's few different texts, without its header's. */
export function distinctTexts(rows: readonly (readonly Cell[])[], { index, text }: Column): string[] {
  const texts = new Set<string>();
  let latest: Cell | undefined;
  for (const cells of rows) {
    const cell = cells[index];
    if (typeof cell !== "string" || cell === latest) continue;
    if (texts.add((latest = cell)).size > MOST_KINDS) return [];
  }
  return [...texts].filter((cell) => !isBlank(cell) && cell.trim() !== text);
}

/** The only text on a row that has nothing else, which then heads the rows below it. */
function headingIn(cells: readonly Cell[]): string | undefined {
  let heading: string | undefined;
  for (const cell of cells) {
    if (!cell) continue;
    if (heading || typeof cell !== "string") return undefined;
    heading = cell;
  }
  return heading;
}

/** The rows from a heading such as `El` down to the next one that names the heat. */
function otherSections({ body, headerRow }: Grid): Map<readonly Cell[], FjvError> {
  const faults = new Map<readonly Cell[], FjvError>();
  let fault: FjvError | undefined;
  body.forEach((cells, at) => {
    const heading = headingIn(cells);
    const supply = heading && supplyInHeading(heading);
    if (supply === "heat") fault = undefined;
    if (supply === "other") {
      const reason = `Raden står under rubriken ${quote(heading)} på rad ${headerRow + at + 1}, som inte är fjärrvärme. Ta bort raden, eller skriv Fjärrvärme på en egen rad ovanför den.`;
      fault = refusal(reason, { problem: "unlikely" });
    } else if (fault) faults.set(cells, fault);
  });
  return faults;
}

/** The cells of a column that say that their row is not the field. A cell in doubt is logged. */
function otherKindsIn(grid: Grid, column: Column, field: Field): Map<Cell, FjvError> {
  const faults = new Map<Cell, FjvError>();
  const role = grid.log.fieldOf(column);
  const mayNameSupply = !role || role.name === CATEGORY.name || role.name === SITE.name;
  const kind = mayNameSupply ? kindColumn(column) : role.name === UNIT.name && "unit";
  if (!kind || (role && (kind === "kind" || kind === "supply"))) return faults;
  // An invoice has lines for effekt and flow too.
  const holdsOnlyUse =
    ["supply", "kind"].includes(kind) && !grid.log.reads(({ dimensions }) => dimensions?.[0] === "money");
  const where = column.text ? ` under ${quote(column.text)}` : "";
  for (const cell of distinctTexts(grid.body, column)) {
    const verdict = holdsOnlyUse && namesOtherQuantity(cell) ? OTHER_QUANTITY : judgeKind(cell, kind, field);
    if (verdict.is === "other") {
      const option = skipOption(grid, column);
      const reason = `Raden ${verdict.meaning}: det står ${quote(cell)}${where}. Ta bort raden, eller ange val "${option}" om alla rader gäller fjärrvärme.`;
      faults.set(cell, refusal(reason, { problem: "unlikely", column: column.index + 1, option }));
    } else if (verdict.is === "doubt" && !grid.isHeat) {
      const finding = `Rader med ${quote(cell)}${where} räknas som fjärrvärme.`;
      // Skipping the column would let in the rows that it shows to be something else.
      grid.log.doubt({
        table: grid.name,
        column: column.index + 1,
        finding,
        question: IS_IT_HEAT,
        yes: SAYS_HEAT,
      });
    }
  }
  return faults;
}

/**
 * Finds the rows that a column such as `Energislag`, `Produkt` or `Enhet`, or a heading, says are something else than the field.
 * Call it when every column that is read has its role in the log. It gives nothing if there are no such rows.
 */
export function otherRowReader(
  grid: Grid,
  field: Field,
  columns: readonly Column[] = grid.openColumns,
): ((row: Pick<Row, "cells">) => FjvError | undefined) | undefined {
  const kinds = columns
    .map((column) => ({ index: column.index, faults: otherKindsIn(grid, column, field) }))
    .filter(({ faults }) => faults.size > 0);
  const sections = otherSections(grid);
  if (kinds.length === 0 && sections.size === 0) return undefined;
  return ({ cells }) => {
    for (const { index, faults } of kinds) {
      const fault = faults.get(cells[index] ?? null);
      if (fault) return fault;
    }
    return sections.get(cells);
  };
}
