import type { SeriesKind } from "../../engine/meter/series-kind";
import type { Column } from "../table/table";

/** A column with its header's words, folded, and those words run together. */
export interface Label extends Column {
  readonly words: readonly string[];
  readonly key: string;
}

const TIME_WORD =
  /(datum|tid|tidpunkt|dag|dygn|period|perioden|manad|timme|stampel|klockslag|tillfalle|date|time|timestamp|day|month|hour)(utc|start|slut|end)?$|^(fran|from|fom|start|till|to|tom|slut|end|kl|ar|artal|year|man)$/;
const QUANTITY_WORD = /(forbrukning|anvandning|energi|varde|temperatur|consumption|usage|energy|antal)$/;
const USE = /forbruk|anvand|consum|usage|leveran|levererad|uttag/;
const REGISTER = /stallning|register|reading|cumul|kumul|ackum|matarstand|rakneverk|avlasning|avlast(?!forb)/;
const ENERGY = /energ|varme|heat/;
const AMOUNT = /varde|kvantitet|mangd|value|quantity|amount/;
const VOLUME = /volym|volume|flode|flow|vatten|water/;
const NOT_A_MEASURE =
  /temp|kostnad|cost|pris|price|belopp|avgift|effekt|power|m2|m3xc|m3c|m3h|qw|avkylning|status|kvalitet|typ$|enhet$|unit$|procent|index|kallvatten|varmvatten/;
const NOT_AS_MEASURED =
  /(?<!o)korr|(?<!un)corrected|normal|prognos|forecast|budget|foregaende|forra|previous|jamfor|medel|snitt|average/;
const RATE = /\/ ?(h|s|tim|min|[km]wh)/i;

export function isTimeLabel({ words, key, unit }: Label): boolean {
  if (unit) return false;
  if (/datum|date$|time$|tidpunkt|^(fom|tom|from)$/.test(key)) return true;
  return words.some((word) => TIME_WORD.test(word)) && !words.some((word) => QUANTITY_WORD.test(word));
}

export const marksStart = ({ key, words }: Label): boolean =>
  /start|^fran|from|^fom|begin|borjan/.test(key) || words.includes("fran");
export const marksEnd = (label: Label): boolean =>
  !marksStart(label) && /slut|^till|till$|^to|tom$|to$|^end|end(ing)?$|until/.test(label.key);

/** When the row was made, not when the heat was used. */
export const isBookkeeping = ({ key }: Label): boolean =>
  /regist|skapad|uppdat|andrad|export|fakturadat|forfall|created|updated|modified|drifttid|veckodag|weekday/.test(
    key,
  );

export const isUnitLabel = ({ key }: Label): boolean => /(enhet|unit|units|^uom|^sort)$/.test(key);
export const isQualityLabel = ({ key }: Label): boolean => /status$|kvalitet|quality/.test(key);

const ID_ENDING = "s?(id|nr|no|nummer|number|namn|name)?$";
const FACILITY = new RegExp(
  `^(anlaggning|anl|matpunkt|leveranspunkt|objekt|fastighet|byggnad|facility|site|installation|meteringpoint|gsrn|ean|id)${ID_ENDING}`,
);
const METER = new RegExp(`^(matare|matar|meter|serie|serial)${ID_ENDING}`);
const CUSTOMER = new RegExp(`^(kund|customer|adress|address)${ID_ENDING}`);

export const isMeterLabel = ({ key }: Label): boolean => METER.test(key);
export const isIdLabel = (label: Label): boolean =>
  FACILITY.test(label.key) || CUSTOMER.test(label.key) || isMeterLabel(label);
export const isCustomerLabel = ({ key }: Label): boolean => CUSTOMER.test(key);

export function kindInHeader({ key }: Label): SeriesKind | undefined {
  if (REGISTER.test(key)) return "ställning";
  return USE.test(key) ? "förbrukning" : undefined;
}

const isMeasure = (label: Label): boolean =>
  !isTimeLabel(label) && !isIdLabel(label) && !NOT_A_MEASURE.test(label.key) && !RATE.test(label.text);

/** How surely a column holds the heat that was used; 0 if it does not. */
export function energyRank(label: Label): number {
  const { unit, key } = label;
  if (!isMeasure(label) || (unit ? unit.dimension !== "energy" : VOLUME.test(key))) return 0;
  const rank = unit || ENERGY.test(key) || kindInHeader(label) ? 3 : AMOUNT.test(key) ? 2 : 0;
  return rank > 0 && NOT_AS_MEASURED.test(key) ? 1 : rank;
}

export function volumeRank(label: Label): number {
  const { unit, key } = label;
  if (!isMeasure(label) || NOT_AS_MEASURED.test(key)) return 0;
  if (unit) return unit.dimension === "volume" ? 2 : 0;
  return VOLUME.test(key) && !ENERGY.test(key) ? 1 : 0;
}

/** The labels that share the highest rank above 0. */
export function bestOf(labels: readonly Label[], rank: (label: Label) => number): Label[] {
  const highest = Math.max(1, ...labels.map(rank));
  return labels.filter((label) => rank(label) === highest);
}
