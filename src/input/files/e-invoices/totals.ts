import { Exact } from "../../../engine/exact";
import { formatKronor } from "../../../engine/swedish";
import { childrenOf, faultyInvoice, nodeAt, numberAt, requiredNumberAt } from "./ubl-elements";
import type { XmlNode } from "./xml-tree";

interface TaxedAmount {
  readonly amount: Exact;
  /** In per cent. */
  readonly vatRate?: Exact;
}

const HUNDRED = Exact.of(100);
/** Some suppliers round the VAT to whole kronor. */
const VAT_SLACK = Exact.ONE;

/** A second TaxTotal may give the VAT in another currency. */
function statedVat(document: XmlNode): Exact {
  const own = childrenOf(document, "TaxTotal").find(
    (total) =>
      (nodeAt(total, "TaxAmount")?.attributes.currencyID?.value ?? "SEK").trim().toUpperCase() === "SEK",
  );
  return numberAt(own, "TaxAmount") ?? Exact.ZERO;
}

/**
 * The rates on the lines are what FAKTURAKONTROLL judges, so they must be those that were billed. Lines that state
 * none get the rate that the rest of the VAT implies.
 */
export function withCheckedRates<Line extends TaxedAmount>(
  document: XmlNode,
  lines: readonly Line[],
): readonly Line[] {
  const vat = statedVat(document);
  const due = Exact.sum(lines.map(({ amount, vatRate }) => amount.times(vatRate ?? Exact.ZERO))).over(
    HUNDRED,
  );
  const unrated = Exact.sum(lines.flatMap(({ amount, vatRate }) => (vatRate ? [] : amount)));
  if (!unrated.isZero()) {
    const implied = vat.minus(due).over(unrated).times(HUNDRED).round(1);
    return lines.map((line) => ({ ...line, vatRate: line.vatRate ?? implied }));
  }
  if (!vat.minus(due).abs().isAbove(VAT_SLACK)) return lines;
  throw faultyInvoice(
    `Fakturans summa stämmer inte: momsen är ${formatKronor(vat)}, men radernas momssatser ger ${formatKronor(due)}`,
  );
}

/** The cost with VAT, before any prepayment. It is refused unless the document's own totals say the same. */
export function checkTotals(document: XmlNode, lines: readonly TaxedAmount[]): Exact {
  const totals = nodeAt(document, "LegalMonetaryTotal");
  const vat = statedVat(document);
  const cost = Exact.sum(lines.map(({ amount }) => amount))
    .plus(vat)
    .round(2);
  const beforePrepayment = requiredNumberAt(totals, "PayableAmount")
    .plus(numberAt(totals, "PrepaidAmount") ?? Exact.ZERO)
    .minus(numberAt(totals, "PayableRoundingAmount") ?? Exact.ZERO);
  const other = [numberAt(totals, "TaxInclusiveAmount"), beforePrepayment].find(
    (stated) => stated && !stated.round(2).equals(cost),
  );
  if (other)
    throw faultyInvoice(
      `Fakturans summa stämmer inte: rader, rabatter, avgifter och moms ger ${formatKronor(cost)}, men totalen är ${formatKronor(other)}`,
    );
  return cost;
}
