import type { Watch } from "../../input/steps";
import type { Workbook } from "../workbook/workbook";
import type { Block, SheetPlan } from "./plan";
import { betweenRequests, CELLS_PER_REQUEST, rowsPerRequest } from "./requests";

const isLarge = ({ cells }: Block): boolean => cells.length * (cells[0]?.length ?? 0) > CELLS_PER_REQUEST / 4;

/** A block in pieces that one request can carry. */
export function chunksOf(block: Block): Block[] {
  const step = rowsPerRequest(block.cells[0]?.length ?? 1);
  return Array.from({ length: Math.ceil(block.cells.length / step) }, (_, index) => ({
    ...block,
    row: block.row + index * step,
    cells: block.cells.slice(index * step, (index + 1) * step),
  }));
}

async function fill(workbook: Workbook, name: string, plan: SheetPlan, watch: Watch): Promise<void> {
  const chunks = plan.blocks.filter(isLarge).flatMap(chunksOf);
  // The large tables go first, so that the formulas that read them are calculated once.
  for (const [index, chunk] of chunks.entries()) {
    await workbook.write(name, { blocks: [chunk] });
    await betweenRequests(watch, (index + 1) / (chunks.length + 1));
  }
  await workbook.write(name, { ...plan, blocks: plan.blocks.filter((block) => !isLarge(block)) });
}

/** Writes each plan to a new sheet, shows the first and returns their names. A failure or a cancel leaves none. */
export async function insertSheets(
  workbook: Workbook,
  plans: readonly SheetPlan[],
  watch: Watch = {},
): Promise<string[]> {
  const names: string[] = [];
  try {
    await workbook.asOneStep(async (step) => {
      for (const plan of plans) {
        for (const stamp of plan.stamps ?? []) await step.saveConstant(stamp.name, stamp.text);
        const name = await step.addSheet(plan.name);
        names.push(name);
        await fill(step, name, plan, watch);
      }
      if (names[0] && names.length > 1) await step.showSheet(names[0]);
    });
    return names;
  } catch (error) {
    for (const name of names) await workbook.deleteSheet(name).catch(() => undefined);
    throw error;
  }
}

export const insertSheet = async (workbook: Workbook, plan: SheetPlan, watch?: Watch): Promise<string> =>
  (await insertSheets(workbook, [plan], watch))[0] as string;
