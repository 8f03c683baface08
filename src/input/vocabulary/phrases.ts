import { lengthOf } from "../../engine/calendar";
import { attempt, FjvError } from "../../engine/error";
import { readEnds } from "../values/dates";
import { monthNamed } from "../values/month-names";
import { splitSpan } from "../values/spans";
import type { Concept, Part } from "./parts";
import { QUALIFIERS, type Qualifier } from "./qualifiers";

/** What takes more than a word to say. */

const SHORTEST_YEAR = 358;
export const RATIO = /(m[³3]|kr|öre) ?(\/|per) ?[kmg]wh?\b|(\/|per) ?(m[²2]|kvm|lgh|vecka)/i;
/** `(24 mån)` or `(2 år)` */
export const OVER_A_YEAR = /\b(1[3-9]|[2-9]\d) ?m[åo]n|\b([2-9]|två|tre) (år|years)(?!\p{L})/iu;

const PATTERNS: readonly (readonly [Concept, RegExp])[] = [
  // `6 mån`, `180 dagar`, `vecka 12` or `(från 2025-07-01)`
  [
    "part",
    /\b([1-9]|1[01]|tre|sex|nio) ?m[åo]n|\b([4-9]|[12]\d)\d ?(da|dy)|\b(v\.?|vecka) \d|\(från \d{4}-(?!01)\d\d[-\d]*\)/i,
  ],
  // `tkWh`, `kWh x 10` or `(0,1 MWh)`
  ["unknownUnit", /\btkwh|\bx ?10+\b|\((10+|0[,.]0*1) ?[kmg]wh\)/i],
  ["yearly", /\b(12|tolv) ?m[åo]n|(\/|\bper) ?(år|year)(?!\p{L})/iu],
  ["monthly", /(\/|\bper) ?(mån(ad)?|month)\b|\((månad|month)[a-zä]*\)/i],
  ["daily", /(\/|\bper) ?(dygn|dag|day|d)\b|\((dygn|dag|day|daily)\)/i],
  ["brief", /(\/|\bper |\()(vecka|week|tim(me)?|hour)\b/i],
  ["percent", /^(?!.*moms).*(%|procent)/i],
  ["yearly", OVER_A_YEAR],
  ["ratio", RATIO],
  ["ratio", /(\/|\bper) ?(person|boende|lägenhet|invånare|capita|graddag|atemp|boa\b|kvadrat|sq)/i],
  ["temperature", /[°º℃]/],
  ["money", /[€$£]/],
];

const NEGATIONS = ["ej", "inte", "icke", "utan", "exkl", "inkl"];
const JOINS_HOT_WATER = ["inkl", "inklusive", "incl", "och", "and", "varme"];

/** `jan-jun`, but not `jan-dec` or `maj-apr`. */
function namesPartOfYear(parts: readonly Part[]): boolean {
  const months = parts.flatMap(({ text }) => monthNamed(text) ?? []);
  const [first, last] = [months[0], months.at(-1)];
  return first !== undefined && last !== undefined && (last + 1) % 12 !== first;
}

/** `(2025-01-01 - 2025-06-30)` or `(202501-202506)` */
function datesPartOfYear(text: string): boolean {
  const ends = splitSpan(/[([]([^)\]]*\d{4}[^)\]]*)/.exec(text)?.[1] ?? "");
  const period = ends && attempt(() => readEnds(ends, ["", ""]));
  return !!period && !(period instanceof FjvError) && lengthOf(period) < SHORTEST_YEAR;
}

/** The word before may turn a part's meaning: `ej korrigerad`, `inkl. varmvatten`, `15 min`. */
function conceptsAfter({ text, concept }: Part, before = ""): Concept[] {
  if (concept === "hotWater") return JOINS_HOT_WATER.includes(before) ? [] : [concept, "otherSupply"];
  if (concept === "portion") return [concept, "otherSupply"];
  if (concept === "corrected" && NEGATIONS.includes(before)) return ["measured"];
  if (text.startsWith("total")) return ["plain", "total"];
  if (text === "min" && /^\d+$/.test(before)) return ["time"];
  return concept ? [concept] : [];
}

export function conceptsIn(text: string, parts: readonly Part[]): Concept[] {
  const concepts = parts.flatMap((part, at) => conceptsAfter(part, parts[at - 1]?.text));
  if (namesPartOfYear(parts) || datesPartOfYear(text)) concepts.push("part");
  for (const [concept, pattern] of PATTERNS) if (pattern.test(text)) concepts.push(concept);
  return [...new Set(concepts)];
}

export const isQualifier = (concept: Concept | undefined): concept is Qualifier =>
  !!concept && concept in QUALIFIERS;

/** `Årsförbrukning` is both a qualifier and the name of a field. */
const staysInName = ({ text, concept }: Part): boolean =>
  concept === "yearly" ? /^(ars|arlig|annual|yearly)/.test(text) : concept === "ratio";

/** A name without the parts that only qualify it. */
export function withoutQualifiers(parts: readonly Part[], qualifiers: readonly Qualifier[]): string {
  const has = (...kinds: Qualifier[]): boolean => kinds.some((kind) => qualifiers.includes(kind));
  const isTimeWord = ({ text }: Part): boolean =>
    monthNamed(text) !== undefined ||
    (has("yearly", "rolling") && ["12", "man", "manader"].includes(text)) ||
    (has("monthly") && ["man", "manad"].includes(text)) ||
    (has("daily") && ["dygn", "dag"].includes(text)) ||
    (has("previous", "part", "forecast") && text === "ar");
  const qualifies = (part: Part): boolean =>
    (isQualifier(part.concept) && !staysInName(part)) ||
    ["plain", "hotWater", "portion"].includes(part.concept ?? "") ||
    ["debiterad", "fakturerad", "billed"].includes(part.text);
  return parts.flatMap((part) => (qualifies(part) || isTimeWord(part) ? [] : part.text)).join("");
}
