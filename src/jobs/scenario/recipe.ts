import { FjvError } from "../../engine/error";
import type { Goals } from "../../engine/scenario/goals";
import { isoDate, listInWords } from "../../engine/swedish";
import type { PriceList } from "../../engine/tariff/price-list";
import { isSameTariff, tariffName } from "../../engine/tariff/tariffs";
import type { ListShelf } from "../price-lists/list-shelf";
import {
  chosenVersion,
  nameToPick,
  networkKey,
  tableOf,
  versionOf,
  withSuccessors,
  type Version,
} from "../price-lists/lists-in-force";
import type { CustomerBase } from "../shared/customer-base";
import type { TableSource } from "../sheets/sources";
import { LIST_FIELD, type Alternative } from "./alternative";
import { withNewPrices } from "./new-lists";
import { columnFields, rowFields, type PriceField } from "./price-fields";
import { readTypedChanges, type PriceChange } from "./typed-change";
import { describeGoals, readTypedGoals } from "./typed-goals";

/** An alternative as the arguments of the functions that give its prices. */
export interface Recipe {
  readonly alternative: Alternative;
  /** In words, for the board. */
  readonly about: string;
  /** The networks whose prices change. */
  readonly changing: readonly Version[];
  /** Picks the one that changes in `val` `lista=`, where the lists have other tariffs. */
  readonly only?: string;
  /** The lists that PRISFORSLAG or JUSTERA start from, or the new lists themselves. */
  readonly lists: TableSource;
  /** The tables that `lists` holds altered copies of. */
  readonly copied: readonly TableSource[];
  /** Another list that customers get, which may need more figures than theirs. */
  readonly others: readonly PriceList[];
  readonly goals?: Goals;
  readonly changes: readonly PriceChange[];
}

type Way = Pick<Recipe, "about"> & Partial<Recipe>;

export const changingNetworks = ({ lists }: CustomerBase, network: string): readonly Version[] =>
  lists.networks.filter(({ list }) => !network || networkKey(list) === network);

/** The form's fields for typed prices or changes. */
export function fieldsFor(
  base: CustomerBase,
  { kind, network }: Pick<Alternative, "kind" | "network">,
): PriceField[] {
  const lists = changingNetworks(base, network).map(({ list }) => list);
  if (kind === "prices") return lists.length === 1 ? lists.flatMap(rowFields) : [];
  return kind === "changes" ? columnFields(lists) : [];
}

function typedWay(base: CustomerBase, alternative: Alternative): Way {
  const fields = fieldsFor(base, alternative);
  const typed = Object.entries(alternative.typed).filter(([, text]) => text.trim());
  if (fields.length === 0)
    throw new FjvError("Välj ett nät under Nät som ändras, så kan du skriva dess priser.");
  const [gone] = typed.find(([label]) => !fields.some((field) => field.label === label)) ?? [];
  if (gone)
    throw new FjvError(`Priset ”${gone}” finns inte i dagens prislistor. Töm fälten och skriv om ändringen.`);
  const { changes, prices } = readTypedChanges(fields, alternative.typed);
  const versions = base.lists.newest.map((version) => {
    const list = withNewPrices(version.list, prices);
    return list === version.list ? version : versionOf(list);
  });
  const copied = base.lists.newest
    .filter((version) => !versions.includes(version))
    .map(({ source }) => source);
  const said = [...changes.filter(({ change }) => change !== 0), ...prices].map(({ about }) => about);
  return {
    about: said.join(", ") || "oförändrade priser",
    changes: changes.filter(({ change }) => change !== 0),
    ...(prices.length > 0 && { lists: tableOf(versions), copied }),
  };
}

function savedListsWay({ lists, start }: CustomerBase, changing: readonly Version[]): Way {
  const versions = withSuccessors(lists, changing.length === 1 ? changing[0] : undefined);
  const others = versions.filter((version) => !lists.newest.includes(version)).map(({ list }) => list);
  if (others.length === 0)
    throw new FjvError(
      `Ingen sparad lista gäller från ${isoDate(start)}. Ändra datumet, eller välj en lista under ${LIST_FIELD}.`,
    );
  return { about: listInWords(others.map(tariffName)), lists: tableOf(versions), others };
}

function otherListWay({ lists }: CustomerBase, changing: readonly Version[], other: Version): Way {
  const way = { about: `priser enligt ${tariffName(other.list)}`, others: [other.list] };
  if (changing.length === lists.networks.length) return { ...way, lists: other.source };
  // Among the other networks' lists, it must answer to this network's places.
  const { places, customerType } = (changing[0] as Version).list;
  const fits = lists.newest.every(
    (version) => isSameTariff(version.list, other.list) === changing.includes(version),
  );
  const moved = fits ? other : versionOf({ ...other.list, id: undefined, places, customerType });
  const versions = lists.newest.map((version) => (changing.includes(version) ? moved : version));
  return { ...way, lists: tableOf(versions), copied: fits ? [] : [other.source] };
}

function wayOf(
  base: CustomerBase,
  alternative: Alternative,
  changing: readonly Version[],
  shelf: Pick<ListShelf, "find">,
): Way {
  const { kind, typed } = alternative;
  if (kind === "goals") {
    const goals = readTypedGoals(typed);
    return { about: describeGoals(goals), goals };
  }
  if (kind !== "list") return typedWay(base, alternative);
  const key = typed[LIST_FIELD];
  if (!key) return savedListsWay(base, changing);
  const chosen =
    shelf.find(key) ?? new FjvError("Den nya prislistan finns inte längre i arbetsboken. Välj en annan.");
  if (chosen instanceof FjvError) throw chosen;
  return otherListWay(base, changing, chosenVersion(chosen));
}

/** Throws where what was typed cannot be used on these customers' lists. */
export function recipeOf(
  base: CustomerBase,
  alternative: Alternative,
  shelf: Pick<ListShelf, "find">,
): Recipe {
  const { newest, networks, table } = base.lists;
  const changing = changingNetworks(base, alternative.network);
  const [first, another] = changing;
  if (!first) throw new FjvError("Ingen kund hör längre till det nät som skulle ändras. Välj ett annat nät.");
  const way = wayOf(base, alternative, changing, shelf);
  const lists = newest.map(({ list }) => list);
  return {
    alternative,
    changing,
    only: !another && newest.length > 1 ? nameToPick(first.list, lists) : undefined,
    lists: table,
    copied: [],
    others: [],
    changes: [],
    ...way,
    about: changing.length < networks.length ? `${way.about}, bara för ${tariffName(first.list)}` : way.about,
  };
}
