import { lengthOf } from "../../engine/calendar";
import { attempt, FjvError } from "../../engine/error";
import { readEnds } from "../values/dates";
import { monthNamed } from "../values/month-names";
import { splitSpan } from "../values/spans";
import type { Header } from "./header";

/** What a header can say that changes the meaning of its figures, with the words that explain it. */
export const QUALIFIER_MEANINGS = {
  part: "gäller en del av året",
  monthly: "gäller en månad",
  daily: "gäller ett dygn",
  corrected: "är normalårskorrigerad",
  measured: "är ett uppmätt värde",
  estimated: "är ett beräknat värde",
  forecast: "är en prognos eller ett förslag",
  previous: "gäller en tidigare period",
  peak: "är ett högsta eller lägsta värde",
  mean: "är ett medelvärde",
  register: "är mätarställningar",
  otherSupply: "gäller inte hela värmeleveransen",
  network: "gäller hela nätet",
  upperBound: "är en övre gräns",
  percent: "är en andel",
  unknownUnit: "har en okänd enhet",
} as const;

export type Qualifier = keyof typeof QUALIFIER_MEANINGS;

const WORDS: readonly (readonly [Qualifier, RegExp])[] = [
  ["part", /^(halvar\w*|kvartal(?!svis)\w*|tertial|kv[1-4]?|q[1-4]|h[12]|hittills|ytd|delar)$/],
  [
    "part",
    /^((vinter|sommar)(e?n|halvar\w*|manader\w*|period\w*)?|\w+sasong(en)?|host|winter|summer|hoglast|laglast)$/,
  ],
  [
    "corrected",
    /^(normalar|graddag|klimat|vader|temperatur|energiindex)?s?(korr|korrigera[dt]|justera[dt])$/,
  ],
  [
    "corrected",
    /^(normalars?|normalarsvarde|normaliserad|norm|nak|(graddags|normalars)korrigering|corrected|adjusted|normali[sz]ed)$/,
  ],
  [
    "measured",
    /^(uppmatt|matt|avlast|utfall|faktiskt?|verkligt?|okorr|okorrigera[dt]|measured|actual|metered)$/,
  ],
  ["estimated", /^(berakna[dt]|uppskatta[dt]|preliminart?|prel|estimated)$/],
  ["forecast", /^(prognos|prognostiserad|budget|budgeterad|forecast|forslag|foreslagen|ny|nytt|nasta)$/],
  ["previous", /^(foregaende|foreg|fg|forra|fjol|ifjol|tidigare|gammal|previous|jamforelse)$/],
  ["peak", /^(max|maximal|hogsta|topp|peak|min|lagsta|installerad)$/],
  ["mean", /^(medel|medelvarde|snitt|genomsnitt|genomsnittlig|average|mean|flodesvikta[dt]|flodesvagd)$/],
  ["register", /^(\w*stallning\w*|ack|ackum\w*|kumul\w*|cumul\w*|register|rakneverk)$/],
  ["otherSupply", /^((hushalls|fastighets)?el|electricity|(fjarr)?kyla|cooling|gas|olja|kallvatten|varav)$/],
  ["network", /^(nat|natet|natets|natmedel|network)$/],
  ["upperBound", /^(upp|tom|hogst|ovre)$/],
  ["unknownUnit", /^([kmg]cal|[km]*btu|twh|kj|tj|kva|1000|tusen|tusental|gal|gallons?|eur|usd|nok|dkk)$/],
];

const SHORTEST_YEAR = 358;
const PER_MONTH = /(\/|\bper) ?(mån(ad)?|month)\b|\((månad|month)[a-zä]*\)/i;
const PER_DAY = /(\/|\bper) ?(dygn|dag|day|d)\b|\(dygn\)/i;
/** `6 mån`, `180 dagar`, `vecka 12` or `(från 2025-07-01)` */
const SOME_TIME =
  /\b([1-9]|1[01]|tre|sex|nio) ?m[åo]n|\b([4-9]|[12]\d)\d ?(da|dy)|\b(v\.?|vecka) \d|\(från \d{4}-(?!01)\d\d[-\d]*\)/i;
