import { listInWords } from "../../engine/swedish";
import type { Field } from "../fields/field";
import { USE, YEARLY_USE } from "../fields/quantities";
import { isBlankOrZero, quote } from "../values/text";
import { isHarmless } from "../vocabulary/harmless";
import { says } from "../vocabulary/header";
import { judge } from "../vocabulary/judge";
import { isFigure } from "./locate-header";
import { columnOption, skipOption } from "./refusals";
import { ROWS_TO_SAMPLE, type Column, type Grid } from "./table";

export const IS_IT_HEAT = "Är detta fjärrvärme?";

const MOST_WORDS = 2;

export const unknownWords = (words: readonly string[]): string =>
  `${words.length > 1 ? "Orden" : "Ordet"} ${listInWords(words.slice(0, MOST_WORDS).map(quote))}`;

const isChosen = ({ chosen }: Grid, { index }: Column): boolean =>
  [...chosen.values()].some((column) => column.index === index);

/** For a column that is read as the field: a word in its header that the vocabulary lacks is a doubt. */
export function doubtHeader(grid: Grid, column: Column, field: Field): void {
  const verdict = judge(column, field);
  if (verdict.is !== "doubt" || isChosen(grid, column)) return;
  grid.log.doubt({
    table: grid.name,
    column: column.index + 1,
    finding: `${unknownWords(verdict.words)} i ${quote(column.text)} känns inte igen.`,
    question: [USE.name, YEARLY_USE.name].includes(field.name) ? IS_IT_HEAT : `Är detta ${field.name}?`,
    yes: columnOption(grid, field, column),
    no: skipOption(grid, column),
  });
}

/** Figures that are not read and may matter. A factor of 1 throughout changes nothing. */
function holdsFigures({ body }: Grid, column: Column): boolean {
  const isFactor = says(column, "adjustment") && !column.unit;
  let [figures, words] = [0, 0];
  for (const cells of body) {
    const cell = cells[column.index];
    if (isBlankOrZero(cell) || (isFactor && Number(cell) === 1)) continue;
    if (isFigure(cell)) figures++;
    else words++;
    if (figures + words === ROWS_TO_SAMPLE) break;
  }
  return figures > 0 && figures >= words;
}

/**
 * Call it when every column that is read has its role in the log. Of the others, hot water's energy is a doubt, and so
 * are numbers or dates under a header that is not harmless.
 */
export function doubtUnreadColumns(grid: Grid, columns: readonly Column[] = grid.openColumns): void {
  const { log } = grid;
  const readsHeat = log.reads(({ dimensions }) => dimensions?.[0] === "energy");
  const readsMoney = log.reads(({ dimensions }) => dimensions?.[0] === "money");
  for (const column of columns) {
    if (log.fieldOf(column) || isChosen(grid, column)) continue;
    const isHotWater =
      readsHeat &&
      says(column, "hotWater") &&
      !says(column, "portion", "money", "ratio", "percent", "temperature", "volume") &&
      (column.unit?.dimension ?? "energy") === "energy";
    if (!isHotWater && (log.hasReasonFor(column) || isHarmless(column, readsMoney))) continue;
    if (!holdsFigures(grid, column)) continue;
    const name = column.text ? quote(column.text) : `Kolumn ${column.index + 1}, som saknar rubrik,`;
    log.doubt({
      table: grid.name,
      column: column.index + 1,
      finding: isHotWater ? `${name} räknas inte med.` : `${name} har tal eller datum som inte läses.`,
      question: isHotWater
        ? "Ingår varmvattnet redan i värmen, eller värms det på annat sätt?"
        : "Kan kolumnen hoppas över?",
      yes: skipOption(grid, column),
    });
  }
}
