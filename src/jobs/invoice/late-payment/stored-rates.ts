import { FjvError } from "../../../engine/error";
import { Exact } from "../../../engine/exact";
import { formatPercent } from "../../../engine/swedish";
import { readRate } from "../../../input/rates/reference-rate";
import { typedPercent } from "../../shared/typed-cell";

/** Reference rates as typed, in per cent, by the ISO date on which their half-year starts. */
export type TypedRates = Readonly<Record<string, string>>;

/** As the workbook keeps them, format 1: `{"format":1,"rates":{"2027-01-01":"2"}}`. */
export const RATES_SETTING = "fjv.referensranta";
const FORMAT = 1;

const filledIn = (rates: object): TypedRates =>
  Object.fromEntries(Object.entries(rates).filter(([, rate]) => typeof rate === "string" && rate.trim()));

export const storeRates = (rates: TypedRates): string =>
  JSON.stringify({ format: FORMAT, rates: filledIn(rates) });

const [ADDED_POINTS, LEAST_PERCENT] = [Exact.ratio(8, 100), Exact.ratio(1, 1000)];

/** The rate goes into every later claim, so the whole interest, or a share such as 0,02, must not pass for it. */
export function readTypedRate(typed: string): Exact {
  const rate = readRate(typedPercent(typed), true);
  if (!rate.isBelow(ADDED_POINTS))
    throw new FjvError(
      `${formatPercent(rate)} ser ut att vara hela dröjsmålsräntan. Skriv räntan utan tillägget på åtta procentenheter.`,
    );
  if (!rate.isZero() && rate.abs().isBelow(LEAST_PERCENT))
    throw new FjvError(`${formatPercent(rate, 3)} ser ut att vara en andel. Skriv räntan i procent, som 2.`);
  return rate;
}

/** No rates for a setting that is absent, damaged or newer; the pane then asks for them. */
export function restoreRates(stored: string | undefined): TypedRates {
  try {
    const { format, rates } = JSON.parse(stored ?? "") as Record<string, unknown>;
    return format === FORMAT && typeof rates === "object" && rates ? filledIn(rates) : {};
  } catch {
    return {};
  }
}
