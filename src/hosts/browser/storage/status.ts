import { elementById } from "../../shared/page";
import type { Hindrance, SaveState } from "./autosave";

const SAVE_FILE = "Välj Spara som xlsx för att behålla det du gör här.";

const WARNINGS: Readonly<Record<Hindrance, string>> = {
  refused: `Webbläsaren låter inte sidan spara något. ${SAVE_FILE}`,
  full: `Webbläsarens lagring är full, så de senaste ändringarna är inte sparade. ${SAVE_FILE}`,
  "other-tab": `Arbetsboken är öppen i en annan flik, så ändringar här sparas inte. Fortsätt där, eller stäng den fliken. ${SAVE_FILE}`,
  "changed-elsewhere": `Arbetsboken har ändrats i en annan flik, så ändringar här sparas inte. Ladda om sidan för att se den senaste. ${SAVE_FILE}`,
  scratch: `Den här tomma arbetsboken sparas inte, eftersom du redan har en sparad. Ta bort ?tom ur adressen för att öppna den. ${SAVE_FILE}`,
  unreadable: `Den sparade arbetsboken är skadad eller kommer från en nyare version av FJV. Den ligger kvar tills du väljer Ny arbetsbok eller Öppna, och så länge sparas inget. ${SAVE_FILE}`,
};

function setText(id: string, text: string): void {
  const element = elementById(id);
  if (element.textContent !== text) element.textContent = text;
}

export function showSaveState({ hindrance, hasUnsavedEdits, isStored }: SaveState): void {
  const saved = isStored ? "Sparad i webbläsaren" : "Sparas i webbläsaren";
  setText("saved", hindrance ? "Inte sparad" : hasUnsavedEdits ? "Sparar …" : saved);
  setText("not-saved", hindrance ? WARNINGS[hindrance] : "");
}
