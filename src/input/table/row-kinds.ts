import { refusal, type FjvError } from "../../engine/error";
import type { Field } from "../fields/field";
import { UNIT } from "../fields/quantities";
import type { Cell } from "../values/cell";
import { quote } from "../values/text";
import type { Other } from "../vocabulary/judge";
import { judgeKind, kindColumn, namesOtherQuantity } from "../vocabulary/row-kinds";
import { IS_IT_HEAT, SAYS_HEAT } from "./column-doubts";
import { skipOption } from "./refusals";
import type { Column, Grid, Row } from "./table";

/** More different texts than this are names or remarks, and not kinds. */
const MOST_KINDS = 50;

const OTHER_QUANTITY: Other = { is: "other", meaning: "gäller inte energi", mayInsist: false };

function distinctTexts({ body, headerCells }: Grid, { index }: Column): Set<Cell> | undefined {
  const texts = new Set<Cell>();
  let latest: Cell | undefined;
  for (const cells of body) {
    const cell = cells[index];
    if (typeof cell !== "string" || cell === latest || cell === headerCells[index]) continue;
    if (texts.add((latest = cell)).size > MOST_KINDS) return undefined;
  }
  return texts;
}

/** The cells of a column that say that their row is not the field. A cell in doubt is logged. */
function otherKindsIn(grid: Grid, column: Column, field: Field): Map<Cell, FjvError> {
  const faults = new Map<Cell, FjvError>();
  const role = grid.log.fieldOf(column);
  const kind = role ? role.name === UNIT.name && "unit" : kindColumn(column);
  if (!kind) return faults;
  // An invoice has lines for effekt and flow too.
  const holdsOnlyUse =
    ["supply", "kind"].includes(kind) && !grid.log.reads(({ dimensions }) => dimensions?.[0] === "money");
  const where = column.text ? ` under ${quote(column.text)}` : "";
  for (const cell of distinctTexts(grid, column) ?? []) {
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
 * Finds the rows that a column such as `Energislag`, `Produkt` or `Enhet` says are something else than the field.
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
  if (kinds.length === 0) return undefined;
  return ({ cells }) => {
    for (const { index, faults } of kinds) {
      const fault = faults.get(cells[index] ?? null);
      if (fault) return fault;
    }
    return undefined;
  };
}
