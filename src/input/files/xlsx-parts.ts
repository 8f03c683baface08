import { unzipSync } from "fflate/browser";
import { SaxesParser } from "saxes";
import { FjvError } from "../../engine/error";
import type { Steps } from "../steps";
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

/** Lists the archive without unpacking it, so that an oversized one is refused at once. */
export function partsOf(bytes: Uint8Array): Set<string> {
  const paths = new Set<string>();
  let unpacked = 0;
  unzip(bytes, (path, size) => {
    paths.add(path);
    unpacked += size;
    return false;
  });
  checkUnpackedSize(unpacked);
  return paths;
}

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

export function* scanPart(bytes: Uint8Array, path: string, listener: XmlListener): Steps<void> {
  const [part] = unzip(bytes, (candidate) => candidate === path);
  if (!part) throw damagedFile();
  const parser = new SaxesParser({ position: false, xmlns: false } as const);
  parser.on("opentag", (tag) => listener.open?.(localName(tag.name), tag.attributes));
  parser.on("text", (text) => listener.text?.(text));
  parser.on("cdata", (text) => listener.text?.(text));
  parser.on("closetag", (tag) => listener.close?.(localName(tag.name)));
  parser.on("error", () => {
    throw damagedFile();
  });
  const decoder = new TextDecoder();
  for (let at = 0; at < part.length; at += PIECE_BYTES) {
    parser.write(decoder.decode(part.subarray(at, at + PIECE_BYTES), { stream: true }));
    yield at / part.length;
  }
  parser.close();
}
