import type { LimitQualifier } from "../../engine/charges/kind";
import { MEASURES } from "../../engine/charges/measures";
import { FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { formatNumber, listInWords } from "../../engine/swedish";
import type { Limit, Price } from "../../engine/tariff/price";
import { ALL_FIELDS } from "../fields";
import { readNumberWithSuffix, readQuantity } from "../values/numbers";
import { fold, isBlankOrZero, quote } from "../values/text";
import { namesPartOfUse } from "../vocabulary/price-list";
import type { Entry } from "./entries";
import type { PricePost } from "./posts";

const SIDES: Readonly<Record<string, Limit["side"]>> = {
  ">": "över",
  "<": "under",
  over: "över",
  under: "under",
  fran: "från",
};
const NETWORK = /^nat(et|ets)?(medel|medelvarde|snitt|varde)?$/;
const SUFFIXES = {
  "°C": ["c", "oc", "grader"],
  "m³/MWh": ["m3mwh", "m3permwh"],
  timmar: ["h", "tim", "timmar"],
};
const LIMIT_IN_LABEL = /(över|under|från|till|[<>]) ?\d[\d ,.]*([kmg]w|°)/i;
/** Suppliers print their limits in MWh, up to 7 500. */
const LEAST_LIKELY_KWH = Exact.of(10_000);
/** The keys of `val` that are no field's name. */
const OPTION_KEYS = [
  "vinterandel",
  "effektsteg",
  "nollor",
  "lista",
  "tolerans",
  "belopp",
  "kolumn",
  "hoppa över",
  "varmvattenandel",
  "baslast",
  "q/w",
];

function readEnergyLimit(text: string, name: string): Exact {
  const { value, hasUnit } = readQuantity(text, `Gränsen i ${name}`, "energy");
  if (hasUnit || value.isZero() || !value.isBelow(LEAST_LIKELY_KWH)) return value;
  throw new FjvError(
    `Gränsen i ${name} ser ut att vara MWh. Skriv ut enheten: "${formatNumber(value)} MWh" eller kWh.`,
  );
}

function readLimit({ name, rest, charge }: PricePost, { sides, unit, allowsNetwork }: LimitQualifier): Limit {
  const [word = "", ...others] = rest.split(" ");
  const [side, text] = [SIDES[fold(word) || word], others.join(" ")];
  if (side && sides.includes(side) && allowsNetwork && NETWORK.test(fold(text)))
    return { side, value: "nät" };
  if (side && sides.includes(side) && /^\d/.test(text)) {
    if (unit === "kWh") return { side, value: readEnergyLimit(text, name) };
    const { value, suffix } = readNumberWithSuffix(text, `Gränsen i ${name}`);
    if (["", "°"].includes(suffix) || SUFFIXES[unit].includes(fold(suffix))) return { side, value };
  }
  const [post] = charge.posts;
  const forms = [
    `"${post} ${sides[0]} ${charge.qualifier?.example}"`,
    ...(allowsNetwork ? [`"${post} ${sides[1]} nät"`] : []),
  ];
  throw new FjvError(
    `Posten ${quote(name)} saknar en gräns som går att läsa. Skriv som ${listInWords(forms, "eller")}.`,
  );
}

function readMeasureName({ name, rest }: PricePost): string {
  const taken = [...ALL_FIELDS, ...MEASURES].map((field) => field.name).concat(OPTION_KEYS);
  if (!/\p{L}/u.test(rest) || /[=;]/.test(rest))
    throw new FjvError(
      `Posten ${quote(name)} säger inte vad avgiften gäller. Skriv som "Avgift på maxeffekt".`,
    );
  if (!taken.some((other) => fold(other) === fold(rest))) return rest.toLowerCase();
  throw new FjvError(
    `Posten ${quote(name)}: ${quote(rest)} betyder redan något annat. Ge mängden ett eget namn, som "Avgift på maxeffekt".`,
  );
}

/** What the words after a charge's name say. */
export function readQualifier({ post, level }: Entry<PricePost>): Pick<Price, "limit" | "subject"> {
  const { qualifier } = post.charge;
  if (!qualifier) return {};
  if (qualifier.type === "limit") return { limit: readLimit(post, qualifier) };
  if (qualifier.type === "measure") return { subject: readMeasureName(post) };
  if (namesPartOfUse(post.rest))
    throw new FjvError(
      `Namnet ${quote(post.name)} gäller en del av användningen, men priset räknas på allt. Räkna in andelen i Värde, och ta bort den ur namnet.`,
    );
  if (!LIMIT_IN_LABEL.test(post.rest) || !isBlankOrZero(level)) return { subject: post.rest.toLowerCase() };
  throw new FjvError(
    `En gräns i namnet ${quote(post.name)} räknas inte. Använd Nivå från eller en post som "Volymrabatt från 250 MWh", eller ta bort gränsen om priset gäller allt.`,
  );
}
