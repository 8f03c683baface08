import { FjvError, refusal } from "../../engine/error";
import type { CustomerTable } from "../../input/customers/customers";
import type { MeterChoices } from "../../input/meter/choices";
import {
  asksForMeter,
  needsMeterReader,
  mayBeDays,
  monthsOfMeter,
  readHistoryMeters,
} from "../../input/meter/meter-history";
import type { MeterData } from "../../input/meter/read-meter";
import type { ReadMeter } from "../../input/meter/read-meters";
import { readHistories, type MonthlyUse } from "../../input/months/history";
import { idKey, type AccountKey } from "../../input/table/accounts";
import { Doubts, type Doubt } from "../../input/table/doubts";
import { dataRows, type Row } from "../../input/table/table";
import { rangeOf } from "../../input/values/argument";
import type { Argument } from "../../input/values/cell";
import { joinHistories, type Joinable } from "./join";
import { readOnce, TableFault } from "./read-once";

/** A customer's history, or why it has none. Each form of the table is read when a list first asks for it. */
export interface CustomerHistories {
  readonly months: (row: Row) => MonthlyUse | FjvError;
  readonly meter: (row: Row) => MeterData | FjvError;
  /** About the table, in the forms that have served a customer. */
  readonly doubts: () => Doubt[];
}

function joinableMeters(customers: CustomerTable, meters: readonly ReadMeter[]): Joinable<MeterData> {
  const id = ({ site, customer }: ReadMeter, key: AccountKey): string =>
    idKey((key === "site" ? site : customer) ?? null);
  // The meter reader does not tell a customer's number from its name.
  const numbers = new Set(dataRows(customers).map((row) => idKey(customers.idOf(row, "customerNumber"))));
  const doubled = refusal(
    "Historik har flera mätare med samma namn. Ge var och en sitt eget under Anläggning.",
    { problem: "ambiguous", table: "Historik" },
  );
  return {
    has: (key) =>
      meters.some((meter) => id(meter, key) && (key !== "customerNumber" || numbers.has(id(meter, key)))),
    groupedBy: (...keys) => {
      const groups = new Map<string, ReadMeter["data"]>();
      for (const meter of meters) {
        const key = keys.map((each) => id(meter, each)).join("\n");
        groups.set(key, groups.has(key) ? doubled : meter.data);
      }
      return (key) => groups.get(key);
    },
  };
}

const inTable = <History>(
  find: ((row: Row) => History | FjvError) | TableFault,
  row: Row,
): History | FjvError => (find instanceof TableFault ? find : find(row));

export function openHistories(
  customers: CustomerTable,
  argument: Argument,
  choices: MeterChoices,
): CustomerHistories {
  const range = rangeOf(argument);
  const [ofMeters, ofMonths] = [new Doubts(), new Doubts()];
  let hasServedMonths = false;
  const meters = readOnce(() =>
    joinHistories(
      customers,
      joinableMeters(customers, readHistoryMeters(range, { ...choices, doubts: ofMeters })),
    ),
  );
  const monthly = readOnce(() =>
    joinHistories(
      customers,
      readHistories(argument, choices.prefersCorrected, { ...choices, doubts: ofMonths }),
    ),
  );
  const isMeterData = readOnce(() => needsMeterReader(range, choices));
  const meter = (row: Row): MeterData | FjvError => inTable(meters(), row);
  return {
    meter,
    doubts: () => [...ofMeters.all, ...(hasServedMonths ? ofMonths.all : [])],
    months: (row) => {
      const months = asksForMeter(choices) ? undefined : inTable(monthly(), row);
      if (months && !(mayBeDays(months) && isMeterData())) {
        hasServedMonths ||= !(months instanceof FjvError);
        return months;
      }
      const read = meter(row);
      return read instanceof FjvError ? read : monthsOfMeter(read);
    },
  };
}
