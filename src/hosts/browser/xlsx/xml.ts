import { finish } from "../../../input/steps";
import { scanPart, type Attributes, type XmlListener } from "../../../input/files/xlsx-parts";

export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n';
export const SPREADSHEET = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
export const RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
export const DRAWING = "http://schemas.openxmlformats.org/drawingml/2006/main";

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** What XML cannot hold or would change, and text that already looks like the code for such a character. */
const NEEDS_CODE = /[^\t\n\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]|_(?=[xX][\dA-Fa-f]{4})/gu;

const codeOf = (character: string): string =>
  `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;

export const escaped = (text: string): string =>
  text.replace(NEEDS_CODE, codeOf).replace(/[&<>"]/g, (character) => ENTITIES[character] ?? "");

export const decoded = (text: string): string =>
  text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

/** `true` is written as 1, and an attribute that is `false` or missing is left out. */
export type Given = Readonly<Record<string, string | number | boolean | null | undefined | void>>;

export function attributesOf(given: Given): string {
  let written = "";
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined || value === null || value === false) continue;
    const text = escaped(value === true ? "1" : String(value));
    written += ` ${name}="${text.replace(/[\t\n]/g, (space) => `&#${space.charCodeAt(0)};`)}"`;
  }
  return written;
}

type Content = string | false | null | undefined | readonly string[];

/** The contents are XML, so text must be `escaped`. */
export function tag(name: string, given: Given = {}, ...contents: readonly Content[]): string {
  const inside = contents.flat().filter(Boolean).join("");
  return `<${name}${attributesOf(given)}${inside ? `>${inside}</${name}>` : "/>"}`;
}

/** A list with its `count`, or nothing, since Excel refuses many an empty list. */
export const listTag = (name: string, items: readonly string[]): string =>
  items.length > 0 ? tag(name, { count: items.length }, items) : "";

export interface XmlNode {
  readonly name: string;
  readonly attributes: Attributes;
  readonly children: XmlNode[];
  text: string;
}

/** Its `root` holds the document's element. */
export function treeBuilder(): Required<XmlListener> & { readonly root: XmlNode } {
  const root: XmlNode = { name: "", attributes: {}, children: [], text: "" };
  const path = [root];
  return {
    root,
    open(name, attributes) {
      const node = { name, attributes, children: [], text: "" };
      path.at(-1)?.children.push(node);
      path.push(node);
    },
    text(text) {
      (path.at(-1) ?? root).text += text;
    },
    close: () => void path.pop(),
  };
}

export function readTree(bytes: Uint8Array, key: string): XmlNode {
  const builder = treeBuilder();
  finish(scanPart(bytes, key, builder));
  return builder.root;
}

/** Every element of that name, at any depth. */
export const findAll = (node: XmlNode | undefined, name: string): XmlNode[] =>
  node?.children.flatMap((child) => (child.name === name ? [child] : findAll(child, name))) ?? [];

export const find = (node: XmlNode | undefined, name: string): XmlNode | undefined => findAll(node, name)[0];

export const attributesIn = (node: XmlNode | undefined, name: string): Attributes =>
  find(node, name)?.attributes ?? {};

export const textIn = (node: XmlNode | undefined): string =>
  node ? decoded(node.text) + node.children.map(textIn).join("") : "";

export const isOn = (value: string | undefined): boolean => value === "1" || value === "true";
export const isOff = (value: string | undefined): boolean => value === "0" || value === "false";

/** `undefined` unless the attribute is a number above 0. */
export const positive = (value: string | undefined): number | undefined =>
  Number(value) > 0 && Number.isFinite(Number(value)) ? Number(value) : undefined;
