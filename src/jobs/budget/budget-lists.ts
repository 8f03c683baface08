import { addMonths, civilDate, dayOf, type Day } from "../../engine/calendar";
import { Exact } from "../../engine/exact";
import { priceListOf } from "../../engine/tariff/levels";
import { latestStartedBy, newestOf, type PriceHistory } from "../../engine/tariff/price-history";
import { titleOf, type PriceList } from "../../engine/tariff/price-list";
import { sharesAPlace, tariffName } from "../../engine/tariff/tariffs";
import type { Network } from "../networks/networks";

/** A network's prices during the budget year. */
export interface BudgetTariff {
  readonly network: Network;
  /** Picks it, with all its versions, in a column Prislista. */
  readonly name: string;
  readonly versions: PriceHistory;
  /** Set if the last version is the one before it with the uplift, since the real one is not known. */
  readonly upliftedFrom?: Day;
}

/** The first day in the year without known prices. Prices are taken to hold for a year, unless the list has an end. */
function firstUnknownDay({ validFrom, validTo }: PriceList, year: number): Day | undefined {
  const [first, last] = [dayOf(year, 0, 1), dayOf(year, 11, 31)];
  if (validTo !== undefined) return validTo < last ? Math.max(validTo + 1, first) : undefined;
  if (validFrom === undefined) return first;
  return civilDate(validFrom).year < year ? Math.max(addMonths(validFrom, 12), first) : undefined;
}

const uplifted = (list: PriceList, from: Day, uplift: Exact): PriceList =>
  priceListOf({
    ...list,
    id: undefined,
    name: `${titleOf(list)} (framskriven)`,
    validFrom: from,
    validTo: undefined,
    prices: list.prices.map((price) => ({ ...price, value: price.value.times(Exact.ONE.plus(uplift)) })),
    source: undefined,
    conditions: [],
    remarks: [],
  });

export function budgetTariffs(networks: readonly Network[], year: number, uplift: Exact): BudgetTariff[] {
  return networks.map((network) => {
    const all = network.versions;
    const [first, last] = [dayOf(year, 0, 1), dayOf(year, 11, 31)].map((day) =>
      latestStartedBy(all, day),
    ) as [PriceList, PriceList];
    const known = all.slice(all.indexOf(first), all.indexOf(last) + 1);
    const upliftedFrom = firstUnknownDay(last, year);
    const versions = upliftedFrom === undefined ? known : [...known, uplifted(last, upliftedFrom, uplift)];
    const isOwn = (place: string): boolean =>
      networks.every((other) => other === network || !sharesAPlace(newestOf(other.versions).places, [place]));
    const place = last.places.find(isOwn);
    if (place) return { network, name: place, versions, upliftedFrom };
    // A name picks only the versions that have it.
    const name = last.places[0] ? `${last.places[0]} ${last.customerType}` : tariffName(last);
    return { network, name, versions: versions.map((list) => ({ ...list, name })), upliftedFrom };
  });
}
