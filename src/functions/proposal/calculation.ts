import type { Day } from "../../engine/calendar";
import { attempt, FjvError, refusal, type FaultFields } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { remembering } from "../../engine/remembering";
import { withPrices } from "../../engine/scenario/adjust";
import { CustomerBase, partsOf, totalOf, type Parts } from "../../engine/scenario/customer-base";
import {
  roundingFault,
  solveGoals,
  type Goals,
  type Solution,
  type Yield,
} from "../../engine/scenario/goals";
import { withProposal } from "../../engine/scenario/remarks";
import { formatNumber, formatPercent } from "../../engine/swedish";
import { printedValue, printedValueBelow } from "../../engine/scenario/printed-price";
import { isFee, priceLabel, rateOf, type Price } from "../../engine/tariff/price";
import { newestOf, type PriceHistory } from "../../engine/tariff/price-history";
import { basePricesOf, type PriceList } from "../../engine/tariff/price-list";
import { tariffName } from "../../engine/tariff/tariffs";
import type { VatBasis } from "../../engine/vat";
import { readPriceTable } from "../../input/price-table/read-price-table";
import { writePriceTable } from "../../input/price-table/write-price-table";
import { ROWS_PER_STEP, stretch, type Steps } from "../../input/steps";
import type { Row } from "../../input/table/table";
import { isSingle } from "../../input/values/argument";
import type { Argument } from "../../input/values/cell";
import { quote } from "../../input/values/text";
import { forScenario, priceOn, type Portfolio } from "../portfolio/calculation";
import { CAPACITY_AFTER } from "../portfolio/new-capacity";
import { priceAfter } from "../portfolio/repricing";
import { chosenVersion } from "../price-lists/adjustment";
import { tariffsInRange } from "../shared/list-range";
import type { PickedList } from "../shared/pick-tariff";
import { pickList } from "../shared/price-list";

export interface ProposalTerms {
  readonly goals: Goals;
  readonly basis: VatBasis;
  /** A changed price's number of decimals in its own unit, or as a supplier prints it. Absent for no rounding. */
  readonly rounding?: number | "printed";
  /** The day from which the changed lists apply. */
  readonly from?: Day;
}

export interface TariffProposal {
  /** The version that is changed. */
  readonly current: PriceList;
  /** `current` itself for a tariff that has no customers, or that `lista=` leaves out. */
  readonly proposed: PriceList;
  readonly customers: number;
  /** Before rounding. Absent where the tariff is left as it is. */
  readonly solution?: Solution;
  /** What the rounded prices give, where they are rounded. */
  readonly rounded?: Yield;
  /** Why PRISFORSLAG refuses it. `proposed` is then the nearest that can be reached. */
  readonly fault?: FjvError;
}

interface Tariff {
  readonly key: string;
  readonly current: PriceList;
  readonly isChanged: boolean;
}

/** More than a cell can hold, and few enough to keep the fractions short. */
const DECIMALS_KEPT = 20;

const named = (fault: FjvError, name: string | undefined, fields?: FaultFields): FjvError =>
  name ? new FjvError(`${name}: ${fault.reason}`, fault.kind, { ...fields, ...fault.fields }) : fault;

const rowFault = ({ customers }: Portfolio, row: Row, fault: FjvError): FjvError =>
  named(fault, `Kunder, rad ${row.number} (${quote(customers.nameOf(row))})`, {
    table: "Kunder",
    row: row.number,
  });

/** No two tariffs have the same places and kind of customer. */
const keyOf = (versions: PriceHistory): string =>
  `${newestOf(versions).places.join()} ${newestOf(versions).customerType}`;

