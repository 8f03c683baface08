import { FjvError } from "../../engine/error";
import { listInWords } from "../../engine/swedish";
import { failureOf } from "../shared/faults";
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
  await workbook.write(
    name,
    { ...plan, blocks: plan.blocks.filter((block) => !isLarge(block)) },
    watch.signal,
  );
}

const RETRY_MS = 1000;
const MOST_RETRIES = 60;

const isDeleted = (workbook: Workbook, name: string): Promise<boolean> =>
  workbook.deleteSheet(name).then(
    () => true,
    () => false,
  );

/** Excel refuses everything while another workbook has the focus, so it is tried again for a minute. */
async function deleteLater(workbook: Workbook, name: string): Promise<void> {
  for (let retry = 0; retry < MOST_RETRIES; retry++) {
    await new Promise((resume) => setTimeout(resume, RETRY_MS));
    if (await isDeleted(workbook, name)) return;
  }
}

/** Removes the unfinished sheets, and adds to the failure what became of them. */
async function cleanUp(
  workbook: Workbook,
  names: readonly string[],
  { reason, kind, fields }: FjvError,
): Promise<FjvError> {
  const left: string[] = [];
  for (const name of names) if (!(await isDeleted(workbook, name))) left.push(name);
  for (const name of left) void deleteLater(workbook, name);
  const undo = workbook.host === "excel" ? " Det tömmer listan under Ångra." : "";
  const outcome =
    left.length > 0
      ? `${listInWords(left.map((name) => `”${name}”`))} blev inte färdigt och tas bort när det går. Ta bort det själv om det står kvar.`
      : `Det som var påbörjat har tagits bort.${undo}`;
  return new FjvError(`${reason} ${outcome}`, kind, fields);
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
    throw names.length > 0 ? await cleanUp(workbook, names, failureOf(error)) : error;
  }
}

export const insertSheet = async (workbook: Workbook, plan: SheetPlan, watch?: Watch): Promise<string> =>
  (await insertSheets(workbook, [plan], watch))[0] as string;
