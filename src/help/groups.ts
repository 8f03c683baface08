import { DECLARATIONS } from "../functions";
import type { Declaration } from "../functions/declaration";

export interface Group {
  readonly job: string;
  readonly declarations: readonly Declaration[];
}

/** The functions by the job that they do, in the order of the help. */
export const JOBS: Readonly<Record<string, readonly string[]>> = {
  "Kostnad och budget": [
    "ARSKOSTNAD",
    "SPECIFIKATION",
    "PORTFOLJ",
    "BUDGET",
    "PROGNOS",
    "FORANDRING",
    "BESPARING",
  ],
  "Fakturor och kundfrågor": [
    "FAKTURA",
    "MANADSKOSTNAD",
    "FAKTURAKONTROLL",
    "RATTELSE",
    "AVRAKNING",
    "DROJSMALSRANTA",
    "FRISTER",
  ],
  Distributionstal: ["DISTRIBUTIONSTAL", "HARLEDNING", "REVIDERING"],
  Prissättning: ["JUSTERA", "SCENARIO", "UTFALL", "MALPRIS", "PRISFORSLAG"],
  "Prislistor och jämförelser": ["PRISLISTOR", "PRISLISTA", "JAMFOR", "TYPKUNDER"],
  "Mätdata och tabeller": ["MANADSVARDEN", "GRADDAGAR", "NORMALAR", "TOLKNING"],
};

export const GROUPS: readonly Group[] = Object.entries(JOBS).map(([job, names]) => ({
  job,
  declarations: names.flatMap((name) => DECLARATIONS.filter((declaration) => declaration.name === name)),
}));
