import type { ChargeSetting } from "../../engine/charges/kind";
import { FjvError } from "../../engine/error";
import type { Exact } from "../../engine/exact";
import { readChoice } from "../values/argument";
import { readNonNegative } from "../values/numbers";
import { isBlank, textOf } from "../values/text";
import { inRow, type Entry } from "./entries";
import { CHARGE_SETTINGS } from "./posts";
import type { Settings } from "./settings";

function readSetting(
  { name, choices, example }: ChargeSetting,
  { value, unit }: Entry,
  mayHideBlanks: boolean,
): Exact | string {
  if (choices) return readChoice(value, name, Object.fromEntries(choices.map((choice) => [choice, []])));
  if (/%|procent/i.test(textOf(value) + textOf(unit)))
    throw new FjvError(`${name} anges inte i procent. Skriv ett tal som ${example}, och lämna Enhet tom.`);
  // A factor of 0 is a value like any other, so it cannot stand for an empty cell.
  if (value === 0 && mayHideBlanks)
    throw new FjvError(`${name} är 0 eller tom. Skriv "0,0" som text om 0 stämmer, eller ta bort raden.`);
  return readNonNegative(value, name);
}

export const readChargeSettings = (
  settings: Settings,
  mayHideBlanks: boolean,
): Record<string, Exact | string> =>
  Object.fromEntries(
    CHARGE_SETTINGS.flatMap((setting) => {
      const entry = settings.get(setting.name);
      if (!entry || isBlank(entry.value) || (setting.choices && entry.value === 0)) return [];
      return [[setting.name, inRow(entry, () => readSetting(setting, entry, mayHideBlanks))]];
    }),
  );
