import { unreadableFormat } from "./file-format";

const SAMPLE_LENGTH = 2000;
// eslint-disable-next-line no-control-regex
const CONTROL_CHARACTERS = /[\x00-\x08\x0e-\x1f]/g;

function utf16Of(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a byte-order mark, every other byte of Latin text is zero.
  const sample = bytes.subarray(0, SAMPLE_LENGTH);
  const zerosAt = (parity: number): number => sample.filter((byte, at) => !byte && at % 2 === parity).length;
  if (zerosAt(1) > sample.length / 3) return "utf-16le";
  return zerosAt(0) > sample.length / 3 ? "utf-16be" : undefined;
}

// Unless it streams, Node 20 decodes this as Latin-1 and loses the dashes.
const fromWindows1252 = (bytes: Uint8Array): string =>
  new TextDecoder("windows-1252").decode(bytes, { stream: true });

/** For a UTF-8 file with letters added in another program: each run of non-ASCII bytes is judged alone. */
function runByRun(bytes: Uint8Array): string {
  const utf8 = new TextDecoder();
  // Windows-1252 has one character for each byte, so the positions agree.
  return fromWindows1252(bytes).replace(/\P{ASCII}+/gu, (run, at: number) => {
    const text = utf8.decode(bytes.subarray(at, at + run.length));
    return text.includes("\ufffd") ? run : text;
  });
}

function fromBytes(bytes: Uint8Array): string {
  const utf16 = utf16Of(bytes);
  const text = new TextDecoder(utf16 ?? "utf-8").decode(bytes);
  if (utf16 || !text.includes("\ufffd")) return text;
  const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb;
  return hasMark || /[åäöé³°]/i.test(text) ? runByRun(bytes) : fromWindows1252(bytes);
}

/** UTF-8, UTF-16 or Windows-1252, with every line ending made a line feed. */
export function decodeText(bytes: Uint8Array): string {
  const text = fromBytes(bytes);
  const sample = text.slice(0, SAMPLE_LENGTH);
  if ((sample.match(CONTROL_CHARACTERS)?.length ?? 0) > sample.length / 20) {
    throw unreadableFormat("varken text eller en Excelfil");
  }
  return text.replace(/\r+\n?/g, (ends) => (ends.endsWith("\n") ? "\n" : "\n".repeat(ends.length)));
}
