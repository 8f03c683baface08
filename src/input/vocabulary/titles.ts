import type { VatBasis } from "../../engine/vat";
import { unaccented } from "../values/text";
import { unitNamed, type Unit } from "../values/units";
import { parseHeader, says } from "./header";

/** What a line of text above a table can say of it. */

const YEAR_OR_DATE = /\b(19|20)\d\d(-\d\d){0,2}\b/g;
/** `i MWh`, `Enhet: MWh`, `Förbrukning MWh`, `(MWh)` or the unit alone, but not `GJ Fastigheter` or `såld MWh`. */
const STATED_UNIT =
  /(?:^(?=[kmg]?wh\b|\w+$)|[([]|, |\b(?:i|in|eller|och|enhet|unit|ar|manad|\w*(?:forbrukning|anvandning|energi|varme|varden)):? +)([kmg]?wh|[mg]j)\b(?! ?(?:\/|per) ?(?:m[²2]|kvm)|[)\]]?:? +\d)/g;
/** `exkl. moms` or `Moms: ingår`, but not a figure's caption, as in `Summa inkl. moms: 12 500`. */
const STATED_VAT =
  /\b(?:(?:in[kc]l?\w*|med|with|ex\w*|utan|without|fore)\.? ?(?:\d+ ?% )?(?:moms|vat|mervardesskatt)|(?:moms|vat):? (?:ingar (?:ej|inte)|ingar|tillkommer|in[kc]l\w*|ex[kc]l\w*))\b(?![.):]* +-?(?!ar\b|\d+ ?%)\d)/g;
const WITHOUT_VAT = /\b(ex|utan|without|fore|tillkommer|ej|inte)/;

const plain = (line: string): string => unaccented(line).replace(YEAR_OR_DATE, "ar");

export function unitsInTitle(line: string): Unit[] {
  const text = plain(line).replace(/megawattimmar|(tusen(tal)?|1000) kwh/, "mwh");
  return [...text.matchAll(STATED_UNIT)].flatMap(([, symbol = ""]) => unitNamed(symbol) ?? []);
}

export const vatBasesInTitle = (line: string): VatBasis[] =>
  [...plain(line).matchAll(STATED_VAT)].map(([words]) => (WITHOUT_VAT.test(words) ? "exkl" : "inkl"));

export const namesHeat = (line: string): boolean => says(parseHeader(line), "districtHeat");

/** `Elförbrukning 2025` or `Energislag: Fjärrkyla`, but not the name `Ekby Vatten & Miljö AB`. */
export function namesOtherSupply(line: string): boolean {
  const title = parseHeader(line);
  return (
    says(title, "otherSupply") &&
    !says(title, "districtHeat", "portion") &&
    !title.parts.some(({ text }) => text === "ab") &&
    (title.unknownWords.length === 0 || says(title, "use", "reading"))
  );
}

/** `Rullande 12 månader`, and `Ackumulerat` too in a table that cannot read registers. */
export const namesRunningTotal = (line: string, orRegisters: boolean): boolean =>
  says(parseHeader(line), "rolling") || (orRegisters && /ackum|kumul|cumul/i.test(line));

/** `Mätarkonstant 10` */
export function statesFactor(line: string): boolean {
  const factor =
    /(?:konstant|\b(?:matar|skal|omraknings)?faktor|factor|multiplikator|multiplier)\W+(\d+(?:[.,]\d+)?)/.exec(
      plain(line),
    )?.[1];
  return !!factor && Number(factor.replace(",", ".")) !== 1;
}

const IN_THOUSANDS =
  /(?:\b(?:i|in|enhet|belopp):? |\()(tkr|ksek|tsek|mkr|msek|tusen\w* (kr|sek)\w*|eur|euro|nok|dkk|usd)\b/;
const IN_MONEY =
  /(?:\b(?:varden|tal|siffror|values|enhet)\b:? (?:\w+ )?(?:i |in )?|kostnad\w* (?:.* )?(?:i |\())(t?kr|kronor|sek)\b/;

/** A line with a figure of its own, such as `Energiprestanda: 150 kWh/m²`, says nothing of the table's. */
const hasFigure = (line: string): boolean => /(^|[ :])\d/.test(plain(line));

/** `Belopp i tkr` above amounts, and `Värden i kr` or `kg CO2e` above a use that states no unit. */
export function namesOtherUnit(line: string, hasUnit: boolean, readsMoney: boolean): boolean {
  if (readsMoney) return IN_THOUSANDS.test(plain(line));
  if (hasUnit || unitsInTitle(line).length > 0) return false;
  return IN_MONEY.test(plain(line)) || (!hasFigure(line) && says(parseHeader(line), "otherUnit"));
}

/** `kWh per m²` or `Medelförbrukning per dygn` */
export function namesRate(line: string): boolean {
  const title = parseHeader(line);
  const isRate = says(title, "ratio") || (says(title, "mean") && says(title, "daily"));
  return (
    isRate &&
    !hasFigure(line) &&
    !says(title, "money") &&
    (says(title, "use") || title.unit?.dimension === "energy")
  );
}

/** Figures that are not the measured use. */
export type Version = "corrected" | "forecast";

/** These are as often said of a meter, a reading or a price. */
const LOOSE_VERSION = /^(ny|nytt|nasta|norm|planerad|justera.*)$/;

/** `Prognos` or `Normalårskorrigerad förbrukning`, but not `Uppmätt och korrigerad förbrukning`. */
export function namesVersion(text: string, version: Version): boolean {
  const label = parseHeader(text);
  const hasWord = label.parts.some((part) => part.concept === version && !LOOSE_VERSION.test(part.text));
  return hasWord && !says(label, "measured");
}
