import type { Invoice } from "../billing/invoice";
import { sumOfLines } from "../billing/statement";
import { Exact } from "../exact";
import { formatKronor, listInWords, someInWords } from "../swedish";
import { isFee, type Price } from "../tariff/price";
import { inBasis, vatLabel, type VatBasis } from "../vat";
import { finding, type Finding } from "./finding";
import { groupBy } from "./grouping";

export interface BilledLine {
  readonly article: string;
  readonly amount: Exact;
}

/** What an invoice carries besides heat. It counts as `Övrigt`. */
export interface OtherLines {
  /** Reminders, interest and the like. */
  readonly fees: readonly BilledLine[];
  readonly unpriced: readonly BilledLine[];
}

export interface BilledLines extends OtherLines {
  /** Where VAT is a line of its own, it is not the basis of the invoice's sum. */
  readonly basis: VatBasis;
  /** One of each set of identical lines. */
  readonly repeated?: readonly BilledLine[];
  readonly priced: readonly (BilledLine & { readonly price: Price })[];
}

/** One post on the invoice and in the calculation. */
export interface ComparedPost {
  readonly name: string;
  readonly isFee: boolean;
  /** Absent if the invoice has no line for it. */
  readonly billed?: Exact;
  readonly computed: Exact;
}

const MOST_NAMED = 6;

/** A post's seasons, steps and limits are compared together, since invoices part them as they like. */
export const chargeTopic = ({ kind, subject }: Price): string => `${kind.id} ${subject ?? ""}`;

/** The posts that differ by more than the tolerance. */
export function differingPosts(
  { lines }: Invoice,
  { priced, basis }: BilledLines,
  tolerance: Exact,
): ComparedPost[] {
  const computed = lines.map(({ part, charge: { price }, amount }) => ({
    price,
    article: price.name,
    amount: inBasis(amount, part.list, basis).round(2),
  }));
  return groupBy([...priced, ...computed], ({ price }) => chargeTopic(price)).flatMap((post) => {
    const billed = post.filter((line) => priced.includes(line));
    const [{ article, price }] = post as [(typeof post)[number]];
    const [sum, due] = [sumOfLines(billed), sumOfLines(post.slice(billed.length))];
    if (!sum.minus(due).abs().isAbove(tolerance)) return [];
    return [{ name: article, isFee: isFee(price.unit.component), billed: billed[0] && sum, computed: due }];
  });
}

export function differingFinding(posts: readonly ComparedPost[], basis: VatBasis): Finding {
  const described = posts.map(
    ({ name, billed, computed }) =>
      `${name} ${billed ? `är ${formatKronor(billed)}` : "saknas"} mot beräknat ${formatKronor(computed)}`,
  );
  return finding("differing-lines", `${listInWords(described)}, ${vatLabel(basis)}`);
}

function nameLines(lines: readonly BilledLine[]): string {
  return someInWords(lines, MOST_NAMED, ({ article, amount }) => `${article} ${formatKronor(amount)}`);
}

/** Fees that stand several times are a quarter's months, as long as the list gives the invoice's sum. */
export function repeatedLineFindings({ repeated = [], priced }: BilledLines, isSumRight: boolean): Finding[] {
  const isListFee = ({ article }: BilledLine): boolean =>
    priced.some((line) => line.article === article && isFee(line.price.unit.component));
  const doubled = isSumRight ? repeated.filter((line) => !isListFee(line)) : repeated;
  if (doubled.length === 0) return [];
  return [
    finding("repeated-line", `${nameLines(doubled)} står mer än en gång, och inget skiljer raderna åt`),
  ];
}

export const otherLineFindings = ({ fees, unpriced }: OtherLines): Finding[] => [
  ...(unpriced.length > 0
    ? [finding("unpriced-lines", `${nameLines(unpriced)} går inte att kontrollera mot prislistan`)]
    : []),
  ...(fees.length > 0 ? [finding("extra-lines", nameLines(fees))] : []),
];
