/** Reference rates as typed, in per cent, by the ISO date on which their half-year starts. */
export type TypedRates = Readonly<Record<string, string>>;

/** As the workbook keeps them, format 1: `{"format":1,"rates":{"2027-01-01":"2"}}`. */
export const RATES_SETTING = "fjv.referensranta";
const FORMAT = 1;

const filledIn = (rates: object): TypedRates =>
  Object.fromEntries(Object.entries(rates).filter(([, rate]) => typeof rate === "string" && rate.trim()));

export const storeRates = (rates: TypedRates): string =>
  JSON.stringify({ format: FORMAT, rates: filledIn(rates) });

/** No rates for a setting that is absent, damaged or newer; the pane then asks for them. */
export function restoreRates(stored: string | undefined): TypedRates {
  try {
    const { format, rates } = JSON.parse(stored ?? "") as Record<string, unknown>;
    return format === FORMAT && typeof rates === "object" && rates ? filledIn(rates) : {};
  } catch {
    return {};
  }
}
