import { monthOf } from "../../engine/calendar";
import { monthLabel } from "../../engine/swedish";
import { vatLabel } from "../../engine/vat";
import { cellAt } from "../../input/table/table";
import { MONEY, TEXT, WHOLE } from "../sheets/looks";
import type { SheetSpec } from "../sheets/sheet-spec";
import type { BudgetResult } from "./budget-run";

/** A row for each building and month, with the user's own columns, for a ledger or a pivot table. */
export function ledgerSheet({ input: { buildings, assumptions }, plan }: BudgetResult): SheetSpec {
  const { ownColumns, areaColumn } = buildings;
  // An area on each of twelve rows would be summed twelve times in a pivot table.
  const own = ownColumns.filter((column) => column !== areaColumn);
  const rows = plan.flatMap(({ year, priced }) =>
    priced.flatMap(({ building, months, basis }) =>
      months.map((amount, month) => [
        monthLabel(monthOf(year, month)),
        building.name,
        ...own.map((column) => cellAt(building.rows[0], column)),
        basis[month]?.energy.round(3).toNumber() ?? 0,
        amount.toNumber(),
      ]),
    ),
  );
  const header = [
    "Månad",
    "Fastighet",
    ...own.map(({ text }) => text),
    "kWh",
    `Belopp (kr ${vatLabel(assumptions.basis)})`,
  ];
  const missing = [...new Set(plan.flatMap(({ unpriced }) => unpriced.map(({ name }) => name)))];
  return {
    name: "Budgetrader",
    columnWidths: [90],
    isValuesOnly: true,
    layOut: (sheet) => {
      sheet.title(
        `Fjärrvärmebudget ${[...new Set([plan[0].year, plan.at(-1)?.year])].join("–")}, rad för rad`,
      );
      if (missing.length > 0)
        sheet.remark(`Går inte att räkna, och saknas helt eller för något år: ${missing.join(", ")}.`);
      sheet.repeatedRow = ++sheet.row;
      sheet.table(
        [header, ...rows],
        [TEXT, TEXT, ...own.map(() => ({ ...TEXT, numberFormat: "0" })), WHOLE, MONEY],
      );
    },
  };
}
