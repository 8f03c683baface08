import type { ReactElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { DECLARATIONS } from "../functions";
import { FunctionSection } from "./function-section";
import { CONVENTIONS, INTRODUCTION, TITLE } from "./wording";

function HelpPage(): ReactElement {
  return (
    <html lang="sv">
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{TITLE}</title>
        <link rel="icon" href="assets/icon-32.png" />
        <link rel="stylesheet" href="help.css" />
      </head>
      <body>
        <nav aria-label="Funktioner">
          {DECLARATIONS.map(({ name }) => (
            <a key={name} href={`#${name}`}>
              {name}
            </a>
          ))}
        </nav>
        <main>
          <h1>{TITLE}</h1>
          <p>{INTRODUCTION}</p>
          <ul>
            {CONVENTIONS.map((convention) => (
              <li key={convention}>{convention}</li>
            ))}
          </ul>
          {DECLARATIONS.map((declaration) => (
            <FunctionSection key={declaration.name} declaration={declaration} />
          ))}
        </main>
      </body>
    </html>
  );
}

/** The text of help.html, where each function's section has its name as anchor. */
export const helpPage = (): string => `<!doctype html>${renderToStaticMarkup(<HelpPage />)}`;
