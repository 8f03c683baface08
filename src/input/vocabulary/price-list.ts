import { unaccented } from "../values/text";
import { HARMLESS_TOPICS } from "./harmless";
import { says, type Header } from "./header";

/** What a price list's column beyond the five says of a row. */
export type ExtraColumn =
  | "harmless"
  | "note"
  | "billing"
  | "months"
  | "otherMonths"
  | "firstMonth"
  | "lastMonth"
  | "per"
  | "from"
  | "upperBound"
  | "to"
  | "share"
  | "season"
  | "vat"
  | "unknown";

const word = (alternatives: string): RegExp => new RegExp(`\\b(${alternatives.replace(/\s+/g, "|")})\\b`);

const NOTE =
  word(String.raw`komment\w* anm\w* not noter\w* notes? beskr\w* forklar\w* benamning text info\w* kalla source
  comments? remarks? description ovrigt rubrik`);
/** Other prices than today's, and figures about them. */
const COMPARISON = word(
  String.raw`\w*(hojning|sankning|andring|okning|jamfor)\w* \w*index kpi change increase intakt\w* uppdaterad andrad beslutad`,
);
const BILLING = word(String.raw`faktur\w* betal\w* avis\w*`);
const MONTH = word(String.raw`\w*manad(er|erna)? man months?`);
const SEASON = word(String.raw`\w*sasong\w* arstid seasons?`);
const PER = word(String.raw`per \w*enhet \w*bas unit`);
const FROM = word(
  String.raw`fran from fom fr start\w* forsta min\w* lagst\w* nedre undre over \w*grans\w* troskel\w* \w*niva\w*`,
);
const TO = word(String.raw`till tom to slut\w* sista max\w* hogst\w* ovre upp \w*tak upper`);
const LEVEL = word(String.raw`\w*niva\w* \w*grans\w* intervall steg upp ovre upper`);
const SHARE =
  word(String.raw`\w*(andel|faktor|rabatt|paslag|avdrag|reduktion|tillagg)\w* procent\w* multipl\w* koeff\w* vikt
  share factor discount`);
/** A row may apply only to some customers or at some times. */
const CONDITION =
  word(String.raw`galler giltig\w* villkor\w* aktiv\w* valfri\w* kundtyp \w*kategori kundgrupp ort(er)? nat tid(er)?
  timmar klockslag \w*dagar datum`);

function boundOrMonth(header: Header, text: string): ExtraColumn | undefined {
  const isEnd = TO.test(text) || text === "under";
  if (!isEnd && !FROM.test(text)) return undefined;
  if (MONTH.test(text)) return isEnd ? "lastMonth" : "firstMonth";
  if (!isEnd || says(header, "money") || header.unit?.dimension === "money") return "from";
  return header.unit || says(header, "power", "use") || LEVEL.test(text) ? "upperBound" : "to";
}

export function extraColumnNamed(header: Header): ExtraColumn {
  const text = header.words.join(" ").replace(/\b(till och med|t o m)\b/, "tom");
  if (NOTE.test(text)) return "note";
  if (COMPARISON.test(text) || says(header, "previous", "forecast", "difference"))
    return MONTH.test(text) && !says(header, "previous") ? "otherMonths" : "harmless";
  if ((BILLING.test(text) || /^debiter(as|ing)$/.test(text)) && !MONTH.test(text)) return "billing";
  if (header.isVatAmount) return "vat";
  const bound = boundOrMonth(header, text);
  if (bound) return bound;
  if (/^andel av (total)?kostnad/.test(text)) return "harmless";
  if (SHARE.test(text) || header.text === "%") return "share";
  if (SEASON.test(text)) return "months";
  if (says(header, "part") || header.month !== undefined) return "season";
  if (header.vatBasis || says(header, "money") || header.unit?.dimension === "money")
    return PER.test(text) && !MONTH.test(text) && !header.unit && !says(header, "yearly") ? "per" : "note";
  if (MONTH.test(text) && !PER.test(text)) return "months";
  if (PER.test(text)) return "per";
  if (CONDITION.test(text) || header.unknownWords.length > 0) return "unknown";
  const isLabel = says(header, ...HARMLESS_TOPICS, "booking", "thing", "quantity") || !!header.year;
  return isLabel || !header.text || header.concepts.every((concept) => concept === "neutral")
    ? "note"
    : "unknown";
}

const TIMES: readonly (readonly [string, RegExp])[] = [
  ["år", /^(ar|aret|arlig|arligen|arsvis|year|yearly|annual)$/],
  ["mån", /^(man|manad|manaden|manatlig|manatligen|manadsvis|manadspris|month|monthly)$/],
  ["annan tid", /^(kvartal|kvartalsvis|halvar|vecka|dag|dygn|day|quarter)$/],
];

/** `år` for `per år` or `årligen`, and so on, where that is all that a cell says. */
export function timeNamed(text: string): string | undefined {
  const bare = unaccented(text).replace(/^(kr|pris|priset ar|avser)? ?(per |\/|varje )|\.$/g, "");
  return TIMES.find(([, pattern]) => pattern.test(bare))?.[0];
}

const STREET = /\p{L}+(gatan|vägen)/giu;

export const namesSeason = (text: string): boolean =>
  /vinter|sommar|(?<!\b(12|tolv) )månader|månad \d|\d\/\d+ ?[-–] ?\d+\/\d|\bvår(en|tid)?\b|höst|säsong|höglast|låglast|kvartal|\bq[1-4]\b/i.test(
    text.replace(STREET, ""),
  );

export const saysPerMonth = (text: string): boolean => /(\/|\b(per|och|varje) )mån(ad)?\b/i.test(text);

/** `på 50 % av energin` or `kl 06-22`, but not `100 % förnybart` */
export const namesPartOfUse = (text: string): boolean =>
  /(?<![\d,.])\d\d?([,.]\d+)? ?(%|procent) av\b|\b(halva|hälften av)\b|\bkl(ockan|\.)? ?\d/i.test(text);

/** For a last level's upper bound. */
export const saysNoLimit = (text: string): boolean =>
  /^(∞|\+|\.\.\.|ingen( grans)?|inget( tak)?|obegransa[dt]|oandlig[t]?|(och )?(uppat|mer|over|daroever|darover))$/.test(
    unaccented(text),
  );

export const namesUpperLevel = ({ key }: Header): boolean => /^niva(till|tom|upptill|hogst|max)/.test(key);
