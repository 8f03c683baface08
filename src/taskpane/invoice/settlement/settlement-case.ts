import type { SettledMonth } from "../../../engine/billing/settlement";
import { sumOfLines } from "../../../engine/billing/statement";
import type { Note } from "../../../engine/note";
import { formatKronor, formatNumber, monthLabel } from "../../../engine/swedish";
import { vatLabel, type VatBasis } from "../../../engine/vat";
import { MONEY, QUANTITY, TEXT, UNIT_PRICE } from "../../sheets/looks";
import type { Case } from "../case/case";
import { bulleted } from "../case/letter";

export interface Settlement {
  readonly months: readonly SettledMonth[];
  readonly lists: string;
  readonly basis: VatBasis;
  /** One reading covered all the months. */
  readonly isSpread: boolean;
  readonly notes: readonly Note[];
}

export const describeSettledMonth = ({ estimated, actual, difference, rate }: SettledMonth): string =>
  `${formatNumber(actual)} kWh mot preliminärt ${formatNumber(estimated)} ger ${formatNumber(difference)} kWh × ${formatNumber(rate, 6, 2)} kr`;

export function settlementCase({ months, lists, basis, isSpread, notes }: Settlement): Case {
  const total = sumOfLines(months);
  const amount = `${formatKronor(total.abs())} ${vatLabel(basis)}`;
  return {
    title: "Avräkning",
    facts: [
      ["Prislista", lists],
      ["Belopp", vatLabel(basis)],
    ],
    table: [
      ["Månad", "Preliminärt (kWh)", "Verkligt (kWh)", "Differens (kWh)", "Pris (kr/kWh)", "Belopp (kr)"],
      ...months.map(({ month, estimated, actual, difference, rate, amount: due }) => [
        monthLabel(month),
        ...[estimated, actual, difference, rate, due].map((value) => value.toNumber()),
      ]),
      ["Summa", "", "", "", "", total.toNumber()],
    ],
    looks: [TEXT, QUANTITY, QUANTITY, QUANTITY, UNIT_PRICE, MONEY],
    body: Array.of<readonly string[]>(
      [
        `Du har fakturerats för en beräknad förbrukning. Vi har nu räknat av den mot den avlästa, enligt prislistan ${lists}.`,
      ],
      bulleted(
        `Så här har vi räknat, med varje månads energipris ${vatLabel(basis)}:`,
        months.map(
          (month) =>
            `${monthLabel(month.month)}: ${describeSettledMonth(month)} = ${formatKronor(month.amount)}`,
        ),
      ),
      [
        total.isZero()
          ? "Det blir inget att betala eller kreditera."
          : `Enligt beräkningen ska ${amount} ${total.isNegative() ? "krediteras" : "tilläggsdebiteras"}.`,
      ],
      bulleted("Beräkningen bygger på följande:", [
        ...(isSpread
          ? ["Den avlästa förbrukningen är fördelad på månaderna i proportion till de preliminära värdena."]
          : []),
        "Bara energiavgiften räknas av.",
        ...notes.map(({ text }) => text),
      ]),
    ),
  };
}
