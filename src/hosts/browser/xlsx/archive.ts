import { Zip, ZipDeflate } from "fflate/browser";
import { DECLARATION, RELATIONSHIPS, tag } from "./xml";

const PACKAGE = "http://schemas.openxmlformats.org/package/2006";
const OFFICE_2011 = "http://schemas.microsoft.com/office/2011/relationships";
const OFFICE = "application/vnd.openxmlformats-officedocument";

/** For each kind of part, the type of a relation to it and the type of its content. */
const KINDS = {
  workbook: [`${RELATIONSHIPS}/officeDocument`, `${OFFICE}.spreadsheetml.sheet.main+xml`],
  worksheet: [`${RELATIONSHIPS}/worksheet`, `${OFFICE}.spreadsheetml.worksheet+xml`],
  styles: [`${RELATIONSHIPS}/styles`, `${OFFICE}.spreadsheetml.styles+xml`],
  strings: [`${RELATIONSHIPS}/sharedStrings`, `${OFFICE}.spreadsheetml.sharedStrings+xml`],
  metadata: [`${RELATIONSHIPS}/sheetMetadata`, `${OFFICE}.spreadsheetml.sheetMetadata+xml`],
  drawing: [`${RELATIONSHIPS}/drawing`, `${OFFICE}.drawing+xml`],
  chart: [`${RELATIONSHIPS}/chart`, `${OFFICE}.drawingml.chart+xml`],
  taskPanes: [`${OFFICE_2011}/webextensiontaskpanes`, "application/vnd.ms-office.webextensiontaskpanes+xml"],
  webExtension: [`${OFFICE_2011}/webextension`, "application/vnd.ms-office.webextension+xml"],
} as const;

export interface Part {
  readonly path: string;
  readonly kind: keyof typeof KINDS;
  /** The part that points to it, or `""` for the archive itself. Its first such relation is `rId1`. */
  readonly owner: string;
}

const folderOf = (path: string): string => path.slice(0, path.lastIndexOf("/") + 1);

function pathFrom(folder: string, path: string): string {
  return path.startsWith(folder)
    ? path.slice(folder.length)
    : `../${pathFrom(folderOf(folder.slice(0, -1)), path)}`;
}

/** Packs parts as they are written, and lists their types and relations at the end. */
export class Archive {
  private readonly packed: Uint8Array[] = [];
  private readonly parts: Part[] = [];
  private readonly encoder = new TextEncoder();
  private readonly zip = new Zip((error, bytes) => {
    if (error) throw error;
    this.packed.push(bytes);
  });

  private file(path: string): (xml: string, isLast?: boolean) => void {
    const file = new ZipDeflate(path, { level: 2 });
    this.zip.add(file);
    return (xml, isLast = false) => file.push(this.encoder.encode(xml), isLast);
  }

  /** Returns a function that takes the part's XML piece by piece. */
  start(part: Part): (xml: string, isLast?: boolean) => void {
    this.parts.push(part);
    return this.file(part.path);
  }

  add(part: Part, xml: string): void {
    this.start(part)(xml, true);
  }

  finish(): Uint8Array<ArrayBuffer> {
    for (const owner of new Set(this.parts.map((part) => part.owner))) {
      const folder = folderOf(owner);
      const relations = this.parts
        .filter((part) => part.owner === owner)
        .map(({ kind, path }, index) =>
          tag("Relationship", {
            Id: `rId${index + 1}`,
            Type: KINDS[kind][0],
            Target: pathFrom(folder, path),
          }),
        );
      const xml = tag("Relationships", { xmlns: `${PACKAGE}/relationships` }, relations);
      this.file(`${folder}_rels/${owner.slice(folder.length)}.rels`)(DECLARATION + xml, true);
    }
    const types = [
      tag("Default", {
        Extension: "rels",
        ContentType: "application/vnd.openxmlformats-package.relationships+xml",
      }),
      tag("Default", { Extension: "xml", ContentType: "application/xml" }),
      ...this.parts.map(({ kind, path }) =>
        tag("Override", { PartName: `/${path}`, ContentType: KINDS[kind][1] }),
      ),
    ];
    this.file("[Content_Types].xml")(
      DECLARATION + tag("Types", { xmlns: `${PACKAGE}/content-types` }, types),
      true,
    );
    this.zip.end();

    const bytes = new Uint8Array(this.packed.reduce((sum, piece) => sum + piece.length, 0));
    this.packed.reduce((at, piece) => (bytes.set(piece, at), at + piece.length), 0);
    return bytes;
  }
}
