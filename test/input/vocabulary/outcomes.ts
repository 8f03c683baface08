import { FJV } from "../../../src";
import { attempt, FjvError } from "../../../src/engine/error";
import { column, MONTHS } from "../../functions/helpers";
import { monthAt, USE } from "../table/year";

export const BROBY = 90840;
/** Storfors 2025 in March: 9 000 kWh at 1,153 kr and 40 kW at 235 kr a year, with VAT. */
export const MARCH_INVOICE = 13950.41;

/** Each gives the one figure that the table decides, and all the words of the result. */
export const READERS = {
  customers: (table, val) => {
    const result = FJV.PORTFOLJ(table, "broby", null, val);
    return { figure: column(result, "Summa")[0], words: column(result, "Kommentar").join(" ") };
  },
  months: (table, val) => {
    const result = FJV.SPECIFIKATION("broby", table, 16, null, null, val);
    const words = result.flatMap((row) => (row[0] === "Obs" ? row.at(-1) : [])).join(" ");
    return { figure: FJV.ARSKOSTNAD("broby", table, 16, null, null, val), words };
  },
  meter: (table, val) => {
    const result = FJV.MANADSVARDEN(table, val);
    return { figure: column(result, "kWh")[0], words: column(result, "Status")[0] };
  },
  invoices: (table, val) => {
    const result = FJV.FAKTURAKONTROLL(table, "storfors-2025", val);
    return { figure: column(result, "Beräknat")[0], words: column(result, "Orsak").join(" ") };
  },
};

/** `known`, `doubt` or `refused`. A row error is a refusal, and a doubt is what `läsning=strikt` refuses. */
export function outcomeOf(kind, table, val = "") {
  const run = (options) => {
    const read = attempt(() => READERS[kind](table, options || null));
    return !(read instanceof FjvError) && read.figure instanceof FjvError ? read.figure : read;
  };
  const read = run(val);
  if (read instanceof FjvError) return { is: "refused", words: read.reason, option: read.fields.option };
  const strict = run(`${val}; läsning=strikt`);
  if (strict instanceof FjvError) return { is: "doubt", ...read, option: strict.fields.option, strict };
  expect(strict.figure).toBe(read.figure);
  return { is: "known", ...read };
}

export const SUMMERY = USE.map((_, month) => USE[(month + 6) % 12]);

/** A table of each kind with the use under `header`, and with more columns of one value each. */
export function tablesWith(header, more = {}, use = USE) {
  const [headers, cells] = [Object.keys(more), Object.values(more)];
  const byMonth = [["Månad", header, ...headers], ...use.map((kWh, step) => [monthAt(step), kWh, ...cells])];
  return {
    customers: [
      ["Kund", header, "Effekt", ...headers],
      ["A", 80000, 16, ...cells],
    ],
    months: byMonth,
    meter: byMonth,
    invoices: [
      ["Kund", "Månad", header, "Effekt", "Fakturerat", ...headers],
      ["A", "2025-03", 9000, 40, MARCH_INVOICE, ...cells],
    ],
  };
}

export const across = (corner, label, use = USE) => [
  [corner, ...MONTHS],
  [label, ...use],
];
