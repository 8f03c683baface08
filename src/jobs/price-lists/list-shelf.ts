import { CATALOGUE } from "../../catalogue";
import { FjvError } from "../../engine/error";
import { titleOf, type PriceList } from "../../engine/tariff/price-list";
import { isSameTariff, sharesAPlace } from "../../engine/tariff/tariffs";
import { writePriceTable } from "../../input/price-table/write-price-table";
import type { ListSource, TableSource } from "../sheets/sources";
import type { Stamp } from "../sheets/plan";
import { stampOf } from "../workbook/stamps";
import { joinOwnLists, stackLists, type OwnList } from "./own-lists";

export interface ChosenList {
  readonly key: string;
  /** This version alone, for a year. */
  readonly source: ListSource;
  readonly list: PriceList;
  /** With the earlier and later versions for its place, own or built in, for anything that has dates. */
  readonly history: string | TableSource;
}

/** A line in a picker. */
export interface ListOption {
  readonly key: string;
  readonly title: string;
  readonly isOwn: boolean;
  readonly places: readonly string[];
  /** To search by; empty if unknown. */
  readonly supplier: string;
}

/** Every list that the pane can offer. */
export interface ListShelf {
  readonly own: readonly OwnList[];
  readonly options: readonly ListOption[];
  /** The argument for a table whose rows name their lists, own or built in. Nothing while no own list has a place. */
  readonly allOwn?: TableSource;
  /** Changes when a list is added or removed, or gets other dates, places or customers, but not with a price. */
  readonly stamp: Stamp;
  /** The same object each time, until the workbook's lists change. */
  readonly find: (key: string) => ChosenList | FjvError | undefined;
}

export type ReadableList = OwnList & { readonly list: PriceList };

interface Version {
  readonly list: PriceList;
  readonly own?: OwnList;
}

export const isReadable = (own: OwnList): own is ReadableList => !(own.list instanceof FjvError);

/** The built-in list of which this is an unchanged copy, kept as the version before an own one. */
function originalOf({ list }: OwnList): PriceList | undefined {
  if (list instanceof FjvError) return undefined;
  const original = CATALOGUE.find(({ id }) => id === list.id);
  const text = (each: PriceList): string => JSON.stringify(writePriceTable(each));
  return original && text(original) === text(list) ? original : undefined;
}

/** A source starts with its supplier. The rest may name other places than the option's. */
const supplierOf = ({ source = "" }: PriceList): string => source.split(":")[0] ?? "";

/** A list without a year is offered under each of its places, since users look for their place. */
const builtInOptions = (): (ListOption & { list: PriceList })[] =>
  CATALOGUE.flatMap((list) => {
    const { id, name, places } = list;
    const common = { list, isOwn: false, supplier: supplierOf(list) };
    return list.validFrom || places.length < 2
      ? [{ ...common, key: id, title: name, places }]
      : places.map((place, index) => ({ ...common, key: index ? place : id, title: place, places: [place] }));
  });

/** One list for each start day: the chosen one, or else an own one before a built-in one. */
function versionsOf(chosen: Version, places: readonly string[], own: readonly ReadableList[]): Version[] {
  const servesPlaces = ({ list, own: other }: Version): boolean =>
    places.length === 0 || list.places.length === 0
      ? other !== undefined && other.rangeName === chosen.own?.rangeName
      : places.every((place) => sharesAPlace(list.places, [place]));
  const local: Version[] = [
    chosen,
    ...own.map((each) => ({ list: each.list, own: each })),
    ...CATALOGUE.map((list) => ({ list })),
  ].filter((version) => version === chosen || servesPlaces(version));
  // Where småhus and övriga have a list each, one for all customers cannot tell which it follows.
  const isDivided = ["småhus", "övriga"].every((type) =>
    local.some(({ list }) => list.customerType === type),
  );
  return local
    .filter(({ list }) => !isDivided || [chosen.list.customerType, "alla"].includes(list.customerType))
    .filter(
      ({ list }, index, all) => all.findIndex((other) => other.list.validFrom === list.validFrom) === index,
    );
}

export const builtInTable = (list: PriceList): TableSource => ({
  rows: writePriceTable(list),
  origin: titleOf(list),
});

function joinVersions(versions: readonly Version[]): TableSource {
  const own = versions.flatMap((version) => version.own ?? []);
  if (own.length === versions.length) return joinOwnLists(own);
  return stackLists(versions.map((version) => version.own?.source ?? builtInTable(version.list)));
}

/** A list without a place would pass for a version of every other, so it stays out. */
function joinForRows(readable: readonly ReadableList[]): TableSource | undefined {
  const own = readable.filter(({ list }) => list.places.length > 0);
  if (own.length === 0) return undefined;
  if (own.some((a) => own.some((b) => !isSameTariff(a.list, b.list)))) return joinOwnLists(own);
  // A range with one tariff would price every row, whatever list the row names.
  const others = CATALOGUE.filter((list) => own.every((each) => !isSameTariff(each.list, list)));
  return stackLists([...own.map(({ source }) => source), ...others.map(builtInTable)]);
}

export function shelveLists(own: readonly OwnList[]): ListShelf {
  const readable = own.filter(isReadable);
  const copies = new Map(own.map((each) => [originalOf(each), each]));
  const builtIn = builtInOptions();
  const found = new Map<string, ChosenList>();

  function choose(key: string, source: ListSource, version: Version, places: readonly string[]): ChosenList {
    const known = found.get(key);
    if (known) return known;
    const versions = versionsOf(version, places, readable);
    const chosen = {
      key,
      source,
      list: version.list,
      history: versions.length > 1 ? joinVersions(versions) : source,
    };
    found.set(key, chosen);
    return chosen;
  }

  function find(key: string): ChosenList | FjvError | undefined {
    const option = builtIn.find((each) => each.key === key);
    if (option) return choose(key, key, { list: option.list, own: copies.get(option.list) }, option.places);
    // A range's name alone means its newest list.
    const start = (each: OwnList): number => (isReadable(each) ? (each.list.validFrom ?? 0) : Infinity);
    const inRange = own.filter(({ rangeName }) => rangeName === key).sort((a, b) => start(a) - start(b));
    const match = own.find((each) => each.key === key) ?? inRange.at(-1);
    if (!match) return undefined;
    const { list, source } = match;
    return list instanceof FjvError ? list : choose(match.key, source, { list, own: match }, list.places);
  }

  const ownOptions = own
    .filter((each) => !originalOf(each))
    .map((each) => ({
      key: each.key,
      title: own.some((other) => other !== each && other.title === each.title)
        ? `${each.title} (${each.source.origin})`
        : each.title,
      isOwn: true,
      supplier: isReadable(each) ? supplierOf(each.list) : "",
      places: isReadable(each) ? each.list.places : [],
    }));
  return {
    own,
    options: [...ownOptions, ...builtIn].sort((a, b) => a.title.localeCompare(b.title, "sv")),
    allOwn: joinForRows(readable),
    stamp: stampOf(
      "FJV_Prislistor_version",
      readable.map(({ key, list }) => [key, list.validFrom, list.places, list.customerType]),
    ),
    find,
  };
}
