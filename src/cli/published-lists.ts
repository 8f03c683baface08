import type { BuiltInList } from "../catalogue";
import { LISTS_ELEMENT, readOrganisationLists } from "../catalogue/organisation";
import { FjvError } from "../engine/error";
import { writePriceTable } from "../input/price-table/write-price-table";
import type { Range } from "../input/values/cell";
import { fold } from "../input/values/text";

const OPENING = `<script type="application/json" id="${LISTS_ELEMENT}">`;
const CLOSING = "</script>";
const INSIST = "--replace-lists";

/** The page with the tables in it. With every < escaped, no text in them can end their element. */
export function pageWithLists(page: string, tables: readonly Range[]): string {
  if (tables.length === 0) return page;
  const json = JSON.stringify(tables).replaceAll("<", "\\u003c");
  return page.replace("</head>", () => `${OPENING}${json}${CLOSING}</head>`);
}

function listsInPage(page: string): BuiltInList[] {
  const json = page.split(OPENING)[1]?.split(CLOSING)[0];
  try {
    return json === undefined ? [] : readOrganisationLists(JSON.parse(json) as Range[]);
  } catch {
    throw new FjvError(
      `Prislistorna som redan ligger i mappen går inte att läsa. Skriv över dem med ${INSIST}.`,
    );
  }
}

/** All that decides an amount, in any order. Texts may be corrected, and a list may be given an end. */
function pricing(list: BuiltInList): string {
  const labels = {
    id: undefined,
    name: undefined,
    source: undefined,
    places: [],
    conditions: [],
    remarks: [],
  };
  return writePriceTable({ ...list, ...labels, validTo: undefined, printedPrices: [] })
    .map((row) => JSON.stringify(row))
    .sort()
    .join();
}

/** An id means the same prices for ever, since workbooks are recalculated with it. */
export function refuseChangedLists(publishedPage: string, lists: readonly BuiltInList[]): void {
  for (const published of listsInPage(publishedPage)) {
    const next = lists.find(({ id }) => fold(id) === fold(published.id));
    if (!next)
      throw new FjvError(
        `Prislistan ${published.id} är publicerad i mappen och skulle försvinna. Ta med den i filen efter --lists, eller ta bort den med ${INSIST}.`,
      );
    if (pricing(next) !== pricing(published))
      throw new FjvError(
        `Prislistan ${published.id} är publicerad i mappen med andra priser, så arbetsböcker skulle räknas om. Ge de nya priserna ett nytt Id, eller ändra ändå med ${INSIST}.`,
      );
  }
}
