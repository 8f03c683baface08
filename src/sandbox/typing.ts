import { AFTER_CELL_EDIT, SheetInterceptorService } from "@univerjs/preset-sheets-core";
import { CellValueType, type Injector } from "@univerjs/presets";

const WITH_POINT = /^\s*[+-]?\d*\.\d+\s*%?\s*$/;
const BEFORE_UNIVERS_OWN = 100;

/** With Swedish formats Univer reads 0.5 as 5, and that is how its own editor shows a half. */
export function acceptTypedPoint(services: Injector): void {
  services.get(SheetInterceptorService).writeCellInterceptor.intercept(AFTER_CELL_EDIT, {
    priority: BEFORE_UNIVERS_OWN,
    handler(cell, _context, next) {
      const typed = cell?.p?.body?.dataStream ?? String(cell?.v);
      const isNumber = !cell?.f && cell?.t !== CellValueType.FORCE_STRING && WITH_POINT.test(typed);
      return next(isNumber ? { ...cell, p: null, v: typed.trim().replace(".", ",") } : cell);
    },
  });
}
