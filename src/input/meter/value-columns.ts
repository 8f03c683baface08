import { FjvError } from "../../engine/error";
import { fold, isBlank, quote, textOf } from "../values/text";
import { energyUnitInTitle } from "../table/title-unit";
import { unitsInColumn } from "../table/unit-column";
import type { Unit } from "../values/units";
import { alternatives, type MeterChoices } from "./choices";
import type { Grid } from "./grid";
import {
  bestOf,
  energyRank,
  isIdLabel,
  isTimeLabel,
  isUnitLabel,
  kindInHeader,
  volumeRank,
  type Label,
} from "./vocabulary";

const UNKNOWN_UNIT = /^([kmg]cal|m*btu|twh|kj|tj|1000|tusen|tusental)$/;

/** The columns that `kolumn` can name. */
export const selectableColumns = ({ labels }: Grid): Label[] =>
  labels.filter((label) => label.text && !isTimeLabel(label) && !isIdLabel(label) && !isUnitLabel(label));

function namedColumns(grid: Grid, wanted: string): Label[] {
  const key = fold(wanted);
  const position = /^[a-z]$/.test(key) ? key.charCodeAt(0) - 96 : Number(wanted);
  const columns = selectableColumns(grid);
  const tests: ((label: Label) => boolean)[] = [
    (label) => label.key === key,
    (label) => label.index === position - 1,
    (label) => label.name === key,
    (label) => key.length > 1 && label.key.includes(key),
  ];
  const found = tests.map((test) => columns.filter(test)).find((labels) => labels.length > 0);
  if (found) return found;
  throw new FjvError(
    `Val kolumn ${quote(wanted)} finns inte. Välj bland ${alternatives(columns.map(({ text }) => text))}.`,
  );
}

const preferring = (labels: Label[], test: (label: Label) => boolean): Label[] =>
  labels.some(test) ? labels.filter(test) : labels;

/** `hasPeriods` says that rows are periods, which makes use the natural choice beside a register. */
export function energyColumnOf(grid: Grid, choices: MeterChoices, hasPeriods: boolean): Label {
  const hasValues = ({ index }: Label): boolean => grid.rows.some(({ cells }) => !isBlank(cells[index]));
  const isNotWords = (label: Label): boolean =>
    !hasValues(label) || grid.rows.some(({ cells }) => /\d/.test(textOf(cells[label.index])));
  let found =
    choices.column === undefined
      ? bestOf(preferring(grid.labels.filter(energyRank), isNotWords), energyRank)
      : namedColumns(grid, choices.column);
  found = preferring(found, hasValues);
  const kind = choices.kind ?? (hasPeriods ? "förbrukning" : undefined);
  if (kind) found = preferring(found, (label) => (kindInHeader(label) ?? "förbrukning") === kind);
  const [column, twin] = found;
  if (!column || twin) {
    const among = alternatives((twin ? found : selectableColumns(grid)).map(({ text }) => text));
    const trouble = twin ? "flera kolumner som kan vara energin" : "ingen kolumn som säkert är energin";
    throw new FjvError(`Data har ${trouble}: ${among}. Välj med val "kolumn=rubriken".`);
  }
  if (!choices.unit && column.words.some((word) => UNKNOWN_UNIT.test(word))) {
    throw new FjvError(
      `Kolumnen ${quote(column.text)} har en okänd enhet. Räkna om värdena till kWh eller MWh.`,
    );
  }
  if (!column.unit || column.unit.dimension === "energy") return column;
  throw new FjvError(
    `Kolumnen ${quote(column.text)} är i ${column.unit.symbol}. Välj en kolumn med energi, i kWh eller MWh.`,
  );
}

/** Several are left only if nothing tells them apart. */
export function volumeColumnsOf(grid: Grid, energy: Label): Label[] {
  const others = grid.labels.filter((label) => label !== energy);
  return preferring(bestOf(others, volumeRank), (label) => kindInHeader(label) === kindInHeader(energy));
}

/** A column `Enhet` belongs to the value right before it, or else to the energy. */
export function unitColumnOf({ labels }: Grid, value: Label, isEnergy: boolean): Label | undefined {
  const columns = labels.filter(isUnitLabel);
  const beside = columns.find(({ index }) => index === value.index + 1);
  const followsVolume = ({ index }: Label): boolean =>
    labels.some((label) => label.index === index - 1 && volumeRank(label) > 0);
  return (
    beside ??
    (isEnergy && columns.length === 1 ? columns.find((column) => !followsVolume(column)) : undefined)
  );
}

/** A merged cell leaves the unit on its first row only. */
export function onlyUnitIn({ rows }: Grid, column: Label | undefined): Unit | undefined {
  const units = column
    ? unitsInColumn(
        rows.map(({ cells }) => cells[column.index]),
        "energy",
      )
    : [];
  return units.length === 1 ? units[0] : undefined;
}

export const unitInTitle = ({ titleRows }: Grid): Unit | undefined =>
  energyUnitInTitle(titleRows, 'Välj med val "enhet=kWh" eller "enhet=MWh".');
