import type { Cell } from "../values/cell";
import { fold, textOf } from "../values/text";
import { parseHeader, says } from "./header";

/** MANADSVARDEN's status of a month that lacks values. */
export const saysIncomplete = (status: Cell): boolean => fold(textOf(status)).startsWith("ofullstandig");

/** `Budget`, `Prognos` or `Normalårskorrigerad` as a row's label. `Ny` is as likely a new invoice. */
export function saysPlanned(cell: Cell): boolean {
  const label = parseHeader(cell);
  return (
    says(label, "forecast", "corrected") &&
    label.bareName === "" &&
    !/^(ny|nytt|korr\w*|justera\w)$/.test(label.key)
  );
}
