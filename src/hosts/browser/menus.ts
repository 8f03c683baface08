import conditionalFormattingTexts from "@univerjs/preset-sheets-conditional-formatting/locales/en-US";
import coreTexts from "@univerjs/preset-sheets-core/locales/en-US";
import { SetNumfmtCommand, type ISetNumfmtCommandParams } from "@univerjs/preset-sheets-core";
import { mergeLocales, type FUniver, type ILanguagePack } from "@univerjs/presets";
import swedish from "./swedish-menus.json";

/** Goes down into the groups of texts, which `mergeLocales` would replace whole. */
function overlaid(english: ILanguagePack, own: ILanguagePack): ILanguagePack {
  const texts = Object.entries(own).map(([key, text]): [string, typeof text] => [
    key,
    typeof text === "object" ? overlaid((english[key] ?? {}) as ILanguagePack, text as ILanguagePack) : text,
  ]);
  return { ...english, ...Object.fromEntries(texts) };
}

/** Univer has no Swedish, and crashes on a language that it does not know, so these stand in for its English. */
export const menuTexts = (): ILanguagePack =>
  overlaid(mergeLocales([coreTexts, conditionalFormattingTexts] as ILanguagePack[]), swedish);

/** Protection and iterative calculation would be lost when the workbook is saved. */
const HIDDEN = [
  "sheet.command.add-range-protection-from-toolbar",
  "sheet.command.add-range-protection-from-sheet-bar",
  "sheet.command.change-sheet-protection-from-sheet-bar",
  "sheet.command.delete-worksheet-protection-from-sheet-bar",
  "sheet.command.view-sheet-permission-from-sheet-bar",
  "sheet.contextMenu.permission",
  "sheets-formula-ui.operation.calculation-options",
  // It gives dollars.
  "sheet.command.numfmt.set.currency",
];

export const HIDDEN_MENUS = Object.fromEntries(HIDDEN.map((id) => [id, { hidden: true }]));

const KRONOR = '#,##0.00 "kr"';
/** What the menu's three currency formats give. */
const IN_KRONOR: Readonly<Record<string, string>> = {
  '"$" #,##0.00_);[Red]("$"#,##0.00)': KRONOR,
  '"$"#,##0.00_);[Red]("$"#,##0.00)': KRONOR,
  '"$"#,##0;[Red]"$"#,##0': '#,##0 "kr"',
};

export function formatCurrencyAsKronor(api: FUniver): void {
  api.addEvent(api.Event.BeforeCommandExecute, ({ id, params }) => {
    if (id !== SetNumfmtCommand.id) return;
    for (const cell of (params as ISetNumfmtCommandParams).values)
      cell.pattern &&= IN_KRONOR[cell.pattern] ?? cell.pattern;
  });
}
