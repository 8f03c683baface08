import type { FjvError } from "../../engine/error";
import type { SeriesKind } from "../../engine/meter/series-kind";
import {
  ENERGY_RANKS,
  energyRank,
  isIdHeader,
  judgeEnergy,
  MEAN_POWER,
  METER_UNIT,
  METER_USE,
  METER_VOLUME,
  names,
  powerRank,
  REGISTER,
  volumeRank,
} from "../fields/meter";
import { isCorrectedUse } from "../vocabulary/quantity-words";
import { CAPACITY, USE_CORRECTION } from "../fields/quantities";
import { findColumns } from "../table/column-reference";
import type { Header } from "../vocabulary/header";
import { isFigure } from "../table/locate-header";
import { otherRefusal } from "../table/missing-field";
import { tableRefusal, unreadRefusal } from "../table/refusals";
import { preferring, type Column } from "../table/table";
import { unitsInColumn } from "../table/unit-column";
import type { Cell } from "../values/cell";
import { fold, isBlank, isBlankOrZero, quote, textOf } from "../values/text";
import {
  isMeterNumber,
  isSinceReading,
  namesOneMeter,
  namesPlace,
  namesUse,
  numberedStem,
} from "../vocabulary/meter-words";
import { parseHeader, says } from "../vocabulary/header";
import { alternatives, type MeterChoices } from "./choices";
import { bestRanked, isTimeHeader, sampleCells, type SeriesTable } from "./series-table";

export function kindInHeader(header: Header): SeriesKind | undefined {
  if (names(header, REGISTER)) return "ställning";
  return namesUse(header) || isSinceReading(header) ? "förbrukning" : undefined;
}

const valueColumns = ({ freeColumns }: SeriesTable): Column[] =>
  freeColumns.filter((column) => !isTimeHeader(column) && !isIdHeader(column) && !names(column, METER_UNIT));

const energyRefusal = (
  table: SeriesTable,
  reason: string,
  problem: "missing" | "ambiguous",
  column?: Column,
): FjvError => tableRefusal(table, reason, column, { problem, field: METER_USE.name });

/** `kolumn=` also takes a part of a header. */
function namedColumns(table: SeriesTable, wanted: string): Column[] {
  const key = fold(wanted);
  const exact = table.freeColumns.filter(({ index }) =>
    findColumns(table.allColumns, wanted).includes(index),
  );
  const partly = valueColumns(table).filter((column) => key.length > 1 && column.key.includes(key));
  const byName = partly.filter(({ name }) => name === key);
  const found = [exact.filter((column) => valueColumns(table).includes(column)), byName, partly, exact].find(
    ({ length }) => length > 0,
  );
  if (found) return found;
  throw energyRefusal(
    table,
    `val kolumn ${quote(wanted)} finns inte. Skriv rubrik eller bokstav.`,
    "missing",
  );
}

/** What was measured is only a part of the use if a few rows have an estimate beside it. */
function addsTo({ rows }: SeriesTable, best: Column, other: Column): boolean {
  if (other === best || !says(other, "estimated")) return false;
  const filled = rows.filter(({ cells }) => !isBlankOrZero(cells[other.index]));
  return filled.length < rows.length / 2 && filled.some(({ cells }) => !isBlank(cells[best.index]));
}

/** The header without its unit, as in `Hus A (kWh)`, or the group above a header that only names the quantity. */
export function meterInHeader(column: Column): string {
  const { text, group } = column;
  if (isMeterNumber(column)) return column.name;
  const own = text.replace(/ ?[([][^)\]]*[)\]]$/, "") || text;
  const header = parseHeader(own);
  return group && header.unknownWords.length === 0 && !says(header, "thing", "address") ? group : own;
}

/** Equal for the columns of one meter, where each meter has several. */
export const ownerOf = ({ group, name }: Column): string => group ?? name;

export const isMeterColumn = (column: Column): boolean => namesOneMeter(parseHeader(meterInHeader(column)));

const LEAST_NUMBERED = 3;

/** Columns without a unit that are each one meter's, by its name or number or by being numbered alike. */
function bareMeterColumns(table: SeriesTable): Column[] {
  const bare = valueColumns(table).filter((column) => !column.unit && judgeEnergy(column).is !== "other");
  const stems = bare.map(numberedStem);
  const isNumbered = (stem: string | undefined): boolean =>
    !!stem && stems.filter((other) => other === stem).length >= LEAST_NUMBERED;
  const plain = bare.filter((column, at) => namesOneMeter(column) || isNumbered(stems[at]));
  // `Hus Eken` would pass for a harmless id, but an id does not change from row to row.
  const placed = bare.filter(
    (column) =>
      namesPlace(parseHeader(column.text)) && new Set(sampleCells(table, column).filter(isFigure)).size > 2,
  );
  const isAcross = plain.length > 0 || placed.length > 1 || table.freeColumns.some(isMeterColumn);
  return bare.filter((column) => plain.includes(column) || (isAcross && placed.includes(column)));
}

