import type { Exact } from "../../engine/exact";
import { ROWS_PER_STEP, type Steps } from "../steps";
import { inRow, type Column, type Row } from "../table/table";
import { readQuantity } from "../values/numbers";
import { textOf } from "../values/text";
import { hasNoValue } from "../vocabulary/quality-words";
import type { MeterLayout } from "./layout";
import { timeUnlessNote, type RowTime } from "./row-time";

/** One row's value, in kWh, kW or m³. */
export interface Sample extends RowTime {
  readonly row: number;
  readonly value?: Exact;
  readonly meter?: string;
  /** The row's own status says that the value is not measured. */
  readonly isEstimate?: boolean;
  /** The register beside a value of use, in its own unit. */
  readonly register?: number;
  /** The days that the row says it covers. */
  readonly days?: number;
}

export interface Samples {
  readonly energy: Sample[];
  readonly volume: Sample[];
  /** The energy's units; `""` stands for values without one. */
  readonly units: Set<string>;
}

/** `meterColumn` tells a site's old meter from its new one. */
export function* readSamples(
  layout: MeterLayout,
  rows: readonly Row[],
  meterColumn?: Column,
): Steps<Samples> {
  const { table, energy, volume, qualities, registerBeside, duration } = layout;
  const samples: Samples = { energy: [], volume: [], units: new Set() };
  const sources = volume ? [energy, volume] : [energy];
  const columns = sources.map(({ column }) => column);
  const areEstimates = energy.column.qualifiers.includes("estimated");

  function readRow(row: Row): void {
    const { cells, number } = row;
    const time = timeUnlessNote(row, layout.readTime, columns);
    if (!time) return;
    const said = qualities.map(({ column, read }) => read(cells[column.index] ?? null));
    const isEstimate = areEstimates || said.includes("estimated");
    const meter = meterColumn && textOf(cells[meterColumn.index]);
    const register =
      registerBeside && parseFloat(textOf(cells[registerBeside.index]).replace(/ /g, "").replace(",", "."));
    const days = duration && Number(cells[duration.index]);
    for (const source of sources) {
      const { column, unitColumn, chosenUnit } = source;
      const own = unitColumn && source.ownUnit(cells[unitColumn.index] ?? null);
      if (own === "other") continue;
      const isVolume = own?.dimension === "volume" || source !== energy;
      const cell = cells[column.index];
      const isMissing = hasNoValue(cell) || said.includes("missing");
      const suffix = typeof cell === "string" ? /\p{L}{2,3}(?=\s*$)/u.exec(cell)?.[0] : undefined;
      const unit = (isVolume ? undefined : chosenUnit) ?? own ?? (suffix ? undefined : source.statedUnit());
      const dimension = isVolume ? "volume" : source.isPower ? (unit?.dimension ?? "power") : "energy";
      const context = { unit, decimalMark: column.decimalMark };
      const value = isMissing ? undefined : readQuantity(cell, column.text, dimension, context).value;
      if (value && !isVolume) samples.units.add(suffix ?? unit?.symbol ?? "");
      const sample = {
        start: time.start,
        end: time.end,
        row: number,
        value,
        meter,
        isEstimate,
        register,
        days,
      };
      samples[isVolume ? "volume" : "energy"].push(sample);
    }
  }

  for (const [index, row] of rows.entries()) {
    inRow(table, row, () => readRow(row));
    if (index % ROWS_PER_STEP === 0) yield index / rows.length;
  }
  return samples;
}
