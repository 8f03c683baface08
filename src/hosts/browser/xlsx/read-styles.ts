import type { IBorderData, IBorderStyleData, IStyleData } from "@univerjs/presets";
import { DEFAULT_FONT, INDENT, PADDING } from "../book-data";
import type { ColourReader } from "./colours";
import * as words from "./style-words";
import { attributesIn, decoded, find, isOff, isOn, positive, type XmlNode } from "./xml";

const withoutMissing = <Value extends object>(value: Value): Value =>
  Object.fromEntries(Object.entries(value).filter(([, part]) => part !== undefined)) as Value;

/** Univer's number for a word, if it has one. */
const numberOf = (list: readonly string[], word = ""): number | undefined =>
  list.indexOf(word) > 0 ? list.indexOf(word) : undefined;

function colourStyle(rgb: string | undefined): IStyleData["cl"] {
  return rgb === undefined ? undefined : { rgb };
}

function fontStyle(font: XmlNode | undefined, colour: ColourReader): IStyleData {
  const has = (name: string): boolean =>
    find(font, name) !== undefined && !isOff(attributesIn(font, name).val);
  const underline = has("u") ? (attributesIn(font, "u").val ?? "single") : "none";
  const { theme, tint } = attributesIn(font, "color");
  return {
    // Office's own fonts are often missing in a browser, which would then pick a serif.
    ff: attributesIn(font, "name").val?.replace(/^(Calibri|Aptos).*/, `$&, ${DEFAULT_FONT.ff}`),
    fs: positive(attributesIn(font, "sz").val),
    bl: has("b") ? 1 : undefined,
    it: has("i") ? 1 : undefined,
    st: has("strike") ? { s: 1 } : undefined,
    ul:
      underline === "none"
        ? undefined
        : { s: 1, ...(underline.startsWith("double") && { t: words.DOUBLE_UNDERLINE }) },
    va: numberOf(words.BASELINES, attributesIn(font, "vertAlign").val),
    // The theme's text colour is the ordinary one.
    cl: theme === "1" && !tint ? undefined : colourStyle(colour(find(font, "color"))),
  };
}

function borderStyle(border: XmlNode | undefined, colour: ColourReader): IBorderData | undefined {
  function line(name: string): IBorderStyleData | undefined {
    const s = numberOf(words.LINES, attributesIn(border, name).style);
    return s === undefined
      ? undefined
      : { s, cl: { rgb: colour(find(find(border, name), "color")) ?? "#000000" } };
  }
  const lines = withoutMissing({
    ...Object.fromEntries(Object.entries(words.SIDES).map(([name, side]) => [side, line(name)])),
    tl_br: isOn(border?.attributes.diagonalDown) ? line("diagonal") : undefined,
    bl_tr: isOn(border?.attributes.diagonalUp) ? line("diagonal") : undefined,
  });
  return Object.keys(lines).length > 0 ? lines : undefined;
}

function alignmentStyle(style: XmlNode): IStyleData {
  const { horizontal, vertical, wrapText, indent, textRotation, shrinkToFit } = attributesIn(
    style,
    "alignment",
  );
  const margin = positive(indent) && { [horizontal === "right" ? "r" : "l"]: Number(indent) * INDENT };
  const angle = positive(textRotation);
  return {
    ht: numberOf(words.HORIZONTAL, horizontal === "centerContinuous" ? "center" : horizontal),
    vt: numberOf(words.VERTICAL, vertical),
    tb: isOn(wrapText) ? words.WRAPS : undefined,
    tr:
      angle === undefined
        ? undefined
        : angle === words.STACKED_TEXT
          ? { a: 0, v: 1 }
          : { a: angle > 90 ? angle - 90 : -angle },
    stf: isOn(shrinkToFit) ? 1 : undefined,
    pd: margin || isOn(wrapText) || vertical === "top" ? { ...PADDING, ...margin } : undefined,
  };
}

export class StyleReader {
  /** Those that a sheet has asked for. */
  readonly used: Record<string, IStyleData> = {};
  readonly defaultFont: IStyleData;
  private readonly cellStyles: readonly IStyleData[];
  private readonly keys = new Map<string, string | undefined>();
  private readonly ruleStyles: readonly XmlNode[];
  readonly hasPatterns: boolean;

  constructor(
    styles: XmlNode | undefined,
    readonly colour: ColourReader,
  ) {
    const list = (name: string): XmlNode[] => find(styles, name)?.children ?? [];
    const [fonts, fills, borders] = [list("fonts"), list("fills"), list("borders")];
    const codes = new Map(
      list("numFmts").map(({ attributes }) => [attributes.numFmtId, attributes.formatCode]),
    );
    const { ff = DEFAULT_FONT.ff, fs = DEFAULT_FONT.fs } = fontStyle(fonts[0], colour);
    this.defaultFont = { ff, fs };
    this.ruleStyles = list("dxfs");
    const patternOf = ({ attributes }: XmlNode): string =>
      attributesIn(fills[Number(attributes.fillId)], "patternFill").patternType ?? "none";
    this.hasPatterns = list("cellXfs").some((style) => !["none", "solid"].includes(patternOf(style)));
    this.cellStyles = list("cellXfs").map((style) => {
      const { numFmtId, fontId, fillId, borderId } = style.attributes;
      const font = fontStyle(fonts[Number(fontId)], colour);
      const fill = fills[Number(fillId)];
      const isSolid = patternOf(style) === "solid";
      const code =
        codes.get(numFmtId) ??
        words.BUILT_IN_FORMATS[Number(numFmtId)] ??
        words.SWEDISH_FORMATS[Number(numFmtId)];
      return withoutMissing({
        ...font,
        ...alignmentStyle(style),
        ff: font.ff === ff ? undefined : font.ff,
        fs: font.fs === fs ? undefined : font.fs,
        bg: colourStyle(colour(find(fill, isSolid ? "fgColor" : "color"))),
        bd: borderStyle(borders[Number(borderId)], colour),
        n: code && !/^general$/i.test(code) ? { pattern: decoded(code) } : undefined,
      });
    });
  }

  /**
   * The key in `used` of a file's numbered style, or `undefined` for a plain one. Univer would let the styles
   * of the cell's row and column show through, so what those set is turned off.
   */
  keyOf(number = "0", ofRow?: string, ofColumn?: string): string | undefined {
    const key = `${number}/${ofRow ?? ""}/${ofColumn ?? ""}`;
    if (this.keys.has(key)) return this.keys.get(key);
    const under = Object.keys({ ...this.used[ofRow ?? ""], ...this.used[ofColumn ?? ""] });
    const turnedOff = under.map((part): [string, unknown] => [
      part,
      this.defaultFont[part as keyof IStyleData] ?? null,
    ]);
    const style = { ...Object.fromEntries(turnedOff), ...this.cellStyles[Number(number)] };
    const id = Object.keys(style).length > 0 ? `s${this.keys.size}` : undefined;
    if (id) this.used[id] = style;
    this.keys.set(key, id);
    return id;
  }

  ofRule(rule: XmlNode): IStyleData {
    const style = find(rule, "dxf") ?? this.ruleStyles[Number(rule.attributes.dxfId)];
    const fill = find(style, "fill");
    const pattern = attributesIn(style, "numFmt").formatCode;
    return withoutMissing({
      ...fontStyle(find(style, "font"), this.colour),
      bg: colourStyle(this.colour(find(fill, "bgColor")) ?? this.colour(find(fill, "fgColor"))),
      bd: borderStyle(find(style, "border"), this.colour),
      n: pattern ? { pattern } : undefined,
    });
  }
}
