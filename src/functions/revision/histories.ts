import { daysIn, monthContaining, type Month } from "../../engine/calendar";
import { FjvError, refusal } from "../../engine/error";
import { Exact } from "../../engine/exact";
import type { DayUse } from "../../engine/meter/daily-use";
import type { CustomerTable } from "../../input/customers/customers";
import type { MeterChoices } from "../../input/meter/choices";
import { readDailyUseByMeter, type MeterDays } from "../../input/meter/read-daily-use";
import { readHistories, type MonthlyUse } from "../../input/months/history";
import { idKey, type AccountKey } from "../../input/table/accounts";
import { dataRows, type Row } from "../../input/table/table";
import { rangeOf } from "../../input/values/argument";
import type { Argument } from "../../input/values/cell";
import { joinHistories, type Joinable } from "./join";
import { readOnce, TableFault } from "./read-once";

/** A customer's history, or why it has none. Each form of the table is read when a list first asks for it. */
export interface CustomerHistories {
  readonly months: (row: Row) => MonthlyUse | FjvError;
  readonly days: (row: Row) => readonly DayUse[] | FjvError;
}

function joinableDays(customers: CustomerTable, meters: readonly MeterDays[]): Joinable<readonly DayUse[]> {
  const id = ({ facility, customer }: MeterDays, key: AccountKey): string =>
    idKey((key === "site" ? facility : customer) ?? null);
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
      const groups = new Map<string, MeterDays["days"]>();
      for (const meter of meters) {
        const key = keys.map((each) => id(meter, each)).join("\n");
        groups.set(key, groups.has(key) ? doubled : meter.days);
      }
      return (key) => groups.get(key);
    },
  };
}

/** The months that have every day, and none of them a spike. */
export function sumDaysToMonths(days: readonly DayUse[]): MonthlyUse {
  const byMonth = new Map<Month, Exact[]>();
  for (const { day, kWh, fault } of days) {
    const month = monthContaining(day);
    if (!byMonth.has(month)) byMonth.set(month, []);
    if (kWh && !fault) byMonth.get(month)?.push(kWh);
  }
  const whole = [...byMonth].filter(([month, values]) => values.length === daysIn(month));
  return {
    use: new Map(whole.map(([month, values]) => [month, Exact.sum(values)])),
    hasUnit: true,
    isCorrected: false,
  };
}

export function openHistories(
  customers: CustomerTable,
  argument: Argument,
  prefersCorrected: boolean,
  choices: MeterChoices,
): CustomerHistories {
  const daily = readOnce(() =>
    joinHistories(
      customers,
      joinableDays(customers, readDailyUseByMeter(rangeOf(argument), "Historik", choices)),
    ),
  );
  const monthly = readOnce(() =>
    joinHistories(customers, readHistories(argument, prefersCorrected, choices)),
  );
  const inTable = <History>(
    find: ((row: Row) => History | FjvError) | TableFault,
    row: Row,
  ): History | FjvError => (find instanceof TableFault ? find : find(row));
  const days = (row: Row): readonly DayUse[] | FjvError => inTable(daily(), row);
  const hasMonths = (row: Row): boolean => {
    const read = inTable(monthly(), row);
    return !(read instanceof FjvError) && read.use.size > 0;
  };
  // Only the meter reader honours `typ` and `kolumn`.
  const asksForMeter = choices.kind !== undefined || choices.column !== undefined;
  const isByDay = readOnce(() => {
    const rows = dataRows(customers);
    return asksForMeter || (!rows.some(hasMonths) && rows.some((row) => !(days(row) instanceof FjvError)));
  });
  return {
    days,
    months: (row) => {
      if (!isByDay()) return inTable(monthly(), row);
      const read = days(row);
      return read instanceof FjvError ? read : sumDaysToMonths(read);
    },
  };
}
