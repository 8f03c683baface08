import { FjvError } from "../error";
import type { Exact } from "../exact";

/** Flow is never guessed, and a 0 beside positive use is most likely an empty cell. */
export function requireFlow(
  flow: Exact | undefined,
  energy: Exact,
  allowZeros: boolean,
  name = "Flöde",
): Exact {
  if (!flow) throw new FjvError(`${name} saknas, men prislistan har ett flödespris. Ange flödet i m³.`);
  if (allowZeros || !flow.isZero() || energy.isZero()) return flow;
  throw new FjvError(
    `${name} är 0 fast förbrukningen är över noll. Ange flödet i m³, eller val "nollor=ja" om 0 stämmer.`,
  );
}
