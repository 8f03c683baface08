import { FjvError } from "../../engine/error";
import type { VatBasis } from "../../engine/vat";
import { ALL_FIELDS, fieldNamed } from "../fields";
import type { Field } from "../fields/field";
import { rangeOf, readChoice, readYesOrNo, vectorOf } from "../values/argument";
import type { Argument, Cell } from "../values/cell";
import { option, type Options } from "../values/options";
import { nearest, quote, textOf } from "../values/text";
import { unitNamed, type Unit } from "../values/units";
import { readVatBasis } from "../values/vat";
import { findByHeader, findByPosition, splitReferences } from "./column-reference";
import type { Version } from "../vocabulary/titles";
import { Doubts } from "./doubts";
import { parseHeaders } from "../vocabulary/header";
import { MOST_TITLE_ROWS } from "./locate-header";
import type { ReadingLog } from "./reading";

/** The `val` keys of every function that takes a table. */
export const TABLE_OPTIONS = ["kolumn …", "hoppa över", "enhet", "belopp", "läsning", "fjärrvärme"] as const;

/** What the user says about a table. A column is given by its header or its letter. */
export interface TableChoices {
  readonly columns?: readonly { readonly field: Field; readonly given: string }[];
  /** A price list's named quantities. */
  readonly ownFields?: readonly Field[];
  /** As typed, with commas between the columns. */
  readonly skipped?: string;
  readonly energyUnit?: Unit;
  readonly basis?: VatBasis;
  /** Collects the doubts about every table of the call, for its result to name. */
  readonly doubts?: Doubts;
  /** `fjärrvärme=ja`: the use is heat, so doubts about that are settled. */
  readonly isHeat?: boolean;
  /** What a title or a row's kind must not say of the use unasked. */
  readonly doubtedVersions?: readonly Version[];
  /** The choices were made for several tables, so this one need not have a use for each. */
  readonly isShared?: boolean;
  /** Its place among those tables, from 1. Unset for the first. */
  readonly tableNumber?: number;
  /** Takes down the reading, so that it can be shown even if the table is refused. */
  readonly log?: ReadingLog;
}

/** For a table of use that has been. Unless it is said to be corrected, it is also as it was measured. */
export const asHistory = (choices: TableChoices = {}, isCorrected = false): TableChoices => ({
  ...choices,
  doubtedVersions: isCorrected ? ["forecast"] : ["forecast", "corrected"],
});

const COLUMN_KEY = "kolumn ";
const NUMBERED = /^([1-9]):(?=[a-z]{1,2}$|[1-9]\d{0,2}$)/i;
const unnumbered = (given: string): string => given.replace(NUMBERED, "");
const STRICTNESS = { strikt: ["strict"], vanlig: ["normal"] };

function readEnergyUnit(cell: Cell, name: string): Unit {
  const unit = unitNamed(textOf(cell));
  if (unit?.dimension === "energy") return unit;
  throw new FjvError(`${name} ${quote(cell)} är ingen energienhet. Skriv Wh, kWh, MWh, GWh, MJ eller GJ.`);
}

function readField(key: string, fields: readonly Field[]): Field {
  const name = key.slice(COLUMN_KEY.length);
  const field = fieldNamed(name, fields);
  if (field) return field;
  const guess = nearest(
    name,
    fields.map((known) => known.name),
  );
  throw new FjvError(`Val ${quote(key)} nämner inget känt fält. Menade du "${COLUMN_KEY}${guess}"?`);
}

/** `ownFields` are those that only this call has, such as a price list's named quantities. */
export function readTableChoices(
  options: Options<(typeof TABLE_OPTIONS)[number]>,
  ownFields: readonly Field[] = [],
): TableChoices & { readonly doubts: Doubts } {
  const columns = Object.entries(options)
    .filter(([key]) => key.startsWith(COLUMN_KEY))
    .map(([key, cell]) => ({ field: readField(key, [...ownFields, ...ALL_FIELDS]), given: textOf(cell) }));
  const twice = columns.find(({ field }, at) => columns.findIndex((other) => other.field === field) < at);
  if (twice) throw new FjvError(`Val "${COLUMN_KEY}${twice.field.name}" står två gånger. Ta bort det ena.`);
  return {
    columns,
    ownFields,
    skipped: option(options, "hoppa över", textOf),
    energyUnit: option(options, "enhet", readEnergyUnit),
    basis: option(options, "belopp", readVatBasis),
    doubts: new Doubts(
      option(options, "läsning", (cell, name) => readChoice(cell, name, STRICTNESS)) === "strikt",
    ),
    isHeat: option(options, "fjärrvärme", readYesOrNo),
  };
}

/** The choices for each of a function's tables: a header applies to each that has it, a letter to the first, and `2:C` to the second. */
export function shareChoices<const Tables extends readonly Argument[]>(
  choices: TableChoices,
  tables: Tables,
): { [At in keyof Tables]: TableChoices } {
  const namesColumns = !!choices.columns?.length || choices.skipped !== undefined;
  const isTable = tables.map((table) => !vectorOf(table));
  const tops = tables.map((table, at) =>
    namesColumns && isTable[at]
      ? rangeOf(table)
          .slice(0, MOST_TITLE_ROWS)
          .flatMap((cells) => parseHeaders(cells))
      : [],
  );
  const first = isTable.indexOf(true);
  const appliesTo = (given: string, at: number): boolean => {
    const number = NUMBERED.exec(given)?.[1];
    if (number && isTable[Number(number) - 1]) return at === Number(number) - 1;
    // A figure is a column's number unless it is a year, since data cells are among those searched.
    const owners = tops.map((headers) => !/^\d{1,3}$/.test(given) && findByHeader(headers, given).length > 0);
    const isLetter = findByPosition(given) !== undefined;
    if (isLetter && given.length === 1 && first >= 0) return at === first;
    if (owners.includes(true)) return !!owners[at];
    if (isLetter && first >= 0) return at === first;
    throw new FjvError(
      `Val nämner kolumnen ${quote(given)}, som ingen tabell har. Skriv rubriken som den står.`,
    );
  };
  const skipped = splitReferences(choices.skipped, tops.flat());
  return tables.map((_, at) => ({
    ...choices,
    columns: choices.columns?.flatMap(({ field, given }) =>
      appliesTo(given, at) ? { field, given: unnumbered(given) } : [],
    ),
    skipped:
      skipped.flatMap((given) => (appliesTo(given, at) ? unnumbered(given) : [])).join(", ") || undefined,
    tableNumber: at > first ? at + 1 : undefined,
    isShared: tops.filter((headers) => headers.length > 0).length > 1,
  })) as { [At in keyof Tables]: TableChoices };
}
