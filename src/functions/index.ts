import type { Declaration } from "./declaration";
import { DISTRIBUTIONSTAL, HARLEDNING } from "./capacity/declarations";
import { JAMFOR, TYPKUNDER } from "./comparison/declarations";
import { GRADDAGAR } from "./meter/degree-days";
import { FAKTURAKONTROLL } from "./audit/declarations";
import { RATTELSE } from "./correction/declaration";
import { AVRAKNING } from "./settlement/declaration";
import { FAKTURA, MANADSKOSTNAD } from "./invoice/declarations";
import { DROJSMALSRANTA, FRISTER } from "./law/declarations";
import { MANADSVARDEN } from "./meter/monthly-values";
import { NORMALAR } from "./capacity/normal-year";
import { MALPRIS, PORTFOLJ, SCENARIO, UTFALL } from "./portfolio/declarations";
import { JUSTERA, PRISLISTA, PRISLISTOR } from "./price-lists/declarations";
import { PRISFORSLAG } from "./proposal/declaration";
import { REVIDERING } from "./revision/declaration";
import { TOLKNING } from "./reading/declaration";
import { ARSKOSTNAD, SPECIFIKATION } from "./year/declarations";
import { BUDGET } from "./budget/declaration";
import { PROGNOS } from "./forecast/declaration";
import { BESPARING } from "./saving/declaration";
import { FORANDRING } from "./change/declaration";

const BY_NAME = {
  PRISLISTOR,
  PRISLISTA,
  DISTRIBUTIONSTAL,
  HARLEDNING,
  REVIDERING,
  NORMALAR,
  ARSKOSTNAD,
  SPECIFIKATION,
  MANADSKOSTNAD,
  FAKTURA,
  FAKTURAKONTROLL,
  RATTELSE,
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
  PRISFORSLAG,
  JAMFOR,
  TYPKUNDER,
  BUDGET,
  PROGNOS,
  BESPARING,
  FORANDRING,
  TOLKNING,
};

export type FunctionName = keyof typeof BY_NAME;

/** In the order of the reference. */
export const DECLARATIONS: readonly Declaration[] = Object.values(BY_NAME);

/** Each function takes and returns the same cell values as in Excel, and throws `FjvError`. */
export const FJV = Object.fromEntries(DECLARATIONS.map(({ name, run }) => [name, run])) as {
  readonly [Name in FunctionName]: (typeof BY_NAME)[Name]["run"];
};
