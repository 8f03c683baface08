import { FjvError } from "../../engine/error";
import { readMetersNoted } from "../../functions/meter/explain";
import { readMeterChoices } from "../../input/meter/choices";
import { openMeterTable } from "../../input/meter/layout";
import { meterNames, type ReadMeter } from "../../input/meter/read-meters";
import { hasAmbiguousDates } from "../../input/meter/time-columns";
import { attemptSteps, type Steps } from "../../input/steps";
import { ReadingLog, type TableReading } from "../../input/table/reading";
import type { Range } from "../../input/values/cell";
import type { DateOrder } from "../../input/values/moment";
import { joinOptions } from "../workbook/corrections";
import { optionsText } from "../shared/typed-cell";

export interface MeterRequest {
  /** The corrections of the columns' roles, as `val` text. */
  readonly corrections: string | undefined;
  readonly kind: "" | "förbrukning" | "ställning";
  /** Empty for all of them. */
  readonly meter: string;
  readonly dateOrder: DateOrder | "";
}

export interface MeterOutcome {
  readonly reading: TableReading;
  /** Empty unless the table has several meters. */
  readonly ids: readonly string[];
  readonly asksForDateOrder: boolean;
  readonly meters: readonly ReadMeter[] | FjvError;
  /** The one that was chosen among several. */
  readonly meter: string;
  /** The `val` that gives the same reading, if a formula can. */
  readonly options: string | undefined;
}

export function* readMeterRequest(
  rows: Range,
  { corrections, kind, meter, dateOrder }: MeterRequest,
): Steps<MeterOutcome> {
  const log = new ReadingLog();
  let [ids, asksForDateOrder, chosen]: [string[], boolean, string] = [[], false, ""];
  function* read(): Steps<ReadMeter[]> {
    const given = readMeterChoices(joinOptions(corrections, optionsText({ typ: kind })));
    const choices = { ...given, log, dateOrder: dateOrder || undefined };
    const table = openMeterTable(rows, "Data", choices);
    const found = meterNames(table, choices);
    ids = found.length > 1 ? found : [];
    asksForDateOrder = hasAmbiguousDates(table);
    // A corrected role can leave the chosen meter out.
    chosen = ids.includes(meter) ? meter : "";
    return yield* readMetersNoted(table, {
      ...choices,
      meter: ids.length > 0 ? chosen || "alla" : undefined,
    });
  }
  const all = yield* attemptSteps(read());
  // A fault that every meter has is the table's.
  const faults =
    all instanceof FjvError ? [all] : all.flatMap(({ data }) => (data instanceof FjvError ? [data] : []));
  const refusal = all instanceof FjvError || faults.length === all.length ? faults[0] : undefined;
  const options = joinOptions(
    corrections,
    optionsText({ typ: kind, anläggning: ids.length > 0 && (chosen || "alla") }),
  );
  return {
    reading: log.reading(refusal),
    ids,
    asksForDateOrder,
    meters: refusal ?? all,
    meter: chosen,
    options: dateOrder || /[;=]/.test(chosen) ? undefined : options,
  };
}
