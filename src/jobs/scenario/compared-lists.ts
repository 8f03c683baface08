import { civilDate, type Day } from "../../engine/calendar";
import { latestStartedBy, newestOf } from "../../engine/tariff/price-history";
import type { PriceList } from "../../engine/tariff/price-list";
import { isSameTariff, sharesAPlace, tariffName } from "../../engine/tariff/tariffs";
import { versionNamed, type Network } from "../networks/networks";
import type { Place } from "../workbook/workbook";
import type { CustomerBase } from "./customer-base";

export interface ComparedLists {
  /** What the customers pay today. */
  readonly current: readonly PriceList[];
  /** Where that stands in the workbook, if it is one own list. */
  readonly currentPlace?: Place;
  /** What the new prices start from: a list for each network, or one for all. */
  readonly proposed: readonly PriceList[];
  /** Those of them that are to change. */
  readonly changing: readonly PriceList[];
  /** Picks the changing list in JUSTERA's `lista=`, if the others are to stay. */
  readonly only?: string;
  /** The year that the new prices are for: that of the newest list, and at least the present one. */
  readonly year: number;
}

export interface Comparing {
  /** Absent for every network. */
  readonly network?: Network;
  /** Absent to start from the current prices. */
  readonly against?: "newest" | PriceList;
  readonly today: Day;
}

const startYear = ({ validFrom }: PriceList): number =>
  validFrom === undefined ? 0 : civilDate(validFrom).year;

export const hasTwoVersions = ({ versions }: Network): boolean => versions.length > 1;

/** The version that the network is to get. Last year's change in one network is no part of this year's in the others. */
function nextVersion(
  network: Network,
  changing: readonly Network[],
  against: Comparing["against"],
): PriceList | undefined {
  if (against !== "newest")
    return (
      against &&
      network.versions.find(
        (list) => list.validFrom === against.validFrom && tariffName(list) === tariffName(against),
      )
    );
  const latest = Math.max(
    ...changing.filter(hasTwoVersions).map(({ versions }) => startYear(newestOf(versions))),
  );
  const newest = newestOf(network.versions);
  return hasTwoVersions(network) && startYear(newest) === latest ? newest : undefined;
}

/** A row that names a version is on it. Otherwise it is the one before the next, or the one in force. */
function currentVersions(
  network: Network,
  next: PriceList | undefined,
  isPicked: boolean,
  today: Day,
): PriceList[] {
  const { versions, namedAs } = network;
  const previous = next && versions[versions.indexOf(next) - 1];
  const used = namedAs.map((named) => {
    if (named.place) return previous ?? latestStartedBy(versions, today);
    const version = versionNamed(network, named);
    return isPicked && version === next ? (previous ?? version) : version;
  });
  return versions.filter((list) => used.includes(list));
}

function nameToPick(list: PriceList, all: readonly PriceList[]): string {
  const isOwn = (place: string): boolean =>
    all.every((other) => other === list || !sharesAPlace(other.places, [place]));
  return list.places.find(isOwn) ?? tariffName(list);
}

export function compareLists(
  { networks, spare, isPicked }: CustomerBase,
  { network, against, today }: Comparing,
): ComparedLists {
  const changing = network ? [network] : networks;
  const moves = networks.map((each) => {
    const isChanging = changing.includes(each);
    const next = isChanging ? nextVersion(each, changing, against) : undefined;
    const current = currentVersions(each, next, isPicked, today);
    const now = newestOf(current);
    if (!isChanging || typeof against !== "object") return { current, isChanging, proposed: next ?? now };
    // Among other networks' lists, another place's list must answer to this network's places.
    const isInPlace = networks.length === changing.length || isSameTariff(against, now);
    return {
      current,
      isChanging,
      proposed: isInPlace ? against : { ...against, places: now.places, customerType: now.customerType },
    };
  });
  const current = [...moves.flatMap((move) => move.current), ...spare];
  const proposed = [...new Set(moves.map((move) => move.proposed))];
  const changed = proposed.filter((list) => moves.some((move) => move.isChanging && move.proposed === list));
  const { source, list } = networks[0]?.namedAs[0]?.chosen ?? {};
  const isInWorkbook =
    current.length === 1 && typeof source === "object" && list?.validFrom === current[0]?.validFrom;
  return {
    current,
    currentPlace: isInWorkbook ? source.place : undefined,
    proposed,
    changing: changed,
    year: Math.max(civilDate(today).year, ...proposed.map(startYear)),
    only: changed[0] && changed.length < proposed.length ? nameToPick(changed[0], proposed) : undefined,
  };
}
