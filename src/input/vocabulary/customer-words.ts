import type { Cell } from "../values/cell";
import { fold, textOf, unaccented } from "../values/text";

/** A cell under Period: `Helår`, `R12` or `2024/25`. */
export const saysWholeYear = (cell: Cell): boolean =>
  /^(helar\w*|ar|aret|r12|12 man\w*|20\d\d\/(20)?\d\d|20\d\d-20\d\d)( 20\d\d)?$/.test(
    unaccented(textOf(cell)),
  );

export function customerTypeIn(cell: Cell): "småhus" | "övriga" | undefined {
  const word = fold(textOf(cell));
  if (/^(smahus|villa|villor|enfamilj|radhus)/.test(word)) return "småhus";
  return /^(ovrig|flerbostad|flerfamilj|lokal|industri|naring)/.test(word) ? "övriga" : undefined;
}
