import { bodyOf, columnOf } from "../sheets/address";
import { builtIn, expression, fjv, inEachRow } from "../sheets/formula";
import { ROOM_TO_GROW } from "../sheets/live-sheet";
import { DOUBTFUL, PROSE, TEXT } from "../sheets/looks";
import type { Look } from "../sheets/plan";
import type { SheetSpec } from "../sheets/sheet-spec";
import type { Review } from "./review";

/** From the right, since only a table of several meters starts with the site. */
const WIDTHS = [170, 90, 110, 110, 560];
const FIGURE: Look = { numberFormat: "#,##0.0", align: "right" };
const LOOKS = [TEXT, TEXT, FIGURE, FIGURE, PROSE];
const INCOMPLETE = "Ofullständig";

export function monthSheet({ name, call, table, remark }: Review): SheetSpec {
  const width = table[0]?.length ?? 0;
  return {
    name,
    columnWidths: WIDTHS.slice(-width),
    layOut(sheet) {
      sheet.title(name, sheet.isLive ? "Räknas om när tabellen ändras." : undefined);
      if (remark) sheet.remark(remark);
      sheet.row++;
      const formula = fjv(call.name, sheet.refer("Underlag", call.source), call.options || null);
      const body = bodyOf(sheet.spill(formula, table, LOOKS.slice(-width), ROOM_TO_GROW));
      const status = builtIn("LEFT", inEachRow(columnOf(body, width - 1)), INCOMPLETE.length);
      sheet.highlights.push({ area: body, when: expression`${status}=${INCOMPLETE}`, look: DOUBTFUL });
    },
  };
}
