import type { Range } from "../../cells/cell";
import type { Watch } from "../../cells/steps";
import { FjvError } from "../../engine/error";
import type { Place, Workbook } from "../workbook";
import type { Block, SheetPlan } from "./plan";

/** Keeps a request well under the 5 MB that Excel on the web accepts. */
const CELLS_PER_REQUEST = 20_000;
const MOST_CELLS_READ = 20_000_000;

const rowsPerRequest = (columns: number): number => Math.max(1, Math.floor(CELLS_PER_REQUEST / columns));
const sizeOf = ({ cells }: Block): number => cells.length * (cells[0]?.length ?? 0);

function report({ signal, onProgress }: Watch, share: number): void {
  if (signal?.aborted) throw new FjvError("Avbrutet. Arbetsboken är oförändrad.");
  onProgress?.(share);
}

function chunksOf(block: Block): Block[] {
  const step = rowsPerRequest(block.cells[0]?.length ?? 1);
  return Array.from({ length: Math.ceil(block.cells.length / step) }, (_, index) => ({
    ...block,
    row: block.row + index * step,
    cells: block.cells.slice(index * step, (index + 1) * step),
  }));
}

/** Writes a plan to a new sheet and returns its name. A failure or a cancel leaves no half-written sheet. */
export async function insertSheet(workbook: Workbook, plan: SheetPlan, watch: Watch = {}): Promise<string> {
  const name = await workbook.addSheet(plan.name);
  const isLarge = (block: Block): boolean => sizeOf(block) > CELLS_PER_REQUEST / 4;
  const chunks = plan.blocks.filter(isLarge).flatMap(chunksOf);
  try {
    // The large tables go first, so that the formulas that read them are calculated once.
    for (const [index, chunk] of chunks.entries()) {
      report(watch, index / (chunks.length + 1));
      await workbook.write(name, { blocks: [chunk] });
      await new Promise((resume) => setTimeout(resume));
    }
    report(watch, chunks.length / (chunks.length + 1));
    await workbook.write(name, { ...plan, blocks: plan.blocks.filter((block) => !isLarge(block)) });
    return name;
  } catch (error) {
    await workbook.deleteSheet(name).catch(() => undefined);
    throw error;
  }
}

/** Reads a range of any size, a request at a time. */
export async function readPlace(workbook: Workbook, place: Place, watch: Watch = {}): Promise<Range> {
  if (place.rows * place.columns > MOST_CELLS_READ) {
    throw new FjvError("Markeringen har fler än 20 miljoner celler. Markera bara tabellen.");
  }
  const step = rowsPerRequest(place.columns);
  const chunks: Range[] = [];
  for (let done = 0; done < place.rows; done += step) {
    report(watch, done / place.rows);
    chunks.push(
      await workbook.read({ ...place, row: place.row + done, rows: Math.min(step, place.rows - done) }),
    );
    if (place.rows > step) await new Promise((resume) => setTimeout(resume));
  }
  return chunks.flat();
}
