import type { Range } from "../../input/values/cell";
import { columnLetter } from "../../input/table/column-reference";
import { bodyOf } from "../sheets/address";
import { SheetBuilder } from "../sheets/builder";
import { fjv } from "../sheets/formula";
import { DOUBTFUL, PROSE, TEXT } from "../sheets/looks";
import type { Look, SheetPlan } from "../sheets/plan";
import { isLive, type ReadSource } from "./handover";

export interface MonthSheetContent extends ReadSource {
  readonly name: string;
  readonly call: "MANADSVARDEN" | "GRADDAGAR";
  /** What `call` returns for the source: a month, two figures and a status, perhaps after the site. */
  readonly table: Range;
  readonly remark: string;
}

const WIDTHS = [170, 90, 110, 110, 560];
const FIGURE: Look = { numberFormat: "#,##0.0", align: "right" };
const LOOKS = [TEXT, TEXT, FIGURE, FIGURE, TEXT];
const SPARE_ROWS = 24;

/** A formula if the data is in the workbook and small enough for one, and otherwise values. */
export function monthSheet(content: MonthSheetContent): SheetPlan {
  const { name, call, table, source, options, remark } = content;
  const place = isLive(content) ? source.place : undefined;
  const width = table[0]?.length ?? 0;
  const sheet = new SheetBuilder(name, WIDTHS.slice(-width), place !== undefined);
  sheet.title(name, place ? `Räknas om när ${source.origin} ändras.` : `Värden ur ${source.origin}.`);
  if (remark) sheet.remark(remark);
  sheet.row++;
  const looks = LOOKS.slice(-width);
  const area = place
    ? sheet.spill(fjv(call, place, options || null), table, looks, SPARE_ROWS)
    : sheet.table(table, looks.with(-1, PROSE));
  const body = bodyOf(area);
  sheet.highlights.push({
    area: body,
    when: { formula: `=LEFT($${columnLetter(width - 1)}${body.row + 1},12)="Ofullständig"` },
    look: DOUBTFUL,
  });
  return sheet.plan();
}
