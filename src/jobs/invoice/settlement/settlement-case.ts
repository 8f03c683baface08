import type { SettledLine, SettledMonth } from "../../../engine/billing/settlement";
import { sumOfLines } from "../../../engine/billing/statement";
import { firstDayOf, monthOfYearOf, type Day } from "../../../engine/calendar";
import { needsOf } from "../../../engine/charges";
import { Exact } from "../../../engine/exact";
import { capitalised, formatKronor, formatNumber, monthLabel } from "../../../engine/swedish";
import { vatLabel, type VatBasis } from "../../../engine/vat";
import { cellOf } from "../../../functions/shared/cells";
import { evenQuantities, MONEY, TEXT } from "../../sheets/looks";
import { chargeSentence, creditSentence, type Claimant } from "../case/back-billing";
import type { Case } from "../case/case";
import {
  bulleted,
  listNames,
  listsInWords,
  monthInWords,
  monthsInWords,
  sentences,
  type Paragraph,
} from "../case/letter";

export interface Settlement {
  readonly months: readonly SettledMonth[];
  readonly basis: VatBasis;
  /** One reading covered all the months. */
  readonly isSpread: boolean;
}

const termInWords = ({ quantity, unit, rate }: SettledLine): string =>
  `${formatNumber(quantity)} ${unit} × ${formatNumber(rate, 6, 2)} kr`;

/** What was read against what was billed, over these months. */
function comparedUse(months: readonly SettledMonth[]): string {
  const sum = (figures: readonly Exact[]): string => formatNumber(Exact.sum(figures));
  const [read, billed] = (["actual", "estimated"] as const).map((side) => {
    const flows = months.flatMap(({ flow }) => flow?.[side] ?? []);
    return `${sum(months.map((month) => month[side]))} kWh${flows.length > 0 ? ` och ${sum(flows)} m³` : ""}`;
  });
  return `${read} i stället för ${billed}`;
}

export const describeReading = ({ months }: Settlement): string =>
  `Förbrukningen var ${comparedUse(months)}.`;

/** A month's share of one reading was never measured, so only its difference is given. */
export function describeSettledMonth(month: SettledMonth, { isSpread }: Settlement): string {
  const { lines } = month;
  const terms = lines.map((line) =>
    lines.length > 1 ? `${line.label.toLowerCase()} ${termInWords(line)}` : termInWords(line),
  );
  return `${isSpread ? "" : `${comparedUse([month])} ger `}${terms.join(" + ")}`;
}

/** The first day that was billed too little for, even if other months more than make up for it. */
export function firstUnderbilledDay({ months }: Settlement): Day | undefined {
  const owed = months.filter(({ amount }) => amount.isAbove(Exact.ZERO)).map(({ month }) => month);
  return owed.length > 0 ? firstDayOf(Math.min(...owed)) : undefined;
}

export const leavesFlowOut = ({ months }: Settlement): boolean =>
  months.some(({ month, lists, flow }) => !flow && needsOf(lists, [monthOfYearOf(month)]).includes("flöde"));

function reply(settlement: Settlement, claimant: Claimant): Paragraph[] {
  const { months, basis, isSpread } = settlement;
  const total = sumOfLines(months);
  const amount = `${formatKronor(total.abs())} ${vatLabel(basis)}`;
  const outcome = total.isZero()
    ? "rätt belopp"
    : `${formatKronor(total.abs())} för ${total.isNegative() ? "mycket" : "lite"}`;
  const next = (): string =>
    total.isNegative()
      ? creditSentence(amount)
      : chargeSentence(amount, firstUnderbilledDay(settlement) as Day, claimant);
  return [
    sentences(
      `Avläsningen av din mätare visar att vi har fakturerat ${outcome} för ${monthsInWords(months.map(({ month }) => month))}.`,
      "Vi fakturerade då en beräknad förbrukning.",
      `Den verkliga var ${comparedUse(months)}.`,
    ),
    [total.isZero() ? "Du behöver inte göra något." : next()],
    bulleted(
      `Så här har vi räknat enligt ${listsInWords(months.flatMap(({ lists }) => lists))}, med priser ${vatLabel(basis)}:`,
      months.map(
        (each) =>
          `${capitalised(monthInWords(each.month))}: ${describeSettledMonth(each, settlement)} = ${formatKronor(each.amount)}`,
      ),
    ),
    sentences(
      isSpread &&
        "Skillnaden i förbrukning har vi fördelat på månaderna i samma proportion som den beräknade förbrukningen.",
      leavesFlowOut(settlement) && "Flödesavgiften är inte avräknad.",
      "De fasta avgifterna påverkas inte.",
    ),
  ];
}

export function settlementCase(settlement: Settlement, claimant: Claimant): Case {
  const { months, basis } = settlement;
  const flowHeaders = months.some(({ flow }) => flow) ? ["Preliminärt (m³)", "Verkligt (m³)"] : [];
  const quantities = ["Preliminärt (kWh)", "Verkligt (kWh)", "Differens (kWh)", ...flowHeaders];
  const figures = months.map(({ estimated, actual, difference, flow }) =>
    [estimated, actual, difference, flow?.estimated, flow?.actual].slice(0, quantities.length),
  );
  const columns = quantities.map((_, at) => figures.flatMap((row) => row[at] ?? []));
  return {
    title: "Avräkning",
    facts: [
      ["Prislista", listNames(months.flatMap(({ lists }) => lists))],
      ["Belopp", vatLabel(basis)],
    ],
    table: [
      ["Månad", ...quantities, "Belopp (kr)"],
      ...months.map(({ month, amount }, at) => [
        monthLabel(month),
        ...(figures[at] ?? []).map(cellOf),
        amount.toNumber(),
      ]),
      ["Summa", ...columns.map((column) => Exact.sum(column).toNumber()), sumOfLines(months).toNumber()],
    ],
    looks: [TEXT, ...columns.map((column) => evenQuantities(column.map(cellOf))), MONEY],
    endsInTotal: true,
    body: reply(settlement, claimant),
  };
}
