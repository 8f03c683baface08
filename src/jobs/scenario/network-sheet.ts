import { moneyHeaders } from "../../functions/shared/cells";
import { CUSTOMER_TYPE, PRICE_LIST } from "../../input/fields/identities";
import { cellInTable, findColumns } from "../networks/customer-columns";
import { cellArea, bodyOf, columnOf } from "../sheets/address";
import type { SheetBuilder } from "../sheets/builder";
import { builtIn, expression, formulaOf, type Term } from "../sheets/formula";
import { MONEY, PERCENT, REMARK, TEXT, WHOLE } from "../sheets/looks";
import type { Area, PlanCell } from "../sheets/plan";
import type { Scenario } from "./scenario-job";

/** The scenario sheet's outcome by network. It sums the customers' table, whose first column names each one's network. */

/** An empty row, a heading, a header and a closing remark. */
export const ROWS_AROUND_NETWORKS = 4;
const [BEFORE, AFTER, DIFFERENCE] = [2, 3, 4];

/** A row's network, given the cell with its cost. */
export type NetworkCell = (index: number, before: Area) => PlanCell;

/**
 * Writes a table from what the rows say to their networks, so that the sums follow when the customers are sorted
 * or moved to another list. Nothing where a row's own cells do not tell its network.
 */
export function addNetworkLookup(
  sheet: SheetBuilder,
  { inputs, rowNetworks }: Scenario,
  customers: Term,
): NetworkCell | undefined {
  const { rows } = inputs.customers;
  const first = rows.length - rowNetworks.length;
  const columns = findColumns(inputs.customers, PRICE_LIST, CUSTOMER_TYPE);
  const keyAt = (index: number): string =>
    columns.map((column) => String(rows[first + index]?.[column] ?? "")).join(" ");
  const pairs = rowNetworks.flatMap((name, index): [string, string][] =>
    name ? [[keyAt(index), name]] : [],
  );
  const names = new Map(pairs);
  if (pairs.some(([key, name]) => !key.trim() || names.get(key) !== name)) return undefined;
  sheet.heading("Kundernas nät");
  const lookup = bodyOf(sheet.table([["Står i kundtabellen", "Nät"], ...names], [TEXT, TEXT]));
  return (index, before) => {
    const key = columns
      .map((column) => cellInTable(customers, first + index + 1, column))
      .reduce((text, cell) => expression`${text}&" "&${cell}`);
    return formulaOf(
      expression`IF(ISNUMBER(${before}),IFERROR(VLOOKUP(${key}&"",${lookup},2,FALSE),"Annat nät"),"")`,
    );
  };
}

/** `revenue` is the cell with all customers' revenue before the change. */
export function addNetworks(
  sheet: SheetBuilder,
  { networks, inputs }: Scenario,
  customers: Area,
  revenue: Area,
): void {
  sheet.heading("Utfall per nät");
  const hasNewList = networks.some(({ from, to }) => from !== to);
  const rows = networks.map(({ from, to, customers: count, outcome }, index) => {
    const cell = (column: number): Area => cellArea(sheet.row + 1 + index, column);
    const [before, after] = [outcome.before.total, outcome.after.total];
    const share = before.isZero() ? "" : after.minus(before).over(before).toNumber();
    const sums = [BEFORE, AFTER, DIFFERENCE].map((column) =>
      builtIn("SUMIF", columnOf(customers, 0), cell(0), columnOf(customers, column)),
    );
    const figures = sheet.isLive
      ? [
          builtIn("COUNTIF", columnOf(customers, 0), cell(0)),
          ...sums,
          expression`IF(${cell(BEFORE)}=0,"",${cell(DIFFERENCE)}/${cell(BEFORE)})`,
        ].map(formulaOf)
      : [count, before.toNumber(), after.toNumber(), after.minus(before).toNumber(), share];
    return [from, ...figures, ...(hasNewList ? [to === from ? "" : to] : [])];
  });
  const header = [
    "Nät",
    "Kunder",
    ...moneyHeaders(inputs.basis, "Före", "Efter", "Differens"),
    "Procent",
    ...(hasNewList ? ["Ny prislista"] : []),
  ];
  const table = sheet.table([header, ...rows], [TEXT, WHOLE, MONEY, MONEY, MONEY, PERCENT, TEXT]);
  const isShort = expression`ABS(SUM(${columnOf(bodyOf(table), BEFORE)})-${revenue})>1`;
  const warning = "Alla kunder ingår inte i näten ovan. Hämta kundtabellen igen och infoga ett nytt blad.";
  if (sheet.isLive) sheet.put([[formulaOf(builtIn("IF", isShort, warning, ""))]], REMARK);
}
