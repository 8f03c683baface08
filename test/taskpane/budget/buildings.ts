import fc from "fast-check";
import { readBuildings } from "../../../src/jobs/buildings/buildings";
import { buildSheet } from "../../../src/jobs/sheets/sheet-spec";

export function buildingsOf(source, shelf = {}) {
  const { buildings, fault } = readBuildings(
    Array.isArray(source) ? { rows: source, origin: "" } : source,
    shelf,
  );
  if (fault) throw fault;
  return buildings;
}

export const ore = (kronor: number) => Math.round(kronor * 100);
export const sum = (numbers: number[]) => numbers.reduce((a, b) => a + b, 0);

/** The rows of a job's sheet of values. */
export function writtenRows(spec) {
  const rows = [];
  for (const { row, column, cells } of buildSheet(spec, { asValues: true }).blocks)
    cells.forEach((line, down) =>
      line.forEach((cell, across) => ((rows[row + down] ??= [])[column + across] = cell)),
    );
  return Array.from(rows, (cells) => cells ?? []);
}

/** From the header under a heading to the next empty row. */
function rowsUnder(rows, heading: string) {
  const below = rows.slice(rows.findIndex(([first]) => first === heading) + 1);
  const end = below.findIndex((cells) => cells.length === 0);
  return end < 0 ? below : below.slice(0, end);
}

const isRounding = (_, at: number, rows) => rows[at - 1]?.[0] === "Summa";

/** Without the row for rounding that follows its Summa. */
export const tableUnder = (rows, heading: string) =>
  rowsUnder(rows, heading).filter((...row) => !isRounding(...row));

export const roundingUnder = (rows, heading: string) => rowsUnder(rows, heading).find(isRounding);

/** Buildings in three networks, with cost centres as people type them. */
export const anyPortfolio = fc
  .array(
    fc.tuple(
      fc.constantFrom(410, "410", "Skolor", "skolor ", "", "0520"),
      fc.constantFrom("Broby", "Markaryd", "Storfors"),
      fc.integer({ min: 60_000, max: 900_000 }),
      fc.integer({ min: 1900, max: 4000 }),
    ),
    { minLength: 1, maxLength: 8 },
  )
  .map((rows) => [
    ["Fastighet", "Kostnadsställe", "Prislista", "Årsförbrukning", "Effekt"],
    ...rows.map(([centre, list, kWh, hours], at) => [
      `Hus ${at + 1}`,
      centre,
      list,
      kWh,
      Math.round((10 * kWh) / hours) / 10,
    ]),
  ]);
