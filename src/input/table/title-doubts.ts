import type { Field } from "../fields/field";
import { USE } from "../fields/quantities";
import { quote } from "../values/text";
import { says } from "../vocabulary/header";
import { namesVersions } from "../vocabulary/row-kinds";
import {
  namesHeat,
  namesOtherSupply,
  namesOtherUnit,
  namesRate,
  namesRunningTotal,
  namesVersion,
  statesFactor,
  type Version,
} from "../vocabulary/titles";
import { IS_IT_HEAT, isHeatSettled, SAYS_HEAT } from "./column-doubts";
import { distinctTexts } from "./row-kinds";
import type { Column, Grid } from "./table";
import { titleLines } from "./titles";

/** What is said of the use outside its header: in a title, or in a cell on its row. */

const QUESTIONS: Readonly<Record<Version, string>> = {
  corrected: "Är talen ändå uppmätt, okorrigerad fjärrvärme?",
  forecast: "Är talen ändå verklig förbrukning av fjärrvärme?",
};

function raise(grid: Grid, { index }: Column, finding: string, question: string): void {
  grid.log.doubt({ table: grid.name, column: index + 1, finding, question, yes: SAYS_HEAT });
}

/** A forecast is no history, and use that only a title or a cell calls corrected would be corrected twice. */
function doubtVersion(grid: Grid, use: Column, lines: readonly string[], version: Version): void {
  const namesIt = (text: string): boolean => namesVersion(text, version);
  const question = QUESTIONS[version];
  // A corrected column is read as such, and is not corrected again.
  if (version === "corrected" && says(use, version)) return;
  if (namesIt(use.text)) return raise(grid, use, `Förbrukningen läses ur ${quote(use.text)}.`, question);
  // Where a header names the version, the title is about that column.
  const line = !grid.allColumns.some((column) => says(column, version, "measured")) && lines.find(namesIt);
  if (line) raise(grid, use, `Ovanför tabellen står ${quote(line)}.`, question);
  for (const column of grid.openColumns) {
    const holdsNames = says(column, "thing", "id", "address") && !namesVersions(column);
    if (column === use || column.unit || holdsNames) continue;
    const cell = distinctTexts(grid.body, column).find(namesIt);
    if (cell) raise(grid, column, `Rader med ${quote(cell)} räknas med.`, question);
  }
}

/** `use` is the column that is read as the field, or the first of several. */
export function doubtLabels(grid: Grid, use: Column, field: Field = USE, saysHeat = false): void {
  if (isHeatSettled(grid)) return;
  const lines = titleLines(use.group === undefined ? grid.titleRows : grid.titleRows.slice(0, -1));
  const isHeat = saysHeat || !!use.group || says(use, "districtHeat", "heat") || lines.some(namesHeat);
  const hasUnit = !!grid.allColumns[use.index]?.unit;
  const readsMoney = grid.log.reads(({ dimensions }) => dimensions?.[0] === "money");
  const hasRates = grid.allColumns.some((column) => says(column, "ratio", "daily", "mean"));
  const isOwnPeriod = field.qualified?.rolling === "never" && !says(use, "register");
  const questionOn = (line: string): string | undefined => {
    if (!isHeat && namesOtherSupply(line)) return IS_IT_HEAT;
    if (statesFactor(line) || namesOtherUnit(line, hasUnit, readsMoney) || (!hasRates && namesRate(line)))
      return "Gäller talen ändå som de står?";
    const isRunning = isOwnPeriod && namesRunningTotal(line, field.qualified?.register === "never");
    return isRunning ? "Är talen ändå varje rads egen fjärrvärme?" : undefined;
  };
  for (const line of lines) {
    const question = questionOn(line);
    if (question) raise(grid, use, `Ovanför tabellen står ${quote(line)}.`, question);
  }
  for (const version of grid.doubtedVersions ?? []) doubtVersion(grid, use, lines, version);
}
