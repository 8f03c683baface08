import { civilDate, type Day } from "../calendar";
import { Exact } from "../exact";
import { assumption, warning, type Note } from "../note";
import { isoDate } from "../swedish";
import { vatLabel } from "../vat";
import { priceLabel, rateOf, seasonalName } from "./price";
import { basePricesOf, titleOf, type PriceList } from "./price-list";

/** Kronor a kWh. Outside these, öre and kronor have probably been mixed up. */
const LEAST_LIKELY_RATE = Exact.ratio(5, 100);
const MOST_LIKELY_RATE = Exact.of(5);

/** The list, its date and its VAT basis in one phrase. */
export function describeList(list: PriceList): string {
  const from = list.validFrom ? `gäller från ${isoDate(list.validFrom)}` : "odaterad";
  return `${titleOf(list)} (${from}, priser ${vatLabel(list.vatBasis)})`;
}

/** Why the list may be outdated on that day, if it may. */
export function outdatedReason({ validFrom }: PriceList, day: Day): string | undefined {
  const { year } = civilDate(day);
  return validFrom !== undefined && year > civilDate(validFrom).year
    ? `priserna ses över varje år, och perioden ligger i ${year}`
    : undefined;
}

export function ageNotes(list: PriceList, day: Day): Note[] {
  const reason = outdatedReason(list, day);
  return reason ? [warning(`Prislistan kan vara inaktuell: ${reason}.`)] : [];
}

/** What every result from this list shows. */
export function listNotes(list: PriceList): Note[] {
  const odd = basePricesOf(list, "energy").filter(
    (price) => rateOf(price).isBelow(LEAST_LIKELY_RATE) || rateOf(price).isAbove(MOST_LIKELY_RATE),
  );
  return [
    ...(list.customerType === "småhus"
      ? [assumption("Fastigheten är ett småhus, som prislistan kräver.")]
      : []),
    ...odd.map((price) =>
      warning(
        `${seasonalName(price)} har ett ovanligt pris, ${priceLabel(price)}. Kontrollera värdet och enheten.`,
      ),
    ),
    ...list.remarks.map(warning),
  ];
}
