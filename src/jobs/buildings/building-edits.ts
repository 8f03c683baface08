import { attempt, FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { sharesAPlace, tariffName } from "../../engine/tariff/tariffs";
import { titleOf } from "../../engine/tariff/price-list";
import { listsAtHand } from "../../functions/shared/list-range";
import { rowLists } from "../../functions/shared/row-lists";
import { MEASURES } from "../../input/fields/measures";
import { namedFields } from "../../input/measures/read-measures";
import { cellAt, type Column } from "../../input/table/table";
import type { Cell } from "../../input/values/cell";
import { isBlank, isBlankOrZero, textOf } from "../../input/values/text";
import { unitNamed } from "../../input/values/units";
import { figuresForYear } from "../shared/measure-settings";
import type { ChosenList, ListShelf } from "../price-lists/list-shelf";
import type { Asked } from "../shared/needs";
import { typedCell } from "../shared/typed-cell";
import { widthOf } from "../sheets/sources";
import type { CellChange, TableEdit } from "../workbook/table-edit";
import { listsArgument, type Building, type Buildings } from "./buildings";

/** Cells to write under one header, which is added if the table has no such column. */
export interface ColumnCells {
  readonly header: string;
  readonly column: Column | undefined;
  readonly cells: ReadonlyMap<Building, Cell>;
}

export function editOf({ source, layout }: Buildings, columns: readonly ColumnCells[]): TableEdit {
  let width = widthOf(source.rows);
  const changes = columns.flatMap(({ header, column, cells }): CellChange[] => {
    if (cells.size === 0) return [];
    const index = column?.index ?? width++;
    const below = [...cells].flatMap(([{ rows }, value]) =>
      rows.map(({ number }) => ({ row: number - 1, column: index, value })),
    );
    return column ? below : [{ row: layout.headerRow - 1, column: index, value: header }, ...below];
  });
  return { changes, addedRows: [] };
}

/** What a row must say for the functions to find this list: its place if that will do, so that later prices follow. */
function nameInTable({ key, list }: ChosenList, { allOwn }: ListShelf): string {
  const listOf = rowLists(
    { hasListColumn: true, listOf: (name: string) => name },
    listsArgument({ lists: allOwn }),
    undefined,
    true,
  );
  const places = sharesAPlace(list.places, [key])
    ? list.places.filter((place) => sharesAPlace([place], [key]))
    : list.places;
  const name = [...places, tariffName(list)].find((candidate) => {
    const found = attempt(() => listOf(candidate));
    return (
      !(found instanceof FjvError) && found.history.some((version) => titleOf(version) === titleOf(list))
    );
  });
  if (name) return name;
  throw new FjvError(
    `”${titleOf(list)}” går inte att välja för en enskild fastighet. Ge listan en egen ort under Prislistor.`,
  );
}

/** `usual` is what the others are on while the table has no column, and is written for them when it gets one. */
export function listEdit(
  buildings: Buildings,
  some: readonly Building[],
  chosen: ChosenList,
  shelf: ListShelf,
  usual?: ChosenList,
): TableEdit {
  const column = buildings.layout.columns.list;
  const kept = !column && usual ? nameInTable(usual, shelf) : undefined;
  const name = nameInTable(chosen, shelf);
  const cells = new Map([
    ...(kept ? buildings.all.map((each) => [each, kept] as const) : []),
    ...some.map((each) => [each, name] as const),
  ]);
  return editOf(buildings, [{ header: "Prislista", column, cells }]);
}

/** The picker's key for a building's list; empty if it has none. */
export function listKeyOf({ list }: Building, { options, find }: ListShelf): string {
  if (list instanceof FjvError) return "";
  const titles = list.history.map(titleOf);
  const fitting = options.flatMap(({ key, places }) => {
    const found = find(key);
    const version = found && !(found instanceof FjvError) ? titles.indexOf(titleOf(found.list)) : -1;
    return version < 0 ? [] : [{ key, rank: 2 * version + Number(sharesAPlace(places, list.scope.places)) }];
  });
  return fitting.sort((a, b) => b.rank - a.rank)[0]?.key ?? "";
}

export function columnOfFigure(buildings: Buildings, name: string): Column | undefined {
  const { columns, optionalColumn } = buildings.layout;
  const fields = [...namedFields(listsAtHand(listsArgument(buildings))), ...Object.values(MEASURES)];
  const field = fields.find((each) => each.name === name);
  return field ? optionalColumn(field) : name === "effekt" ? columns.capacity : columns.flow;
}

/** What the building's list needs beside its use. One yearly flow or peak cannot be written on each of twelve rows. */
export const figuresOf = ({ list, rows }: Building): Asked[] =>
  list instanceof FjvError
    ? []
    : figuresForYear(list.history).filter(
        ({ name, measure }) => rows.length === 1 || (name !== "flöde" && measure?.kind !== "peak"),
      );

/** What the table has for a figure; empty if nothing. */
export function figureInTable(buildings: Buildings, { rows }: Building, { name, unit }: Asked): string {
  const column = columnOfFigure(buildings, name);
  const cells = rows.map((row) => cellAt(row, column)).filter((cell) => !isBlank(cell));
  const otherUnit =
    column?.unit && column.unit.symbol !== unitNamed(unit)?.symbol ? ` ${column.unit.symbol}` : "";
  const texts = new Set(cells.map((cell) => textOf(cell) + (typeof cell === "number" ? otherUnit : "")));
  return texts.size > 1 ? "Per månad" : [...texts].join("");
}

export function figureEdit(
  buildings: Buildings,
  building: Building,
  { name, label, unit, measure }: Asked,
  typed: string,
): TableEdit {
  const column = columnOfFigure(buildings, name);
  const cell = typedCell(typed);
  const needsUnit =
    typeof cell === "number" && column?.unit && column.unit.symbol !== unitNamed(unit)?.symbol;
  const header = measure ? label : `${label} (${unit})`;
  return editOf(buildings, [
    { header, column, cells: new Map([[building, needsUnit ? `${typed} ${unit}` : cell]]) },
  ]);
}

/** Those without a known list or a figure that it needs. */
export function incomplete(buildings: Buildings, estimates: boolean): Building[] {
  const needed = new Map<unknown, (Column | undefined)[]>();
  return buildings.all.filter((building) => {
    const { list, rows } = building;
    if (list instanceof FjvError) return buildings.table.hasListColumn && !isTornBetweenTypes(building);
    const asked = (): Asked[] => figuresOf(building).filter(({ name }) => name !== "effekt" || !estimates);
    const columns = needed.get(list) ?? asked().map(({ name }) => columnOfFigure(buildings, name));
    needed.set(list, columns);
    return columns.some((column) => rows.every((row) => isBlank(cellAt(row, column))));
  });
}

/** Its place has one list for småhus and another for övriga. */
export const isTornBetweenTypes = ({ list }: Building): boolean =>
  list instanceof FjvError && list.fields.problem === "ambiguous" && list.fields.field === "prislista";

/** Twice a large villa's year, and less than the smallest block of flats. */
export const MOST_FOR_A_HOUSE_KWH = 50_000;

/** Writes Kundtyp for the buildings that need it: as given, or else by each one's use. */
export function typeEdit(buildings: Buildings, type?: "småhus" | "övriga"): TableEdit {
  const { table, layout, all } = buildings;
  const cells = all.filter(isTornBetweenTypes).flatMap((building) => {
    if (!isBlankOrZero(cellAt(building.rows[0], layout.columns.type))) return [];
    const use = type ?? attempt(() => table.useOf(building.rows[0]).total);
    if (use instanceof FjvError) return [];
    const byUse =
      typeof use === "string" ? use : use.isAbove(Exact.of(MOST_FOR_A_HOUSE_KWH)) ? "övriga" : "småhus";
    return [[building, byUse] as const];
  });
  if (cells.length === 0)
    throw new FjvError(
      "Skriv småhus eller övriga under Kundtyp i tabellen, eller välj prislista för varje fastighet.",
    );
  return editOf(buildings, [{ header: "Kundtyp", column: layout.columns.type, cells: new Map(cells) }]);
}

/** The same building in a later reading of the table. */
export function sameBuilding({ all }: Buildings, { index, name }: Building): Building {
  const found = all.find((each) => each.index === index && each.name === name);
  if (found) return found;
  throw new FjvError("Tabellen har just ändrats i bladet. Försök igen.");
}

/** What to say under the picker of a building whose row names a list that is not found. */
export const listHint = ({ list, listName }: Building): string | undefined =>
  list instanceof FjvError && listName ? `”${listName}” är okänd eller passar flera listor.` : undefined;
