import { supplyInForce } from "../../engine/billing/supply";
import { monthContaining, type Period } from "../../engine/calendar";
import { attempt, FjvError, refusal } from "../../engine/error";
import { twiceRefusal } from "../../engine/forecast/actual-months";
import { remembering } from "../../engine/remembering";
import { listInWords } from "../../engine/swedish";
import type { CustomerTable } from "../../input/customers/customers";
import { OUTCOME, type OutcomeEntry, type OutcomeTable } from "../../input/outcome/outcome-entry";
import { idKey, type AccountKey } from "../../input/table/accounts";
import { dataRows, type Row } from "../../input/table/table";
import { quote } from "../../input/values/text";
import { joinHistories, type Joinable } from "../revision/join";

type Entries = readonly OutcomeEntry[];

export interface JoinedOutcome {
  /** A customer's entries, or why they cannot be told from another's. Absent for one that has none. */
  readonly byRow: ReadonlyMap<Row, Entries | FjvError>;
  /** Those that belong to no customer. */
  readonly unknown: Entries;
}

const MOST_NAMED = 4;

/** Two owners with the same period at one site, which the join then parts by owner. */
function sharedSiteRefusal(entries: Entries): FjvError | undefined {
  const [first] = entries as [OutcomeEntry];
  const isSameOwner = (a: OutcomeEntry, b: OutcomeEntry): boolean =>
    a.ids.customer === b.ids.customer && a.ids.customerNumber === b.ids.customerNumber;
  if (entries.every((entry) => isSameOwner(entry, first))) return undefined;
  const seen = new Map<number, OutcomeEntry>();
  for (const entry of entries) {
    if (entry.period instanceof FjvError) continue;
    const other = seen.get(entry.period.first);
    if (other && !isSameOwner(entry, other))
      return twiceRefusal(monthContaining(entry.period.first), other.row, entry.row);
    seen.set(entry.period.first, entry);
  }
  return undefined;
}

/** `onFound` hears of every group that the join looks at, also where it ends in a refusal. */
function joinable(
  table: OutcomeTable,
  entries: Entries,
  onFound: (group: Entries) => void,
): Joinable<Entries> {
  const key = remembering(idKey);
  return {
    has: table.has,
    groupedBy: (...keys: AccountKey[]) => {
      const groups = new Map<string, OutcomeEntry[]>();
      const [first = "site", second] = keys;
      for (const entry of entries) {
        const own = second ? `${key(entry.ids[first])}\n${key(entry.ids[second])}` : key(entry.ids[first]);
        if (!groups.get(own)?.push(entry)) groups.set(own, [entry]);
      }
      return (wanted) => {
        const group = groups.get(wanted);
        if (group) onFound(group);
        return (group && keys[0] === "site" && sharedSiteRefusal(group)) || group;
      };
    },
  };
}

/** One site on several rows, as when it changes owner: each period goes to the row whose dates hold it. */
function partByDates(
  customers: CustomerTable,
  rows: readonly Row[],
  entries: Entries,
  year: number,
): (Entries | FjvError)[] {
  const holders = ({ first, last }: Period): Row[] =>
    rows.filter((row) => {
      const supply = attempt(() => supplyInForce(customers.supplyOf(row), year));
      // The day of a handover may stand on both invoices.
      return (
        supply instanceof FjvError ||
        ((supply?.first ?? -Infinity) < last && (supply?.last ?? Infinity) >= first)
      );
    });
  const owners = entries.map(({ period }) => (period instanceof FjvError ? [] : holders(period)));
  return rows.map((row) => {
    const unclear = owners.findIndex((own) => own.length === 0 || (own.length > 1 && own.includes(row)));
    if (unclear < 0) return entries.filter((_, at) => owners[at]?.includes(row));
    const others = listInWords(
      rows.slice(0, MOST_NAMED).map(({ number }) => String(number)),
      "eller",
    );
    return refusal(
      `Rad ${entries[unclear]?.row} i utfall kan höra till rad ${others} i kunder. Skilj dem åt med Kund och Anläggning i båda tabellerna, eller med Tillträde och Frånträde.`,
      { problem: "ambiguous", table: OUTCOME, row: entries[unclear]?.row },
    );
  });
}

/** Joins as a revision's history is joined, and sees to it that no entry is counted twice or lost. */
export function joinOutcome(
  customers: CustomerTable,
  table: OutcomeTable,
  entries: Entries,
  year: number,
): JoinedOutcome {
  const byRow = new Map<Row, Entries | FjvError>();
  if (entries.length === 0) return { byRow, unknown: [] };
  let lookedAt: Entries | undefined;
  const find = joinHistories(
    customers,
    joinable(table, entries, (group) => (lookedAt = group)),
    OUTCOME,
  );
  const claimants = new Map<Entries, Row[]>();
  const accounted = new Set<Entries | undefined>();
  for (const row of dataRows(customers)) {
    const found = find(row);
    if (found instanceof FjvError && found.fields.problem === "missing") continue;
    accounted.add(lookedAt);
    if (found instanceof FjvError) byRow.set(row, found);
    else if (!claimants.get(found)?.push(row)) claimants.set(found, [row]);
  }
  for (const [group, rows] of claimants) {
    const parts = rows.length === 1 ? [group] : partByDates(customers, rows, group, year);
    rows.forEach((row, at) => byRow.set(row, parts[at] as Entries | FjvError));
  }
  const groups = [...accounted].filter((group) => !!group);
  // Only where a site has several owners can an entry be in two groups.
  const isAllKnown =
    claimants.size === groups.length &&
    groups.reduce((count, { length }) => count + length, 0) === entries.length;
  const known = new Set(isAllKnown ? [] : groups.flat());
  return { byRow, unknown: isAllKnown ? [] : entries.filter((entry) => !known.has(entry)) };
}

/** `"Z9" (rad 3) och 2 till` */
export function unknownInWords(unknown: Entries): string {
  const rows = new Map<string, number>();
  for (const { ids, row } of unknown) {
    const parts = [ids.customer || ids.customerNumber, ids.site].filter((cell) => idKey(cell));
    const name = [...new Set(parts.map(quote))].join(" ") || "en rad utan namn";
    if (!rows.has(name)) rows.set(name, row);
  }
  const all = [...rows].map(([name, row], at) => (at === 0 ? `${name} (rad ${row})` : name));
  const fitting = all.filter(
    (_, at) => at === 0 || (at < MOST_NAMED * 2 && all.slice(0, at + 1).join(", ").length < 100),
  );
  return listInWords(fitting.length < all.length ? [...fitting, `${all.length - fitting.length} till`] : all);
}

const SKIP_UNKNOWN = "okända=hoppa över";

/** The outcome may name the buildings where the customers are joined on their sites' numbers. */
export function unknownRefusal(
  customers: CustomerTable,
  { siteHeader }: OutcomeTable,
  unknown: Entries,
): FjvError {
  const site = idKey(unknown[0]?.ids.site ?? null);
  const isLabel =
    !!site &&
    !customers.has("customer") &&
    dataRows(customers).some((row) => idKey(customers.nameOf(row)) === site);
  const option = isLabel ? `kolumn anläggning=${siteHeader}` : SKIP_UNKNOWN;
  const remedy = isLabel
    ? "Para ihop tabellerna på fastigheten med"
    : "Lägg till dem eller rätta stavningen, eller ange";
  return refusal(
    `Utfall har ${unknownInWords(unknown)}, som inte finns bland kunderna. ${remedy} val "${option}".`,
    {
      problem: "ambiguous",
      table: OUTCOME,
      row: unknown[0]?.row,
      option,
    },
  );
}
