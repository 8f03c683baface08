import type { Estimate } from "../../engine/capacity/estimate";
import { FjvError } from "../../engine/error";
import type { Exact } from "../../engine/exact";
import { readYesOrNo } from "../values/argument";
import type { Cell } from "../values/cell";
import { readQuantity, readShareOfWhole, type NumberContext } from "../values/numbers";
import { option, type Options } from "../values/options";
import { isBlank } from "../values/text";
import { categoryChoice } from "../values/category";
import type { YearSettings } from "./year-use";

export const YEAR_OPTIONS = ["vinterandel", "kategori", "effektsteg", "nollor"] as const;

export interface YearOptions extends YearSettings {
  readonly estimate: Estimate;
}

export const ESTIMATE_CATEGORY = "bostäder";

export const allowsZeros = (options: Options<"nollor">): boolean =>
  option(options, "nollor", readYesOrNo) ?? false;

export function readStep(cell: Cell, name: string): Exact {
  const { value } = readQuantity(cell, name, "power");
  if (value.isZero())
    throw new FjvError(`${name} måste vara över noll. Ta bort valet om effekten inte ska avrundas.`);
  return value;
}

export const yearOptionsOf = (options: Options<(typeof YEAR_OPTIONS)[number]>): YearOptions => ({
  winterShare: option(options, "vinterandel", readShareOfWhole),
  allowZeros: allowsZeros(options),
  estimate: {
    chooseCategory: categoryChoice(options.kategori ?? null, ESTIMATE_CATEGORY),
    step: option(options, "effektsteg", readStep),
  },
});

export const asksForEstimate = (cell: Cell): boolean =>
  typeof cell === "string" && /^\s*uppskatta[ds]?\s*$/i.test(cell);

export const readCapacity = (cell: Cell, column?: NumberContext): Exact | undefined =>
  isBlank(cell) ? undefined : readQuantity(cell, "Effekt", "power", column).value;
