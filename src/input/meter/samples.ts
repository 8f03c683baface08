import { FjvError, within } from "../../engine/error";
import type { Exact } from "../../engine/exact";
import { remembering } from "../../engine/remembering";
import type { Cell } from "../values/cell";
import { parseHeader } from "../table/header";
import { readQuantity } from "../values/numbers";
import { ROWS_PER_STEP, type Steps } from "../steps";
import { fold, isBlank, quote, textOf } from "../values/text";
import type { Unit } from "../values/units";
import type { GridRow } from "./grid";
import { timeUnlessNote, type RowTime } from "./row-time";
import type { Label } from "./vocabulary";

/** One row's value, in kWh or m³. */
export interface Sample extends RowTime {
  readonly row: number;
  readonly value?: Exact;
  readonly meter?: string;
  /** The row's own status says that the value is not measured. */
  readonly isEstimate?: boolean;
}

export interface ValueSource {
  readonly label: Label;
  readonly unitColumn?: Label;
  /** The user's choice, which counts before a column `Enhet`. */
  readonly chosenUnit?: Unit;
  /** From the header or the title rows. Asked for only when a row has no unit of its own. */
  readonly statedUnit: () => Unit | undefined;
}

export interface SampleSources {
  readonly readTime: (cells: readonly Cell[]) => RowTime;
  readonly energy: ValueSource;
  readonly volume?: ValueSource;
  readonly quality?: Label;
  readonly meter?: Label;
}

export interface Samples {
  readonly energy: Sample[];
  readonly volume: Sample[];
  /** The energy's units; `""` stands for values without one. */
  readonly units: Set<string>;
}

const NO_VALUE = /^\s*(saknas|saknat|missing|n\/?a|nan|null|none|ingen data|inget värde|\.\.)\s*$/i;
const MISSING_QUALITY = /^(ofullst|sakna|missing|ogiltig|invalid)/;
const ESTIMATED_QUALITY = /^(interpol|berakn|uppskatt|estim|prelim|schablon)/;
const OTHER_QUANTITY = /°|grad|%|\/ ?(h|s|m[²2]|[km]wh)|^[ck]$/i;

export const hasNoValue = (cell: Cell | undefined): boolean =>
  isBlank(cell) || (typeof cell === "string" && NO_VALUE.test(cell));

/** `other` marks a row of temperature, power or money in a table that lists several quantities. */
function unitOfCell(cell: Cell, { label, chosenUnit }: ValueSource): Unit | "other" | undefined {
  if (cell === 0 || isBlank(cell)) return undefined;
  if (OTHER_QUANTITY.test(textOf(cell))) return "other";
  const { unit } = parseHeader(cell);
  if (unit) return unit.dimension === "energy" || unit.dimension === "volume" ? unit : "other";
  // Enhet is also the word for a department.
  if (chosenUnit ?? label.unit) return undefined;
  throw new FjvError(`Enheten ${quote(cell)} är okänd. Skriv kWh eller MWh, eller ange val "enhet=kWh".`);
}

export function* readSamples(rows: readonly GridRow[], sources: SampleSources): Steps<Samples> {
  const samples: Samples = { energy: [], volume: [], units: new Set() };
  const values = [sources.energy, ...(sources.volume ? [sources.volume] : [])].map((source) => ({
    ...source,
    unitOf: remembering((cell: Cell) => unitOfCell(cell, source)),
    statedUnit: remembering(source.statedUnit),
  }));
  const labels = values.map(({ label }) => label);
  const qualityOf = remembering((cell: Cell) => fold(textOf(cell)));

  function readRow(row: GridRow): void {
    const { cells, number } = row;
    const time = timeUnlessNote(row, sources.readTime, labels);
    if (!time) return;
    const quality = sources.quality ? qualityOf(cells[sources.quality.index] ?? null) : "";
    const meter = sources.meter && textOf(cells[sources.meter.index]);
    for (const { label, unitColumn, unitOf, chosenUnit, statedUnit } of values) {
      const own = unitColumn && unitOf(cells[unitColumn.index] ?? null);
      if (own === "other") continue;
      const dimension = own?.dimension === "volume" || label !== sources.energy.label ? "volume" : "energy";
      const cell = cells[label.index];
      const suffix = typeof cell === "string" ? /\p{L}{2,3}(?=\s*$)/u.exec(cell)?.[0] : undefined;
      const unit =
        (dimension === "energy" ? chosenUnit : undefined) ?? own ?? (suffix ? undefined : statedUnit(null));
      const isMissing = hasNoValue(cell) || MISSING_QUALITY.test(quality);
      const context = { unit, decimalMark: label.decimalMark };
      const value = isMissing ? undefined : readQuantity(cell, label.text, dimension, context).value;
      if (value && dimension === "energy") samples.units.add(suffix ?? unit?.symbol ?? "");
      const isEstimate = ESTIMATED_QUALITY.test(quality);
      samples[dimension].push({ start: time.start, end: time.end, row: number, value, meter, isEstimate });
    }
  }

  for (const [index, row] of rows.entries()) {
    within(`Data, rad ${row.number}`, () => readRow(row));
    if (index % ROWS_PER_STEP === 0) yield index / rows.length;
  }
  return samples;
}
