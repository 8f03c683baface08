import type { VatBasis } from "../../engine/vat";
import { unaccented } from "../values/text";
import { unitNamed, type Unit } from "../values/units";
import { parseHeader, says } from "./header";

/** What a line of text above a table can say of it. */

const YEAR_OR_DATE = /\b(19|20)\d\d(-\d\d){0,2}\b/g;
/** `i MWh`, `Enhet: MWh`, `Förbrukning MWh`, `(MWh)` or the unit alone, but not `GJ Fastigheter` or `såld MWh`. */
const STATED_UNIT =
  /(?:^(?=[kmg]?wh\b|\w+$)|[([]|, |\b(?:i|in|eller|och|enhet|unit|ar|manad|\w*(?:forbrukning|anvandning|energi|varme|varden)):? +)([kmg]?wh|[mg]j)\b(?! ?\/ ?m[²2]|[)\]]?:? +\d)/g;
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

export const namesRollingYear = (line: string): boolean => says(parseHeader(line), "rolling");

/** `Normalårskorrigerad förbrukning`, but not `Uppmätt och korrigerad förbrukning`. */
export function namesCorrectedUse(line: string): boolean {
  const title = parseHeader(line);
  return says(title, "corrected") && !says(title, "measured");
}
