import { isoDate } from "../../../engine/swedish";
import { postNamed } from "../../../input/price-table/posts";
import type { Cell, Range } from "../../../input/values/cell";
import { isBlank, textOf } from "../../../input/values/text";
import { splitPost } from "./form-posts";

/** One price of the form: a row of the table, or a row for each level. */
export interface PriceLine {
  /** The post's name, as the list calls it. */
  readonly post: string;
  /** The limit or the name that follows some posts: `19` in `Q/W över 19`. */
  readonly detail: string;
  readonly unit: string;
  readonly months: string;
  readonly isByLevel: boolean;
  /** One value, or one for each of the draft's levels. */
  readonly values: readonly string[];
  /** What the values were in the list that this one follows. */
  readonly before?: readonly string[];
  /** The places among `values` that the user has typed in. */
  readonly typedAt?: readonly number[];
  /** The higher levels' prices while the line has one price for all, so that they come back with the levels. */
  readonly higherLevels?: readonly string[];
}

export interface CategoryLine {
  readonly name: string;
  readonly hours: string;
}

export interface TextLine {
  readonly post: string;
  readonly text: string;
  readonly isKept: boolean;
}

/** A price list as it is typed in the form. */
export interface Draft {
  /** By post. */
  readonly settings: Readonly<Record<string, string>>;
  readonly measuringMonths: string;
  /** Each level's lower bound. */
  readonly levels: readonly string[];
  /** The bounds while the list has no levels, so that they come back with them. */
  readonly levelsSetAside?: readonly string[];
  readonly lines: readonly PriceLine[];
  readonly categories: readonly CategoryLine[];
  readonly texts: readonly TextLine[];
  /** As typed, one on each line. */
  readonly newConditions?: string;
  /** Rows that the form has no field for, and keeps as they are. */
  readonly otherRows: Range;
  /** Set when an undated list is corrected. */
  readonly mayBeUndated?: boolean;
}

export const newLine = (post: string, unit: string, months = ""): PriceLine => ({
  post,
  detail: "",
  unit,
  months,
  isByLevel: false,
  values: [""],
});

export const EMPTY_DRAFT: Draft = {
  settings: { Moms: "exkl" },
  measuringMonths: "",
  levels: [],
  lines: [newLine("Fast avgift", "kr/år"), newLine("Effektavgift", "kr/kW"), newLine("Energi", "öre/kWh")],
  categories: [],
  texts: [],
  otherRows: [],
};

export const withSettings = (draft: Draft, settings: Draft["settings"]): Draft => ({
  ...draft,
  settings: { ...draft.settings, ...settings },
});

export const withPrice = (line: PriceLine, index: number, text: string): PriceLine => ({
  ...line,
  values: line.values.with(index, text),
  typedAt: [...new Set([...(line.typedAt ?? []), index])],
});

export const lineName = ({ post, detail }: PriceLine): string => `${post} ${detail}`.trim();

const boundIn = (level: string): number => Number(level.replace("över ", "").replace(",", "."));

function gatherLines(rows: Range, levels: readonly string[]): PriceLine[] {
  const lines = new Map<string, PriceLine>();
  for (const [name, value, unit, months, level] of rows) {
    const isByLevel = !isBlank(level);
    const key = JSON.stringify([name, unit, months, isByLevel]);
    const { post, detail } = splitPost(textOf(name));
    const line = lines.get(key) ?? {
      ...newLine(post, textOf(unit), textOf(months)),
      detail,
      isByLevel,
      values: isByLevel ? levels.map(() => "") : [""],
    };
    const values = line.values.with(isByLevel ? levels.indexOf(textOf(level)) : 0, textOf(value));
    lines.set(key, { ...line, values });
  }
  return [...lines.values()];
}

const settingText = ([post, value]: readonly Cell[]): string =>
  typeof value === "number" && textOf(post).startsWith("Gäller ") ? isoDate(value) : textOf(value);

/** `table` is one list as `writePriceTable` lays it out. */
export function draftFromTable(table: Range): Draft {
  const rows = table.slice(1);
  const postIn = ([name]: readonly Cell[]): ReturnType<typeof postNamed> => postNamed(textOf(name));
  const ofKind = (...kinds: string[]): Range => rows.filter((row) => kinds.includes(postIn(row)?.kind ?? ""));
  const prices = ofKind("price");
  const levels = [...new Set(prices.map((row) => textOf(row[4])))]
    .filter(Boolean)
    .sort((a, b) => boundIn(a) - boundIn(b) || a.length - b.length);
  return {
    settings: Object.fromEntries(ofKind("setting").map((row) => [textOf(row[0]), settingText(row)])),
    measuringMonths: textOf(rows.find(([post]) => post === "Metod")?.[3]),
    levels,
    lines: gatherLines(prices, levels),
    categories: ofKind("category").map((row) => ({ name: postIn(row)?.name ?? "", hours: textOf(row[1]) })),
    texts: ofKind("condition", "remark").map(([post, text]) => ({
      post: textOf(post),
      text: textOf(text),
      isKept: true,
    })),
    otherRows: ofKind("printed"),
  };
}
