import { derivingMethod, needsTemperatures } from "../../engine/capacity/derivation";
import { attempt, FjvError, refusal } from "../../engine/error";
import type { PriceList } from "../../engine/tariff/price-list";
import { monthsOfMeter } from "../../input/meter/meter-history";
import { daysOfMeter } from "../../input/meter/read-daily-use";
import type { MonthlyUse } from "../../input/months/history";
import { describeDoubt } from "../../input/table/doubts";
import type { Row } from "../../input/table/table";
import { deriveFromDays, deriveFromMonths, type DerivedCapacity } from "../capacity/from-history";
import type { RevisionBasis } from "./arguments";

export type HistoryMonths = Pick<MonthlyUse, "use" | "spikes">;

const NO_MONTHS: HistoryMonths = { use: new Map(), spikes: new Map() };

export interface CustomerDerivation {
  readonly derived: DerivedCapacity | FjvError;
  /** The whole months of the customer's history, as far as it was read. */
  readonly months: () => HistoryMonths;
}

function orRefuse<Value>(value: Value | FjvError): Value {
  if (value instanceof FjvError) throw value;
  return value;
}

/** What DISTRIBUTIONSTAL gives for this customer. `places` are where it is, as far as that is known. */
export function deriveCustomer(
  basis: RevisionBasis,
  row: Row,
  list: PriceList,
  places: readonly string[],
): CustomerDerivation {
  const { histories, settings, time } = basis;
  let months = (): HistoryMonths => NO_MONTHS;
  const derived = attempt(() => {
    const method = derivingMethod(list);
    const request = { settings, list, rule: orRefuse(basis.ruleFor(list)), time };
    if (method.basis === "days") {
      const meter = orRefuse(histories.meter(row));
      const days = daysOfMeter(meter);
      months = () => monthsOfMeter(meter);
      const temperatures = needsTemperatures(request.rule)
        ? orRefuse(basis.temperatures(list, places))
        : undefined;
      return deriveFromDays(method, request, days, temperatures);
    }
    const history = orRefuse(histories.months(row));
    months = () => history;
    const weather = history.isCorrected ? "corrected" : orRefuse(basis.degreeDays(list, places));
    const fromMonths = deriveFromMonths(method, request, history, weather, basis.categoryFor(row));
    // Nobody's effekt is changed on a value that may be a fault.
    const stop = fromMonths.spike ?? (basis.doubts.isStrict ? fromMonths.doubts?.[0] : undefined);
    return stop
      ? refusal(describeDoubt(stop), { problem: "unlikely", table: stop.table, option: stop.yes })
      : fromMonths;
  });
  return { derived, months };
}
