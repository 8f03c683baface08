import { civilDate, type Day } from "../../engine/calendar";
import { someInWords } from "../../engine/swedish";
import { titleOf, type PriceList } from "../../engine/tariff/price-list";

/** `är från 2025` or `saknar datum`, unless the list is known to hold in the year of `day`. */
function findDoubt({ validFrom, validTo }: PriceList, day: Day): string | undefined {
  if (validFrom === undefined) return "saknar datum";
  const { year } = civilDate(validFrom);
  const isPromised = validTo !== undefined && day <= validTo;
  return year < civilDate(day).year && !isPromised ? `är från ${year}` : undefined;
}

export interface ListAges {
  /** To stand in the answer itself. */
  readonly brief: string;
  /** With the lists' names. */
  readonly full: string;
}

const MOST_NAMED = 3;

/** What to say when any of the lists behind a result is from a year before that of `day`. */
export function describeAges(lists: readonly PriceList[], day: Day): ListAges | undefined {
  const old = lists.filter((list) => findDoubt(list, day));
  const [first] = old;
  if (!first) return undefined;
  const { year } = civilDate(day);
  const named = someInWords(old, MOST_NAMED, (list) => `”${titleOf(list)}”`);
  const subject =
    old.length === 1
      ? `”${titleOf(first)}” ${findDoubt(first, day)}`
      : `${named} är från tidigare år eller saknar datum`;
  const which = old.length === lists.length ? "Prislistorna" : `${old.length} av ${lists.length} prislistor`;
  return {
    brief:
      lists.length === 1
        ? `Prislistan ${findDoubt(first, day)}.`
        : `${which} kan vara ${old.length > 1 ? "inaktuella" : "inaktuell"}.`,
    full: `${subject}, och priserna för ${year} kan vara andra.`,
  };
}

/** The same for the version in force on `day`. */
export function describeAge(versions: readonly PriceList[], day: Day): string | undefined {
  const started = versions.filter(({ validFrom = 0 }) => validFrom <= day);
  return describeAges(started.toSorted((a, b) => (a.validFrom ?? 0) - (b.validFrom ?? 0)).slice(-1), day)
    ?.full;
}
