import { dayOf } from "../../engine/calendar";
import { FjvError, within } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { formatPercent } from "../../engine/swedish";
import { latestStartedBy } from "../../engine/tariff/price-history";
import type { PriceList } from "../../engine/tariff/price-list";
import type { VatBasis } from "../../engine/vat";
import { networkOf } from "../../functions/shared/network-rises";
import { readYear } from "../../functions/shared/year-terms";
import { readShare } from "../../input/values/numbers";
import { optionsText, typedCell, typedPercent } from "../shared/typed-cell";
import { type Term } from "../sheets/formula";
import type { LiveSheet } from "../sheets/live-sheet";
import { joinOptionTerms, optionTerm } from "../sheets/settings";
import { shareInput, yearInput } from "../sheets/typed-inputs";
import type { Workings } from "../sheets/workings";
import { joinOptions } from "../workbook/corrections";
import type { Building } from "./buildings";

/** The fields that the analyst's jobs share. */
export interface AssumptionForm {
  readonly rise: string;
  /** By network. An empty one follows `rise`. */
  readonly networkRises: Readonly<Record<string, string>>;
  /** The year of the prices in lists that have no date. */
  readonly priceYear: string;
  readonly basis: VatBasis;
  readonly estimates: boolean;
  readonly allowZeros: boolean;
}

export const NO_ASSUMPTIONS: AssumptionForm = {
  rise: "",
  networkRises: {},
  priceYear: "",
  basis: "exkl",
  estimates: false,
  allowZeros: false,
};

/** What the workbook keeps of them. Accepted zeros are a confirmation, which is asked for anew. */
export const KEPT_ASSUMPTIONS = ["rise", "networkRises", "priceYear", "basis", "estimates"] as const;
export const BASES: Record<VatBasis, true> = { exkl: true, inkl: true };

/** A kept rise that is folded away may be last year's, so it is said. */
export function describeRises({ rise, networkRises }: AssumptionForm): string | undefined {
  const typed = [["per år", rise], ...Object.entries(networkRises).map(([name, own]) => [`i ${name}`, own])]
    .filter(([, text]) => text?.trim())
    .map(([where, text = ""]) => `Prisökning ${where} ${text.replace("%", "").trim()} %`);
  return typed.length > 0 ? `Valt under Fler val: ${typed.join(", ")}.` : undefined;
}

export interface Network {
  readonly name: string;
  /** In force on the year's first day. */
  readonly list: PriceList;
}

export interface Assumptions {
  readonly rise: Exact;
  readonly networks: readonly (Network & { readonly rise?: Exact })[];
  readonly priceYear: number;
  readonly basis: VatBasis;
  /** The choices that get no cell in a sheet, as `val`. */
  readonly options: string;
}

/** From a half on, `val` wants a per cent sign. */
const MOST_RISE = 0.4;
const MOST_NETWORK_INPUTS = 20;

export function networksOf(buildings: readonly Building[], year: number): Network[] {
  const picks = new Set(buildings.flatMap(({ list }) => (list instanceof FjvError ? [] : [list])));
  const byName = new Map(
    [...picks].map((picked) => [networkOf(picked), latestStartedBy(picked.history, dayOf(year, 0, 1))]),
  );
  return [...byName]
    .map(([name, list]) => ({ name, list }))
    .sort((a, b) => a.name.localeCompare(b.name, "sv"));
}

export const isUndated = ({ list }: Network): boolean => list.validFrom === undefined;

/** Prices without a date are taken to be today's, or last year's where the budget is for this year or earlier. */
export const usualPriceYear = (year: number): number => Math.min(new Date().getFullYear(), year - 1);

export function readPercent(typed: string, label: string, most: number): Exact | undefined {
  if (!typed.trim()) return undefined;
  const { value } = within(label, () => readShare(typedPercent(typed), "Värdet"));
  if (!value.abs().isAbove(Exact.of(most))) return value;
  throw new FjvError(`${label} anges i procent, och kan vara högst ${formatPercent(Exact.of(most), 0)}.`);
}

export function readAssumptions(
  form: AssumptionForm,
  buildings: readonly Building[],
  year: number,
): Assumptions {
  const priceYear = typedCell(form.priceYear);
  return {
    rise: readPercent(form.rise, "Prisökning", MOST_RISE) ?? Exact.ZERO,
    networks: networksOf(buildings, year).map((network) => ({
      ...network,
      rise: readPercent(form.networkRises[network.name] ?? "", `Prisökning i ${network.name}`, MOST_RISE),
    })),
    priceYear: priceYear === null ? usualPriceYear(year) : readYear(priceYear, "Året för odaterade priser"),
    basis: form.basis,
    options: optionsText({ effekt: form.estimates && "uppskatta", nollor: form.allowZeros && "ja" }),
  };
}

/** A name that `val` cannot hold belongs to a list without a place, which is always the only one. */
const keyFor = (key: string, { name }: Network): string => (/[;=,]/.test(name) ? key : `${key} ${name}`);

/** `prisår` for the networks that are undated in `year`, although they have a dated list in the year that is planned. */
export const earlierPriceYears = (
  { networks, priceYear }: Assumptions,
  buildings: readonly Building[],
  year: number,
): string[] =>
  networksOf(buildings, year)
    .filter((then) => isUndated(then) && networks.some((now) => now.name === then.name && !isUndated(now)))
    .map((network) => `${keyFor("prisår", network)}=${priceYear}`);

export const assumptionOptions = ({ rise, networks, priceYear, options }: Assumptions): string =>
  joinOptions(
    `prisökning=${formatPercent(rise, 10)}`,
    ...networks.map(
      (network) => network.rise && `${keyFor("prisökning", network)}=${formatPercent(network.rise, 10)}`,
    ),
    ...networks.filter(isUndated).map((network) => `${keyFor("prisår", network)}=${priceYear}`),
    options,
  );

export const riseInput = (sheet: LiveSheet, rise: Exact): Term =>
  shareInput(sheet, "Prisökning per år", rise, { most: MOST_RISE });

/** The `val` that follows the sheet's input cells. */
export function assumptionInputs(
  sheet: LiveSheet,
  workings: Workings,
  { rise, networks, priceYear, options }: Assumptions,
  offersNetworks = true,
): Term {
  const usual = workings.input("Prisökning", () => riseInput(sheet, rise));
  const hasInput = (network: Assumptions["networks"][number]): boolean =>
    !!network.rise ||
    (offersNetworks && sheet.isLive && networks.length > 1 && networks.length <= MOST_NETWORK_INPUTS);
  const own = networks.filter(hasInput).map((network) => {
    const limits = { most: MOST_RISE, ifEmpty: usual, hint: "Tomt: som ovan." };
    const share = (): Term => shareInput(sheet, `Prisökning i ${network.name}`, network.rise, limits);
    return optionTerm(keyFor("prisökning", network), workings.input(network.name, share));
  });
  const undated = networks.filter(isUndated);
  const year =
    undated.length > 0 &&
    workings.input("Prisår", () => yearInput(sheet, "Odaterade priser gäller år", priceYear));
  const years = undated.map((network) => optionTerm(keyFor("prisår", network), year));
  return joinOptionTerms(optionTerm("prisökning", usual), ...own, ...years, options);
}
