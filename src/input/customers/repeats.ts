import type { Cell } from "../values/cell";

const SLOTS_PER_NAME = 32;
const FNV_PRIME = 16_777_619;

/**
 * True for the index of every name that stands more than once, and for a few others. The names are counted by a
 * hash, since a set of them all takes a tenth of the time of pricing a long table.
 */
export function repeatTest(names: readonly Cell[]): (index: number) => boolean {
  const counts = new Uint8Array(names.length * SLOTS_PER_NAME);
  const slots = new Uint32Array(names.length);
  for (let index = 0; index < names.length; index++) {
    const name = String(names[index]);
    let hash = 0;
    for (let at = 0; at < name.length; at++) hash = Math.imul(hash ^ name.charCodeAt(at), FNV_PRIME);
    const slot = (hash >>> 1) % counts.length;
    slots[index] = slot;
    counts[slot] = counts[slot] ? 2 : 1;
  }
  return (index) => counts[slots[index] as number] === 2;
}
