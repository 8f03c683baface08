import { WINTER_MONTHS } from "../calendar";
import { describeEstimate } from "../capacity/describe";
import { formatCapacity } from "../capacity/rule";
import { Exact } from "../exact";
import { assumption, distinctNotes, warning, type Note } from "../note";
import { rememberingWeakly } from "../remembering";
import { formatPercent, listInWords, monthName } from "../swedish";
import { ageNotes, listNotes } from "../tariff/list-notes";
import { isSeasonal } from "../tariff/price";
import type { PriceList } from "../tariff/price-list";
import { describeRise, raisedBy } from "./price-rise";
import { STANDARD_WINTER_SHARE, valueIn } from "./profile";
import { givenCapacity, sliceNotes } from "./slices";
import type { YearCost } from "./year-cost";

/** A winter month at 0 may be meant, but it may be an empty cell too. */
function zeroNotes({ request: { use, allowZeros } }: YearCost): Note[] {
  if (allowZeros || use.spread || !WINTER_MONTHS.some((month) => valueIn(use.months, month).isZero()))
    return [];
  const zeros = WINTER_MONTHS.filter((month) => valueIn(use.months, month).isZero()).sort((a, b) => a - b);
  return [
    warning(
      `Förbrukningen är 0 för ${listInWords(zeros.map(monthName))}. Kontrollera att cellen inte är tom.`,
    ),
  ];
}

const riseNotes = rememberingWeakly((list: PriceList): Note[] => {
  const raised = raisedBy(list);
  return raised ? [assumption(describeRise(raised))] : [];
});

/** By how much the prices were raised, or else that they may be outdated. */
export function yearAgeNotes({ priced }: YearCost): Note[] {
  const { list, months } = priced.at(-1)?.slice ?? {};
  const last = months?.at(-1)?.time.period?.last;
  if (!list || last === undefined) return [];
  if (priced.length === 1 && raisedBy(list)) return riseNotes(list);
  const rises = priced.length > 1 ? distinctNotes(priced.flatMap(({ slice }) => riseNotes(slice.list))) : [];
  return raisedBy(list) ? rises : [...rises, ...ageNotes(list, last)];
}

function assumptions({ request: { use, flow }, estimate, priced }: YearCost): Note[] {
  const winterShare = formatPercent(use.spread?.winterShare ?? STANDARD_WINTER_SHARE);
  const charges = priced.flatMap((part) => part.charges);
  const texts = [
    use.spread &&
      `Förbrukningen är fördelad på månader efter standardprofilen, med ${winterShare} i november–mars.`,
    estimate &&
      `Effekten är uppskattad till ${describeEstimate(estimate)}. Förbrukningen räknas som ett normalår; det debiterade värdet står på fakturan.`,
    flow instanceof Exact &&
      charges.some(
        ({ price, explain }) =>
          price.unit.quantity === "m³" && (isSeasonal(price) || explain || priced.length > 1),
      ) &&
      "Flödet är fördelat på månader som energin.",
    priced.some(({ slice }) => slice.months.some(({ time }) => time.shareOfMonth.isBelow(Exact.ONE))) &&
      "En månad där priserna ändras delas efter antalet dagar.",
  ];
  return texts.flatMap((text) => (text ? [assumption(text)] : []));
}

/** All that a year's cost rests on, for a specification. */
export function yearNotes(cost: YearCost): Note[] {
  const { flow } = cost.request;
  const pricesFlow = cost.priced.some(({ charges }) =>
    charges.some(({ price }) => price.unit.quantity === "m³"),
  );
  const hasUnusedFlow = flow instanceof Exact && !flow.isZero() && !pricesFlow;
  return distinctNotes([
    ...assumptions(cost),
    ...cost.priced.flatMap(({ slice }) => [...listNotes(slice.list), ...sliceNotes(slice)]),
    ...(hasUnusedFlow
      ? [warning("Prislistan har inget flödespris, så angivet flöde påverkar inte beloppet.")]
      : []),
    ...zeroNotes(cost),
    ...yearAgeNotes(cost),
  ]);
}

function capacityComment({ estimate, list, priced }: YearCost): string {
  const { unit } = list.capacityRule;
  if (estimate) {
    const category = estimate.category?.name ? ` (${estimate.category.name})` : "";
    return `Effekten är uppskattad till ${formatCapacity(estimate.value, unit)}${category}.`;
  }
  for (const { slice } of priced) {
    const given = givenCapacity(slice);
    if (given && slice.capacity !== given && slice.capacity?.isAbove(given))
      return `Effekten är höjd till prislistans lägsta, ${formatCapacity(slice.capacity, unit)}.`;
  }
  return "";
}

/** What is particular to this customer, for its row in a table. */
export function yearComments(cost: YearCost): string[] {
  if (cost.priced.length === 0) return [];
  const comments = [capacityComment(cost)];
  for (const { text } of zeroNotes(cost)) comments.push(text);
  for (const { text } of yearAgeNotes(cost)) comments.push(text);
  return comments;
}
