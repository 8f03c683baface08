import { aFewInWords } from "../../engine/meter/month-total";
import { assumption } from "../../engine/note";
import { capitalised } from "../../engine/swedish";
import { METER, METER_UNIT, METER_USE, names, SUPPLY } from "../fields/meter";
import { IS_IT_HEAT, SAYS_HEAT } from "../table/column-doubts";
import { skipOption, tableRefusal } from "../table/refusals";
import { distinctTexts } from "../table/row-kinds";
import type { Column, Row } from "../table/table";
import type { Cell } from "../values/cell";
import { isBlankOrZero, quote } from "../values/text";
import { isHotWaterEnergy } from "../vocabulary/harmless";
import { parseHeader, says } from "../vocabulary/header";
import { judge, type Verdict } from "../vocabulary/judge";
import { namesKindOfMeter } from "../vocabulary/meter-words";
import { QUALIFIERS } from "../vocabulary/qualifiers";
import { judgeKind, kindColumn, type KindColumn } from "../vocabulary/row-kinds";
import { namesHeat, namesOtherSupply } from "../vocabulary/titles";
import { cellsOf, type SeriesTable } from "./series-table";

function kindOf(column: Column): KindColumn | undefined {
  if (names(column, METER_UNIT)) return "unit";
  // The corner of a cross table may hold a year or a unit.
  const isCorner = column.index === 0 && column.name === "";
  const kind = kindColumn(column);
  return kind !== "supply" && (isCorner || names(column, METER)) ? "kind" : kind;
}

/** An export may also list the same meter's earlier year, or its rolling sum, as rows of their own. */
function judgeRows(cell: string, column: Column, kind: KindColumn): Verdict {
  const label = parseHeader(cell);
  // `Elmätare` says what it measures, and `Solhuset` only where.
  if (names(column, METER) && !namesKindOfMeter(label)) return { is: "known" };
  const isOtherFigure = says(label, "previous", "rolling", "difference") || label.unit?.dimension === "money";
  return isOtherFigure && (kind === "kind" || kind === "supply")
    ? judge(label, METER_USE)
    : judgeKind(cell, kind, METER_USE);
}

/** Hot water is as often metered in m³, which cannot be a part of the heat. */
function isHotWaterRow({ cells }: Row, { index }: Column): boolean {
  const isVolume = (cell: Cell): boolean =>
    typeof cell === "string" && parseHeader(cell).unit?.dimension === "volume";
  return isHotWaterEnergy(parseHeader(cells[index] ?? null)) && !cells.some(isVolume);
}

function doubtRows(table: SeriesTable, column: Column, finding: string, question: string): void {
  if (!table.isHeat)
    table.log.doubt({ table: table.name, column: column.index + 1, finding, question, yes: SAYS_HEAT });
}

/** A merged cell says what its rows hold on the first of them only. */
function rowsWithout(rows: readonly Row[], { index }: Column, kinds: readonly Cell[]): Row[] {
  let isKept = true;
  return rows.filter(({ cells }) => {
    const cell = cells[index] ?? null;
    if (!isBlankOrZero(cell)) isKept = !kinds.includes(cell);
    return isKept;
  });
}

function withoutOtherRows(table: SeriesTable, column: Column): SeriesTable {
  const kind = kindOf(column);
  const judged = kind
    ? distinctTexts(cellsOf(table), column).map((cell) => ({ cell, ...judgeRows(cell, column, kind) }))
    : [];
  const under = column.text ? ` under ${quote(column.text)}` : "";
  const unclear = judged.find(({ is }) => is === "doubt");
  if (unclear)
    doubtRows(table, column, `Rader med ${quote(unclear.cell)}${under} räknas som fjärrvärme.`, IS_IT_HEAT);
  const others = judged.filter((verdict) => verdict.is === "other");
  const [first] = others;
  if (!first) return table;

  const kinds = others.map(({ cell }) => cell);
  const rows = rowsWithout(table.rows, column, kinds);
  if (rows.length === 0) {
    const option = skipOption(table, column);
    const reason = `${quote(first.cell)}${under} ${first.meaning}, och ingen rad är fjärrvärme. Ange val "${option}" om raderna ändå är det.`;
    throw tableRefusal(table, reason, column, { problem: "ambiguous", field: METER_USE.name, option });
  }
  const hotWater = kinds.find((cell) => {
    const row = table.rows.find(({ cells }) => cells[column.index] === cell);
    return row && isHotWaterRow(row, column);
  });
  if (hotWater) {
    const question = "Ingår varmvattnet redan i värmen, eller är det inte fjärrvärme?";
    doubtRows(table, column, `${quote(hotWater)} räknas inte med.`, question);
  }
  const remark = `rader med ${aFewInWords(kinds, quote)} hoppas över`;
  table.log.use(column, SUPPLY);
  table.log.note(assumption(`${capitalised(remark)}.`));
  const kept = new Set(rows);
  const leftOut = { rows: table.rows.filter((row) => !kept.has(row)), remark };
  return { ...table, rows, leftOut: [...(table.leftOut ?? []), leftOut] };
}

/** A property system lists electricity, cooling and water in the same table as the heat. */
export const keepHeatRows = (table: SeriesTable): SeriesTable =>
  table.freeColumns.reduce(withoutOtherRows, table);

/** A file that calls itself `Elförbrukning 2025` or `Fjärrkyla`, and nowhere heat. A less plain title is a doubt. */
export function refuseOtherTitle(table: SeriesTable, energy: Column): void {
  const corner = table.across ? table.openColumns.slice(0, 1).map(({ text }) => text) : [];
  const isGroup = (text: string): boolean => table.allColumns.some(({ group }) => group === text);
  const texts = [...table.titleRows.flat().filter((cell) => typeof cell === "string"), ...corner];
  const other = texts.find((text) => {
    const title = parseHeader(text);
    const isName = title.unknownWords.length > 0 || (says(title, "thing", "address") && !says(title, "use"));
    return (
      namesOtherSupply(text) &&
      !isName &&
      !isGroup(text) &&
      title.words.length <= 6 &&
      !title.words.includes("varme")
    );
  });
  const hasHeat = says(energy, "heat", "districtHeat") || texts.some(namesHeat) || !!table.leftOut;
  if (!other || hasHeat || table.isHeat) return;
  const reason = `${quote(other)} ${QUALIFIERS.otherSupply.meaning}. Använd värmens mätvärden, eller ange val "${SAYS_HEAT}" om det ändå är dem.`;
  throw tableRefusal(table, reason, undefined, {
    problem: "ambiguous",
    field: METER_USE.name,
    option: SAYS_HEAT,
  });
}
