import { daysIn } from "../../engine/calendar";
import { attempt, FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { spikeInStatus } from "../../engine/meter/month-spikes";
import { aFewInWords } from "../../engine/meter/month-total";
import type { Field } from "../fields/field";
import {
  fieldUnder,
  MEAN_POWER,
  METER_TIME,
  METER_UNIT,
  METER_USE,
  METER_VOLUME,
  QUALITY,
} from "../fields/meter";
import { CAPACITY } from "../fields/quantities";
import { doubtHeader, doubtUnreadColumns } from "../table/column-doubts";
import { contentsCheck } from "../table/contents";
import { matchField } from "../table/match-field";
import { refuseMisspelt } from "../table/misspelt";
import { skipOption } from "../table/refusals";
import type { Row } from "../table/table";
import { doubtLabels } from "../table/title-doubts";
import { readQuantity } from "../values/numbers";
import { quote } from "../values/text";
import { says } from "../vocabulary/header";
import { doubtsBesideUnit } from "../vocabulary/quantity-words";
import { endsInZoneCode } from "../vocabulary/time-words";
import type { MeterLayout } from "./layout";
import type { MeterMonth } from "./meter-months";
import { unknownCodes } from "./quality";
import type { SeriesTable } from "./series-table";

/** The table as `val` left it. A cross table's column of values is ours, and no choice of the user's. */
function asChosen({ table, isChosen }: MeterLayout): SeriesTable {
  const chosen = [...table.chosen].filter(([, { index }]) => index < table.allColumns.length);
  return { ...table, chosen: new Map(chosen), isHeat: table.isHeat || isChosen };
}

function doubtStatusCodes({ table, qualities }: MeterLayout): void {
  for (const source of qualities) {
    const { column } = source;
    const codes = table.chosen.get(QUALITY.name) === column ? [] : unknownCodes(table, source);
    if (codes.length === 0) continue;
    table.log.doubt({
      table: table.name,
      column: column.index + 1,
      finding: `${quote(column.text)} har ${aFewInWords(codes, quote)}, som inte går att tolka och kan betyda att värdet saknas.`,
      question: "Är alla värden uppmätta?",
      yes: skipOption(table, column),
    });
  }
}

/** `layouts` are those of the columns that are read, one for each meter where the meters stand across. */
export function doubtLayouts(layouts: readonly MeterLayout[]): void {
  const [layout, second] = layouts;
  if (!layout) return;
  const { energy, volume, time } = layout;
  const table = asChosen(layout);
  const unread = table.openColumns.filter((column) => !table.log.hasReasonFor(column));
  refuseMisspelt(
    table,
    unread,
    [METER_VOLUME, METER_UNIT].filter((field) => !table.log.reads((read) => read === field)),
  );
  const hasRegister = table.openColumns.some((column) => says(column, "register"));
  // Beside the readings, their difference is the use.
  const use: Field = hasRegister ? { ...METER_USE, doubtedBy: ["agreed", "reference"] } : METER_USE;
  const field = energy.isPower ? MEAN_POWER : use;
  for (const column of layout.isChosen ? [] : (table.across ?? layouts.map((each) => each.energy.column))) {
    const doubtedBy = [...(field.doubtedBy ?? []), ...doubtsBesideUnit(column)];
    doubtHeader(table, column, { ...fieldUnder(column, field), doubtedBy }, !!table.across || !!second);
  }
  if (volume && !second) doubtHeader(table, volume.column, fieldUnder(volume.column, METER_VOLUME));
  doubtLabels(table, table.across?.[0] ?? energy.column, METER_USE, !!table.leftOut);
  if (time.date && endsInZoneCode(time.date)) doubtHeader(table, time.date, METER_TIME);
  doubtStatusCodes(layout);
  doubtUnreadColumns(table);
}

/** The highest effekt that the meter's rows state, if they have such a column. */
function highestCapacity({ table, energy }: MeterLayout, rows: readonly Row[]): Exact | undefined {
  const column = table.freeColumns.find((free) => {
    const match = free !== energy.column && matchField(free, CAPACITY);
    return match && !match.other;
  });
  if (!column) return undefined;
  return [...new Set(rows.map(({ cells }) => cells[column.index]))]
    .map((cell) => attempt(() => readQuantity(cell, column.text, "power", column).value))
    .reduce<Exact>((most, kW) => (kW instanceof FjvError ? most : Exact.max(most, kW)), Exact.ZERO);
}

/** Months that heat hardly has. */
export function doubtMonths(layout: MeterLayout, rows: readonly Row[], months: readonly MeterMonth[]): void {
  const { table, energy } = layout;
  const check = contentsCheck(asChosen(layout), table.across?.[0] ?? energy.column);
  const row = rows.length < table.rows.length ? rows[0]?.number : undefined;
  const whole = months.filter(
    ({ completeness, findings }) => completeness !== "Ofullständig" && !spikeInStatus(findings.join("; ")),
  );
  check.months(
    whole.map(({ month, value }) => [month, value]),
    row,
  );
  const kW = highestCapacity(layout, rows);
  for (const { month, value } of kW ? whole : []) if (value) check.hours(value, kW, daysIn(month), row);
}
