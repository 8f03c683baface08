import { FjvError } from "../../engine/error";
import { priceHistoryOf, type PriceHistory } from "../../engine/tariff/price-history";
import type { PriceList } from "../../engine/tariff/price-list";
import { isSameTariff, sharesAPlace, tariffName } from "../../engine/tariff/tariffs";
import { readPriceLists } from "../../functions/shared/price-list";
import { listArgument } from "../sheets/sources";
import type { NamedList } from "./find-list";

/** One tariff that customers are on. */
export interface Network {
  /** The same for as long as the tariff has the same versions. */
  readonly key: string;
  readonly versions: PriceHistory;
  readonly namedAs: readonly NamedList[];
}

const readVersions = ({ chosen }: NamedList): PriceHistory =>
  priceHistoryOf(readPriceLists(listArgument(chosen.history)));

const overlap = (a: Network, b: Network): boolean =>
  a !== b && a.versions.some((list) => b.versions.some((other) => isSameTariff(list, other)));

/** One of a list's places may have got prices of its own, and each then keeps only those that it is used for. */
function narrow(network: Network): Network {
  const used = network.namedAs.flatMap(({ chosen, place }) =>
    place ? [place] : sharesAPlace(chosen.list.places, [chosen.key]) ? [chosen.key] : chosen.list.places,
  );
  const versions = network.versions.map((list) => {
    const places = list.places.filter((place) => sharesAPlace(used, [place]));
    return places.length === list.places.length ? list : { ...list, places, name: places.join(", ") };
  });
  return { ...network, versions };
}

/** The tariffs behind these names, such that one range can hold them all and keep them apart. */
export function gatherNetworks(names: readonly NamedList[]): Network[] {
  const found = new Map<string, Network>();
  for (const named of names) {
    const versions = readVersions(named);
    const key = versions.map((list) => [tariffName(list), list.validFrom, list.places].join()).join();
    found.set(key, { key, versions, namedAs: [...(found.get(key)?.namedAs ?? []), named] });
  }
  const networks = [...found.values()].map((network, _, all) =>
    all.some((other) => overlap(network, other)) ? narrow(network) : network,
  );
  const rivals = networks.filter((network) => networks.some((other) => overlap(network, other)));
  if (rivals.length === 0) return networks;
  const [one, another] = rivals.map(({ namedAs }) => tariffName((namedAs[0] as NamedList).chosen.list));
  throw new FjvError(
    `”${one}” och ”${another}” går inte att skilja åt. Ge listorna olika Orter eller Kundtyp, eller använd bara en av dem.`,
  );
}

export const versionNamed = ({ versions }: Network, { chosen }: NamedList): PriceList =>
  versions.find(({ validFrom }) => validFrom === chosen.list.validFrom) as PriceList;
