import { hasFinding } from "../../../engine/audit/finding";
import { sliceNotes } from "../../../engine/billing/slices";
import { firstDayOf, lastDayOf, monthContaining, type Day, type Month } from "../../../engine/calendar";
import { EXPLANATIONS, listsUsed } from "../../../engine/change/explanations";
import { CAUSES, type Cause, type PricedSide } from "../../../engine/change/steps";
import { distinctNotes } from "../../../engine/note";
import { capitalised, formatKronor } from "../../../engine/swedish";
import { vatLabel } from "../../../engine/vat";
import { changeTable } from "../../../functions/change/declaration";
import { amountText, signedAmount, signedPercent } from "../../shared/wording";
import { MONEY, PROSE, TEXT } from "../../sheets/looks";
import type { Case, CaseRow, Doubt, Warning } from "../case/case";
import { notBegun, oldPrices, unsettledReading } from "../case/doubts";
import { listNames, periodInWords, tooMuchOrLittle } from "../case/letter";
import { countingInvoices, type Account } from "../customer/accounts";
import { leadingReason, reasonsIn, type Reason } from "./change-reasons";
import { mayLackPriceChange, sideInWords, changeReply } from "./change-reply";
import type { Comparison } from "./change-request";
import { totalChange } from "./waterfall";

const REASON_NAMES: Readonly<Record<Reason, string>> = {
  ...CAUSES,
  season: "Säsong",
  "price-or-season": CAUSES.price,
};

const sideRow = (side: PricedSide): CaseRow => ({
  name: capitalised(sideInWords(side)),
  values: [amountText(side.total)],
  isTotal: true,
});

function stepRows(comparison: Comparison): CaseRow[] {
  const { change } = comparison;
  const season = reasonsIn(comparison).find(({ reason }) => reason === "season")?.amount;
  const isSplit = season && !change.amounts.price?.equals(season);
  return (Object.keys(CAUSES) as Cause[]).map((cause) => ({
    name: CAUSES[cause],
    detail:
      EXPLANATIONS[cause](change) +
      (cause === "price" && isSplit ? ` Av beloppet beror ${signedAmount(season)} kr på årstiden.` : ""),
    values: [change.amounts[cause] ? signedAmount(change.amounts[cause]) : "–"],
  }));
}

const monthsCompared = ({ change }: Comparison): Month[] =>
  [change.before, change.after].flatMap(({ side }) => side.months.map(({ month }) => month));

function estimatedMonths(comparison: Comparison, account: Account | undefined): Month[] {
  const estimated = (account ? countingInvoices(account) : []).flatMap(({ period, findings }) =>
    period && hasFinding(findings, "preliminary") ? monthContaining(period.first) : [],
  );
  return estimated.filter((month) => monthsCompared(comparison).includes(month));
}

/** The comparison prices the months anew, so it would explain away an invoice that is wrong. */
function wrongInvoices(comparison: Comparison, account: Account | undefined): Doubt[] {
  const months = monthsCompared(comparison);
  const wrong = (account?.invoices ?? []).flatMap(({ period, overcharge, findings }) => {
    if (!period || !months.includes(monthContaining(period.first))) return [];
    if (!overcharge.isZero())
      return `För ${periodInWords(period)} är ${tooMuchOrLittle(overcharge)} fakturerat.`;
    const isUnlikely = findings.some(({ kind }) =>
      ["high-use", "low-use", "changed-capacity"].includes(kind),
    );
    return isUnlikely ? `Förbrukningen eller effekten för ${periodInWords(period)} är ovanlig.` : [];
  });
  const doubt = {
    title: "En faktura kan vara fel.",
    text: wrong.join(" "),
    confirmation: "Jämförelsen ska skickas ändå",
  };
  return wrong[0] ? [doubt] : [];
}

export function changeCase(comparison: Comparison, today: Day, account?: Account): Case {
  const { change, request } = comparison;
  const { before, after } = change;
  const total = totalChange(change);
  const months = after.side.months.map(({ month }) => month);
  const period = { first: firstDayOf(Math.min(...months)), last: lastDayOf(Math.max(...months)) };
  const latest = lastDayOf(Math.max(...before.side.months.map(({ month }) => month), ...months));
  const share = before.total.isZero() ? "" : ` (${signedPercent(total.over(before.total))})`;
  const leading = leadingReason(comparison);
  const oneList: Warning = {
    title: "En prisändring ingår inte.",
    text: `Båda perioderna är räknade enligt ${listNames(listsUsed(after))}. Har priserna ändrats lägger du in det andra årets lista under Prislistor.`,
  };
  return {
    title: "Varför har kostnaden ändrats?",
    cause: leading ? REASON_NAMES[leading.reason] : "Oförändrad kostnad",
    period,
    figure: {
      label: `Kostnadsändring ${vatLabel(request.basis)}`,
      value: `${signedAmount(total)} kr`,
      text: `Från ${formatKronor(before.total)} till ${formatKronor(after.total)}${share}.`,
    },
    rows: [sideRow(before), ...stepRows(comparison), sideRow(after)],
    facts: [
      ["Före", capitalised(sideInWords(before))],
      ["Efter", capitalised(sideInWords(after))],
    ],
    table: changeTable(change, request.basis),
    looks: [TEXT, MONEY, PROSE],
    widths: [150, 420],
    notes: distinctNotes(
      [before, after].flatMap(({ priced }) => priced.flatMap(({ slice }) => sliceNotes(slice))),
    ),
    body: changeReply(comparison, estimatedMonths(comparison, account)),
    doubts: [
      ...notBegun(latest, today, "Kontrollera månaderna."),
      ...wrongInvoices(comparison, account),
      ...unsettledReading(change.doubts?.all),
      // A letter that leaves the price change out says so itself.
      ...(mayLackPriceChange(change) ? [] : oldPrices(listsUsed(after).slice(-1), period.last)),
    ],
    warnings: mayLackPriceChange(change) ? [oneList] : [],
  };
}
