import { FjvError } from "../../engine/error";
import { MOST_ROWS } from "../table/table";

const MEGABYTE = 1024 * 1024;
const MOST_MEGABYTES = 50;
const MOST_UNPACKED_MEGABYTES = 250;
export const MOST_CELLS = 20_000_000;
const SPLIT_IT = "Dela upp den, till exempel per år eller anläggning.";

const megabytes = (bytes: number): number => Math.ceil(bytes / MEGABYTE);

export function checkFileSize(bytes: number): void {
  if (megabytes(bytes) <= MOST_MEGABYTES) return;
  throw new FjvError(`Filen är ${megabytes(bytes)} MB och gränsen är ${MOST_MEGABYTES} MB. ${SPLIT_IT}`);
}

export function checkUnpackedSize(bytes: number): void {
  if (megabytes(bytes) <= MOST_UNPACKED_MEGABYTES) return;
  throw new FjvError(
    `Filen är ${megabytes(bytes)} MB uppackad och gränsen är ${MOST_UNPACKED_MEGABYTES} MB. ${SPLIT_IT}`,
  );
}

export function checkTableSize(rows: number, columns: number): void {
  if (rows > MOST_ROWS) throw new FjvError(`Tabellen har fler än 1 048 576 rader. ${SPLIT_IT}`);
  if (rows * columns > MOST_CELLS) throw new FjvError(`Tabellen har fler än 20 miljoner celler. ${SPLIT_IT}`);
}
