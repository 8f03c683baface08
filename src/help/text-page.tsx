import type { Heading, Link, Nodes, Parent, Table, TableRow } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import { gfmTableFromMarkdown } from "mdast-util-gfm-table";
import { gfmTable } from "micromark-extension-gfm-table";
import { createElement, Fragment, type ReactNode } from "react";
import { wordsOf } from "../input/values/text";
import { HELP_PAGES, type HelpPage } from "../jobs/help/pages";
import { unbroken } from "../jobs/shared/wording";
import { renderPage } from "./page";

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

function plainText(node: Nodes): string {
  if ("value" in node) return node.value;
  return "children" in node ? node.children.map(plainText).join("") : "";
}

const anchorOf = (heading: Heading): string => wordsOf(plainText(heading)).join("-");
const inside = ({ children }: Parent): ReactNode => createElement(Fragment, null, ...children.map(render));

function link(node: Link): ReactNode {
  const [file = "", part] = node.url.split("#");
  if (file.startsWith("https://")) return <a href={node.url}>{inside(node)}</a>;
  const page = file ? PAGES_FOR_DOCS[file]?.file : "";
  if (page === undefined) return inside(node);
  const anchor = part && (page === HELP_PAGES.functions.file ? part.toUpperCase() : wordsOf(part).join("-"));
  return <a href={anchor ? `${page}#${anchor}` : page}>{inside(node)}</a>;
}

function table({ children: [header, ...rows] }: Table): ReactNode {
  const cells = (row: TableRow | undefined, tag: string): ReactNode =>
    row?.children.map((cell, key) => createElement(tag, { key }, inside(cell)));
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

function render(node: Nodes): ReactNode {
  const { type } = node;
  if (type === "text") return unbroken(node.value);
  if (type === "html") return null;
  if (type === "break") return <br />;
  if (type === "inlineCode") return <code>{node.value}</code>;
  if (type === "code") return <pre>{node.value}</pre>;
  if (type === "image") return <img src={node.url} alt={node.alt ?? ""} />;
  if (type === "link") return link(node);
  if (type === "table") return table(node);
  if (type === "heading") return createElement(`h${node.depth}`, { id: anchorOf(node) }, inside(node));
  const tag = type === "list" ? (node.ordered ? "ol" : "ul") : TAGS[type];
  if (!tag || !("children" in node)) throw new Error(`The help cannot show Markdown's ${type}.`);
  return createElement(tag, null, inside(node));
}

export function textPage(page: HelpPage, markdown: string): string {
  const root = fromMarkdown(markdown, {
    extensions: [gfmTable()],
    mdastExtensions: [gfmTableFromMarkdown()],
  });
  const contents = root.children
    .filter((node) => node.type === "heading")
    .filter(({ depth }) => depth === 2)
    .map((heading) => (
      <a key={anchorOf(heading)} href={`#${anchorOf(heading)}`}>
        {plainText(heading)}
      </a>
    ));
  return renderPage(page, contents, inside(root));
}
