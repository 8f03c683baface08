import type { ColumnReading } from "../../input/table/reading";

/** A column's role in the drop-down: a field's name, skipped by the user, or left to the reader. */
export const SKIPPED = "hoppa över";
export const NO_ROLE = "";

type Pair = readonly [key: string, value: string];

const toPairs = (options = ""): Pair[] =>
  options.split("; ").flatMap((part): Pair[] => {
    const at = part.indexOf("=");
    return at < 0 ? [] : [[part.slice(0, at), part.slice(at + 1)]];
  });

const toText = (pairs: readonly Pair[]): string | undefined =>
  pairs.map(([key, value]) => `${key}=${value}`).join("; ") || undefined;

const namesColumn = (key: string): boolean => key === SKIPPED || key.startsWith("kolumn ");

export const settingIn = (options: string | undefined, key: string): string | undefined =>
  toPairs(options).find(([given]) => given === key)?.[1];

export const roleIn = (options: string | undefined, { field, reference }: ColumnReading): string =>
  toPairs(options).some(([key, value]) => key === SKIPPED && value === reference)
    ? SKIPPED
    : (field?.name ?? NO_ROLE);

/** The `val` text with one column's role changed. A field has one column, and a column one role. */
export function withRole(
  options: string | undefined,
  { reference }: ColumnReading,
  role: string,
): string | undefined {
  const key = role === SKIPPED ? SKIPPED : `kolumn ${role}`;
  const kept = toPairs(options).filter(
    ([given, value]) => !(namesColumn(given) && value === reference) && (given !== key || key === SKIPPED),
  );
  return toText(role === NO_ROLE ? kept : [...kept, [key, reference]]);
}

/** With `enhet` or `belopp` set, or taken away if `value` is empty. */
export function withSetting(options: string | undefined, key: string, value: string): string | undefined {
  const kept = toPairs(options).filter(([given]) => given !== key);
  return toText(value ? [...kept, [key, value]] : kept);
}

/** One `val` from a form's own keys and its tables' corrections. */
export const joinOptions = (...texts: readonly (string | false | undefined)[]): string =>
  [...new Set(texts.flatMap((text) => (text ? text.split("; ") : [])))].join("; ");

/** The `val` text with each column that it names replaced. */
export const mapColumnReferences = (
  options: string | undefined,
  replace: (reference: string) => string,
): string | undefined =>
  toText(toPairs(options).map(([key, value]) => [key, namesColumn(key) ? replace(value) : value]));

/** With a doubt's answer, which takes the place of what was said of the same column or key. */
export function withAnswer(options: string | undefined, answer: string): string | undefined {
  const answers = toPairs(answer);
  const isReplaced = ([key, value]: Pair): boolean =>
    answers.some(([newKey, newValue]) =>
      namesColumn(key) && namesColumn(newKey) && value === newValue
        ? true
        : key === newKey && key !== SKIPPED,
    );
  return toText([...toPairs(options).filter((pair) => !isReplaced(pair)), ...answers]);
}

/** For a formula that gives one number, which cannot carry a doubt and must refuse it. */
export const STRICT = "läsning=strikt";
