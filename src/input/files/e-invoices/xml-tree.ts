import { SaxesParser } from "saxes";
import { FjvError } from "../../../engine/error";
import type { Steps } from "../../steps";
import { quote } from "../../values/text";
import { decodeText } from "../decode";

export interface XmlNode {
  readonly namespace: string;
  /** Without its prefix. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, { readonly value: string } | undefined>>;
  readonly children: XmlNode[];
  text: string;
}

const MOST_DEPTH = 50;
const MOST_ELEMENTS = 500_000;
/** Cuts an attached PDF, which is text of many megabytes. */
const LONGEST_TEXT = 1000;
const PIECE_LENGTH = 200_000;
const DECLARED_ENCODING = /^\s*<\?xml[^>]*?encoding\s*=\s*["']([^"']*)/;

/** A byte-order mark wins over the declaration, since it hides the declaration from the pattern. */
function decodeXml(bytes: Uint8Array): string {
  const encoding = DECLARED_ENCODING.exec(String.fromCharCode(...bytes.subarray(0, 200)))?.[1];
  if (!encoding || /^utf-?(8|16)/i.test(encoding)) return decodeText(bytes);
  try {
    // Unless it streams, Node 20 decodes Windows-1252 as Latin-1.
    return new TextDecoder(encoding).decode(bytes, { stream: true });
  } catch {
    throw new FjvError(`Filens teckenkodning ${quote(encoding)} är okänd. Be leverantören om filen i UTF-8.`);
  }
}

const untrusted = (what: string): FjvError =>
  new FjvError(`XML-filen ${what}, vilket ingen e-faktura gör. Be leverantören om en ny fil.`);

/** The root element. A DOCTYPE is refused, so no entity is ever expanded or fetched. */
export function* parseXml(bytes: Uint8Array): Steps<XmlNode> {
  const text = decodeXml(bytes).trimStart();
  const top: XmlNode = { namespace: "", name: "", attributes: {}, children: [], text: "" };
  const parents: XmlNode[] = [];
  let [current, count] = [top, 0];
  const parser = new SaxesParser({ xmlns: true } as const);
  const addText = (more: string): void => {
    if (current.children.length === 0 && current.text.length < LONGEST_TEXT)
      current.text += more.trimStart().length > LONGEST_TEXT ? more.trimStart().slice(0, LONGEST_TEXT) : more;
  };
  parser.on("doctype", () => {
    throw untrusted("innehåller en DOCTYPE");
  });
  parser.on("opentag", ({ uri, local, attributes }) => {
    if (parents.push(current) > MOST_DEPTH) throw untrusted(`går djupare än ${MOST_DEPTH} nivåer`);
    if (++count > MOST_ELEMENTS) throw untrusted("innehåller fler än 500 000 element");
    const node = { namespace: uri, name: local, attributes, children: [], text: "" };
    current.children.push(node);
    current = node;
  });
  parser.on("closetag", () => {
    current = parents.pop() ?? top;
  });
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("error", () => {
    throw new FjvError(
      `XML-filen är skadad på rad ${parser.line}. Hämta den på nytt, eller be leverantören om en ny.`,
    );
  });
  for (let at = 0; at < text.length; at += PIECE_LENGTH) {
    parser.write(text.slice(at, at + PIECE_LENGTH));
    yield at / text.length;
  }
  parser.close();
  return top.children[0] as XmlNode;
}
