import { FjvError, refusal } from "../../engine/error";
import type { CustomerTable } from "../../input/customers/customers";
import { groupRows, idKey, type AccountKey } from "../../input/table/accounts";
import { dataRows, type Row } from "../../input/table/table";
import { quote } from "../../input/values/text";

/** A history of many customers, by months or by days. */
export interface Joinable<History> {
  readonly has: (key: AccountKey) => boolean;
  /** By the `idKey` of the cells under `keys`, joined by line breaks. */
  readonly groupedBy: (...keys: AccountKey[]) => (key: string) => History | FjvError | undefined;
}

type Find<History> = (row: Row) => History | FjvError | undefined;

const OWNER_KEYS = ["customerNumber", "customer"] as const;

const isDoubled = (found: unknown): boolean =>
  found instanceof FjvError && found.fields.problem === "ambiguous";

/** The keys under `key` that stand on rows which differ under one of `others`. */
function sharedKeys(customers: CustomerTable, key: AccountKey, others: readonly AccountKey[]): Set<string> {
  const id = (row: Row, column: AccountKey): string => idKey(customers.idOf(row, column));
  const groups = [...groupRows(customers.rows, (row) => id(row, key), false)];
  const differ = (rows: readonly Row[]): boolean =>
    others.some((other) => rows.some((row) => id(row, other) !== id(rows[0] as Row, other)));
  return new Set(groups.filter(([, rows]) => rows.length > 1 && differ(rows)).map(([shared]) => shared));
}

/** A name such as "Hus 1" may be several customers'. Only then does the owner count. */
function bySite<History>(
  customers: CustomerTable,
  histories: Joinable<History>,
  owner: AccountKey | undefined,
): Find<History> {
  const find = histories.groupedBy("site");
  const shared = owner && sharedKeys(customers, "site", [owner]);
  let findOwned: typeof find | undefined;
  return (row) => {
    const site = idKey(customers.idOf(row, "site"));
    const found = site ? find(site) : undefined;
    if (!owner || !found || !(shared?.has(site) || isDoubled(found))) return found;
    findOwned ??= histories.groupedBy(owner, "site");
    return (
      findOwned(`${idKey(customers.idOf(row, owner))}\n${site}`) ??
      (found instanceof FjvError ? found : undefined)
    );
  };
}

function byOwner<History>(
  customers: CustomerTable,
  histories: Joinable<History>,
  owner: AccountKey,
  name: string,
): Find<History> {
  const find = histories.groupedBy(owner);
  const shared = sharedKeys(customers, owner, ["site", "customerNumber"]);
  const severalSites = (table: string): FjvError =>
    refusal(
      `Kunden har flera anläggningar, som inte går att skilja åt. Lägg till kolumnen Anläggning i ${table}.`,
      { problem: "ambiguous", field: "anläggning" },
    );
  return (row) => {
    const key = idKey(customers.idOf(row, owner));
    const found = key ? find(key) : undefined;
    if (found && shared.has(key)) return severalSites(name.toLowerCase());
    return histories.has("site") && isDoubled(found) ? severalSites("kunder") : found;
  };
}

/** One table names its rows under Kund and the other under Anläggning, which will do if they are the same names. */
function crosswise<History>(
  customers: CustomerTable,
  histories: Joinable<History>,
  name: string,
): [AccountKey, Find<History>] {
  const [own, theirs] = histories.has("site")
    ? (["customer", "site"] as const)
    : (["site", "customer"] as const);
  if (!histories.has(theirs))
    throw refusal(
      `${name} saknar kolumnen Kund eller Anläggning. Lägg till den som kunder har, så att varje rad hör till en kund.`,
      { problem: "missing", table: name },
    );
  const lookup = histories.groupedBy(theirs);
  const find: Find<History> = (row) =>
    idKey(customers.idOf(row, own)) ? lookup(idKey(customers.idOf(row, own))) : undefined;
  if (dataRows(customers).some(find)) return [own, find];
  throw refusal(
    `Kunder och ${name.toLowerCase()} har ingen gemensam kolumn. Ge båda kolumnen Anläggning, eller båda kolumnen Kund.`,
    { problem: "missing", table: name },
  );
}

/** Each customer's history, or why it has none. Refuses tables that cannot be joined at all. `name` is the argument's. */
export function joinHistories<History>(
  customers: CustomerTable,
  histories: Joinable<History>,
  name = "Historik",
): (row: Row) => History | FjvError {
  const isInBoth = (key: AccountKey): boolean => customers.has(key) && histories.has(key);
  const owner = OWNER_KEYS.find(isInBoth);
  const [key, find]: [AccountKey, Find<History>] = isInBoth("site")
    ? ["site", bySite(customers, histories, owner)]
    : owner
      ? [owner, byOwner(customers, histories, owner, name)]
      : crosswise(customers, histories, name);
  const absence = (row: Row): string =>
    idKey(customers.idOf(row, key))
      ? `${name} saknar ${quote(customers.idOf(row, key))}. Lägg till förbrukningen, eller kontrollera stavningen.`
      : `${name} går inte att hitta, eftersom ${key === "site" ? "Anläggning" : "Kund"} är tom. Fyll i den.`;
  return (row) => find(row) ?? refusal(absence(row), { problem: "missing", table: name });
}
