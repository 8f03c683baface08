import { says, type Header } from "./header";
import { OVER_A_YEAR } from "./phrases";

/** What headers and titles say about the time that a row of use covers. */

/** `Avl.datum` or `Datum (t.o.m.)`: its days end the use, whatever field it is read as. */
export const endsUse = ({ key }: Header): boolean => /avl|read|(tom|slut)$/.test(key);

/** `Slutdatum`, which may end a contract and not a row's use. */
export const mayEndContract = ({ name }: Header): boolean => /^(slut|end)/.test(name);

/** Under such a header, 1 is not January. */
export const namesPartsOfYear = ({ name }: Header): boolean =>
  ["kvartal", "quarter", "halvar"].includes(name);

/** Of a column that says how long a row's period is: `Antal dagar`, and not `Antal månader`. */
export const countsDays = ({ name }: Header): boolean => /^(antal)?d/.test(name);

/** Under `Fakturaperiod`, a word such as `Kvartal` is how often the customer is billed. */
export const mayNameBillingInterval = (header: Header): boolean =>
  says(header, "booking", "billed", "reading");

export const namesOverAYear = ({ text }: Header): boolean => OVER_A_YEAR.test(text);

/** The period in `Förbrukning januari 2025` or `Period: 2025-01-01 - 2025-06-30`, but not the day of the export. */
export const periodInTitle = (line: string): string | undefined =>
  /(?:förbrukning|användning|leverans|period|avser)(?:e?n|e?r)?:? (?:för )?(.+)/i.exec(line)?.[1];

/** What may follow a unit in a row or a column of units, as in `MWh/mån`. */
export const isUnitAlone = ({ name }: Header): boolean => /^(per)?(ar|man|manad)?$/.test(name);
export const isUnitPerDay = ({ name }: Header): boolean => /^(per)?(dygn|dag)$/.test(name);

export const namesDate = ({ key }: Header): boolean => /(datum|date)$/.test(key);
