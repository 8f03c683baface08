import { fold, wordsOf } from "../../input/values/text";

/** True if every word of the query is part of one of the texts. */
export const matchesQuery = (query: string, texts: readonly string[]): boolean =>
  wordsOf(query).every((word) => texts.some((text) => fold(text).includes(word)));
