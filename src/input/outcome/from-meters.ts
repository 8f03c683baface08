import { wholeMonth } from "../../engine/calendar";
import { FjvError } from "../../engine/error";
import { spikeInStatus } from "../../engine/meter/month-spikes";
import { readHistoryMeters } from "../meter/meter-history";
import type { ReadMeter } from "../meter/read-meters";
import { idKey } from "../table/accounts";
import type { Cell, Range } from "../values/cell";
import { OUTCOME, type OutcomeEntry, type OutcomeSettings, type OutcomeTable } from "./outcome-entry";

/** The number of the first row that holds each of these names. */
function firstRows(range: Range, names: readonly Cell[]): Map<Cell, number> {
  const [wanted, found] = [new Set(names), new Map<Cell, number>()];
  for (let at = 0; at < range.length && wanted.size > 0; at++)
    for (const cell of range[at] ?? []) if (wanted.delete(cell)) found.set(cell, at + 1);
  return found;
}

function entriesOf({ site = "", customer = "", data }: ReadMeter, row: number): OutcomeEntry[] {
  const own = { row, ids: { site, customer, customerNumber: customer }, hasAmount: false };
  if (data instanceof FjvError) {
    // The entry's reader names the table again.
    const fault = new FjvError(data.reason.replace(`${OUTCOME}: `, ""), data.kind, data.fields);
    return [{ ...own, period: fault, use: "some", read: () => ({}) }];
  }
  return data.months.map(({ month, value, volume, completeness, findings }) => {
    const energy = completeness === "Ofullständig" ? undefined : value;
    return {
      ...own,
      period: wholeMonth(month),
      use: !energy ? "none" : energy.isZero() ? "zero" : "some",
      spike: spikeInStatus(findings.join("; ")),
      read: () => (energy ? { energy, energyHasUnit: data.hasUnit, flow: volume } : {}),
    };
  });
}

/** Days, hours or a column for each meter, summed as MANADSVARDEN sums them. */
export function outcomeFromMeters(
  range: Range,
  { choices, isCustomerNumber }: OutcomeSettings,
): OutcomeTable {
  const meters = readHistoryMeters(range, choices, OUTCOME);
  const rows = firstRows(
    range,
    meters.map(({ id }) => id),
  );
  return {
    entries: meters.flatMap((meter) => entriesOf(meter, rows.get(meter.id) ?? 1)),
    has: (key) =>
      meters.some(({ site = "", customer = "" }) =>
        key === "customerNumber" ? isCustomerNumber?.(customer) : idKey(key === "site" ? site : customer),
      ),
  };
}