function likeliestColumns(table: SeriesTable, { prefersCorrected }: MeterChoices): Column[] {
  const holdsFigures = (column: Column): boolean => {
    const sample = sampleCells(table, column);
    return sample.length === 0 || table.rows.some(({ cells }) => /\d/.test(textOf(cells[column.index])));
  };
  const named = table.freeColumns.filter(energyRank);
  const hasOtherSupply = named.some(
    (column) => says(column, "otherSupply") && !says(column, "portion", "hotWater"),
  );
  // Beside another supply's energy, a total holds that too, and a power is that supply's, unless it says heat.
  const mayBeHeat = (column: Column): boolean => !hasOtherSupply || says(column, "heat", "districtHeat");
  const candidates = preferring(
    named.filter((column) => !says(column, "total") || mayBeHeat(column)),
    holdsFigures,
  );
  if (prefersCorrected && candidates.some(isCorrectedUse)) return candidates.filter(isCorrectedUse);
  // `Kvantitet` beside a column of energy units is as sure as a header with the unit in it.
  const hasUnitBeside = ({ index }: Column): boolean =>
    table.freeColumns.some(
      (next) =>
        next.index === index + 1 &&
        names(next, METER_UNIT) &&
        unitsInColumn(sampleCells(table, next), "energy").length > 0,
    );
  const rank = (column: Column): number =>
    energyRank(column) === ENERGY_RANKS.anyAmount && hasUnitBeside(column)
      ? ENERGY_RANKS.sure
      : energyRank(column);
  const energy = bestRanked(candidates, rank);
  const isEnergy = energy.some((column) => energyRank(column) > ENERGY_RANKS.other && holdsFigures(column));
  const power = bestRanked(table.freeColumns, powerRank);
  if (!isEnergy && power.some(mayBeHeat)) return power;
  const meters = bareMeterColumns(table).filter(holdsFigures);
  if (meters.length > 0 && (!isEnergy || energy.some(isMeterColumn)))
    return table.freeColumns.filter(
      (column) => meters.includes(column) || (isEnergy && energy.includes(column)),
    );
  return energy.length === 1 && candidates.some((other) => addsTo(table, energy[0] as Column, other))
    ? candidates
    : energy;
}

/** Several are left where nothing tells them apart, as with a column for each meter. */
export function findEnergyColumns(table: SeriesTable, choices: MeterChoices, hasPeriods: boolean): Column[] {
  const chosen = [METER_USE, REGISTER, MEAN_POWER, CAPACITY].flatMap(
    ({ name }) => table.chosen.get(name) ?? [],
  );
  if (chosen[0]) return [(choices.kind === "ställning" && table.chosen.get(REGISTER.name)) || chosen[0]];
  let found =
    choices.column === undefined ? likeliestColumns(table, choices) : namedColumns(table, choices.column);
  found = preferring(found, ({ index }) => table.rows.some(({ cells }) => !isBlank(cells[index])));
  const [first] = found;
  if (!first) {
    const reason = 'det finns ingen kolumn som säkert är energin. Välj med val "kolumn=rubriken".';
    throw energyRefusal(table, reason, "missing");
  }
  const verdict = choices.column === undefined && energyRank(first) > 0 ? judgeEnergy(first) : undefined;
  if (verdict?.is === "other") throw otherRefusal(table, METER_USE, first, verdict);
  // Rows that are periods make use the natural choice beside a register.
  const kind = choices.kind ?? (hasPeriods ? "förbrukning" : undefined);
  return kind ? preferring(found, (column) => (kindInHeader(column) ?? "förbrukning") === kind) : found;
}

/** `mayBeMeters` is true where `anläggning=alla` would read them all. */
export function severalEnergyColumns(
  table: SeriesTable,
  found: readonly Column[],
  mayBeMeters = false,
): FjvError {
  const named = alternatives(
    found.map(({ text }) => text),
    mayBeMeters ? 80 : 100,
  );
  const all = mayBeMeters ? ' Är de olika mätare ger MANADSVARDEN alla med "anläggning=alla".' : "";
  const reason = `flera kolumner kan vara energin: ${named}. Välj med val "kolumn=rubriken".${all}`;
  return energyRefusal(table, reason, "ambiguous", found[1]);
}

/** Several are left only if nothing tells them apart. */
export function findVolumeColumns(table: SeriesTable, energy: Column): Column[] {
  const chosen = table.chosen.get(METER_VOLUME.name);
  if (chosen) return [chosen];
  // With a pair of columns for each meter, `Hus A (m³)` goes with `Hus A (kWh)` and with no other.
  const isRival = (column: Column): boolean =>
    energyRank(column) === ENERGY_RANKS.sure && (!!column.group || !kindInHeader(column));
  const belongsToRival = (volume: Column): boolean =>
    ownerOf(volume) !== ownerOf(energy) &&
    table.freeColumns.some((column) => ownerOf(column) === ownerOf(volume) && isRival(column));
  const others = table.freeColumns.filter(
    (column) => column !== energy && volumeRank(column) > 0 && !belongsToRival(column),
  );
  const isRegister = (column: Column): boolean => names(column, REGISTER);
  const alike = preferring(
    bestRanked(others, volumeRank),
    (column) => isRegister(column) === isRegister(energy),
  );
  return preferring(alike, (column) => kindInHeader(column) === kindInHeader(energy));
}

/** A correction changes the use, and nothing says whether it is already counted. */
export function refuseCorrections(table: SeriesTable, energy: Column): void {
  for (const column of table.freeColumns.filter((free) => free !== energy && names(free, USE_CORRECTION))) {
    const changes = (cell: Cell | undefined): boolean => !isBlankOrZero(cell) && Number(cell) !== 0;
    if (table.rows.some(({ cells }) => changes(cells[column.index]))) throw unreadRefusal(table, column);
  }
}
