import type { Cell } from "../values/cell";
import { fold, textOf } from "../values/text";

/** MANADSVARDEN's status of a month that lacks values. */
export const saysIncomplete = (status: Cell): boolean => fold(textOf(status)).startsWith("ofullstandig");
