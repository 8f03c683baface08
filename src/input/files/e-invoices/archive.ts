import { unzipSync } from "fflate/browser";
import { attempt, FjvError } from "../../../engine/error";
import { checkFileSize, checkUnpackedSize } from "../limits";

export interface NamedFile {
  readonly name: string;
  /** Or why it cannot be had. */
  readonly bytes: Uint8Array | FjvError;
}

interface Entry {
  readonly name: string;
  readonly size: number;
  readonly compression: number;
}

const MOST_FILES = 20_000;
const LEAST_BATCH = 500;
/** Each batch walks the whole list of files, so their number must not grow with it. */
const MOST_BATCHES = 5;
const [STORED, DEFLATED] = [0, 8];
/** Folders, and what an operating system adds to an archive by itself. */
const NO_DOCUMENT = /[/\\]$|(^|[/\\])(__MACOSX[/\\]|\._|\.DS_Store$|Thumbs\.db$|desktop\.ini$)/i;
/** A workbook or another office document is a zip of XML files too. */
const OFFICE_PART = /(^|[/\\])(\[Content_Types\]\.xml|workbook\.(xml|bin)|mimetype)$|\.rels$/i;

const byName = new Intl.Collator("sv", { numeric: true });
export const compareNames = (a: { name: string }, b: { name: string }): number =>
  byName.compare(a.name, b.name);

function unzip(bytes: Uint8Array, wanted: (entry: Entry) => boolean): Record<string, Uint8Array | undefined> {
  try {
    return unzipSync(bytes, {
      filter: ({ name, size, originalSize, compression }) =>
        wanted({ name, size: Math.max(size, originalSize), compression }),
    });
  } catch {
    throw new FjvError(
      "Zip-filen är skadad eller lösenordsskyddad. Hämta den på nytt, eller packa upp den och öppna filerna.",
    );
  }
}

/** Lists the archive without unpacking it. */
export function listArchive(bytes: Uint8Array): Entry[] {
  const entries: Entry[] = [];
  unzip(bytes, (entry) => {
    if (!NO_DOCUMENT.test(entry.name)) entries.push(entry);
    return false;
  });
  return entries;
}

export const holdsInvoices = (entries: readonly Entry[]): boolean =>
  entries.some(({ name }) => /\.(xml|ubl|pdf)$/i.test(name)) &&
  !entries.some(({ name }) => OFFICE_PART.test(name));

function refusalOf({ size, compression }: Entry, isFirstOfName: boolean): FjvError | undefined {
  if (!isFirstOfName)
    return new FjvError(
      "Zip-filen har flera filer med det namnet, och bara den första läses. Ge dem olika namn.",
    );
  if (compression !== STORED && compression !== DEFLATED)
    return new FjvError(
      "Filen är packad på ett sätt som inte stöds. Packa upp zip-filen och öppna filen för sig.",
    );
  const tooLarge = attempt(() => checkFileSize(size));
  return tooLarge instanceof FjvError ? tooLarge : undefined;
}

/** The archive's files by name. They are unpacked in batches, so that a long read can pause. */
export function* filesInArchive(bytes: Uint8Array, entries: readonly Entry[]): Generator<NamedFile> {
  if (entries.length > MOST_FILES)
    throw new FjvError("Zip-filen har fler än 20 000 filer. Dela upp den, till exempel per år.");
  checkUnpackedSize(entries.reduce((sum, { size }) => sum + size, 0));
  const sorted = entries.toSorted(compareNames);
  const firstOfName = new Map(entries.toReversed().map((entry) => [entry.name, entry]));
  const size = Math.max(LEAST_BATCH, Math.ceil(sorted.length / MOST_BATCHES));
  for (let at = 0; at < sorted.length; at += size) {
    const batch = sorted.slice(at, at + size).map((entry) => ({
      name: entry.name,
      refusal: refusalOf(entry, firstOfName.get(entry.name) === entry),
    }));
    const wanted = new Set(batch.flatMap(({ name, refusal }) => (refusal ? [] : name)));
    const files = unzip(bytes, ({ name }) => wanted.delete(name));
    for (const { name, refusal } of batch) yield { name, bytes: refusal ?? (files[name] as Uint8Array) };
  }
}
