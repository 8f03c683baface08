import { says, type Header } from "./header";
import { listed } from "./parts";

/** What headers and titles say about the times of meter values. The patterns are for lower case without accents. */

export const UTC_OFFSET = /(?:utc|gmt) ?([+-]\d\d?)?/;
export const STANDARD_TIME =
  /normaltid|vintertid|standardtid|standard time|winter time|(utan|ej|ingen|inte) (justerat? for |omstallning till )?sommartid|(no|without) (dst|daylight)/;
/** Windows calls Swedish time `(UTC+01:00) … Stockholm` in summer too. */
export const CHANGING_CLOCK =
  /stockholm(?! exergi)|amsterdam|lokal ?tid|local time|cest|(med|inkl\.?|och|\/) ?sommartid|sommartid ?(och|\/)|sommar- och/;
export const SAYS_ZONE = /zone?\b|tider|times/;

/** `Tid (EET)`, where the code may be a zone that is not known. */
export const endsInZoneCode = ({ text }: Header): boolean => /[ ([][A-Z]{2,3}T[)\]]?$/.test(text);

const TIME_ENDINGS = listed(
  "datum dato tid tidpunkt dag dygn period perioden manad timme stampel klockslag tillfalle kvartal date time timestamp day month hour quarter intervall",
);
const TIME_WORDS = listed("fran fra from fom start till til to tom slut end kl ar artal year man");
const QUANTITY_ENDINGS = listed(
  "forbrukning anvandning energi varde temperatur consumption usage energy antal",
);

const endsIn = (word: string, ends: readonly string[]): boolean => ends.some((end) => word.endsWith(end));

export function namesTime({ words, key, unit }: Header): boolean {
  if (unit) return false;
  if (/datum|date$|time$|tidpunkt|^(fom|tom|from)$/.test(key)) return true;
  const isTime = (word: string): boolean =>
    TIME_WORDS.includes(word) || endsIn(word.replace(/(utc|start|slut|end)$/, ""), TIME_ENDINGS);
  return words.some(isTime) && !words.some((word) => endsIn(word, QUANTITY_ENDINGS));
}

export const marksStart = ({ key, words }: Header): boolean =>
  /start|^fran|from|^fom|begin|borjan/.test(key) ||
  /(datum|period)fom$/.test(key) ||
  words.some((word) => /^(fran|fra|foreg\w*|previous)$/.test(word));
export const marksEnd = (header: Header): boolean =>
  !marksStart(header) && /slut|^til(?!lfalle)|till$|^to|tom$|to$|^end|end(ing)?$|until/.test(header.key);

export const namesYears = ({ key }: Header): boolean => /ar$|artal|year/.test(key);
export const namesQuarters = ({ key }: Header): boolean => /^(kvartal|quarter)$/.test(key);
export const namesMonths = ({ key }: Header): boolean => /man|month/.test(key);
export const namesPeriods = (header: Header): boolean => namesMonths(header) || header.key.includes("period");
export const namesDays = ({ key }: Header): boolean => /dag|dygn|day|datum/.test(key);
/** Its small numbers are not hours. */
export const namesLongerThanHours = ({ key }: Header): boolean =>
  /vecka|week|dag|day|man|month|antal|kvartal|quarter/.test(key);

/** The day of the reading that ends a row's use. */
export const marksReading = (header: Header): boolean =>
  /avlas|^avl(dat|dag)|reading|^read|readdate|dateread/.test(header.key) && !namesPeriods(header);

/** SMHI's word for the day that a value stands for. */
export const namesRepresentedDay = ({ key }: Header): boolean => key.startsWith("representativ");

/** When the row was made, or something else than when the heat was used. */
export const isBookkeeping = (header: Header): boolean =>
  (says(header, "booking", "built") || /regist|uppdat|inflytt|drifttid|veckodag|weekday/.test(header.key)) &&
  !/period|manad/.test(header.key);

/** What may stand beside the number in a column for one hour: `Timme 1`, `kWh_01`, `H1`. `Hus 1` is a meter. */
export const mayNameHour = ({ concepts, unknownWords, key }: Header): boolean =>
  /^h\d/.test(key) ||
  (unknownWords.every((word) => /^(hr|he|tm|hh)$/.test(word)) &&
    !/^(dag|dygn|day|vecka|week|man|month|[vdm]\d)/.test(key) &&
    concepts.every((concept) =>
      ["time", "neutral", "use", "heat", "districtHeat", "quantity", "reading", "power", "mean"].includes(
        concept,
      ),
    ));

/** `Vecka` or `Avläsningsdatum` beside the row's time. `Såld datum` may mean more, and so is a doubt. */
export const onlyRestatesTime = (header: Header): boolean =>
  !header.unit &&
  (namesTime(header) || header.concepts.every((concept) => ["time", "id", "neutral"].includes(concept))) &&
  says(header, "time") &&
  (header.unknownWords.length === 0 || namesRepresentedDay(header)) &&
  (namesPeriods(header) || !says(header, "plain", "thing", "supplyDate", "adjustment"));

export const isPlainYearOrDay = ({ key }: Header): boolean => /^(ar|year|datum|date|dag|day)$/.test(key);
export const isPlainMonth = ({ key }: Header): boolean => /^(manad|man|month|period)$/.test(key);
/** A row that has it is the header itself, and no row of units. */
export const isPlainTime = ({ key }: Header): boolean => /^(datum|manad|tid)$/.test(key);
