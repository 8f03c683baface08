import { FjvError } from "../../engine/error";

// The document's settings, unlike Excel's own, can be reached while a cell is being edited.

export function loadSetting(key: string): Promise<string | undefined> {
  const value: unknown = Office.context.document.settings.get(key);
  return Promise.resolve(typeof value === "string" ? value : undefined);
}

export function saveSetting(key: string, value: string): Promise<void> {
  const { settings } = Office.context.document;
  settings.set(key, value);
  return new Promise((resolve, reject) =>
    settings.saveAsync(({ status }) => {
      if (status === Office.AsyncResultStatus.Succeeded) resolve();
      else
        reject(
          new FjvError("Valet kunde inte sparas i arbetsboken. Kontrollera att den inte är skrivskyddad."),
        );
    }),
  );
}