function readTariffs({ options, terms }: Portfolio, priceList: Argument, { revenue }: Goals): Tariff[] {
  const histories = isSingle(priceList) ? [] : tariffsInRange(priceList);
  if (histories.length < 2) {
    const { history } = pickList(priceList, options.lista, { isDated: terms.year !== undefined });
    return [{ key: keyOf(history), current: newestOf(history), isChanged: true }];
  }
  if (options.lista === undefined && revenue && "sum" in revenue) {
    throw refusal(
      'En intäkt i kronor gäller en prislista, men området har flera. Välj en med val "lista=" och dess ort eller namn, eller ange intäkten som en ändring i procent.',
      { problem: "missing", field: "prislista" },
    );
  }
  const only = options.lista === undefined ? undefined : chosenVersion(priceList, options.lista);
  return histories.map((versions) =>
    only && versions.includes(only)
      ? { key: keyOf(versions), current: only, isChanged: true }
      : { key: keyOf(versions), current: newestOf(versions), isChanged: !only },
  );
}

/** The year to price need not lie within the dates of the list that is changed. */
const undated = (list: PriceList): PriceHistory => [{ ...list, validFrom: undefined, validTo: undefined }];

/** Sums each tariff's customers today and on `lists`, which has one for each tariff, or none for one to leave out. */
function* sumCustomers(
  portfolio: Portfolio,
  tariffs: readonly Tariff[],
  lists: readonly (PriceList | undefined)[],
  basis: VatBasis,
): Steps<CustomerBase[]> {
  const { customers, terms } = portfolio;
  const bases = lists.map(() => new CustomerBase());
  const histories = lists.map((list) => list && undated(list));
  const positions = new Map(tariffs.map(({ key }, at) => [key, at]));
  // A row that a built-in list answered for has no `tariff`, and belongs to none in the range.
  const positionOf = remembering(({ tariff }: PickedList) =>
    tariffs.length === 1 ? 0 : ((tariff && positions.get(keyOf(tariff))) ?? -1),
  );
  const add = (row: Row): void => {
    const picked = portfolio.listOf(row);
    const current = forScenario(picked.history, terms);
    const before = priceOn(portfolio, row, current);
    const at = positionOf(picked);
    const proposed = histories[at];
    if (!proposed || before.priced.length === 0) return;
    const paid = partsOf(before.priced, basis);
    const isOnList = current.length === 1 && current[0] === lists[at] && !portfolio.options[CAPACITY_AFTER];
    const after = isOnList ? before : priceAfter({ portfolio, row, before, current, proposed }).cost;
    bases[at]?.add(paid, isOnList ? paid : partsOf(after.priced, basis));
  };
  for (const [index, row] of customers.rows.entries()) {
    if (index % ROWS_PER_STEP === 0) yield index / customers.rows.length;
    const fault = row.kind === "data" && attempt(() => add(row));
    if (fault instanceof FjvError) throw rowFault(portfolio, row, fault);
  }
  return bases;
}

type Rounder = (price: Price) => Exact;

const rounderFor = ({ rounding = DECIMALS_KEPT }: ProposalTerms): Rounder =>
  rounding === "printed" ? printedValue : ({ value }) => value.round(rounding);

function scaledList(list: PriceList, factors: Parts, round: Rounder, from: Day | undefined): PriceList {
  const prices = list.prices.map((price) => {
    const factor = isFee(price.unit.component) ? factors.fixed : factors.variable;
    if (factor.equals(Exact.ONE)) return price;
    return { ...price, value: round({ ...price, value: price.value.times(factor).round(DECIMALS_KEPT) }) };
  });
  return withPrices(list, prices.some((price, at) => price !== list.prices[at]) ? prices : list.prices, from);
}

function yieldOf(base: CustomerBase): Yield {
  const [revenue, costs] = [totalOf(base.onList()), base.exposed().map(totalOf)];
  return {
    revenue,
    fixedShare: revenue.isZero() ? revenue : base.onList().fixed.over(revenue),
    greatestRise: costs.reduce((a, b) => Exact.max(a, b)).minus(Exact.ONE),
  };
}

/** The price-list reader takes a very low or high energy price for a slip, so no function could use such a list. */
function refuseUnreadable(list: PriceList, { reached }: Solution, name: string | undefined): void {
  if (!(attempt(() => readPriceTable(writePriceTable(list))) instanceof FjvError)) return;
  const [dearest] = basePricesOf(list, "energy").sort((a, b) => rateOf(b).compare(rateOf(a)));
  const price = dearest ? ` ${priceLabel({ ...dearest, value: printedValue(dearest) })}` : "";
  const remedy = reached.factors.variable.isBelow(Exact.ONE)
    ? "lågt för en prislista. Sänk fast andel, eller höj intäkten"
    : "högt för en prislista. Sänk intäkten, eller höj fast andel";
  const reason = `Målen ger energipriset${price}, vilket är orimligt ${remedy}.`;
  throw named(refusal(reason, { problem: "unlikely", field: "fast andel" }), name);
}

