import { formatPercent } from "../../engine/swedish";
import { Exact } from "../../engine/exact";
import { cellArea } from "./address";
import type { SheetBuilder } from "./builder";
import { builtIn, expression, formulaOf, type Term } from "./formula";
import { BAD, PERCENT, REMARK } from "./looks";
import type { Area, Look } from "./plan";

/** What to say beside an input while `when` is true. */
export interface Slip {
  readonly when: Term;
  readonly says: Term;
}

/** Names the first slip that applies in the cell to the right of an input. Otherwise that cell has `hint`. */
export function noteBeside(sheet: SheetBuilder, input: Area, slips: readonly Slip[], hint = ""): void {
  const { row, column } = sheet;
  const note = cellArea(input.row, input.column + input.columns);
  const text = slips.reduceRight<Term>((rest, { when, says }) => builtIn("IF", when, says, rest), hint);
  sheet.moveTo(note.row, note.column);
  sheet.put(
    [[sheet.isLive ? formulaOf(builtIn("IFERROR", text, "Värdet går inte att läsa.")) : null]],
    REMARK,
  );
  sheet.moveTo(row, column);
  if (sheet.isLive)
    sheet.highlights.push({
      area: note,
      when: expression`${note}<>${hint}`,
      look: { color: BAD.color, bold: true },
    });
}

/** A number that was stored as text, with either decimal mark and perhaps a per cent sign. */
export function numberIn(text: Term): Term {
  const bare = [
    ["%", ""],
    [" ", ""],
    ["\u00a0", ""],
    ["−", "-"],
    [",", "."],
  ].reduce<Term>((rest, [from, to]) => builtIn("SUBSTITUTE", rest, from, to), text);
  return builtIn("NUMBERVALUE", bare, ".", ",");
}

export interface ShareLimits {
  /** A number that is further from 0 than this is read as per cent, and a share that still is, is a slip. */
  readonly most: number;
  /** What an empty cell stands for. */
  readonly ifEmpty?: Term;
  readonly hint?: string;
}

/**
 * An input for a share, which takes 20, 20 % and 0,2 alike and says how it read the first. Returns the share, or
 * an error after a slip, so that no result is worked out from it.
 */
export function shareInput(
  sheet: SheetBuilder,
  label: string,
  value: Exact | undefined,
  { most, ifEmpty = 0, hint }: ShareLimits,
): Term {
  const cell = sheet.input(label, value?.toNumber() ?? null, PERCENT);
  const isPercent = expression`ABS(${cell})>${most}`;
  const typed = expression`IF(ISNUMBER(${cell}),IF(${isPercent},${cell}/100,${cell}),IF(${cell}="",${ifEmpty},${numberIn(cell)}/100))`;
  const isTooLarge = expression`ABS(${typed})>${most}`;
  const slips = [
    { when: expression`${cell}=""`, says: hint ?? "" },
    { when: builtIn("ISERROR", typed), says: "Skriv ett tal i procent, som 4 eller 4 %." },
    { when: isTooLarge, says: `Det är mer än ${formatPercent(Exact.of(most), 0)}. Kontrollera talet.` },
    {
      when: expression`IF(ISNUMBER(${cell}),${isPercent},FALSE)`,
      says: expression`"Läses som "&${withUnit(cell, "%.")}`,
    },
  ];
  noteBeside(sheet, cell, slips, hint);
  return builtIn("IF", isTooLarge, builtIn("NA"), typed);
}

export interface NumberLimits {
  /** Shown while the cell holds anything but a number within the limits. */
  readonly says: string;
  readonly least: number;
  /** A number above 0 and below this is used, but with these words beside it. */
  readonly unlikely?: readonly [below: number, says: string];
  readonly most?: number;
  readonly hint?: string;
}

/** An input for a plain number. Returns it, or an error after a slip. */
export function numberInput(
  sheet: SheetBuilder,
  label: string,
  value: number | null,
  look: Look,
  { says, least, most, unlikely, hint }: NumberLimits,
): Term {
  const cell = sheet.input(label, value, look);
  const number = expression`IF(ISNUMBER(${cell}),${cell},IF(${cell}="",0,${numberIn(cell)}))`;
  const outside =
    most === undefined
      ? expression`${number}<${least}`
      : expression`OR(${number}<${least},${number}>${most})`;
  const isSlip = builtIn("IFERROR", outside, true);
  const doubts = unlikely
    ? [{ when: expression`AND(${number}>0,${number}<${unlikely[0]})`, says: unlikely[1] }]
    : [];
  noteBeside(sheet, cell, [{ when: isSlip, says }, ...doubts], hint);
  return builtIn("IF", isSlip, builtIn("NA"), number);
}

export const yearInput = (sheet: SheetBuilder, label: string, year: number, hint?: string): Term =>
  numberInput(
    sheet,
    label,
    year,
    { numberFormat: "0", align: "right" },
    { least: 2000, most: 2100, says: `Skriv ett årtal med fyra siffror, som ${year}.`, hint },
  );

/** A number as text, for `val` or a note. It gets a decimal comma, since 13.968 could also be read as thousands. */
export const withUnit = (number: Term, unit: string): Term =>
  expression`SUBSTITUTE((${number})&"",".",",")&${` ${unit}`}`;
