import type { VatBasis } from "../../engine/vat";
import { isOmitted, readChoice, singleCell } from "./argument";
import type { Argument, Cell } from "./cell";

const SPELLINGS = {
  inkl: ["inklmoms", "inklusive", "inklusivemoms", "medmoms", "ja", "sant", "true"],
  exkl: ["exklmoms", "exklusive", "exklusivemoms", "utanmoms", "nej", "falskt", "false"],
};

export function readVatBasis(cell: Cell, name: string): VatBasis {
  if (cell === "inkl" || cell === "exkl") return cell;
  return readChoice(cell, name, SPELLINGS);
}

export const readVatArgument = (argument: Argument): VatBasis =>
  isOmitted(argument) ? "exkl" : readVatBasis(singleCell(argument, "Moms"), "Moms");
