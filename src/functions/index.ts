import type { Declaration } from "./declaration";
import { DISTRIBUTIONSTAL, HARLEDNING } from "./declarations/capacity";
import { JAMFOR, TYPKUNDER } from "./declarations/comparison";
import { GRADDAGAR } from "./declarations/degree-days";
import { AVRAKNING, FAKTURAKONTROLL } from "./declarations/disputes";
import { FAKTURA, MANADSKOSTNAD } from "./declarations/invoice";
import { DROJSMALSRANTA, FRISTER } from "./declarations/law";
import { MANADSVARDEN } from "./declarations/meter";
import { NORMALAR } from "./declarations/normal-year";
import { MALPRIS, PORTFOLJ, SCENARIO, UTFALL } from "./declarations/portfolio";
import { JUSTERA, PRISLISTA, PRISLISTOR } from "./declarations/price-lists";
import { ARSKOSTNAD, SPECIFIKATION } from "./declarations/year-cost";

const BY_NAME = {
  PRISLISTOR,
  PRISLISTA,
  DISTRIBUTIONSTAL,
  HARLEDNING,
  NORMALAR,
  ARSKOSTNAD,
  SPECIFIKATION,
  MANADSKOSTNAD,
  FAKTURA,
  FAKTURAKONTROLL,
  AVRAKNING,
  DROJSMALSRANTA,
  FRISTER,
  MANADSVARDEN,
  GRADDAGAR,
  JUSTERA,
  PORTFOLJ,
  SCENARIO,
  UTFALL,
  MALPRIS,
  JAMFOR,
  TYPKUNDER,
};

export type FunctionName = keyof typeof BY_NAME;

/** In the order of the reference. */
export const DECLARATIONS: readonly Declaration[] = Object.values(BY_NAME);

/** Each function takes and returns the same cell values as in Excel, and throws `FjvError`. */
export const FJV = Object.fromEntries(DECLARATIONS.map(({ name, run }) => [name, run])) as {
  readonly [Name in FunctionName]: (typeof BY_NAME)[Name]["run"];
};
