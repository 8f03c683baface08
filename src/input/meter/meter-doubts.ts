import { counted, listInWords } from "../../engine/swedish";
import { fieldUnder, judgeEnergy, MEAN_POWER, METER_USE, METER_VOLUME, QUALITY } from "../fields/meter";
import { doubtHeader, doubtUnreadColumns, IS_IT_HEAT, unknownWords } from "../table/column-doubts";
import { skipOption } from "../table/refusals";
import type { Column } from "../table/table";
import { quote } from "../values/text";
import type { MeterChoices } from "./choices";
import type { MeterLayout } from "./layout";
import { IT_IS_HEAT } from "./other-supplies";
import { unknownCodes } from "./quality";
import type { SeriesTable } from "./series-table";

const MOST_CODES = 3;

/** No one column can be named where each holds a meter or a month, so they share one doubt. */
function doubtColumnsAcross(table: SeriesTable, columns: readonly Column[]): void {
  const doubtful = columns.filter((column) => judgeEnergy(column).is === "doubt");
  const [first] = doubtful;
  const verdict = first && judgeEnergy(first);
  if (!first || verdict?.is !== "doubt") return;
  const more =
    doubtful.length > 1 ? `, och inte ${counted(doubtful.length - 1, "rubrik", "rubriker")} till` : "";
  table.log.doubt({
    table: table.name,
    column: first.index + 1,
    finding: `${unknownWords(verdict.words)} i ${quote(first.text)} känns inte igen${more}.`,
    question: IS_IT_HEAT,
    yes: IT_IS_HEAT,
  });
}

function doubtStatusCodes({ table, qualities }: MeterLayout): void {
  for (const source of qualities) {
    const { column } = source;
    const codes = table.chosen.get(QUALITY.name) === column ? [] : unknownCodes(table, source);
    if (codes.length === 0) continue;
    const named =
      listInWords(codes.slice(0, MOST_CODES).map(quote)) + (codes.length > MOST_CODES ? " med flera" : "");
    table.log.doubt({
      table: table.name,
      column: column.index + 1,
      finding: `${quote(column.text)} har ${named}, som inte känns igen och kan betyda att värdet saknas.`,
      question: "Är alla värden uppmätta?",
      yes: skipOption(table, column),
    });
  }
}

/** `layouts` are those of the columns that are read, one for each meter where the meters stand across. */
export function raiseDoubts(layouts: readonly MeterLayout[], choices: MeterChoices): void {
  const [layout, second] = layouts;
  if (!layout) return;
  const { table, energy, volume } = layout;
  const { column, isPower } = energy;
  const isSettled = choices.isHeat ?? choices.column !== undefined;
  const across = table.across ?? (second && layouts.map((each) => each.energy.column));
  if (!isSettled && across) doubtColumnsAcross(table, across);
  else if (!isSettled) doubtHeader(table, column, fieldUnder(column, isPower ? MEAN_POWER : METER_USE));
  if (volume && !second) doubtHeader(table, volume.column, fieldUnder(volume.column, METER_VOLUME));
  doubtStatusCodes(layout);
  doubtUnreadColumns(table);
}
