import type { ChargeId } from "../../engine/charges";
import { fold, unaccented, wordsOf } from "../values/text";
import { parseHeader, says, type Header } from "./header";

/** What an invoice's line is for. `foreign` is something else than heat, and `unnamed` says nothing. */
export type LineKind = ChargeId | "fee" | "vat" | "rounding" | "sum" | "foreign" | "unnamed";

type Patterns = readonly (readonly [LineKind, RegExp])[];

/** These are tried in order on the article's words, without accents. */
const ASIDES: Patterns = [
  ["rounding", /avrundning|oresavr|oresutj|^rounding/],
  ["vat", /^(utgaende |varav )?(moms|mervardes|vat\b)/],
  ["sum", /^(summa|delsumma|totalt?|att betala|fakturabelopp)\b/],
  ["fee", /paminn|^pam\b|inkasso|kravavgift|ranta|drojsmal|forsening|reminder|interest/],
  ["fee", /fakt(ura|urerings)? ?(avg|tillagg)|\bavi ?avg|aviser|pappers|expedition|invoic\w+ fee/],
  ["foreign", /skatt(er)?\b|\btax\b|bredband|\belcert/],
];
const POSTS: Patterns = [
  ["peakEnergy", /spets|topplast/],
  ["volumeRebate", /(volym|mangd|energi) ?rabatt|^rabatt$/],
  ["flowRatio", /\bq ?w\b|flodes(premie|bonus|rabatt)/],
  ["cooling", /avkyl|delta ?t/],
  ["returnTemperature", /retur|temperatur/],
  ["lowUtilisation", /utnyttj/],
  [
    "foreign",
    /tillagg|avdrag|rabatt|service|miljo|klimat|fornybar|overuttag|anslut|hyra|utslapp|certifikat|deklaration/,
  ],
  ["foreign", /^(beraknad )?arsforbrukning|foregaende ar/],
  ["flow", /flode|volym|\bflow\b/],
  ["capacityFee", /effekt|distribution|kapacitet|\be varde|\b(capacity|power|demand)\b/],
  ["fixedFee", /\bfast(a|avgift|pris)?\b|grund(pris|avg)|(ars|manads)avg|abonnemang|\bfixed\b/],
  ["energy", /energi|rorlig|forbrukning|\b(energy|consumption)\b|^(fjarr)?varme(pris|avgift)?$/],
];

/** Tap water is billed by use and never by flow, so the plain `vatten` of such a line is the heat's own. */
const FLOW_FEE = /\bflode|\bcirkul/;

/** Hot water's energy is heat on an invoice, and `varav` repeats a part of another line. */
export function namesOtherSupply(article: string): boolean {
  const label = parseHeader(
    FLOW_FEE.test(unaccented(article)) ? article.replace(/\bvatten\b/i, "") : article,
  );
  return says(label, "otherSupply") && (!says(label, "hotWater") || says(label, "portion"));
}

export function kindInWords(article: string): LineKind {
  const words = wordsOf(article).join(" ");
  const among = (patterns: Patterns): LineKind | undefined =>
    patterns.find(([, pattern]) => pattern.test(words))?.[0];
  return among(ASIDES) ?? (namesOtherSupply(article) ? "foreign" : (among(POSTS) ?? "unnamed"));
}

/** `Förbrukning` or `Rörlig avgift` may be the line of any metered quantity, unlike `Energi`. */
export const namesEnergy = (article: string): boolean => /energ/.test(fold(article));

export const namesHeat = (article: string): boolean => says(parseHeader(article), "heat", "districtHeat");

export const namesMeter = ({ key }: Header): boolean => /^matar/.test(key);

/** `varav moms` is a part of the other lines. */
export const isPortion = (article: string): boolean => says(parseHeader(article), "portion");

/** The UN/ECE codes that e-invoices give their units in. */
const UNIT_CODES = new Map(
  Object.entries({
    KWH: "kWh",
    MWH: "MWh",
    KWT: "kW",
    MTQ: "m³",
    DAY: "dagar",
    MON: "mån",
    ANN: "år",
    EA: "st",
    C62: "st",
    H87: "st",
  }),
);

/** Any other text stays as it is. */
export const unitOfCode = (code: string): string => UNIT_CODES.get(code.toUpperCase()) ?? code;

/** `kW-mån` or `kW × dygn`, which is the effekt times the time. `kW/mån` and `kW, mån` only repeat the price's unit. */
export function timeInProduct(unit: string): "months" | "days" | undefined {
  const time = /^kw ?[-–*×x·]? ?(man|dag|dygn)/.exec(unaccented(unit))?.[1];
  return time === undefined ? undefined : time === "man" ? "months" : "days";
}

/** A unit that counts time, pieces or kronor, and measures no delivery. */
export const isCountUnit = (unit: string): boolean =>
  /^(st|styck|man|dag|dgr|dygn|ar$|kvartal|kr|sek|ore|pcs|each|day|month|year)/.test(fold(unitOfCode(unit)));

/** `Beräknad förbrukning`, but not `Beräknad årsförbrukning` or `ej preliminär`. */
const ESTIMATED =
  /(?<!\b(ej|inte|tidigare) )\b(beraknad|uppskattad|preliminar)t?\b(?! (ars|arlig|effekt|kostnad|enligt|pa|med))/;

/** Whether the free text on a line says that its use is estimated. */
export const saysEstimated = (note: string): boolean => note !== "" && ESTIMATED.test(unaccented(note));
