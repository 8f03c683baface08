import type { Cell } from "../values/cell";
import { isBlankOrZero, quote, textOf } from "../values/text";
import { unitNamed } from "../values/units";
import { inRow, rowError, type Entry } from "./entries";
import type { Setting } from "./posts";

export type Settings = ReadonlyMap<string, Entry>;

export function settingsOf(entries: readonly Entry[]): Settings {
  const settings = new Map<string, Entry>();
  for (const entry of entries) {
    const { kind, name } = entry.post;
    if (kind === "price" || kind === "printed") continue;
    if (!isBlankOrZero(entry.level)) throw rowError(entry, "Nivå från gäller bara priser. Lämna cellen tom.");
    if (!isBlankOrZero(entry.months) && name !== "Metod") {
      throw rowError(entry, "Månader gäller bara priser och Metod. Lämna cellen tom.");
    }
    if (kind !== "setting") continue;
    if (
      !isBlankOrZero(entry.unit) &&
      (name === "Metod" || (name === "Nivå efter" && !unitNamed(textOf(entry.unit))))
    ) {
      const remedy =
        name === "Metod"
          ? "Skriv mätperioden under Månader."
          : "Lämna cellen tom, och ange nivåerna i kW eller kWh.";
      throw rowError(entry, `Enhet ${quote(entry.unit)} passar inte ${name}. ${remedy}`);
    }
    const twin = settings.get(name);
    if (twin)
      throw rowError(
        entry,
        `${name} står redan på rad ${twin.row}. Ta bort den ena, eller börja en ny lista med en rubrikrad.`,
      );
    settings.set(name, entry);
  }
  return settings;
}

/** A setting that is absent or empty takes its default. */
export function setting<T>(
  settings: Settings,
  name: Setting,
  read: (cell: Cell, name: string, entry: Entry) => T,
): T | undefined {
  const entry = settings.get(name);
  return entry && !isBlankOrZero(entry.value)
    ? inRow(entry, () => read(entry.value, name, entry))
    : undefined;
}
