import { Exact } from "../exact";
import type { Note } from "../note";
import { capitalised, formatNumber, monthsLabel } from "../swedish";
import { levelLabel } from "../tariff/levels";
import { isSeasonal, priceLabelWithTime, seasonalName, type Component } from "../tariff/price";
import type { PriceList } from "../tariff/price-list";
import { vatLabel, type VatBasis } from "../vat";
import type { Charge } from "../charges/charges";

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
}

export interface Statement {
  readonly basis: VatBasis;
  readonly lines: readonly StatementLine[];
  readonly totals: readonly StatementLine[];
  readonly notes: readonly Note[];
}

export const QUANTITY_UNITS: Readonly<Record<Component, string>> = {
  fixed: "år",
  capacity: "kW",
  energy: "kWh",
  flow: "m³",
};

export const sumLine = (post: string, amount: Exact, explanation = ""): StatementLine => ({
  post,
  label: post,
  amount,
  explanation,
});

export function chargeHeading({ price }: Charge): Pick<StatementLine, "post" | "label"> {
  return { post: price.name, label: seasonalName(price) };
}

function scopeOf({ price, band }: Charge, list: PriceList): string {
  if (band?.from) {
    const from = formatNumber(band.from);
    return band.to ? `, steget ${from}–${formatNumber(band.to)} kW` : `, steget över ${from} kW`;
  }
  return price.levelFrom ? `, ${levelLabel(list, price.levelFrom)}` : "";
}

/** The price as the list prints it, with its season and level. `basis` is that of the statement. */
export function describePrice(charge: Charge, list: PriceList, basis: VatBasis): string {
  const { price } = charge;
  const season = isSeasonal(price) ? `${capitalised(monthsLabel(price.months))}: ` : "";
  const vat = basis === list.vatBasis ? "" : ` ${vatLabel(list.vatBasis)}`;
  return `${season}${priceLabelWithTime(price)}${vat}${scopeOf(charge, list)}`;
}

export const sumOfLines = (lines: readonly { readonly amount: Exact }[]): Exact =>
  Exact.sum(lines.map((line) => line.amount));
