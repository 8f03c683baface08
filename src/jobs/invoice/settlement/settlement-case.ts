import { hasFinding } from "../../../engine/audit/finding";
import { isUnlikelyChange } from "../../../engine/audit/plausibility";
import { sumOfLines } from "../../../engine/billing/statement";
import { firstDayOf, lastDayOf, type Day, type Period } from "../../../engine/calendar";
import { Exact } from "../../../engine/exact";
import { capitalised, formatKronor, monthLabel } from "../../../engine/swedish";
import { vatLabel } from "../../../engine/vat";
import { cellOf } from "../../../functions/shared/cells";
import { amountText } from "../../shared/wording";
import { evenQuantities, MONEY, TEXT } from "../../sheets/looks";
import { claimOn } from "../case/back-billing";
import type { Case, Doubt } from "../case/case";
import { notBegun, oldPricesIn } from "../case/doubts";
import { kWh, listNames, monthInWords, periodInWords, WE_RETURN } from "../case/letter";
import { oldestFirst, type Account } from "../customer/accounts";
import type { Settlement } from "./settlement-form";
import { describeReading, describeSettledMonth, leavesFlowOut, settlementReply } from "./settlement-reply";

const FLOW_LEFT_OUT = {
  title: "Flödesavgiften är inte avräknad.",
  text: "Ange både det preliminära och det avlästa som tabeller med Månad, kWh och m³.",
};

function unlikelyReading({ months }: Settlement): Doubt[] {
  const odd = months.filter(({ actual, estimated }) => isUnlikelyChange(estimated, actual));
  const whole = {
    actual: Exact.sum(months.map(({ actual }) => actual)),
    estimated: Exact.sum(months.map(({ estimated }) => estimated)),
  };
  const found = isUnlikelyChange(whole.estimated, whole.actual) ? whole : odd[0];
  const doubt = found && {
    title: "Avläsningen ligger långt från det beräknade.",
    text: `${kWh(found.actual)} mot ${kWh(found.estimated)} kan vara en mätarställning, ett skrivfel eller fel enhet.`,
    confirmation: "Talet är periodens förbrukning, och det är kontrollerat",
  };
  return doubt ? [doubt] : [];
}

/** A billing system often settles an estimate by itself, on the first invoice that has a reading. */
function laterInvoice(period: Period, account: Account | undefined): Doubt[] {
  const later = oldestFirst(account?.invoices ?? []).find(
    (invoice) =>
      invoice.period && invoice.period.first > period.last && !hasFinding(invoice.findings, "preliminary"),
  )?.period;
  const doubt = later && {
    title: "Avräkningen kan redan vara gjord.",
    text: `Fakturan för ${periodInWords(later)} är inte preliminär, och skillnaden kan ingå i den.`,
    confirmation: "Skillnaden ingår inte i någon senare faktura",
  };
  return doubt ? [doubt] : [];
}

function workings({ months }: Settlement): Pick<Case, "table" | "looks" | "endsInTotal"> {
  const flowHeaders = months.some(({ flow }) => flow) ? ["Preliminärt (m³)", "Verkligt (m³)"] : [];
  const quantities = ["Preliminärt (kWh)", "Verkligt (kWh)", "Differens (kWh)", ...flowHeaders];
  const figures = months.map(({ estimated, actual, difference, flow }) =>
    [estimated, actual, difference, flow?.estimated, flow?.actual].slice(0, quantities.length),
  );
  const columns = quantities.map((_, at) => figures.flatMap((row) => row[at] ?? []));
  return {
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
  };
}

export function settlementCase(settlement: Settlement, today: Day, account?: Account): Case {
  const { months, basis } = settlement;
  const total = sumOfLines(months);
  const last = months.reduce((a, b) => (b.month > a.month ? b : a));
  const period = {
    first: firstDayOf(Math.min(...months.map(({ month }) => month))),
    last: lastDayOf(last.month),
  };
  const way = total.isNegative() ? "Att kreditera" : "Att tilläggsdebitera";
  return {
    title: "Avräkning",
    cause: "Preliminär förbrukning",
    period,
    figure: {
      label: total.isZero() ? "Inget att reglera" : `${way} ${vatLabel(basis)}`,
      value: formatKronor(total.abs()),
      text: describeReading(settlement),
    },
    rows: months.map((each) => ({
      name: capitalised(monthInWords(each.month)),
      detail: describeSettledMonth(each),
      values: [amountText(each.amount)],
    })),
    facts: [
      ["Prislista", listNames(months.flatMap(({ lists }) => lists))],
      ["Belopp", vatLabel(basis)],
    ],
    ...workings(settlement),
    body: settlementReply(settlement),
    pending: [
      [
        "Vi kontrollerar avläsningen av din mätare innan vi stämmer av den mot den förbrukning som vi har fakturerat.",
      ],
      WE_RETURN,
    ],
    claim: claimOn(
      months.map(({ month, amount }) => ({ first: firstDayOf(month), amount })),
      basis,
    ),
    doubts: [
      ...notBegun(period.last, today, "Kontrollera månaderna."),
      ...unlikelyReading(settlement),
      ...(total.isZero() ? [] : laterInvoice(period, account)),
      ...oldPricesIn(months.map(({ lists, month }) => [lists, lastDayOf(month)])),
    ],
    warnings: leavesFlowOut(settlement) ? [FLOW_LEFT_OUT] : [],
  };
}
