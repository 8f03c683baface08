import { unzipSync, ZipPassThrough } from "fflate/browser";
import { SaxesParser } from "saxes";
import { FjvError } from "../../engine/error";
import { finish, type Steps } from "../steps";
import { checkUnpackedSize } from "./limits";

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Names come without their namespace prefix. */
export interface XmlListener {
  open?(name: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
}

const PIECE_BYTES = 200_000;

export const damagedFile = (): FjvError =>
  new FjvError("Excelfilen är skadad. Öppna den i Excel och spara den igen, eller exportera den på nytt.");

function unzip(bytes: Uint8Array, wanted: (path: string, size: number) => boolean): Uint8Array[] {
  try {
    return Object.values(unzipSync(bytes, { filter: (file) => wanted(file.name, file.originalSize) }));
  } catch {
    throw damagedFile();
  }
}

/** The archive's list of files starts each entry with these bytes. */
const ENTRY_MARK = 0x02014b50;
const CHECKSUM_AT = 16;

/** fflate checks no checksum, and a damaged part can unpack to other digits without a fault. */
function isListedChecksum(bytes: Uint8Array, checksum: number): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  for (let at = bytes.length - CHECKSUM_AT - 4; at >= 0; at--)
    if (view.getUint32(at, true) === ENTRY_MARK && view.getInt32(at + CHECKSUM_AT, true) === (checksum | 0))
      return true;
  return false;
}

/** Part names ignore case, and some writers use backslashes, escapes or a leading slash. */
export function partKey(path: string): string {
  const steps: string[] = [];
  const unescaped = path.replace(/(%[\da-f]{2})+/gi, (escapes) =>
    new TextDecoder().decode(Uint8Array.from(escapes.slice(1).split("%"), (hex) => parseInt(hex, 16))),
  );
  for (const step of unescaped.toLowerCase().split(/[/\\]/)) {
    if (step === "..") steps.pop();
    else if (step && step !== ".") steps.push(step);
  }
  return steps.join("/");
}

/** Lists the archive without unpacking it, so that an oversized one is refused at once. */
export function listParts(bytes: Uint8Array): Set<string> {
  const keys = new Set<string>();
  let unpacked = 0;
  unzip(bytes, (path, size) => {
    keys.add(partKey(path));
    unpacked += size;
    return false;
  });
  checkUnpackedSize(unpacked);
  return keys;
}

/** XML starts with a byte-order mark or `<`, so UTF-16 shows in the first two bytes. */
function xmlEncoding([first, second]: Uint8Array): string {
  if (first === 0xff || second === 0) return "utf-16le";
  return first === 0xfe || first === 0 ? "utf-16be" : "utf-8";
}

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

export function* scanPart(bytes: Uint8Array, key: string, listener: XmlListener): Steps<void> {
  const [part] = unzip(bytes, (path) => partKey(path) === key);
  if (!part) throw damagedFile();
  const parser = new SaxesParser({ position: false, xmlns: false } as const);
  parser.on("opentag", (tag) => listener.open?.(localName(tag.name), tag.attributes));
  parser.on("text", (text) => listener.text?.(text));
  parser.on("cdata", (text) => listener.text?.(text));
  parser.on("closetag", (tag) => listener.close?.(localName(tag.name)));
  parser.on("error", () => {
    throw damagedFile();
  });
  const decoder = new TextDecoder(xmlEncoding(part));
  const summed = Object.assign(new ZipPassThrough(key), { ondata: () => undefined });
  for (let at = 0; at < part.length; at += PIECE_BYTES) {
    const piece = part.subarray(at, at + PIECE_BYTES);
    summed.push(piece);
    parser.write(decoder.decode(piece, { stream: true }));
    yield at / part.length;
  }
  summed.push(new Uint8Array(), true);
  if (!isListedChecksum(bytes, summed.crc)) throw damagedFile();
  parser.close();
}

export type XmlElement = readonly [name: string, attributes: Attributes];

export function listElements(bytes: Uint8Array, key: string): XmlElement[] {
  const elements: XmlElement[] = [];
  finish(scanPart(bytes, key, { open: (name, attributes) => elements.push([name, attributes]) }));
  return elements;
}
