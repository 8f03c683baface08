import { Exact } from "../../engine/exact";
import { BASE_UNITS, inOre, perMonth, priceUnit, type PriceUnit } from "../../engine/tariff/price-units";
import type { VatBasis } from "../../engine/vat";
import { tidy, wordsOf } from "../values/text";
import { unitNamed } from "../values/units";

const SYNONYMS = new Map(
  Object.entries({
    kr: ["sek", "kronor"],
    man: ["manad", "manaden"],
    ar: ["aret"],
    kw: ["d", "distributionstal"],
    dygn: ["dag"],
    h: ["timme", "tim"],
    c: ["oc", "k", "grad", "grader"],
    m3: ["kbm"],
    inkl: ["inklusive"],
    exkl: ["exklusive"],
  }).flatMap(([word, others]) => others.map((other) => [other, word] as const)),
);
const FILLERS = ["per", "och", "moms", "inkl", "exkl"];
const VAT_WORDS = /[ ,(]*(in|ex)kl\w*\.?( moms)?\)?$/i;
const TIME = /(?: ?[/,·] ?| och | per | )(år|mån\.?|månad)$/i;
/** Any other time in a fee's unit would be billed once a year. A day may only be part of a rate, as in kWh/dygn. */
const OTHER_TIME = /(^|\/)(ar|man|kvartal|halvar|vecka)(\/|$)|(^|\/)(?<!(wh|m3)\/)dygn/;
const MONEY_PER = /^(kr|sek|kronor|öre)(?: ?\/ ?| per )(.+)$/i;

const standardWords = (text: string): string[] => wordsOf(text).map((word) => SYNONYMS.get(word) ?? word);

const keyOf = (text: string): string =>
  standardWords(text)
    .filter((word) => !FILLERS.includes(word))
    .join("/")
    .replace(/\/(ar|man)(\/.+)/, "$2/$1")
    .replace(/(kw|dygn|\/h)\/ar$/, "$1")
    .replace("c/mwh", "mwh/c");

/** A yearly fee on anything: `kr/MWh`, `kr/(m³/h)` or `kr/m² och månad`. */
function anyUnit(text: string): PriceUnit | undefined {
  const bare = tidy(text).replace(VAT_WORDS, "");
  const [, money = "", written] = MONEY_PER.exec(bare.replace(TIME, "")) ?? [];
  if (!written) return undefined;
  const own = written.replace(/^\((.*?)(\/år)?\)$/, "$1");
  if (OTHER_TIME.test(standardWords(own).join("/"))) return undefined;
  const known = unitNamed(own);
  const per = known?.symbol ?? own;
  const unit =
    known?.dimension === "energy"
      ? priceUnit("capacity", "kWh", per, known.factor)
      : priceUnit("capacity", per, per, Exact.ONE);
  const inMoney = money.toLowerCase() === "öre" ? inOre(unit) : unit;
  return /^m/i.test(TIME.exec(bare)?.[1] ?? "") ? perMonth(inMoney) : inMoney;
}

/** Reads `öre/kWh`, `kr per kW och år` or `SEK/MWh inkl. moms`. */
export function priceUnitNamed(
  text: string,
  units: readonly PriceUnit[] | "any" = BASE_UNITS,
): { unit: PriceUnit; basis?: VatBasis } | undefined {
  const unit = units === "any" ? anyUnit(text) : units.find(({ symbol }) => keyOf(symbol) === keyOf(text));
  return unit && { unit, basis: standardWords(text).find((word) => word === "inkl" || word === "exkl") };
}
