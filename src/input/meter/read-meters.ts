import { FjvError } from "../../engine/error";
import { counted } from "../../engine/swedish";
import { METER_SITE } from "../fields/meter";
import { attemptSteps, stretch, type Steps } from "../steps";
import type { Column } from "../table/table";
import { isTotalLabel } from "../table/total-label";
import { fold, textOf } from "../values/text";
import type { MeterChoices } from "./choices";
import { findEnergyCandidates, findLayout, logEnergy, type MeterLayout } from "./layout";
import { findMeters, findOneMeter, groupRows, idAboveTable, type MeterRows } from "./meters";
import { readMeter, type MeterData } from "./read-meter";
import { preferring, type SeriesTable } from "./series-table";
import { kindInHeader, severalEnergyColumns } from "./value-columns";

export interface ReadMeter extends Pick<MeterRows, "id" | "site" | "customer"> {
  readonly data: MeterData | FjvError;
}

/** The header without its unit, as in `Hus A (kWh)`. */
const meterInHeader = ({ text }: Column): string => text.replace(/ ?[([][^)\]]*[)\]]$/, "") || text;

/** The one meter of a table, or the one that `anläggning` names among its rows or its columns. */
export function* readChosenMeter(table: SeriesTable, choices: MeterChoices): Steps<MeterData> {
  const found = findEnergyCandidates(table, choices);
  const named =
    found.length > 1
      ? found.find((column) => fold(meterInHeader(column)) === fold(choices.meter ?? "?"))
      : undefined;
  if (!named && found.length > 1) throw severalEnergyColumns(table, found);
  const layout = findLayout(table, named ?? (found[0] as Column), choices);
  return yield* readMeter(layout, findOneMeter(table, named ? undefined : choices.meter));
}

function listMeters(table: SeriesTable, choices: MeterChoices): [MeterLayout, MeterRows][] {
  const columns = findEnergyCandidates(table, choices);
  const meters = findMeters(table);
  const [only] = meters as [MeterRows];
  if (columns.length === 1) {
    const layout = findLayout(table, columns[0] as Column, choices);
    const id = only.id || idAboveTable(table);
    return meters.length > 1 ? meters.map((meter) => [layout, meter]) : [[layout, { ...only, id }]];
  }
  // Columns are meters only if they are of one kind, and the rows do not name meters of their own.
  if (only.site || meters.length > 1 || new Set(columns.map(kindInHeader)).size > 1)
    throw severalEnergyColumns(table, columns);
  return preferring(columns, (column) => !isTotalLabel(meterInHeader(column))).map((column) => {
    const id = meterInHeader(column);
    return [
      { ...findLayout(table, column, choices), volume: undefined },
      { ...only, id, site: id },
    ];
  });
}

/** A meter that cannot be read does not stop the others. */
export function* readEveryMeter(table: SeriesTable, choices: MeterChoices): Steps<ReadMeter[]> {
  const listed = listMeters(table, choices);
  const read: ReadMeter[] = [];
  for (const [index, [layout, meter]] of listed.entries()) {
    const steps = stretch(readMeter(layout, meter), index / listed.length, (index + 1) / listed.length);
    const data = yield* attemptSteps(steps);
    const { id, site, customer, rows, meterColumn } = meter;
    if (!(meterColumn && data instanceof FjvError && data.fields.field === METER_SITE.name)) {
      read.push({ id, site, customer, data });
      continue;
    }
    // The site's meters run side by side, so each is listed under its own number.
    for (const part of groupRows(rows, meterColumn))
      read.push({
        id: part.id,
        site: textOf(part.id),
        customer,
        data: yield* attemptSteps(readMeter(layout, part)),
      });
  }
  for (const [index, [layout]] of listed.entries()) {
    const data = read[index]?.data;
    if (layout !== listed[index - 1]?.[0])
      logEnergy(layout, data instanceof FjvError ? layout.kind : data?.energy.kind);
  }
  table.log.count = counted(read.length, "anläggning", "anläggningar");
  return read;
}
