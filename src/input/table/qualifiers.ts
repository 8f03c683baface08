import { says, type Header } from "../vocabulary/header";
import { QUALIFIERS, type Qualifier } from "../vocabulary/qualifiers";

export type { Qualifier };
export const QUALIFIER_MEANINGS = Object.fromEntries(
  Object.entries(QUALIFIERS).map(([kind, { meaning }]) => [kind, meaning]),
) as Readonly<Record<Qualifier, string>>;

/** Beside hot water in the same unit, `Värme` is only the rooms' heating. */
export const leavesOutHotWater = (heat: Header, others: readonly Header[]): boolean =>
  heat.name === "varme" &&
  others.some(
    (other) =>
      says(other, "hotWater") && !says(other, "portion") && other.bareName === "" && other.unit === heat.unit,
  );

/** A row's label, such as `El` or `Kostnad`, that says that its figures are not the heat used. */
export const namesOtherFigure = ({ bareName, qualifiers }: Header): boolean =>
  /^(kostnad|belopp|cost)$/.test(bareName) ||
  (bareName === "" && qualifiers.some((kind) => kind === "otherSupply" || kind === "register"));
