import type { FjvError } from "../../engine/error";
import type { SeriesKind } from "../../engine/meter/series-kind";
import {
  ENERGY_RANKS,
  energyRank,
  isIdHeader,
  isSinceReading,
  MEAN_POWER,
  METER_FACTOR,
  METER_UNIT,
  METER_USE,
  METER_VOLUME,
  names,
  namesUse,
  powerRank,
  REGISTER,
  volumeRank,
} from "../fields/meter";
import { CAPACITY, isCorrectedUse, USE_CORRECTION } from "../fields/quantities";
import { findColumns, referenceTo } from "../table/column-reference";
import type { Header } from "../table/header";
import { tableRefusal, unreadRefusal } from "../table/refusals";
import type { Column } from "../table/table";
import { unitsInColumn } from "../table/unit-column";
import type { Cell } from "../values/cell";
import { fold, isBlank, isBlankOrZero, quote, textOf } from "../values/text";
import { alternatives, type MeterChoices } from "./choices";
import { bestRanked, isTimeHeader, preferring, sampleCells, type SeriesTable } from "./series-table";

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

/** Base energy is only a part of the use, and so is what was measured if some rows have an estimate beside it. */
function addsTo({ rows }: SeriesTable, best: Column, other: Column): boolean {
  const filled = rows.filter(({ cells }) => !isBlankOrZero(cells[other.index]));
  const isSupplement = other.qualifiers.includes("estimated") && filled.length < rows.length / 2;
  return (
    other !== best &&
    (isSupplement || best.key.startsWith("bas")) &&
    filled.some(({ cells }) => !isBlank(cells[best.index]))
  );
}

function likeliestColumns(table: SeriesTable, { prefersCorrected }: MeterChoices): Column[] {
  const holdsFigures = (column: Column): boolean => {
    const sample = sampleCells(table, column);
    return sample.length === 0 || table.rows.some(({ cells }) => /\d/.test(textOf(cells[column.index])));
  };
  const candidates = preferring(table.freeColumns.filter(energyRank), holdsFigures);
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
  if (!isEnergy && power.length > 0) return power;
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
  if (choices.column === undefined && energyRank(first) === ENERGY_RANKS.other) {
    const option = `kolumn=${referenceTo(table.allColumns, first.index)}`;
    const reason = `${quote(first.text)} verkar inte vara radens värmeförbrukning. Ange val "${option}" om den ändå är det.`;
    throw tableRefusal(table, reason, first, { problem: "ambiguous", field: METER_USE.name, option });
  }
  // Rows that are periods make use the natural choice beside a register.
  const kind = choices.kind ?? (hasPeriods ? "förbrukning" : undefined);
  return kind ? preferring(found, (column) => (kindInHeader(column) ?? "förbrukning") === kind) : found;
}

export const severalEnergyColumns = (table: SeriesTable, found: readonly Column[]): FjvError =>
  energyRefusal(
    table,
    `flera kolumner kan vara energin: ${alternatives(
      found.map(({ text }) => text),
      100,
    )}. Välj med val "kolumn=rubriken".`,
    "ambiguous",
    found[1],
  );

/** Several are left only if nothing tells them apart. */
export function findVolumeColumns(table: SeriesTable, energy: Column): Column[] {
  const chosen = table.chosen.get(METER_VOLUME.name);
  if (chosen) return [chosen];
  const others = table.freeColumns.filter((column) => column !== energy);
  const isRegister = (column: Column): boolean => names(column, REGISTER);
  const alike = preferring(
    bestRanked(others, volumeRank),
    (column) => isRegister(column) === isRegister(energy),
  );
  return preferring(alike, (column) => kindInHeader(column) === kindInHeader(energy));
}

/** A meter's constant or a correction changes every value, and nothing says whether it is already counted. */
export function refuseUnreadColumns(table: SeriesTable, energy: Column): void {
  for (const column of table.freeColumns.filter((free) => free !== energy)) {
    const neutral = names(column, METER_FACTOR) ? 1 : names(column, USE_CORRECTION) ? 0 : undefined;
    const changes = (cell: Cell | undefined): boolean => !isBlankOrZero(cell) && Number(cell) !== neutral;
    if (neutral !== undefined && table.rows.some(({ cells }) => changes(cells[column.index])))
      throw unreadRefusal(table, column);
  }
}
