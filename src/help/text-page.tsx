import { parsers } from "prettier/plugins/markdown";
import { createElement, Fragment, type ReactNode } from "react";
import { wordsOf } from "../input/values/text";
import { HELP_PAGES, type HelpPage } from "../jobs/help/pages";
import { unbroken } from "../jobs/shared/wording";
import { renderPage } from "./page";

/** The part of a Markdown syntax tree (mdast) that the help's texts use. */
interface Node {
  readonly type: string;
  readonly children?: readonly Node[];
  readonly value?: string;
  readonly depth?: number;
  readonly ordered?: boolean;
  readonly url?: string;
  readonly alt?: string;
}

const parse = parsers.markdown.parse as unknown as (text: string, options: object) => Node;

const TAGS: Readonly<Record<string, string>> = {
  paragraph: "p",
  strong: "strong",
  emphasis: "em",
  listItem: "li",
  blockquote: "blockquote",
};

/** The docs that have a page in the help. A link to any other is left as text. */
const PAGES_FOR_DOCS: Readonly<Record<string, HelpPage>> = {
  "guide.md": HELP_PAGES.guide,
  "funktioner.md": HELP_PAGES.functions,
  "../src/help/price-table.md": HELP_PAGES.priceTable,
  "price-lists.md": HELP_PAGES.priceTable,
};

const plainText = ({ value, children = [] }: Node): string => value ?? children.map(plainText).join("");
const anchorOf = (heading: Node): string => wordsOf(plainText(heading)).join("-");
const inside = ({ children = [] }: Node): ReactNode => createElement(Fragment, null, ...children.map(render));

function link(node: Node): ReactNode {
  const [file = "", part] = (node.url ?? "").split("#");
  if (file.startsWith("https://")) return <a href={node.url}>{inside(node)}</a>;
  const page = file ? PAGES_FOR_DOCS[file]?.file : "";
  if (page === undefined) return inside(node);
  const anchor = part && (page === HELP_PAGES.functions.file ? part.toUpperCase() : wordsOf(part).join("-"));
  return <a href={anchor ? `${page}#${anchor}` : page}>{inside(node)}</a>;
}

function table({ children: [header, ...rows] = [] }: Node): ReactNode {
  const cells = (row: Node | undefined, tag: string): ReactNode =>
    row?.children?.map((cell, key) => createElement(tag, { key }, inside(cell)));
  return (
    <div className="cells" tabIndex={0}>
      <table>
        <thead>
          <tr>{cells(header, "th")}</tr>
        </thead>
        <tbody>
          {rows.map((row, key) => (
            <tr key={key}>{cells(row, "td")}</tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function render(node: Node): ReactNode {
  const { type, value } = node;
  if (type === "text") return unbroken(value ?? "");
  if (type === "html") return null;
  if (type === "break") return <br />;
  if (type === "inlineCode") return <code>{value}</code>;
  if (type === "code") return <pre>{value}</pre>;
  if (type === "image") return <img src={node.url} alt={node.alt} />;
  if (type === "link") return link(node);
  if (type === "table") return table(node);
  if (type === "heading") return createElement(`h${node.depth}`, { id: anchorOf(node) }, inside(node));
  const tag = type === "list" ? (node.ordered ? "ol" : "ul") : TAGS[type];
  if (!tag) throw new Error(`The help cannot show Markdown's ${type}.`);
  return createElement(tag, null, inside(node));
}

export function textPage(page: HelpPage, markdown: string): string {
  const root = parse(markdown, {});
  const contents = root.children
    ?.filter(({ depth }) => depth === 2)
    .map((heading) => (
      <a key={anchorOf(heading)} href={`#${anchorOf(heading)}`}>
        {plainText(heading)}
      </a>
    ));
  return renderPage(page, contents, inside(root));
}
