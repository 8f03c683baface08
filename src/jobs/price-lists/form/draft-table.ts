import { attempt, FjvError, refusal } from "../../../engine/error";
import type { PriceList } from "../../../engine/tariff/price-list";
import { HEADERS } from "../../../input/price-table/posts";
import { readPriceTable } from "../../../input/price-table/read-price-table";
import { writePriceTable } from "../../../input/price-table/write-price-table";
import type { Cell, Range } from "../../../input/values/cell";
import { readFirstDay } from "../../../input/values/dates";
import { paragraphsOf } from "../../shared/document";
import { typedCell } from "../../shared/typed-cell";
import { suggestName } from "../next-list";
import { lineName, type Draft, type PriceLine } from "./draft";
import { findFormPost, isEnergy, takesMonths } from "./form-posts";
import { describeLevel } from "./levels";
import { methodIn, shownFields } from "./setting-fields";

/** A row of the table, and the field that it came from. */
interface FormRow {
  readonly cells: Cell[];
  readonly label: string;
}

const formRow = (post: string, value: Cell, label = post, ...rest: Cell[]): FormRow => ({
  cells: [post, value, rest[0] ?? "", rest[1] ?? "", rest[2] ?? ""],
  label,
});

const isFilled = (text: string | undefined): text is string => Boolean(text?.trim());

const lineTitle = (line: PriceLine): string => `${lineName(line)} ${line.months}`.trim();

export const valueLabel = (draft: Draft, line: PriceLine, index: number): string =>
  line.isByLevel ? `${lineTitle(line)}, ${describeLevel(draft, index)}` : lineTitle(line);

export function nameSuggestion({ settings }: Draft): string {
  const from = attempt(() => readFirstDay(settings["Gäller från"], ""));
  const places = settings.Orter?.trim() ?? "";
  return (
    places && suggestName(places, from instanceof FjvError ? undefined : from, settings.Kundtyp || "alla")
  );
}

function priceRows(draft: Draft, line: PriceLine): FormRow[] {
  return line.values.flatMap((value, index) => {
    if (!isFilled(value)) return [];
    const level = line.isByLevel ? typedCell(draft.levels[index] ?? "") : "";
    if (level === null) throw refusal(`Fyll i var nivå ${index + 1} börjar.`, { problem: "missing" });
    return [
      formRow(
        lineName(line),
        typedCell(value),
        valueLabel(draft, line, index),
        line.unit,
        takesMonths(line) ? line.months : "",
        level,
      ),
    ];
  });
}

function formRows(draft: Draft): FormRow[] {
  const { settings } = draft;
  const method = methodIn(draft);
  const text = (post: string): FormRow[] => (isFilled(settings[post]) ? [formRow(post, settings[post])] : []);
  const fields = shownFields(draft).flatMap(({ post, label }): FormRow[] => {
    const value = settings[post];
    if (post === "Metod")
      return [formRow(post, method, "Effekt", "", method === "avtalad" ? "" : draft.measuringMonths)];
    return isFilled(value) ? [formRow(post, value, label)] : [];
  });
  const categories = method === "kategorital" ? draft.categories.filter(({ hours }) => isFilled(hours)) : [];
  return [
    { cells: [...HEADERS], label: "" },
    formRow("Namn", settings.Namn?.trim() || nameSuggestion(draft)),
    ...["Orter", "Gäller från", "Moms", "Nivå efter"].flatMap(text),
    ...fields,
    ...draft.lines.flatMap((line) => priceRows(draft, line)),
    ...categories.map(({ name, hours }) => formRow(`Kategorital ${name}`.trim(), hours)),
    ...draft.otherRows.map((cells) => ({ cells, label: String(cells[0]) })),
    ...draft.texts.filter(({ isKept }) => isKept).map(({ post, text: words }) => formRow(post, words)),
    ...paragraphsOf(draft.newConditions ?? "").map((words) => formRow("Villkor", words)),
  ];
}

/** What the table's own reader cannot know was meant, or would ask for in the table's terms. */
function refuseUnfinished(draft: Draft): void {
  const missing = (reason: string): FjvError => refusal(reason, { problem: "missing" });
  const priced = draft.lines.filter(({ values }) => values.some(isFilled));
  if (!priced.some(isEnergy)) throw missing("Fyll i priset för Energi.");
  const nameless = priced.find(({ post, detail }) => findFormPost(post).detail && !isFilled(detail));
  if (nameless)
    throw missing(`Fyll i ${findFormPost(nameless.post).detail?.label.toLowerCase()} för ${nameless.post}.`);
  const bare = draft.levels.findIndex(
    (_, index) => !priced.some((line) => line.isByLevel && isFilled(line.values[index])),
  );
  if (bare >= 0)
    throw missing(`Inget pris är ifyllt för ${describeLevel(draft, bare)}. Fyll i ett, eller ta bort nivån.`);
  if (methodIn(draft) === "kategorital" && !draft.categories.some(({ hours }) => isFilled(hours)))
    throw missing("Fyll i minst ett kategorital.");
}

export const draftTable = (draft: Draft): Range => formRows(draft).map(({ cells }) => cells);

/** Reads the draft as the functions read a table. A refusal names the field in place of the row. */
export function readDraft(draft: Draft): PriceList {
  refuseUnfinished(draft);
  const rows = formRows(draft);
  const read = attempt(() => readPriceTable(rows.map(({ cells }) => cells)));
  if (!(read instanceof FjvError)) return read[0] as PriceList;
  const { row = 0, detail } = read.fields;
  const { label, cells: [post] = [] } = rows[row - 1] ?? {};
  // The reader names the post itself.
  const field = label === post ? "" : `${label}: `;
  const byField = (whole: string, number: string): string => {
    const other = rows[Number(number) - 1]?.label;
    return other ? `under ”${other}”` : whole;
  };
  throw label && detail
    ? new FjvError(field + detail.replace(/på rad (\d+)/g, byField), read.kind, read.fields)
    : read;
}

/** A list to keep needs a place and a start, or it could not stand beside others. */
export function readFinishedDraft(draft: Draft): PriceList {
  if (!isFilled(draft.settings.Orter)) throw refusal("Fyll i Ort.", { problem: "missing" });
  if (!isFilled(draft.settings["Gäller från"]) && !draft.mayBeUndated)
    throw refusal("Fyll i Gäller från, till exempel 2027-01-01.", { problem: "missing" });
  return readDraft(draft);
}

/** Nothing while the draft is unfinished. */
export function listSoFar(draft: Draft): PriceList | undefined {
  const list = attempt(() => readDraft(draft));
  return list instanceof FjvError ? undefined : list;
}

export const finishedTable = (draft: Draft): Range => writePriceTable(readFinishedDraft(draft));
