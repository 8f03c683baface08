import type { ReactNode } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { HELP_PAGES, type HelpPage } from "../jobs/help/pages";

/** A whole page of the help, with links to the others. `contents` lists its own parts. */
export function renderPage(page: HelpPage, contents: ReactNode, body: ReactNode): string {
  const markup = renderToStaticMarkup(
    <html lang="sv">
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{`FJV: ${page.title}`}</title>
        <link rel="icon" href="assets/icon-32.png" />
        <link rel="stylesheet" href="help.css" />
      </head>
      <body>
        <nav className="pages" aria-label="Hjälp">
          {Object.values(HELP_PAGES).map(({ file, title }) => (
            <a key={file} href={file} aria-current={file === page.file ? "page" : undefined}>
              {title}
            </a>
          ))}
        </nav>
        <nav className="contents" aria-label="På den här sidan">
          {contents}
        </nav>
        <main>{body}</main>
      </body>
    </html>,
  );
  return `<!doctype html>${markup}`;
}
