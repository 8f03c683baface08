import { FjvError, within } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { listInWords } from "../../engine/swedish";
import { sharesAPlace } from "../../engine/tariff/tariffs";
import type { VatBasis } from "../../engine/vat";
import { readYear } from "../../functions/shared/year-terms";
import { readShare } from "../../input/values/numbers";
import { unitNamed } from "../../input/values/units";
import type { Asked } from "../shared/needs";
import type { NamedList } from "../networks/find-list";
import { figuresForYear } from "../networks/measure-settings";
import { gatherNetworks } from "../networks/networks";
import type { ChosenList, ListShelf } from "../price-lists/list-shelf";
import { joinOptions } from "../workbook/corrections";
import type { TableSource } from "../sheets/sources";
import { optionsText, typedCell, typedPercent } from "../shared/typed-cell";
import { budgetTariffs, type BudgetTariff } from "./budget-lists";
import { withEdits, type Building, type BuildingEdit, type BuildingTable, type CellEdit } from "./buildings";

export interface BudgetValues {
  readonly year: string;
  readonly uplift: string;
  /** By the building's place in the table. */
  readonly edits: Readonly<Record<number, BuildingEdit>>;
  readonly basis: VatBasis;
  readonly estimates: boolean;
  readonly allowZeros: boolean;
}

export const emptyBudget = (year: number): BudgetValues => ({
  year: String(year),
  uplift: "",
  edits: {},
  basis: "exkl",
  estimates: false,
  allowZeros: false,
});

/** A building with the list that it is on, once that is known. */
export interface PlacedBuilding extends Building {
  readonly named?: NamedList;
  readonly tariff?: BudgetTariff;
  readonly asked: readonly Asked[];
}

export interface BudgetDraft {
  readonly table: BuildingTable;
  readonly year: number;
  readonly uplift: Exact;
  readonly tariffs: readonly BudgetTariff[];
  readonly buildings: readonly PlacedBuilding[];
}

export interface BudgetInputs extends BudgetDraft {
  /** The table as BUDGET gets it. */
  readonly customers: TableSource;
  readonly basis: VatBasis;
  readonly options: string;
}

const MOST_NAMED = 3;
const LIKELY_UPLIFT = Exact.ratio(1, 2);

function readUplift(typed: string): Exact {
  const { value } = within("Uppräkning", () => readShare(typedPercent(typed) || "0 %", "Värdet"));
  if (value.abs().isAbove(LIKELY_UPLIFT))
    throw new FjvError("Uppräkning är en ändring i procent, som 4. Ange högst 50 %.");
  return value;
}

/** `usual` is the list of a building that names none. */
export function draftBudget(
  values: BudgetValues,
  table: BuildingTable,
  shelf: ListShelf,
  usual: ChosenList | undefined,
): BudgetDraft {
  const [year, uplift] = [readYear(typedCell(values.year), "Budgetår"), readUplift(values.uplift)];
  const picked = new Map<ChosenList, NamedList>();
  const named = table.buildings.map(({ list, listName }, index) => {
    const key = values.edits[index]?.listKey;
    const chosen = key ? shelf.find(key) : listName ? undefined : usual;
    if (!chosen || chosen instanceof FjvError) return key ? undefined : list;
    if (!picked.has(chosen)) picked.set(chosen, { chosen });
    return picked.get(chosen);
  });
  const tariffs = budgetTariffs(gatherNetworks([...new Set(named)].filter((each) => !!each)), year, uplift);
  const asked = new Map(tariffs.map((tariff) => [tariff, figuresForYear(tariff.versions)]));
  const buildings = table.buildings.map((building, index) => {
    const tariff = tariffs.find(({ network }) => network.namedAs.some((each) => each === named[index]));
    // One yearly flow or peak cannot be written on each of twelve rows.
    const fits = ({ name, measure }: Asked): boolean =>
      building.rows.length === 1 || (name !== "flöde" && measure?.kind !== "peak");
    return {
      ...building,
      named: named[index],
      tariff,
      asked: ((tariff && asked.get(tariff)) ?? []).filter(fits),
    };
  });
  return { table, year, uplift, tariffs, buildings };
}

/** A place that is its network's alone picks the right versions, so the row may keep it. */
function listEdit({ table, tariffs }: BudgetDraft, building: PlacedBuilding): CellEdit[] {
  const { tariff, listName } = building;
  const atPlace = tariffs.filter(({ versions }) =>
    versions.some(({ places }) => sharesAPlace(places, [listName])),
  );
  const isRight = atPlace.length === 1 && atPlace[0] === tariff;
  const isNeeded = tariffs.length > 1 || !!table.columnOf("prislista");
  return isNeeded && !isRight
    ? [{ building, name: "prislista", header: "Prislista", cell: tariff?.name ?? "" }]
    : [];
}

function figureEdits(
  { table }: BudgetDraft,
  building: PlacedBuilding,
  { figures = {} }: BuildingEdit,
): CellEdit[] {
  return building.asked.flatMap(({ name, label, unit }) => {
    const typed = typedCell(figures[name] ?? "");
    const columnUnit = table.columnOf(name)?.unit;
    const needsUnit =
      typeof typed === "number" && columnUnit && columnUnit.symbol !== unitNamed(unit)?.symbol;
    return typed === null
      ? []
      : [{ building, name, header: label, cell: needsUnit ? `${figures[name]} ${unit}` : typed }];
  });
}

/** What is still to be chosen, or else the arguments. */
export function budgetInputs(values: BudgetValues, draft: BudgetDraft): BudgetInputs | string {
  const lacking = draft.buildings.filter(({ tariff }) => !tariff).map(({ name }) => name);
  const names =
    lacking.length > MOST_NAMED
      ? [...lacking.slice(0, MOST_NAMED), `${lacking.length - MOST_NAMED} till`]
      : lacking;
  if (lacking.length > 0) return `Välj prislista för ${listInWords(names)}, så visas budgeten här.`;
  const edits = draft.buildings.flatMap((building, index) => [
    ...listEdit(draft, building),
    ...figureEdits(draft, building, values.edits[index] ?? {}),
  ]);
  const options = optionsText({ effekt: values.estimates && "uppskatta", nollor: values.allowZeros && "ja" });
  return {
    ...draft,
    customers: withEdits(draft.table, edits),
    basis: values.basis,
    options: joinOptions(options, draft.table.source.options),
  };
}
