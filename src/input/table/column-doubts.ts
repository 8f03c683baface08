import { listInWords } from "../../engine/swedish";
import { isQuantity, type Field } from "../fields/field";
import { CATEGORY, PRICE_LIST } from "../fields/identities";
import { CAPACITY, UNIT, USE, YEARLY_USE } from "../fields/quantities";
import type { Cell } from "../values/cell";
import { fold, isBlankOrZero, quote } from "../values/text";
import { isHarmless, isHotWaterEnergy } from "../vocabulary/harmless";
import { says } from "../vocabulary/header";
import { judge } from "../vocabulary/judge";
import { mayBeEnergyCost } from "../vocabulary/quantity-words";
import { hasValues } from "./assign-roles";
import { isFigure } from "./locate-header";
import { columnOption, quoteHeader, skipOption } from "./refusals";
import { ROWS_TO_SAMPLE, type Column, type Grid } from "./table";
import { unitInCell } from "./unit-column";

export const IS_IT_HEAT = "Är detta fjärrvärme?";
/** The answer to it where no single column can be named. */
export const SAYS_HEAT = "fjärrvärme=ja";

const MAY_BE_SKIPPED = "Kan kolumnen hoppas över?";
const MOST_WORDS = 2;
const USE_NAMES = [USE.name, YEARLY_USE.name];

export const unknownWords = (words: readonly string[]): string =>
  `${words.length > 1 ? "Orden" : "Ordet"} ${listInWords(words.slice(0, MOST_WORDS).map(quote))}`;

const isChosen = ({ chosen }: Grid, { index }: Column): boolean =>
  [...chosen.values()].some((column) => column.index === index);

/** The user has said that the table's use is heat, by `fjärrvärme=ja` or by naming its column. */
export const isHeatSettled = ({ isHeat, chosen }: Grid): boolean =>
  !!isHeat || USE_NAMES.some((name) => chosen.has(name));

/** For a column that is read as the field: a word in its header that the vocabulary lacks is a doubt. */
export function doubtHeader(grid: Grid, column: Column, field: Field, isOneOfMany = false): void {
  const verdict = judge(column, field);
  const isUse = USE_NAMES.includes(field.name) || (isOneOfMany && field.dimensions?.[0] === "energy");
  if (verdict.is !== "doubt" || isChosen(grid, column) || (grid.isHeat && (isUse || isOneOfMany))) return;
  grid.log.doubt({
    table: grid.name,
    column: column.index + 1,
    finding: `${unknownWords(verdict.words)} i ${quoteHeader(column)} går inte att tolka.`,
    question: isUse ? IS_IT_HEAT : `Är detta ${field.name}?`,
    // Two tables of one call cannot both have a `kolumn förbrukning=`.
    ...(isOneOfMany || (isUse && grid.tableNumber)
      ? { yes: SAYS_HEAT }
      : { yes: columnOption(grid, field, column), no: skipOption(grid, column) }),
  });
}

/** Mostly figures. A factor of 1 throughout changes nothing. */
export function holdsFigures({ body }: Grid, column: Column): boolean {
  const isFactor = says(column, "adjustment") && !column.unit;
  let [figures, words] = [0, 0];
  for (const cells of body) {
    const cell = cells[column.index];
    if (isBlankOrZero(cell) || (isFactor && /^(1|100 ?%)$/.test(String(cell)))) continue;
    if (isFigure(cell)) figures++;
    else words++;
    if (figures + words === ROWS_TO_SAMPLE) break;
  }
  return figures > 0 && figures >= words;
}

/** A missing field that an unread header has among its words, as `Prislista enligt avtal` has. */
function fieldMentioned(grid: Grid, column: Column, missing: readonly Field[]): Field | undefined {
  const cells = (): (Cell | undefined)[] =>
    grid.body.slice(0, ROWS_TO_SAMPLE).map((row) => row[column.index]);
  const couldBe = (field: Field): boolean =>
    field === UNIT
      ? cells().some((cell) => unitInCell(cell)?.dimension === "energy")
      : isQuantity(field)
        ? holdsFigures(grid, column) && judge(column, field).is !== "other"
        : [PRICE_LIST, CATEGORY].includes(field) && hasValues(grid, column);
  return missing.find((field) => column.words.includes(fold(field.name)) && couldBe(field));
}

