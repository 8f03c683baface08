import { monthNamed } from "../values/month-names";
import { fold } from "../values/text";
import { unitNamed } from "../values/units";
import type { Words } from "./concept";
import { QUALIFIERS, type Qualifier } from "./qualifiers";
import { TOPICS, type Topic } from "./topics";

export type Concept = Qualifier | Topic;

/** A word, a phrase or a part of a compound, folded. It has no concept if it is unknown. */
export interface Part {
  readonly text: string;
  readonly concept?: Concept;
}

export const CONCEPTS: Readonly<Record<Concept, Words>> = { ...QUALIFIERS, ...TOPICS };

export const listed = (words = ""): string[] => words.match(/\S+/g) ?? [];

const ALL_LISTS = ["stems", "alone", "anywhere", "endings"] as const;

/** As they are written. */
export const wordsFor = (concept: Concept): string[] =>
  ALL_LISTS.flatMap((list) => listed(CONCEPTS[concept][list])).map((word) => word.replaceAll("_", " "));

const lexicon = (...kinds: (keyof Words)[]): Map<string, Concept> =>
  new Map(
    (Object.keys(CONCEPTS) as Concept[]).flatMap((concept) =>
      kinds
        .flatMap((kind) => listed(CONCEPTS[concept][kind]))
        .map((word) => [word.split("_").map(fold).join(" "), concept] as const),
    ),
  );

const WHOLE = lexicon(...ALL_LISTS);
const STEMS = lexicon("stems", "anywhere", "endings");
const ANYWHERE = [...lexicon("anywhere")];

const HEADS = [...lexicon("endings")];

const ENDINGS = ["", ...listed("s n t a e r en et er ar na ns ts ens ets ers erna arna")];
const SHORTEST_INFLECTED = 4;
const LONGEST_PHRASE = 3;
const LONGEST_WORD = 50;

/** A short stem takes only a joining s, as in `årsflöde`. */
function conceptOfStem(text: string): Concept | undefined {
  for (const ending of ENDINGS) {
    const stem = text.slice(0, text.length - ending.length);
    const mayEnd = ending === "" || ending === "s" || stem.length >= SHORTEST_INFLECTED;
    if (mayEnd && text.endsWith(ending) && STEMS.has(stem)) return STEMS.get(stem);
  }
  return undefined;
}

/** The fewest known parts that make up the whole word. */
function splitCompound(word: string): Part[] | undefined {
  const best: (Part[] | undefined)[] = [[]];
  for (let end = 2; end <= word.length; end++) {
    for (let start = 0; start < end - 1; start++) {
      const [before, text] = [best[start], word.slice(start, end)];
      const concept = before && conceptOfStem(text);
      if (concept && before.length + 1 < (best[end]?.length ?? Infinity))
        best[end] = [...before, { text, concept }];
    }
  }
  return best[word.length];
}

function partsOfWord(text: string): Part[] {
  const whole = WHOLE.get(text) ?? (monthNamed(text) === undefined ? undefined : "time");
  if (whole) return [{ text, concept: whole }];
  if (unitNamed(text) || /^(\d+|.)$/.test(text)) return [{ text, concept: "neutral" }];
  // `Solgatan` and `Vintervägen` are addresses, whatever they begin with.
  if (HEADS.some(([head, concept]) => concept === "address" && text.endsWith(head)))
    return [{ text, concept: "address" }];
  const split = text.length <= LONGEST_WORD ? splitCompound(text) : undefined;
  if (split) return split;
  const marked = ANYWHERE.find(([stem]) => text.includes(stem));
  if (marked) return [{ text, concept: marked[1] }];
  if (!/\d/.test(text)) return [{ text, concept: HEADS.find(([head]) => text.endsWith(head))?.[1] }];
  // `El2` is electricity, and `VS1` an id.
  const pieces = (text.match(/\d+|\D+/g) ?? []).flatMap(partsOfWord);
  const isCode = pieces.some((piece) => (piece.concept ? piece.concept === "part" : piece.text.length <= 3));
  return isCode ? [{ text, concept: "neutral" }] : pieces;
}

/** Folded words as the vocabulary knows them: phrases joined, and compounds split. */
export function partsOf(words: readonly string[]): Part[] {
  const parts: Part[] = [];
  for (let at = 0; at < words.length;) {
    let length = Math.min(LONGEST_PHRASE, words.length - at);
    const phrase = (): string => words.slice(at, at + length).join(" ");
    while (length > 1 && !WHOLE.has(phrase())) length--;
    parts.push(
      ...(length > 1 ? [{ text: fold(phrase()), concept: WHOLE.get(phrase()) }] : partsOfWord(phrase())),
    );
    at += length;
  }
  return parts;
}
