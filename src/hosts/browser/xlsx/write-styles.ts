import type { IBorderStyleData, IColorStyle, IStyleData, Nullable } from "@univerjs/presets";
import { DEFAULT_FONT, INDENT } from "../book-data";
import { fileColour } from "./colours";
import * as words from "./style-words";
import { DECLARATION, listTag, SPREADSHEET, tag } from "./xml";

const FIRST_OWN_FORMAT = 164;

/** Numbers each distinct text in the order of arrival. */
export class Numbering {
  private readonly numbers = new Map<string, number>();

  constructor(...first: readonly string[]) {
    for (const text of first) this.of(text);
  }

  of(text: string): number {
    const number = this.numbers.get(text) ?? this.numbers.size;
    if (number === this.numbers.size) this.numbers.set(text, number);
    return number;
  }

  get all(): string[] {
    return [...this.numbers.keys()];
  }
}

export function colourTag(name: string, colour: Nullable<IColorStyle>): string {
  const rgb = fileColour(colour?.rgb);
  return rgb ? tag(name, { rgb }) : "";
}

const emphasisOf = ({ bl, it, st, ul, va }: IStyleData): string[] => [
  bl ? "<b/>" : "",
  it ? "<i/>" : "",
  st?.s ? "<strike/>" : "",
  ul?.s ? tag("u", { val: Number(ul.t) === words.DOUBLE_UNDERLINE && "double" }) : "",
  va && words.BASELINES[va] ? tag("vertAlign", { val: words.BASELINES[va] }) : "",
];

function fontOf(style: IStyleData): string {
  const family = (style.ff?.split(",")[0] ?? "").replace(/["']/g, "").trim().slice(0, 31);
  const size = tag("sz", { val: style.fs ?? DEFAULT_FONT.fs });
  const name = tag("name", { val: family || DEFAULT_FONT.ff });
  return tag("font", {}, emphasisOf(style), size, colourTag("color", style.cl), name);
}

const fillOf = (patternType?: string, colour = ""): string =>
  tag("fill", {}, tag("patternFill", { patternType }, colour));

function borderOf({ bd }: IStyleData): string {
  const line = (name: string, side: Nullable<IBorderStyleData>): string =>
    side?.s ? tag(name, { style: words.LINES[side.s] }, colourTag("color", side.cl)) : tag(name);
  return tag(
    "border",
    { diagonalUp: Boolean(bd?.bl_tr?.s), diagonalDown: Boolean(bd?.tl_br?.s) },
    Object.entries(words.SIDES).map(([name, side]) => line(name, bd?.[side])),
    line("diagonal", bd?.tl_br ?? bd?.bl_tr),
  );
}

function alignmentOf({ ht, vt, tb, tr, pd, stf }: IStyleData): string {
  const horizontal = words.HORIZONTAL[ht ?? 0] || undefined;
  const margin = horizontal === "right" ? pd?.r : horizontal === "left" ? pd?.l : 0;
  // Univer turns text clockwise. A file counts 1–90 upwards and 91–180 downwards.
  const angle = Math.round(Math.max(-90, Math.min(90, tr?.a ?? 0)));
  const alignment = tag("alignment", {
    horizontal,
    vertical: words.VERTICAL[vt ?? 0] || undefined,
    textRotation: tr?.v ? words.STACKED_TEXT : angle !== 0 && (angle < 0 ? -angle : 90 + angle),
    wrapText: Number(tb) === words.WRAPS,
    indent: Math.round((margin ?? 0) / INDENT) || undefined,
    shrinkToFit: Boolean(stf),
  });
  return alignment === "<alignment/>" ? "" : alignment;
}

/** Gathers the styles that the sheets use, and writes styles.xml last. */
export class StyleWriter {
  private readonly formats = new Numbering();
  private readonly fonts = new Numbering();
  private readonly fills = new Numbering(fillOf("none"), fillOf("gray125"));
  private readonly borders = new Numbering();
  private readonly cellStyles = new Numbering();
  private readonly ruleStyles = new Numbering();

  constructor(readonly normal: IStyleData) {
    this.ofCell({ ff: normal.ff, fs: normal.fs }, false);
  }

  private ofFormat(pattern: string | undefined): number {
    if (!pattern || /^general$/i.test(pattern)) return 0;
    const [builtIn] = Object.entries(words.BUILT_IN_FORMATS).find(([, code]) => code === pattern) ?? [];
    return builtIn ? Number(builtIn) : FIRST_OWN_FORMAT + this.formats.of(pattern);
  }

  /** `staysText` keeps text such as 0123 from becoming a number when its cell is edited. */
  ofCell(style: IStyleData, staysText: boolean): number {
    const fill = colourTag("fgColor", style.bg);
    const alignment = alignmentOf(style);
    const numFmtId = this.ofFormat(style.n?.pattern);
    const fontId = this.fonts.of(fontOf(style));
    const fillId = fill ? this.fills.of(fillOf("solid", fill)) : 0;
    const borderId = this.borders.of(borderOf(style));
    const applied = {
      applyNumberFormat: numFmtId > 0,
      applyFont: fontId > 0,
      applyFill: fillId > 0,
      applyBorder: borderId > 0,
      applyAlignment: alignment !== "",
    };
    const given = { numFmtId, fontId, fillId, borderId, xfId: 0, quotePrefix: staysText, ...applied };
    return this.cellStyles.of(tag("xf", given, alignment));
  }

  /** A conditional format holds only what it changes, and its fill is the pattern's background. */
  ofRule(style: IStyleData): number {
    const font = emphasisOf(style).join("") + colourTag("color", style.cl);
    const fill = colourTag("bgColor", style.bg);
    const formatCode = style.n?.pattern;
    const format = formatCode && tag("numFmt", { numFmtId: this.ofFormat(formatCode), formatCode });
    const parts = [font && tag("font", {}, font), format, fill && fillOf(undefined, fill)];
    return this.ruleStyles.of(tag("dxf", {}, ...parts, style.bd ? borderOf(style) : ""));
  }

  get xml(): string {
    const formats = this.formats.all.map((formatCode, index) =>
      tag("numFmt", { numFmtId: FIRST_OWN_FORMAT + index, formatCode }),
    );
    const lists = [
      listTag("numFmts", formats),
      listTag("fonts", this.fonts.all),
      listTag("fills", this.fills.all),
      listTag("borders", this.borders.all),
      listTag("cellStyleXfs", [tag("xf", { numFmtId: 0, fontId: 0, fillId: 0, borderId: 0 })]),
      listTag("cellXfs", this.cellStyles.all),
      listTag("cellStyles", [tag("cellStyle", { name: "Normal", xfId: 0, builtinId: 0 })]),
      listTag("dxfs", this.ruleStyles.all),
    ];
    return DECLARATION + tag("styleSheet", { xmlns: SPREADSHEET }, lists);
  }
}
