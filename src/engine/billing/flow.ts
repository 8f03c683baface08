import { refusal } from "../error";
import type { Exact } from "../exact";

const MISSING = { problem: "missing", field: "flöde" } as const;

/** Flow is never guessed, and a 0 beside positive use is most likely an empty cell. */
export function requireFlow(
  flow: Exact | undefined,
  energy: Exact,
  allowZeros: boolean,
  name = "Flöde",
): Exact {
  if (!flow) throw refusal(`${name} saknas, men prislistan har ett flödespris. Ange flödet i m³.`, MISSING);
  if (allowZeros || !flow.isZero() || energy.isZero()) return flow;
  throw refusal(
    `${name} är 0 fast förbrukningen är över noll. Ange flödet i m³, eller val "nollor=ja" om 0 stämmer.`,
    { ...MISSING, option: "nollor=ja" },
  );
}
