import { daysIn, lengthOf, monthContaining, type Period } from "../calendar";
import type { Charge } from "../charges/kind";
import { Exact } from "../exact";
import type { Note } from "../note";
import { capitalised, formatNumber, monthsLabel } from "../swedish";
import { levelLabel } from "../tariff/levels";
import {
  isFee,
  isSeasonal,
  priceLabel,
  priceLabelWithTime,
  rateOf,
  seasonalName,
  signedValue,
  type Price,
} from "../tariff/price";
import { inBasis, vatLabel, type VatBasis } from "../vat";
import { accruesByDay, type MonthPart } from "./timeline";
import type { Slice } from "./usage";

/** A row of a specification or an invoice. Where it has a quantity, quantity × unit price is its amount. */
export interface StatementLine {
  readonly post: string;
  /** The post with its season, to tell rows of one name apart. */
  readonly label: string;
  readonly quantity?: Exact;
  readonly unit?: string;
  readonly unitPrice?: Exact;
  readonly amount: Exact;
  readonly explanation: string;
  /** With the price as the list prints it: `18 kW × 1 700 kr/år ÷ 12`. */
  readonly formula?: string;
  /** The measured value and its limit, where the quantity rests on them. */
  readonly basedOn?: string;
}

export interface Statement {
  readonly basis: VatBasis;
  readonly lines: readonly StatementLine[];
  readonly totals: readonly StatementLine[];
  readonly notes: readonly Note[];
}

export const sumLine = (post: string, amount: Exact, explanation = ""): StatementLine => ({
  post,
  label: post,
  amount,
  explanation,
});

export const sumOfLines = (lines: readonly { readonly amount: Exact }[]): Exact =>
  Exact.sum(lines.map((line) => line.amount));

/** The time that a fee is paid for. */
interface FeeTime {
  readonly quantity: Exact;
  readonly unit: string;
  /** `1 mån`, `10/30 mån` or `31 dygn` */
  readonly words: string;
  /** What the price is multiplied by: ` ÷ 12` or ` × 31/365`. */
  readonly factor: string;
}

const daysOf = ({ period, shareOfYear }: MonthPart): number =>
  period ? lengthOf(period) : shareOfYear.times(Exact.of(365)).toNumber();
const bracketed = (terms: readonly string[]): string =>
  terms.length > 1 ? `(${terms.join(" + ")})` : terms.join("");

function timeByDay(times: readonly MonthPart[]): FeeTime {
  const daysByYearLength = new Map<number, number>();
  for (const time of times) {
    const year = Exact.of(daysOf(time)).over(time.shareOfYear).toNumber();
    daysByYearLength.set(year, (daysByYearLength.get(year) ?? 0) + daysOf(time));
  }
  const days = times.reduce((sum, time) => sum + daysOf(time), 0);
  const factor = ` × ${bracketed([...daysByYearLength].map(([year, own]) => `${own}/${year}`))}`;
  return { quantity: Exact.of(days), unit: "dygn", words: `${formatNumber(Exact.of(days))} dygn`, factor };
}

function timeByMonth(times: readonly MonthPart[], { unit }: Price): FeeTime {
  const quantity = Exact.sum(times.map((time) => time.shareOfMonth));
  const broken = times
    .filter((time) => time.shareOfMonth.isBelow(Exact.ONE))
    .map((time) => time.period as Period);
  const whole = times.length - broken.length;
  const terms = quantity.equals(quantity.round(0))
    ? [formatNumber(quantity)]
    : [
        ...(whole ? [String(whole)] : []),
        ...broken.map((days) => `${lengthOf(days)}/${daysIn(monthContaining(days.first))}`),
      ];
  const count = quantity.equals(Exact.ONE) ? "" : ` × ${bracketed(terms)} mån`;
  return {
    quantity,
    unit: "mån",
    words: `${terms.join(" + ")} mån`,
    factor: `${unit.isMonthly ? "" : " ÷ 12"}${count}`,
  };
}

function feeTime({ list, months, usage }: Slice, price: Price): FeeTime {
  const times = months.map(({ time }) => time);
  if (usage.isYear && months.length === usage.months.length && !price.unit.isMonthly)
    return { quantity: Exact.ONE, unit: "år", words: "", factor: "" };
  return accruesByDay(list, price) ? timeByDay(times) : timeByMonth(times, price);
}

function formulaFor({ price, quantity }: Charge, time: FeeTime | undefined): string {
  const { unit } = price;
  const label = priceLabel({ ...price, value: signedValue(price) });
  if (unit.component === "fixed") return `${label}${time?.factor}`;
  const amount = `${formatNumber(quantity.over(unit.size), 6)} ${unit.per}`;
  if (!time) return `${amount} × ${label}`;
  const [figure] = label.split(` ${unit.symbol}`);
  return `${amount} × ${figure} ${unit.symbol.split("/")[0]}/${unit.isMonthly ? "mån" : "år"}${time.factor}`;
}

/** A charge as quantity × price. `when` names the slice, where there are several. */
export function chargeLine(
  charge: Charge,
  slice: Slice,
  amount: Exact,
  basis: VatBasis,
  when?: string,
): StatementLine {
  const { price } = charge;
  const { list } = slice;
  const { component } = price.unit;
  const time = isFee(component) ? feeTime(slice, price) : undefined;
  const rate = time ? rateOf(price).times(slice.feeShare(price)) : rateOf(price);
  const counted =
    component === "fixed" && time ? time : { quantity: charge.quantity, unit: price.unit.quantity };
  const basedOn = charge.explain?.();
  const isStep = list.levelType === "trappa" && price.kind.isBase && basedOn;
  const vat = basis === list.vatBasis ? "" : ` ${vatLabel(list.vatBasis)}`;
  return {
    post: price.name,
    label: when ? `${seasonalName(price)}, ${when}` : seasonalName(price),
    quantity: counted.quantity,
    unit: counted.unit,
    unitPrice: inBasis(counted === time ? rate.over(time.quantity) : rate, list, basis),
    amount: inBasis(amount, list, basis).round(2),
    explanation: [
      when ? `${capitalised(when)}. ` : "",
      isSeasonal(price) ? `${capitalised(monthsLabel(price.months))}: ` : "",
      priceLabelWithTime(price) + vat,
      price.levelFrom && !isStep ? `, ${levelLabel(list, price.levelFrom)}` : "",
      basedOn ? `, ${basedOn}` : "",
      time?.words ? `, för ${time.words}` : "",
    ].join(""),
    formula: formulaFor(charge, time) + vat,
    basedOn,
  };
}
