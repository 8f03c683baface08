import { FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import type { Change } from "../../engine/scenario/adjust";
import { formatNumber, formatPercent } from "../../engine/swedish";
import type { Component } from "../../engine/tariff/price";
import { readChoice, requireValue } from "./argument";
import type { Cell } from "./cell";
import { readNumberWithSuffix, readQuantity, readShare } from "./numbers";
import { priceUnitNamed } from "../price-table/price-unit";
import { quote } from "./text";

const BARE_SHARE_LIMIT = Exact.ratio(1, 2);
const EXAMPLES = 'Skriv en andel som 5 %, eller ett belopp som "2 öre/kWh" eller "-100 kr/år".';

const POSTS = {
  alla: ["allt"],
  fast: ["fastavgift", "fastpris", "grundpris"],
  effekt: ["effektavgift", "effektpris", "distributionsavgift"],
  energi: ["energipris", "energiavgift"],
  flöde: ["flodespris", "flodesavgift"],
};
const COMPONENTS = {
  alla: undefined,
  fast: "fixed",
  effekt: "capacity",
  energi: "energy",
  flöde: "flow",
} as const;

/** Nothing for `alla`. */
export const readComponent = (cell: Cell): Component | undefined =>
  COMPONENTS[readChoice(cell, "Post", POSTS)];

/** A larger number is more likely a percentage without its sign. */
export const isBareShareAllowed = (share: Exact): boolean => share.abs().isBelow(BARE_SHARE_LIMIT);

export function readChange(cell: Cell, name: string): Change {
  const { value: amount, suffix } = readNumberWithSuffix(requireValue(cell, name, EXAMPLES), name);
  const priced = priceUnitNamed(suffix);
  if (priced) return { amount, unit: priced.unit, basis: priced.basis ?? "exkl" };
  if (!/^(|%|procent)$/i.test(suffix))
    throw new FjvError(`${name} ${quote(cell)} har en okänd enhet. ${EXAMPLES}`);
  const { value: share, isPercent } = readShare(cell, name);
  if (isPercent || isBareShareAllowed(share)) return { share };
  throw new FjvError(
    `${name} ${quote(cell)} betyder ${formatPercent(share)}. Menade du ${formatNumber(share)} %? ` +
      `Skriv då procenttecknet. En ändring på 50 % eller mer anges som text, till exempel "${formatPercent(share, 6)}".`,
  );
}

export function readTarget(cell: Cell): Exact {
  const { value } = readQuantity(cell, "Målintäkt", "money");
  if (value.isZero())
    throw new FjvError("Målintäkt är 0 eller tom. Ange den önskade intäkten i kronor per år.");
  return value;
}
