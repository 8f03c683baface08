import type { Stamp } from "../sheets/plan";
import type { Workbook } from "./workbook";

/** A short text that changes with `state`. The hash is FNV-1a. */
export function stampOf(name: string, state: unknown): Stamp {
  let hash = 0x811c9dc5;
  for (const character of JSON.stringify(state))
    hash = Math.imul(hash ^ (character.codePointAt(0) ?? 0), 0x01000193);
  return { name, text: `v${(hash >>> 0).toString(36)}` };
}

/** Tells the sheets that use the stamp. A workbook without such sheets is left untouched. */
export async function renewStamp(workbook: Workbook, { name, text }: Stamp): Promise<void> {
  const saved = await workbook.loadConstant(name);
  if (saved !== undefined && saved !== text) await workbook.saveConstant(name, text);
}
