import { derivingMethod, needsTemperatures } from "../../engine/capacity/derivation";
import type { MonthlySeries } from "../../engine/capacity/monthly-history";
import { attempt, FjvError } from "../../engine/error";
import type { PriceList } from "../../engine/tariff/price-list";
import type { Row } from "../../input/table/table";
import { deriveFromDays, deriveFromMonths, type DerivedCapacity } from "../capacity/from-history";
import type { RevisionBasis } from "./arguments";
import { sumDaysToMonths } from "./histories";

export interface CustomerDerivation {
  readonly derived: DerivedCapacity | FjvError;
  /** The whole months of the customer's history, as far as it was read. */
  readonly months: () => MonthlySeries;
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
  let months = (): MonthlySeries => new Map();
  const derived = attempt(() => {
    const method = derivingMethod(list);
    const request = { settings, list, rule: orRefuse(basis.ruleFor(list)), time };
    if (method.basis === "days") {
      const days = orRefuse(histories.days(row));
      months = () => sumDaysToMonths(days).use;
      const temperatures = needsTemperatures(request.rule)
        ? orRefuse(basis.temperatures(list, places))
        : undefined;
      return deriveFromDays(method, request, days, temperatures);
    }
    const history = orRefuse(histories.months(row));
    months = () => history.use;
    const weather = history.isCorrected ? "corrected" : orRefuse(basis.degreeDays(list, places));
    return deriveFromMonths(method, request, history, weather, basis.categoryFor(row));
  });
  return { derived, months };
}
