import type { Watch } from "../../input/steps";
import type { Workbook } from "../workbook";
import type { Block, SheetPlan } from "./plan";
import { betweenRequests, CELLS_PER_REQUEST, rowsPerRequest } from "./requests";

const isLarge = ({ cells }: Block): boolean => cells.length * (cells[0]?.length ?? 0) > CELLS_PER_REQUEST / 4;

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
  const chunks = plan.blocks.filter(isLarge).flatMap(chunksOf);
  try {
    // The large tables go first, so that the formulas that read them are calculated once.
    for (const [index, chunk] of chunks.entries()) {
      await workbook.write(name, { blocks: [chunk] });
      await betweenRequests(watch, (index + 1) / (chunks.length + 1));
    }
    await workbook.write(name, { ...plan, blocks: plan.blocks.filter((block) => !isLarge(block)) });
    return name;
  } catch (error) {
    await workbook.deleteSheet(name).catch(() => undefined);
    throw error;
  }
}
