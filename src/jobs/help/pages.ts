export interface HelpPage {
  readonly file: string;
  readonly title: string;
  readonly about: string;
}

export const HELP_PAGES = {
  guide: { file: "guide.html", title: "Användarguide", about: "varje uppgift steg för steg." },
  functions: { file: "help.html", title: "Funktioner", about: "alla formler, med exempel." },
  priceTable: {
    file: "prislistor.html",
    title: "Skriva en prislista",
    about: "tabellens rader och enheter.",
  },
} as const satisfies Record<string, HelpPage>;
