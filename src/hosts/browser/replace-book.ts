import { ConditionalFormattingRuleModel } from "@univerjs/preset-sheets-conditional-formatting";
import { SetFormulaCalculationStartMutation, type FWorkbook } from "@univerjs/preset-sheets-core";
import { ICommandService, type FUniver, type Injector } from "@univerjs/presets";
import type { BookData } from "./book-data";
import { snapshotOf } from "./snapshot";

/** The old workbook goes only once the new one has been made. */
export function replaceBook(api: FUniver, services: Injector, old: FWorkbook, data: BookData): FWorkbook {
  const book = api.createWorkbook(snapshotOf(data));
  api.disposeUnit(old.getId());
  book.setNumfmtLocal("sv");
  // Closing a workbook stops the conditional formats of every other, so these come after.
  const model = services.get(ConditionalFormattingRuleModel);
  for (const { id, rules } of data.sheets)
    for (const rule of rules.toReversed()) model.addRule(book.getId(), id, rule);
  const active = book.getSheetBySheetId(data.activeSheetId ?? "");
  if (active && !active.isSheetHidden()) book.setActiveSheet(active);
  return book;
}

/** A new workbook's calculation starts only after it has been drawn, which can take seconds. */
export const nextCalculationStart = (services: Injector): Promise<void> =>
  new Promise((resolve) => {
    const listening = services.get(ICommandService).onCommandExecuted(({ id }) => {
      if (id !== SetFormulaCalculationStartMutation.id) return;
      listening.dispose();
      resolve();
    });
  });
