import { assumption } from "../../engine/note";
import { listInWords } from "../../engine/swedish";
import { judgeEnergy, METER_CUSTOMER, METER_SITE, METER_USE, names, SUPPLY } from "../fields/meter";
import type { TableChoices } from "../table/choices";
import { IS_IT_HEAT, unknownWords } from "../table/column-doubts";
import { skipOption, tableRefusal } from "../table/refusals";
import type { Column } from "../table/table";
import type { Cell } from "../values/cell";
import { isBlankOrZero, quote, textOf } from "../values/text";
import { parseHeader, says, type Header } from "../vocabulary/header";
import { namesMeterId, namesUse } from "../vocabulary/meter-words";
import { QUALIFIERS } from "../vocabulary/qualifiers";
import type { SeriesTable } from "./series-table";

export const IT_IS_HEAT = "fjärrvärme=ja";

const MOST_KINDS = 50;
const MOST_NAMED = 3;
const MEANING = QUALIFIERS.otherSupply.meaning;

/** `El` and `Vattenmätare` are other supplies. `Solhuset` and `Borås Elnät` are only names. */
function isOtherSupply(label: Header): boolean {
  if (!says(label, "otherSupply") || judgeEnergy(label).is !== "other") return false;
  const isMeter = label.words.some((word) => namesMeterId({ key: word.slice(-6) }) || word.endsWith("meter"));
  const isName =
    label.unknownWords.length > 0 || says(label, "address") || (says(label, "thing") && !isMeter);
  return (
    !isName ||
    label.words.some((word) => namesUse(parseHeader(word)) && says(parseHeader(word), "otherSupply"))
  );
}

/** A column's few different texts. None if it has many, or figures, or is mostly empty as a column of remarks is. */
function kindsIn({ rows }: SeriesTable, column: Column): Cell[] {
  const kinds = new Set<Cell>();
  let filled = 0;
  for (const { cells } of rows) {
    const cell = cells[column.index] ?? null;
    if (isBlankOrZero(cell)) continue;
    if (kinds.add(cell).size > MOST_KINDS) return [];
    filled++;
  }
  const isRemarks = filled * 2 < rows.length && !names(column, SUPPLY) && column.index > 0;
  return isRemarks ? [] : [...kinds].filter((cell) => typeof cell === "string");
}

function doubtKinds(
  table: SeriesTable,
  column: Column,
  kinds: readonly Header[],
  { isHeat }: TableChoices,
): void {
  const where = { table: table.name, column: column.index + 1, yes: IT_IS_HEAT };
  const hotWater = kinds.find(
    (kind) => says(kind, "hotWater") && isOtherSupply(kind) && holdsEnergy(table, column, kind),
  );
  if (isHeat) return;
  if (hotWater) {
    const question = "Ingår varmvattnet redan i värmen, eller värms det på annat sätt?";
    table.log.doubt({ ...where, finding: `Raderna med ${quote(hotWater.text)} räknas inte med.`, question });
  }
  const unknown = kinds.flatMap((kind) => {
    const verdict = judgeEnergy(kind);
    return names(column, SUPPLY) && verdict.is === "doubt" && !says(kind, "heat") ? verdict.words : [];
  });
  if (unknown.length === 0) return;
  const finding = `${unknownWords(unknown)} under ${quote(column.text)} känns inte igen.`;
  table.log.doubt({ ...where, finding, question: IS_IT_HEAT });
}

/** Hot water is as often metered in m³, which cannot be a part of the heat. */
function holdsEnergy({ rows }: SeriesTable, { index }: Column, kind: Header): boolean {
  const row = rows.find(({ cells }) => textOf(cells[index]) === kind.text);
  return !row?.cells.some(
    (cell) => typeof cell === "string" && parseHeader(cell).unit?.dimension === "volume",
  );
}

function withoutOtherRows(table: SeriesTable, column: Column, choices: TableChoices): SeriesTable {
  const kinds = kindsIn(table, column);
  const isOther = (cell: Cell): boolean =>
    names(column, SUPPLY) ? says(parseHeader(cell), "otherSupply") : isOtherSupply(parseHeader(cell));
  const others = new Set(kinds.filter(isOther));
  // A merged cell says it on the first of its rows only.
  let isKept = true;
  const rows =
    others.size === 0
      ? table.rows
      : table.rows.filter(({ cells }) => {
          const cell = cells[column.index] ?? null;
          return isBlankOrZero(cell) ? isKept : (isKept = !others.has(cell));
        });
  const named =
    listInWords([...others].slice(0, MOST_NAMED).map(quote)) + (others.size > MOST_NAMED ? " med flera" : "");
  if (rows.length === 0 && others.size > 0) {
    if (choices.isHeat) return table;
    const option = skipOption(table, column);
    const reason = `alla rader är ${named}, som ${MEANING}. Använd värmens rader, eller ange val "${option}" om kolumnen betyder något annat.`;
    throw tableRefusal(table, reason, column, { problem: "ambiguous", field: METER_USE.name, option });
  }
  doubtKinds(table, column, kinds.map(parseHeader), choices);
  if (others.size === 0) return table;
  table.log.use(column, SUPPLY);
  const remark = `rader med ${named} är inte fjärrvärme och hoppas över`;
  table.log.note(assumption(`R${remark.slice(1)}.`));
  return { ...table, rows, remarks: [...(table.remarks ?? []), remark] };
}

/** A property system lists electricity, cooling and water in the same table as the heat. */
export function keepHeatRows(table: SeriesTable, choices: TableChoices): SeriesTable {
  const mayLabel = (column: Column): boolean =>
    !(column.unit && column.index > 0) && !names(column, METER_SITE) && !names(column, METER_CUSTOMER);
  return table.freeColumns
    .filter(mayLabel)
    .reduce((kept, column) => withoutOtherRows(kept, column, choices), table);
}

/** A title such as `Elförbrukning 2025`, above values whose own header does not say heat. */
export function refuseOtherTitle(table: SeriesTable, energy: Column, { isHeat }: TableChoices): void {
  const corner = table.across ? table.openColumns.slice(0, 1) : [];
  const titles = [
    ...table.titleRows
      .flat()
      .filter((cell) => typeof cell === "string")
      .map(parseHeader),
    ...corner,
  ];
  const other = titles.find(isOtherSupply);
  const saysHeat = (label: Header): boolean => says(label, "heat") && !says(label, "otherSupply");
  const namesBoth = !!other && /(^|\P{L})(fjärr)?värme(?!\p{L})|heat(ing)?\b(?! pump)/iu.test(other.text);
  if (!other || isHeat || namesBoth || table.remarks || [energy, ...titles].some(saysHeat)) return;
  const reason = `${quote(other.text)} ${MEANING}. Använd värmens mätvärden, eller ange val "${IT_IS_HEAT}" om det ändå är dem.`;
  throw tableRefusal(table, reason, undefined, {
    problem: "ambiguous",
    field: METER_USE.name,
    option: IT_IS_HEAT,
  });
}