/** `tkWh`, `kWh x 10` or `(0,1 MWh)` */
const SCALED_UNIT = /\btkwh|\bx ?10+\b|\((10+|0[,.]0*1) ?[kmg]wh\)/i;
const HOT_WATER = /^((tapp)?varmvatten|vv)$/;
const NEGATED = /^(ej|inte|icke|utan|exkl|inkl)$/;
const COMPOUND =
  /^(max|topp|medel|dygnsmedel|vinter|sommar|el|nat|normalars)(?=effekt|forbrukning|retur|flode)/;
/** They add nothing to a field's name, or belong to a qualifier: `Levererad energi`, `per månad`. */
const PLAIN_WORD =
  /^(levererad|leverans|sald|kopt|inkopt|anvand|forbrukad|debiterad|fakturerad|nuvarande|aktuell|gallande|total|totalt|per|ej|inte|icke)$/;

function qualifierIn(word: string, before = ""): Qualifier | undefined {
  if (HOT_WATER.test(word)) return /^(inkl|och|varme)$/.test(before) ? undefined : "otherSupply";
  const kind = WORDS.find(([, pattern]) => pattern.test(word))?.[0];
  if (!NEGATED.test(before)) return kind;
  if (kind === "corrected") return "measured";
  return kind === "otherSupply" && before === "inkl" ? undefined : kind;
}

/** Beside hot water in the same unit, `Värme` is only the rooms' heating. */
export const leavesOutHotWater = (heat: Header, others: readonly Header[]): boolean =>
  heat.name === "varme" && others.some(({ name, unit }) => HOT_WATER.test(name) && unit === heat.unit);

/** A row's label, such as `El` or `Kostnad`, that says that its figures are not the heat used. */
export const namesOtherFigure = ({ bareName, qualifiers }: Header): boolean =>
  /^(kostnad|belopp|cost)$/.test(bareName) ||
  (bareName === "" && qualifiers.some((kind) => kind === "otherSupply" || kind === "register"));

/** `jan-jun`, but not `jan-dec` or `maj-apr`. */
function namesPartOfYear(words: readonly string[]): boolean {
  const months = words.flatMap((word) => monthNamed(word) ?? []);
  const [first, last] = [months[0], months.at(-1)];
  return first !== undefined && last !== undefined && (last + 1) % 12 !== first;
}

/** `(2025-01-01 - 2025-06-30)` or `(202501-202506)` */
function datesPartOfYear(text: string): boolean {
  const ends = splitSpan(/[([]([^)\]]*\d{4}[^)\]]*)/.exec(text)?.[1] ?? "");
  const period = ends && attempt(() => readEnds(ends, ["", ""]));
  return !!period && !(period instanceof FjvError) && lengthOf(period) < SHORTEST_YEAR;
}

const parted = (words: readonly string[]): string[] =>
  words.flatMap((word) => word.replace(COMPOUND, "$1 ").replace("dygnsmedel", "medel").split(" "));

export function findQualifiers(text: string, allWords: readonly string[]): Qualifier[] {
  const words = parted(allWords);
  const kinds = words.flatMap((word, at) => qualifierIn(word, words[at - 1]) ?? []);
  if (namesPartOfYear(words) || datesPartOfYear(text) || SOME_TIME.test(text)) kinds.push("part");
  if (SCALED_UNIT.test(text)) kinds.push("unknownUnit");
  if (PER_MONTH.test(text)) kinds.push("monthly");
  if (PER_DAY.test(text)) kinds.push("daily");
  if (/%(?! ?moms)|procent/i.test(text) && !/moms/i.test(text)) kinds.push("percent");
  return [...new Set(kinds)];
}

/** A header's words without those that qualify it. */
export function unqualifiedWords(nameWords: readonly string[], qualifiers: readonly Qualifier[]): string[] {
  const isTimeWord = (word: string): boolean =>
    monthNamed(word) !== undefined ||
    (qualifiers.includes("monthly") && /^man(ad)?$/.test(word)) ||
    (qualifiers.includes("daily") && /^(dygn|dag)$/.test(word)) ||
    (word === "ar" && qualifiers.some((kind) => ["previous", "part", "forecast"].includes(kind)));
  return parted(nameWords).filter(
    (word) => !qualifierIn(word) && !PLAIN_WORD.test(word) && !isTimeWord(word),
  );
}
