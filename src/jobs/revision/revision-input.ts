import { PRICE_LIST } from "../../input/fields/identities";
import type { Cell } from "../../input/values/cell";
import { comingYear } from "../shared/today";
import { optionsText, typedCell, typedPercent } from "../shared/typed-cell";
import type { TableSource } from "../sheets/sources";
import { holdsTemperatures } from "../workbook/derived-tables";
import type { KeptFields } from "../workbook/kept-form";
import { columnOfField, readingOf } from "../workbook/table-reading";

export const WEATHER_CHOICES = {
  degreeDays: "Korrigera efter vädret",
  corrected: "Mätvärdena är redan korrigerade",
  days: "Dygnsmetod, utan korrigering",
};

/** How the capacities are derived. The notices share them, so a letter gives the figure that the revision shows. */
export interface RevisionChoices {
  readonly weather: keyof typeof WEATHER_CHOICES;
  readonly hotWater: string;
  readonly category: string;
  readonly years: string;
  readonly allowZeros: boolean;
  readonly allowSpikes: boolean;
}

export interface RevisionForm extends RevisionChoices {
  readonly year: string;
  /** Empty where each row names its own list. */
  readonly listKey: string;
}

export const REVISION_FIELDS: KeptFields<RevisionForm> = {
  setting: "fjv.revidering",
  empty: {
    weather: "degreeDays",
    hotWater: "",
    category: "",
    years: "",
    allowZeros: false,
    allowSpikes: false,
    year: String(comingYear()),
    listKey: "",
  },
  stored: ["weather", "hotWater", "category", "years", "year", "listKey"],
  choices: { weather: WEATHER_CHOICES },
};

/** The kept choices that are folded away. They may be last year's, so they are said. */
export function describeChoices({ weather, hotWater, category, years }: RevisionChoices): string | undefined {
  const made = [
    weather === "degreeDays" && hotWater.trim() && `Varmvattenandel ${hotWater.trim()}`,
    years.trim() && `År i underlag ${years.trim()}`,
    category.trim() && `Kategori ${category.trim()}`,
  ].filter(Boolean);
  return made.length > 0 ? `Valt under Fler val: ${made.join(", ")}.` : undefined;
}

export interface RevisionTables {
  readonly customers?: TableSource;
  readonly meters?: TableSource;
  readonly weather?: TableSource;
}

export interface RevisionInput extends RevisionTables {
  readonly customers: TableSource;
  readonly meters: TableSource;
  readonly year: Cell;
  readonly correction: RevisionForm["weather"];
  /** Absent where each row names a built-in list. */
  readonly list?: string | TableSource;
  /** The form's own `val`. */
  readonly options: string;
}

export const namesLists = (customers: TableSource): boolean =>
  columnOfField(readingOf("customers", customers), PRICE_LIST) !== undefined;

/** The job's input, or what is still to be filled in. */
export function revisionInput(
  form: RevisionForm,
  { customers, meters, weather }: RevisionTables,
  list: RevisionInput["list"],
): RevisionInput | string {
  const year = typedCell(form.year);
  const correction = form.weather;
  if (!customers) return "Hämta kunderna, så visas revideringen här.";
  if (!meters) return "Hämta kundernas mätvärden, så visas revideringen här.";
  if (!form.listKey && !namesLists(customers))
    return "Välj Prislista, eller ge kundtabellen en kolumn med det namnet.";
  if (year === null) return "Fyll i debiteringsåret, så visas revideringen här.";
  if (correction === "degreeDays" && !weather)
    return "Hämta vädret, eller välj ett annat sätt under Normalårskorrigering.";
  const options = optionsText({
    varmvattenandel: correction === "degreeDays" && typedPercent(form.hotWater),
    kategori: form.category,
    "år i underlag": form.years,
    nollor: form.allowZeros && "ja",
    spikar: form.allowSpikes && "ja",
  });
  const isWeatherUsed =
    weather && (correction === "days" ? holdsTemperatures(weather) : correction === "degreeDays");
  return { customers, meters, weather: isWeatherUsed ? weather : undefined, year, correction, list, options };
}
