// What Univer leaves undone when its number formats are Swedish.
import {
  AFTER_CELL_EDIT,
  InterceptCellContentPriority,
  INTERCEPTOR_POINT,
  SheetInterceptorService,
} from "@univerjs/preset-sheets-core";
import { CellValueType, InterceptorEffectEnum, type Injector } from "@univerjs/presets";

const WITH_POINT = /^\s*[+-]?\d*\.\d+\s*%?\s*$/;
const BEFORE_UNIVERS_OWN = 100;

/** As many digits as Excel's General format shows. */
const GENERAL = new Intl.NumberFormat("sv-SE", { maximumSignificantDigits: 10, useGrouping: false });

/** Univer would read 0.5 as 5, and that is how its own editor shows a half. */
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

/** A number that is still a number after the formats have been applied has none, and would show a point. */
export function showUnformattedWithComma(services: Injector): void {
  services.get(SheetInterceptorService).intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
    displayOnly: true,
    effect: InterceptorEffectEnum.Value,
    priority: InterceptCellContentPriority.NUMFMT - 1,
    handler(cell, _location, next) {
      if (typeof cell?.v !== "number" || Number.isInteger(cell.v)) return next(cell);
      return next({ ...cell, v: GENERAL.format(cell.v), t: CellValueType.NUMBER });
    },
  });
}
