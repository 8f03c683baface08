import { FjvError } from "../../src/engine/error";

export const HEADER = ["Post", "Värde", "Enhet", "Månader", "Nivå från"];
export const MONTHS = ["jan", "feb", "mar", "apr", "maj", "jun", "jul", "aug", "sep", "okt", "nov", "dec"];

/** A price-list table of these rows, filled out as a range is. */
export const priceTable = (...rows) => [HEADER, ...rows.map((row) => HEADER.map((_, at) => row[at] ?? ""))];

export const withBlanksAs = (blank, table) =>
  table.map((row) => row.map((cell) => (cell === "" ? blank : cell)));

/** A column of a result, by its header without the VAT basis. */
export function column(table, name) {
  const index = table[0].findIndex((header) => header === name || header.startsWith(`${name} (`));
  expect(index).toBeGreaterThanOrEqual(0);
  return table.slice(1).map((row) => row[index]);
}

export const cell = (table, label, name) =>
  column(table, name)[table.slice(1).findIndex(([first]) => first === label)];

export const notesOf = (table) =>
  table
    .filter(([kind]) => kind === "Antagande" || kind === "Obs")
    .map((row) => `${row[0]}: ${row.at(-1)}`)
    .join("\n");

/** The refusal that a call ends in. It must fit in Excel's message without being cut. */
export function refusal(call) {
  try {
    call();
  } catch (error) {
    if (!(error instanceof FjvError)) throw error;
    expect(error.message).toBe(error.reason);
    return error;
  }
  throw new Error("The call was not refused.");
}

export const ore = (kronor) => Math.round(kronor * 100);
export const serial = (iso) => Date.parse(iso) / 86_400_000 + 25_569;
export const SEEDED = { seed: 20260101, numRuns: 150 };