function describeSolution({ wanted, reached, withoutCap }: Solution, rounded: Yield | undefined): string {
  const { fixed, variable } = reached.factors;
  const share = formatPercent((rounded ?? reached).fixedShare, 2);
  const heldBack = withoutCap ? `, mot målet ${formatPercent(wanted.fixedShare, 2)} som taket hindrar` : "";
  return `Fast och Effekt × ${formatNumber(fixed, 6)}, Energi och Flöde × ${formatNumber(variable, 6)}${rounded ? ", avrundat" : ""}. Fast andel ${share}${heldBack}.`;
}

/**
 * New prices for each tariff in `priceList`, which `portfolio` was read with. Each meets the goals on its own
 * customers. A row that cannot be priced is thrown, while goals that conflict come back as data.
 */
export function* proposePrices(
  portfolio: Portfolio,
  priceList: Argument,
  terms: ProposalTerms,
): Steps<TariffProposal[]> {
  const { goals, basis, rounding, from } = terms;
  const tariffs = readTariffs(portfolio, priceList, goals);
  const toChange = tariffs.map(({ current, isChanged }) => (isChanged ? current : undefined));
  const middle = rounding === undefined ? 1 : 0.4;
  const bases = yield* stretch(sumCustomers(portfolio, tariffs, toChange, basis), 0, middle);
  if (bases.every(({ count }) => count === 0)) {
    throw refusal(
      "Ingen kund hör till den prislista som ska ändras. Kontrollera kundtabellen och dess kolumn Prislista.",
      {
        problem: "missing",
        table: "Kunder",
      },
    );
  }
  const nameOf = (list: PriceList): string | undefined => (tariffs.length > 1 ? tariffName(list) : undefined);
  const solved = tariffs.map(({ current }, at) => {
    const base = bases[at] as CustomerBase;
    if (base.count === 0) return undefined;
    const solution = attempt(() => solveGoals(base, goals));
    if (solution instanceof FjvError) throw named(solution, nameOf(current));
    return solution;
  });
  const listsBy = (roundAt: (at: number) => Rounder): (PriceList | undefined)[] =>
    tariffs.map(
      ({ current }, at) => solved[at] && scaledList(current, solved[at].reached.factors, roundAt(at), from),
    );
  const check = (lists: readonly (PriceList | undefined)[], start: number): Steps<CustomerBase[]> =>
    stretch(sumCustomers(portfolio, tariffs, lists, basis), start, start + 0.3);
  let lists = listsBy(() => rounderFor(terms));
  let checked = rounding === undefined ? undefined : yield* check(lists, middle);
  const passesCap = (checked ?? []).map(
    (base) => base.count > 0 && goals.cap !== undefined && yieldOf(base).greatestRise.isAbove(goals.cap),
  );
  // A cap is a promise to the customers, so printed prices that would pass it are rounded down.
  if (rounding === "printed" && passesCap.includes(true)) {
    lists = listsBy((at) => (passesCap[at] ? printedValueBelow : printedValue));
    checked = yield* check(lists, 0.7);
  }
  return tariffs.map(({ current }, at): TariffProposal => {
    const [solution, list] = [solved[at], lists[at]];
    if (!solution || !list) return { current, proposed: current, customers: 0 };
    refuseUnreadable(list, solution, nameOf(current));
    const rounded = checked?.[at] && yieldOf(checked[at]);
    const fault = solution.unmet ?? (rounded && roundingFault(solution, rounded, goals));
    return {
      current,
      proposed: { ...list, source: withProposal(list.source, describeSolution(solution, rounded)) },
      customers: bases[at]?.count ?? 0,
      solution,
      rounded,
      fault: fault && named(fault, nameOf(current)),
    };
  });
}
