import fc from "fast-check";
import { FjvError } from "../../../src/engine/error";

/** Columns that billing systems and portals export, each with its cell for a row. */
export const REAL_COLUMNS = [
  ["Adress", (row) => `Storgatan ${row + 1}`],
  ["Postnr", () => 28060],
  ["Postort", () => "Broby"],
  ["Org.nr", () => "556000-0001"],
  ["Fastighetsbeteckning", () => "Eken 4"],
  ["Telefon", () => "044-123 45"],
  ["Kommentar", () => "Ring före besök"],
  ["Byggår", (row) => 1960 + row],
  ["Atemp (m²)", (row) => 1200 + row],
  ["Antal lägenheter", () => 24],
  ["Förfallodatum", () => "2026-02-28"],
  ["Fakturadatum", () => "2026-01-08"],
  ["Startdatum", () => "2011-09-01"],
  ["OCR", (row) => 7350012 + row],
  ["Kostnadsställe", () => 4100],
  ["Moms", () => 2790.08],
  ["Momssats (%)", () => 25],
  ["Kostnad (kr)", (row) => 91000 + row],
  ["Energi (kr)", () => 60640],
  ["Energi (exkl. moms)", () => 60640],
  ["Energiavgift", () => 60640],
  ["Energipris (öre/kWh)", () => 80],
  ["Effekt (exkl. moms)", () => 27200],
  ["Effektavgift", () => 27200],
  ["Effekt (uppmätt)", () => 55],
  ["Uppmätt effekt (kW)", () => 55],
  ["Maxeffekt", () => 61],
  ["Medeleffekt (kW)", () => 9],
  ["Förbrukning föregående år", () => 77777],
  ["Förbrukning (föregående år)", () => 77777],
  ["Förbrukning (jan-jun)", () => 45600],
  ["Förbrukning (kWh/m²)", () => 112],
  ["Elförbrukning (kWh)", () => 31000],
  ["Varav varmvatten (kWh)", () => 1900],
  ["Prognos (MWh)", () => 83],
  ["Budget kWh", () => 83000],
  ["Normalårskorrigerad förbrukning", () => 84444],
  ["Mätarställning", (row) => 512000 + 9000 * row],
  ["Korrigering (kWh)", () => -500],
  ["Flöde (m³/h)", () => 1.4],
  ["Q/W", () => 19.5],
  ["Returtemperatur (°C)", () => 41],
  ["Utetemperatur", () => -2.5],
  ["Graddagar", () => 540],
  ["Kvalitet", () => "Godkänd"],
  ["Enhet", () => "Syd"],
  ["Värde", () => 4200000],
  ["Summa", () => 113550],
];

export const withColumn = (table, [header, cellFor], at = table[0].length) =>
  table.map((cells, row) => cells.toSpliced(at, 0, row === 0 ? header : cellFor(row - 1)));

/** The table with up to three of the real columns added and all its columns shuffled, and the headers added. */
export const rearranged = (table, pool = REAL_COLUMNS) =>
  fc.shuffledSubarray(pool, { maxLength: 3 }).chain((added) => {
    const wide = added.reduce((rows, column) => withColumn(rows, column), table);
    const positions = wide[0].map((_, at) => at);
    return fc.shuffledSubarray(positions, { minLength: positions.length }).map((order) => ({
      table: wide.map((cells) => order.map((at) => cells[at])),
      added: added.map(([header]) => header),
    }));
  });

/** `read` gives `expected`, or refuses by an added header's name; and then the `val` that it gives leads right. */
export function expectUnmovedOrRefusedByName(read, added, expected) {
  const followed = [];
  for (let tries = 0; tries <= added.length; tries++) {
    try {
      expect(read(followed.join("; ") || null)).toEqual(expected);
      return;
    } catch (error) {
      if (!(error instanceof FjvError)) throw error;
      expect(error.message).toBe(error.reason);
      const finding = error.reason.split("Rubriker:")[0];
      expect(added.filter((header) => finding.includes(header.slice(0, 25)))).not.toEqual([]);
      if (!error.fields.option) return;
      expect(finding).toContain(`"${error.fields.option}"`);
      followed.push(error.fields.option);
    }
  }
  throw new Error(`The advice did not settle it: ${followed.join("; ")}`);
}
