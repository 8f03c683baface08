import { attempt, FjvError, within } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { readYear } from "../../functions/shared/year-terms";
import { readQuantity, readWholeNumber } from "../../input/values/numbers";
import {
  BASES,
  KEPT_ASSUMPTIONS,
  NO_ASSUMPTIONS,
  readAssumptions,
  readPercent,
  type AssumptionForm,
  type Assumptions,
} from "../buildings/assumptions";
import { lackingIn, type Building, type Buildings } from "../buildings/buildings";
import { EXAMPLE_YEAR } from "../buildings/example";
import { figuresForYear } from "../shared/measure-settings";
import type { Asked, Figures } from "../shared/needs";
import { comingYear } from "../shared/today";
import { typedCell } from "../shared/typed-cell";
import type { KeptFields } from "../workbook/kept-form";

/** By BESPARING's own words for them. */
export const PARTS = { uppvärmning: "Uppvärmningen", varmvatten: "Varmvattnet", allt: "All förbrukning" };

/** The effekt has fallen as far as it will by then, whatever the list. */
export const SETTLED_YEAR = 5;
/** An investment under this many kronor was probably typed in thousands. */
export const SMALL_INVESTMENT = [
  2000,
  "Investeringen är ovanligt liten. Skriv den i kronor, inte i tkr.",
] as const;
export const MOST_RATE = 0.3;

export interface MeasureForm extends AssumptionForm {
  /** The picker's key. */
  readonly building: string;
  readonly part: keyof typeof PARTS;
  readonly reduction: string;
  /** Effekt, flow and measures after the measure. An empty one follows the use, or stays. */
  readonly after: Figures;
  readonly investment: string;
  readonly year: string;
  readonly years: string;
  readonly rate: string;
}

export const emptyMeasureForm = (year: number): MeasureForm => ({
  ...NO_ASSUMPTIONS,
  building: "",
  part: "uppvärmning",
  reduction: "",
  after: {},
  investment: "",
  year: String(year),
  years: "20",
  rate: "5",
});

export const MEASURE_FIELDS: KeptFields<MeasureForm> = {
  setting: "fjv.atgard",
  empty: emptyMeasureForm(comingYear()),
  stored: [
    ...KEPT_ASSUMPTIONS,
    "building",
    "part",
    "reduction",
    "after",
    "investment",
    "year",
    "years",
    "rate",
  ],
  choices: { basis: BASES, part: PARTS },
};

export const EXAMPLE_FORM: MeasureForm = {
  ...emptyMeasureForm(EXAMPLE_YEAR + 1),
  building: "1 Kvarteret Linden",
  reduction: "20",
  investment: "450 000",
  rise: "2",
  priceYear: String(EXAMPLE_YEAR),
};

export interface MeasureInput {
  readonly buildings: Buildings;
  readonly building: Building;
  readonly part: keyof typeof PARTS;
  /** 0.2 is a fifth less. */
  readonly reduction: Exact;
  readonly after: Figures;
  readonly investment: Exact;
  readonly year: number;
  readonly years: number;
  readonly rate: Exact;
  readonly assumptions: Assumptions;
}

/** What the building's list prices beside the use, and a measure therefore can change. The network's own figures stay. */
export const figuresToChange = (building: Building | undefined): Asked[] =>
  !building || building.list instanceof FjvError
    ? []
    : figuresForYear(building.list.history).filter(({ name }) => !name.startsWith("nätets"));

export const pricesCooling = (asked: readonly Asked[]): boolean =>
  asked.some(({ name, measure }) => name === "flöde" || measure?.kind === "temperature");

/** The job's input, or what is still to be filled in or corrected. */
export function measureInput(
  form: MeasureForm,
  buildings: Buildings | undefined,
  building: Building | undefined,
): MeasureInput | string {
  const lacking = lackingIn(buildings, "besparingen");
  if (!buildings || lacking) return lacking ?? "";
  if (!building) return "Välj fastighet, så visas besparingen här.";
  const after = Object.fromEntries(
    figuresToChange(building).flatMap(({ name }) =>
      form.after[name]?.trim() ? [[name, form.after[name].trim()]] : [],
    ),
  );
  if (!form.reduction.trim() && Object.keys(after).length === 0)
    return "Fyll i vad åtgärden ändrar, så visas besparingen här.";
  const input = attempt((): MeasureInput => {
    const year = readYear(typedCell(form.year), "Första året");
    return {
      buildings,
      building,
      part: form.part,
      // The field is a reduction, so -15 means what 15 does.
      reduction: readPercent(form.reduction, "Minskning", 1)?.abs() ?? Exact.ZERO,
      after,
      investment: within(
        "Investering",
        () => readQuantity(typedCell(form.investment) ?? 0, "Beloppet", "money").value,
      ),
      year,
      years: readWholeNumber(typedCell(form.years), "Kalkyltid", SETTLED_YEAR, 50),
      rate: readPercent(form.rate, "Kalkylränta", MOST_RATE) ?? Exact.ZERO,
      assumptions: readAssumptions({ ...form, networkRises: {} }, [building], year),
    };
  });
  return input instanceof FjvError ? input.reason : input;
}
