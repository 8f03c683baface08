import { monthContaining, monthOf, yearOf, type MonthOfYear } from "../../engine/calendar";
import { FjvError } from "../../engine/error";
import { monthLabel } from "../../engine/swedish";
import type { Cell } from "../values/cell";
import { parseMoment } from "../values/moment";
import { monthNamedOrNumbered } from "../values/month-names";
import { isTotalLabel } from "../table/total-label";
import { isBlankOrZero, quote, textOf } from "../values/text";
import { hasMonthsAcross, labelsOf, yearIn, type Grid, type GridRow } from "./grid";
import { yearInTitle } from "./row-time";
import { energyRank, isIdLabel, isTimeLabel, kindInHeader, type Label } from "./vocabulary";

/** One value column of a cross table, with the part of the month that its header gives. */
interface Across {
  readonly label: Label;
  readonly year?: number;
  readonly month?: MonthOfYear;
}

function yearOfHeader({ text, words }: Label): number | undefined {
  const moment = parseMoment(text.replace(/[([].*/, ""));
  return typeof moment === "object" ? yearOf(monthContaining(moment.day)) : words.map(yearIn).find(Boolean);
}

const isYearLabel = (label: Label): boolean =>
  label.words.some(yearIn) && (label.name === "" || energyRank(label) > 1);

export const hasYearsAcross = (labels: readonly Label[]): boolean =>
  labels.some(isYearLabel) && labels.some((label) => isTimeLabel(label) || label.text === "");

function monthColumnOf({ labels, rows }: Grid): Label | undefined {
  const isMonth = (cell: Cell | undefined): boolean => monthNamedOrNumbered(textOf(cell)) !== undefined;
  const isMonthLabel = ({ key }: Label): boolean => /^(manad|man|month|period|)$/.test(key);
  if (labels.some(({ key }) => /^(ar|year|datum|date|dag|day)$/.test(key))) return undefined;
  return labels.find((label) => isMonthLabel(label) && isMonth(rows[0]?.cells[label.index]));
}

function acrossOf(grid: Grid, monthColumn: Label | undefined): Across[] {
  if (hasMonthsAcross(grid.labels)) {
    const months = grid.labels.filter((label) => label.month !== undefined);
    return months.map((label) => ({ label, month: label.month, year: yearOfHeader(label) }));
  }
  return monthColumn
    ? grid.labels.filter(isYearLabel).map((label) => ({ label, year: yearOfHeader(label) }))
    : [];
}

/** Turns a table with the months or the years across into one row per month. Any other is left as it is. */
export function unpivot(grid: Grid, name: string): Grid {
  const monthColumn = monthColumnOf(grid);
  const across = acrossOf(grid, monthColumn);
  if (across.length === 0) return grid;
  const others = grid.labels.filter((label) => !across.some((column) => column.label === label));
  const ids = others.filter(isIdLabel);
  const sides = others.filter((label) => !ids.includes(label) && !isTotalLabel(label.text));
  const yearColumn = sides.find(isTimeLabel);
  const titleYear = yearColumn ? undefined : yearInTitle(grid);

  const rows = grid.rows.flatMap(({ number, cells }): GridRow[] => {
    const side = labelsOf(sides.map(({ index }) => cells[index] ?? null));
    const yearWords = yearColumn
      ? (side[sides.indexOf(yearColumn)]?.words ?? [])
      : side.flatMap(({ words }) => words);
    const rowYear = yearWords.map(yearIn).find(Boolean);
    const rowMonth = monthColumn && monthNamedOrNumbered(textOf(cells[monthColumn.index]));
    const rowUnit = side.find(({ unit, text }) => unit && !/^\W*\d[\d ,.]*\p{L}+$/u.test(text))?.unit;
    const isSummary = side.some(({ key }) => /^(summa|total|medel|snitt|genomsnitt)/.test(key));
    if (isSummary || across.every(({ label }) => isBlankOrZero(cells[label.index]))) return [];
    return across.map(({ label, year = rowYear ?? titleYear, month = rowMonth }) => {
      if (year === undefined || month === undefined) {
        const lacks = year === undefined ? "årtal. Lägg till en kolumn År" : "månad. Skriv till exempel jan";
        throw new FjvError(`${name}, rad ${number}: värdet under ${quote(label.text)} saknar ${lacks}.`);
      }
      const unit = (rowUnit ?? label.unit)?.symbol ?? null;
      const value = cells[label.index] ?? null;
      return {
        number,
        cells: [
          monthLabel(monthOf(year, month)),
          value,
          unit,
          ...ids.map(({ index }) => cells[index] ?? null),
        ],
      };
    });
  });
  const holdsRegisters = grid.labels.some((label) => kindInHeader(label) === "ställning");
  const header = [
    "Månad",
    holdsRegisters ? "Mätarställning" : "Förbrukning",
    "Enhet",
    ...ids.map(({ text }) => text),
  ];
  // A unit in the corner above the years holds for the whole table.
  const corner = others.flatMap(({ unit }) => (unit ? [`(${unit.symbol})`] : []));
  return {
    titleRows: [...grid.titleRows, corner],
    labels: labelsOf(header, () => rows.map((row) => row.cells)),
    rows,
  };
}