function doubtUnread(grid: Grid, column: Column, finding: string, question: string, field?: Field): void {
  const skip = skipOption(grid, column);
  const answers = field ? { yes: columnOption(grid, field, column), no: skip } : { yes: skip };
  const name = column.text ? quoteHeader(column) : `Kolumn ${column.index + 1}, som saknar rubrik,`;
  grid.log.doubt({
    table: grid.name,
    column: column.index + 1,
    finding: `${name} ${finding}`,
    question,
    ...answers,
  });
}

/** The same figures, perhaps in another unit. */
function repeats({ body }: Grid, column: Column, read: Column): boolean {
  const scale = (column.unit?.factor.toNumber() ?? 1) / (read.unit?.factor.toNumber() ?? 1);
  return body.slice(0, ROWS_TO_SAMPLE).every((cells) => {
    const [own, other] = [cells[column.index], cells[read.index]];
    return (
      own === other || isBlankOrZero(own) || !(Math.abs((Number(own) * scale) / Number(other) - 1) > 0.01)
    );
  });
}

/** A column that names the field less plainly than the one that is read, and says nothing of why it differs. */
export function doubtPassedOver(grid: Grid, column: Column, field: Field, read: Column): void {
  const isEvident = isChosen(grid, read) || field.prefers?.(read) || mayBeEnergyCost(column);
  if (isEvident || column.qualifiers.length > 0 || !holdsFigures(grid, column) || repeats(grid, column, read))
    return;
  grid.log.doubt({
    table: grid.name,
    column: column.index + 1,
    finding: `${field.label} läses ur ${quoteHeader(read)} och inte ur ${quoteHeader(column)}.`,
    question: "Är det rätt?",
    yes: skipOption(grid, column),
    no: columnOption(grid, field, column),
  });
}

/**
 * Call it when every column that is read has its role in the log. Of the others, hot water's energy is a doubt, and so
 * are numbers or dates under a header that is not harmless, and a header that mentions one of the `missing` fields.
 */
export function doubtUnreadColumns(
  grid: Grid,
  columns: readonly Column[] = grid.openColumns,
  missing: readonly Field[] = [],
): void {
  const { log } = grid;
  const readsHeat = log.reads(({ dimensions }) => dimensions?.[0] === "energy");
  const readsMoney = log.reads(({ dimensions }) => dimensions?.[0] === "money");
  // A missing effekt may be estimated, and then nothing else would name `Effekt el`.
  const hidesCapacity = ({ words }: Column): boolean =>
    missing.includes(CAPACITY) && words.includes(CAPACITY.name);
  for (const column of columns.filter((each) => !log.fieldOf(each) && !isChosen(grid, each))) {
    // A meter's constant is in doubt even where the reader has found that it needs none.
    const isExplained = log.hasReasonFor(column) && !(says(column, "adjustment") && !column.unit);
    const field = isExplained ? undefined : fieldMentioned(grid, column, missing);
    if (field) doubtUnread(grid, column, "läses inte.", `Är detta ${field.name}?`, field);
    else if (hidesCapacity(column) && holdsFigures(grid, column))
      doubtUnread(grid, column, "läses inte som effekt, och tabellen har ingen annan.", MAY_BE_SKIPPED);
    else if (readsHeat && isHotWaterEnergy(column) && holdsFigures(grid, column))
      doubtUnread(
        grid,
        column,
        "räknas inte med.",
        "Ingår varmvattnet redan i värmen, eller är det inte fjärrvärme?",
      );
    else if (!isExplained && !isHarmless(column, readsMoney) && holdsFigures(grid, column))
      doubtUnread(grid, column, "har tal eller datum som inte läses.", MAY_BE_SKIPPED);
    if (!isExplained && (column.vatBasis || column.unit?.dimension === "money"))
      log.skip(column, "Belopp i kronor, som inte används.");
  }
}
