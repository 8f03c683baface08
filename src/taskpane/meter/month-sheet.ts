import type { Range } from "../../input/values/cell";
import { bodyOf, SheetBuilder } from "../sheets/builder";
import { fjv } from "../sheets/formula";
import { DOUBTFUL, TEXT } from "../sheets/looks";
import type { Look, SheetPlan } from "../sheets/plan";
import { isTooLargeForFormulas, type TableSource } from "../sheets/sources";

export interface MonthSheetContent {
  readonly name: string;
  readonly call: "MANADSVARDEN" | "GRADDAGAR";
  /** What `call` returns for the source. */
  readonly table: Range;
  readonly source: TableSource;
  /** The `val` that gives `table`; nothing if no formula can. */
  readonly options: string | undefined;
  readonly remark: string;
}

const WIDTHS = [90, 110, 110, 720];
const FIGURE: Look = { numberFormat: "#,##0.0", align: "right" };
const LOOKS = [TEXT, FIGURE, FIGURE, TEXT];
const SPARE_ROWS = 24;

/** A formula if the data is in the workbook and small enough for one, and otherwise values. */
export function monthSheet({ name, call, table, source, options, remark }: MonthSheetContent): SheetPlan {
  const place = options === undefined || isTooLargeForFormulas(source) ? undefined : source.place;
  const sheet = new SheetBuilder(name, WIDTHS, place !== undefined);
  sheet.title(name, place ? `Räknas om när ${source.origin} ändras.` : `Värden ur ${source.origin}.`);
  if (remark) sheet.remark(remark);
  sheet.row++;
  const area = place
    ? sheet.spill(fjv(call, place, options || null), table, LOOKS, SPARE_ROWS)
    : sheet.table(table, LOOKS);
  const body = bodyOf(area);
  sheet.highlights.push({
    area: body,
    when: { formula: `=LEFT($D${body.row + 1},12)="Ofullständig"` },
    look: DOUBTFUL,
  });
  return sheet.plan();
}
