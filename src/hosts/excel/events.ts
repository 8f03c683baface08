import { runAfterEdit } from "./run";

/** Adds event handlers, and returns a function that removes them. */
export function listen(
  add: (workbook: Excel.Workbook) => OfficeExtension.EventHandlerResult<unknown>[],
): () => void {
  const registered = runAfterEdit(({ workbook }) => Promise.resolve(add(workbook)));
  registered.catch(console.error);

  async function remove(): Promise<void> {
    for (const registration of await registered) {
      // A handler can only be removed in the context that added it.
      await Excel.run(registration.context, () => Promise.resolve(registration.remove()));
    }
  }
  return () => void remove().catch(console.error);
}

/** Calls `listener` when the selection moves or a sheet is recalculated. */
export function onSelectionOrResult(listener: () => void): () => void {
  const handler = (): Promise<void> => Promise.resolve(listener());
  return listen((workbook) => [
    workbook.onSelectionChanged.add(handler),
    workbook.worksheets.onActivated.add(handler),
    workbook.worksheets.onCalculated.add(handler),
  ]);
}

const nameOfSheet = (id: string): Promise<string | undefined> =>
  runAfterEdit(async (context) => {
    const sheet = context.workbook.worksheets.getItemOrNullObject(id).load("name");
    await context.sync();
    return sheet.isNullObject ? undefined : sheet.name;
  });

/** Excel 2021 has no event for a renamed sheet, so a move of the selection also counts as a change. */
export function watchChanges(listener: (sheet?: string) => void): () => void {
  const anywhere = (): Promise<void> => Promise.resolve(listener());
  const onSheet = async ({ worksheetId }: { worksheetId: string }): Promise<void> =>
    listener(await nameOfSheet(worksheetId).catch(() => undefined));
  return listen((workbook) => [
    workbook.worksheets.onChanged.add(onSheet),
    workbook.worksheets.onRowSorted.add(onSheet),
    workbook.worksheets.onCalculated.add(onSheet),
    workbook.worksheets.onActivated.add(anywhere),
    workbook.onSelectionChanged.add(anywhere),
  ]);
}
