import type { Estimate } from "../../engine/capacity/estimate";
import { FjvError } from "../../engine/error";
import { readYesOrNo } from "../values/argument";
import type { Cell } from "../values/cell";
import { readQuantity, readShareOfWhole } from "../values/numbers";
import { option, type Options } from "../values/options";
import { categoryChoice } from "../values/category";
import type { YearSettings } from "./year-use";

export const YEAR_OPTIONS = ["vinterandel", "kategori", "effektsteg", "nollor"] as const;

export interface YearOptions extends YearSettings {
  readonly estimate: Estimate;
}

export const ESTIMATE_CATEGORY = "bostäder";

export const allowsZeros = (options: Options<"nollor">): boolean =>
  option(options, "nollor", readYesOrNo) ?? false;

function readStep(cell: Cell, name: string): Pick<Estimate, "step" | "stepHasUnit"> {
  const { value, hasUnit } = readQuantity(cell, name, "power");
  if (value.isZero())
    throw new FjvError(`${name} måste vara över noll. Ta bort valet om effekten inte ska avrundas.`);
  return { step: value, stepHasUnit: hasUnit };
}

export const yearOptionsOf = (options: Options<(typeof YEAR_OPTIONS)[number]>): YearOptions => ({
  winterShare: option(options, "vinterandel", readShareOfWhole),
  allowZeros: allowsZeros(options),
  estimate: {
    chooseCategory: categoryChoice(options.kategori ?? null, ESTIMATE_CATEGORY),
    ...option(options, "effektsteg", readStep),
  },
});

export const asksForEstimate = (cell: Cell): boolean =>
  typeof cell === "string" && /^\s*uppskatta[ds]?\s*$/i.test(cell);
