import { monthOf } from "../../engine/calendar";
import { FjvError } from "../../engine/error";
import { formatKronor, monthLabel } from "../../engine/swedish";
import { vatLabel } from "../../engine/vat";
import type { Watch } from "../../input/steps";
import { cellAt, type Column } from "../../input/table/table";
import type { Range } from "../../input/values/cell";
import { describePlace } from "../sheets/address";
import { insertSheet } from "../sheets/insert";
import { MONEY, QUANTITY, TEXT, WHOLE } from "../sheets/looks";
import type { Look } from "../sheets/plan";
import { buildSheet } from "../sheets/sheet-spec";
import { widthOf, type TableSource } from "../sheets/sources";
import { readPlace } from "../workbook/read-source";
import type { Workbook } from "../workbook/workbook";
import type { BudgetResult } from "./budget-run";

// An adopted budget is a table under the name `FJV_Budget_2027`, and the name `FJV_Budget_2027_format` holds its
// format. It has a row for each building and month, so PROGNOS reads it as it reads invoices.
const NAME_PREFIX = "FJV_Budget_";
const NAME = /^FJV_Budget_(\d{4})$/i;
const FORMAT = "1";
const HEADER_ROW = 3;
const ID: Look = { ...TEXT, numberFormat: "0" };

/** By year. */
export type AdoptedBudgets = ReadonlyMap<number, TableSource | FjvError>;

/** The columns that the outcome is joined by, and the name where it is none of them. */
function labelsOf({ input: { buildings } }: BudgetResult): [header: string, column: Column][] {
  const { nameColumn, layout } = buildings;
  const { customer, customerNumber, site } = layout.columns;
  const isName = (column: Column | undefined): boolean => !!column && column.index === nameColumn?.index;
  const labels: [string, Column | undefined][] = [
    ["Kund", customer],
    ["Kundnr", customerNumber?.index === customer?.index ? undefined : customerNumber],
    ["Anläggning", site],
    ["Fastighet", site && ![customer, site].some(isName) ? nameColumn : undefined],
  ];
  return labels.flatMap(([header, column]) => (column ? [[header, column]] : []));
}

export function adoptedRows(result: BudgetResult): Range {
  const { year, priced } = result.plan[0];
  const labels = labelsOf(result);
  if (labels.length === 0)
    throw new FjvError(
      "Fastigheterna behöver namn för att budgeten ska kunna antas. Lägg till kolumnen Fastighet.",
    );
  const rows = priced.flatMap(({ building, months, basis }) =>
    basis.flatMap(({ energy, kilowatts, flow }, month) => {
      const amount = months[month]?.toNumber() ?? 0;
      if (amount === 0 && energy.isZero()) return [];
      const ids = labels.map(([, column]) => cellAt(building.rows[0], column) ?? "");
      return [
        [
          ...ids,
          monthLabel(monthOf(year, month)),
          energy.toNumber(),
          kilowatts?.toNumber() ?? "",
          flow?.toNumber() ?? "",
          amount,
        ],
      ];
    }),
  );
  const figures = [
    "Månad",
    "Förbrukning (kWh)",
    "Effekt (kW)",
    "Flöde (m³)",
    `Belopp (kr ${vatLabel(result.input.assumptions.basis)})`,
  ];
  return [[...labels.map(([header]) => header), ...figures], ...rows];
}

/** Writes the budget year to a sheet of its own, and returns that sheet's name. An earlier one stays in its cells. */
export async function adoptBudget(
  workbook: Workbook,
  result: BudgetResult,
  watch: Watch = {},
): Promise<string> {
  const { year, total } = result.plan[0];
  const rows = adoptedRows(result);
  const columns = widthOf(rows);
  const plan = buildSheet({
    name: `Antagen budget ${year}`,
    columnWidths: [],
    isValuesOnly: true,
    layOut: (sheet) => {
      sheet.title(
        `Antagen fjärrvärmebudget ${year}`,
        `Den antogs på ${formatKronor(total)}, och beloppen ligger fast. Månadsbokslutet jämför med den budget som antogs sist för året.`,
      );
      sheet.moveTo(HEADER_ROW, 0);
      sheet.repeatedRow = HEADER_ROW;
      sheet.table(rows, [...Array<Look>(columns - 4).fill(ID), WHOLE, QUANTITY, QUANTITY, MONEY]);
    },
  });
  const name = NAME_PREFIX + year;
  const sheet = await insertSheet(workbook, plan, watch);
  const place = { sheet, row: HEADER_ROW, column: 0, rows: rows.length, columns };
  const isNamed = (await workbook.namedPlaces(NAME_PREFIX)).some(
    (each) => each.name.toLowerCase() === name.toLowerCase(),
  );
  await (isNamed ? workbook.moveName(name, place) : workbook.addName(name, place));
  await workbook.saveConstant(`${name}_format`, FORMAT);
  return sheet;
}

/** A budget whose sheet has been deleted is no longer adopted. */
export async function readAdoptedBudgets(workbook: Workbook): Promise<AdoptedBudgets> {
  const found = new Map<number, TableSource | FjvError>();
  for (const { name, place } of await workbook.namedPlaces(NAME_PREFIX)) {
    const year = NAME.exec(name)?.[1];
    if (!year || !place) continue;
    const format = (await workbook.loadConstant(`${name}_format`)) ?? FORMAT;
    found.set(
      Number(year),
      format === FORMAT
        ? { rows: await readPlace(workbook, place), origin: describePlace(place), place, name }
        : new FjvError(`Budgeten för ${year} är antagen i en nyare version av FJV. Uppdatera tillägget.`),
    );
  }
  return found;
}
