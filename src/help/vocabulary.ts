import { FIELD_NAMES } from "../input/vocabulary/field-names";
import { HARMLESS_TOPICS } from "../input/vocabulary/harmless";
import { wordsFor, type Concept } from "../input/vocabulary/parts";
import { QUALIFIERS } from "../input/vocabulary/qualifiers";
import { TOPICS, type Topic } from "../input/vocabulary/topics";

const item = (label: string, words: readonly string[]): string[] =>
  words.length > 0 ? [`- **${label}**: ${words.join(", ")}`] : [];

const headersIn = (list = ""): string[] => list.split(",").flatMap((name) => name.trim() || []);

const fieldItems = (): string[] =>
  Object.entries<Record<string, string>>(FIELD_NAMES).flatMap(([field, lists]) => {
    const plain = [...headersIn(lists.names), ...headersIn(lists.fallbacks)];
    const withUnit = [...headersIn(lists.namesWithUnit), ...headersIn(lists.fallbacksWithUnit)];
    return item(field, [
      ...plain,
      ...withUnit.flatMap((name) => (plain.includes(name) ? [] : `${name} (with a unit)`)),
    ]);
  });

const topicItems = (topics: readonly Topic[]): string[] =>
  topics.flatMap((topic) =>
    item(
      topic.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`),
      wordsFor(topic),
    ),
  );

/** docs/vocabulary.md */
export function markdownVocabulary(): string {
  const others = (Object.keys(TOPICS) as Topic[]).filter(
    (topic) => topic !== "unclear" && !HARMLESS_TOPICS.includes(topic),
  );
  const sections = [
    [
      "# Header words",
      "",
      "`npm run generate` writes this page from `src/input/vocabulary`. [Input](input.md#verdicts) says what the words lead to. Case, accents and",
      "punctuation do not count, and most words also count inflected and in compounds.",
    ],
    [
      "## Names of fields",
      "",
      "By the field's name in `kolumn …=`, the strongest first.",
      "",
      ...fieldItems(),
    ],
    [
      "## Words that change what figures mean",
      "",
      "By what a message says of the column.",
      "",
      ...Object.entries(QUALIFIERS).flatMap(([kind, { meaning }]) =>
        item(meaning, wordsFor(kind as Concept)),
      ),
    ],
    ["## Harmless above numbers and dates", "", ...topicItems(HARMLESS_TOPICS)],
    ["## Other known words", "", ...topicItems(others)],
  ];
  return `${sections.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}
