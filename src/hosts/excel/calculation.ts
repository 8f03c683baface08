export async function isManual(context: Excel.RequestContext): Promise<boolean> {
  const application = context.workbook.application.load("calculationMode");
  await context.sync();
  return application.calculationMode === "Manual";
}

export async function hasFormulas(context: Excel.RequestContext): Promise<boolean> {
  const sheets = context.workbook.worksheets.load("items/name");
  await context.sync();
  const formulas = sheets.items.map((sheet) => sheet.getRange().getSpecialCellsOrNullObject("Formulas"));
  await context.sync();
  return formulas.some((cells) => !cells.isNullObject);
}

/** Only a full calculation calls a function whose arguments are as they were. */
export function recalculate(context: Excel.RequestContext): Promise<void> {
  context.workbook.application.calculate("Full");
  return context.sync();
}
