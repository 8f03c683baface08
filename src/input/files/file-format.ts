import { FjvError } from "../../engine/error";

const SIGNATURES: readonly [start: RegExp, what: string][] = [
  [/^%PDF/, "en PDF-fil"],
  [/^\xd0\xcf\x11\xe0/, "en äldre Excelfil (xls) eller en lösenordsskyddad fil"], // eslint-disable-line no-control-regex
  [/^(\x89PNG|\xff\xd8\xff|GIF8)/, "en bild"],
  [/^(\x1f\x8b|7z\xbc\xaf|Rar!)/, "ett packat arkiv"], // eslint-disable-line no-control-regex
  [/^(\xef\xbb\xbf)?\s*<(\?xml|!doctype|html|table|meta)/i, "en webbsida eller XML-fil"],
  [/^(\xef\xbb\xbf)?\s*(\{\s*"|\[\s*[[{])/, "en JSON-fil"],
];

export const unreadableFormat = (what: string): FjvError =>
  new FjvError(`Filen är ${what} och går inte att läsa. Spara tabellen som CSV eller xlsx.`);

/** Goes by the content, since portals name tab-separated text `.xls` and worse. */
export function formatOf(bytes: Uint8Array, fileName: string): "xlsx" | "text" {
  const start = String.fromCharCode(...bytes.subarray(0, 64));
  if (start.startsWith("PK\x03\x04")) return "xlsx";
  const [, what] = SIGNATURES.find(([signature]) => signature.test(start)) ?? [];
  if (what) throw unreadableFormat(what);
  if (/\.(ods|numbers|docx?|xlsb)$/i.test(fileName)) throw unreadableFormat("i ett annat format");
  return "text";
}
