import type { ReactElement } from "react";
import { dayOf, type Day } from "../../engine/calendar";
import { attempt, FjvError } from "../../engine/error";
import { readPriceLists } from "../../functions/shared/price-list";
import type { TableSource } from "../../jobs/sheets/sources";
import { Message } from "./messages";
import { describeAge } from "../../jobs/price-lists/list-age";

interface OutdatedListProps {
  /** What the result is priced by: a chosen list's `source` or `history`. */
  readonly lists: string | TableSource;
  /** The last day of the period. */
  readonly day?: Day;
  /** The year being priced; the present one if neither is given. */
  readonly year?: number;
}

/** Stands beside a result, and says so when its list is older than the time being priced. */
export function OutdatedList({ lists, day, year }: OutdatedListProps): ReactElement | null {
  const versions = attempt(() => readPriceLists(typeof lists === "string" ? lists : lists.rows));
  const last = day ?? dayOf(year ?? new Date().getFullYear(), 11, 31);
  const age = versions instanceof FjvError ? undefined : describeAge(versions, last);
  return age ? <Message intent="warning">{age} Nya priser lägger du in under Prislistor.</Message> : null;
}
