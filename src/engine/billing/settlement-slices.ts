import { wholeMonth, type Month } from "../calendar";
import { billedCapacity, inListUnit } from "../capacity/billed-capacity";
import { needsOf } from "../charges";
import { isCharged } from "../charges/kind";
import { isRunningTotal, type Measures } from "../charges/measures";
import { refusal, type FjvError } from "../error";
import { Exact } from "../exact";
import { monthLabel } from "../swedish";
import { levelFor, levelWith } from "../tariff/levels";
import { isFee, rateOf, type Price } from "../tariff/price";
import { segmentsOf, type PriceHistory } from "../tariff/price-history";
import type { Level } from "../tariff/price-list";
import { refuseMistakenUnit } from "./capacity-unit";
import { requireFlow } from "./flow";
import { monthParts, type MonthPart } from "./timeline";
import type { Slice, Usage, UsedMonth } from "./usage";

/** What was billed, or what was later read, with a value for each of the request's months. */
export interface SettlementSide {
  readonly name: string;
  readonly energy: readonly Exact[];
  readonly flow?: readonly (Exact | undefined)[];
  readonly measures: Measures;
}

export interface SettlementRequest {
  readonly months: readonly Month[];
  readonly estimated: SettlementSide;
  readonly actual: SettlementSide;
  readonly capacity?: Exact;
  readonly capacityHasUnit?: boolean;
  readonly yearlyUse?: Exact;
  readonly allowZeros: boolean;
}

const noFees = (): Exact => Exact.ZERO;

const needsOption = (why: string, field: string): FjvError =>
  refusal(`${why} Ange ${field} i val, som "${field}=…".`, { problem: "missing", field });

/** The month's prices that follow the use. Those on flow alone count only where both sides have it. */
function pricesToSettle({ prices }: Level, { monthOfYear }: MonthPart, request: SettlementRequest): Price[] {
  const own = prices.filter(({ unit, months }) => !isFee(unit.component) && months.includes(monthOfYear));
  if (request.estimated.flow && request.actual.flow) return own;
  const ratio = own.find((price) => price.kind.id === "flowRatio" && isCharged(price));
  if (!ratio) return own.filter(({ unit }) => unit.quantity !== "m³");
  throw refusal(
    `${ratio.name} beror på både kWh och m³. Ange preliminärt och verkligt som tabeller med Månad, kWh och m³.`,
    { problem: "missing", field: "flöde" },
  );
}

const isSamePrice = (a: Price, b: Price | undefined): boolean =>
  a.name === b?.name && rateOf(a).equals(rateOf(b));

/** The level is asked for only where it matters to these prices. */
function levelToSettle(time: MonthPart, request: SettlementRequest, usage: Usage): Level {
  const { list } = time;
  const { capacity: given, capacityHasUnit, yearlyUse } = request;
  if (list.levelBy === "effekt" ? given : yearlyUse) {
    if (given && !capacityHasUnit) refuseMistakenUnit(list, given, usage);
    const capacity =
      given && billedCapacity(list, inListUnit(list, given, capacityHasUnit), "Rätta den i val.");
    const level = levelFor(list, capacity, yearlyUse);
    return levelWith(level.from, pricesToSettle(level, time, request));
  }
  const [first = [], ...others] = list.levels.map((level) => pricesToSettle(level, time, request));
  const differing = others.flatMap((prices) => [
    ...first.filter((price) => !prices.some((other) => isSamePrice(price, other))),
    ...prices.filter((price) => !first.some((other) => isSamePrice(price, other))),
  ]);
  if (!differing[0]) return levelWith(undefined, first);
  throw needsOption(`Priset för ${differing[0].name} beror på nivån.`, list.levelBy ?? "årsförbrukning");
}

function refuseUnsettled(
  { list }: MonthPart,
  { prices }: Level,
  { months, yearlyUse }: SettlementRequest,
): void {
  const rebate = prices.find((price) => price.kind.id === "volumeRebate" && isCharged(price));
  if (!rebate) return;
  const needs = needsOf([{ ...list, levelBy: undefined, prices: [rebate] }]);
  if (needs.includes("årsförbrukning") && !yearlyUse)
    throw needsOption(`${rebate.name} beror på årets förbrukning.`, "årsförbrukning");
  const last = Math.max(...months);
  const gap = months.find((month) => month < last && !months.includes(month + 1));
  if (!needs.some(isRunningTotal) || gap === undefined) return;
  throw refusal(
    `${rebate.name} beror på årets förbrukning hittills, men ${monthLabel(gap + 1)} saknas. Ta med alla månader i följd.`,
    {
      problem: "missing",
      field: "månad",
    },
  );
}

/** For each of the request's months, a slice for each list in force, with the prices that a settlement bears on. */
export function settledSlices(
  history: PriceHistory,
  request: SettlementRequest,
  side: SettlementSide,
): Slice[][] {
  const used = request.months.map((month, at) =>
    segmentsOf(history, wholeMonth(month))
      .flatMap((segment) => monthParts(segment))
      .map((time) => ({
        at,
        month,
        time,
        measuredIn: time.monthOfYear,
        energy: (side.energy[at] as Exact).times(time.shareOfMonth),
        capacity: request.capacity,
      })),
  );
  const months = used.flat().sort((a, b) => a.month - b.month);
  const flowIn = (own: UsedMonth): Exact => {
    const { at, month } = months.find(({ time }) => time === own.time) as (typeof months)[number];
    const name = `${side.name} flöde för ${monthLabel(month)}`;
    return requireFlow(side.flow?.[at], own.energy, request.allowZeros, name).times(own.time.shareOfMonth);
  };
  const usage: Usage = {
    months,
    isYear: false,
    capacityIn: request.capacityHasUnit ? "kW" : "bare",
    yearlyUse: request.yearlyUse,
    flowIn,
    measures: side.measures,
  };
  return used.map((parts) =>
    parts.map((month) => {
      const level = levelToSettle(month.time, request, usage);
      refuseUnsettled(month.time, level, request);
      return { list: month.time.list, level, capacity: undefined, months: [month], usage, feeShare: noFees };
    }),
  );
}
