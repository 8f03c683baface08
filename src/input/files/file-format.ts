import { FjvError } from "../../engine/error";

const SIGNATURES: readonly [start: RegExp, what: string][] = [
  [/^\xd0\xcf\x11\xe0/, "en äldre Excelfil (xls) eller en lösenordsskyddad fil"], // eslint-disable-line no-control-regex
  [/^(\x89PNG|\xff\xd8\xff|GIF8)/, "en bild"],
  [/^(\x1f\x8b|7z\xbc\xaf|Rar!)/, "ett packat arkiv"], // eslint-disable-line no-control-regex
  [/^(\xef\xbb\xbf)?\s*<(!doctype|html|table|meta)/i, "en webbsida"],
  [/^(\xef\xbb\xbf)?\s*(\{\s*"|\[\s*[[{])/, "en JSON-fil"],
];
const XML =
  /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*<(\?xml|!--|!doctype (?!html)|(?!html)[\w:.-]+\s[^>]*xmlns|(\w+:)?(Invoice|CreditNote)\b)/i;

export const ASK_FOR_PEPPOL = "Är det en faktura, be leverantören om den som Peppol (XML).";

export const unreadableFormat = (what: string, more = ""): FjvError =>
  new FjvError(
    `Filen är ${what} och går inte att läsa. Spara tabellen som CSV eller xlsx. ${more}`.trimEnd(),
  );

const startOf = (bytes: Uint8Array): string => String.fromCharCode(...bytes.subarray(0, 256));

/** Goes by the content, since portals name tab-separated text `.xls` and worse. A workbook is a zip. */
export function contentOf(bytes: Uint8Array): "zip" | "xml" | "pdf" | "other" {
  const start = startOf(bytes);
  if (start.startsWith("PK\x03\x04")) return "zip";
  if (start.startsWith("%PDF")) return "pdf";
  // In UTF-16, every other byte is zero.
  return XML.test(start.replaceAll("\0", "")) ? "xml" : "other";
}

/** Refuses the formats that are not read. */
export function formatOf(bytes: Uint8Array, fileName: string): "zip" | "xml" | "text" {
  const content = contentOf(bytes);
  if (content === "pdf") throw unreadableFormat("en PDF-fil", ASK_FOR_PEPPOL);
  if (content !== "other") return content;
  const start = startOf(bytes);
  const [, what] = SIGNATURES.find(([signature]) => signature.test(start)) ?? [];
  if (what) throw unreadableFormat(what);
  if (/\.(ods|numbers|docx?|xlsb)$/i.test(fileName)) throw unreadableFormat("i ett annat format");
  return "text";
}
