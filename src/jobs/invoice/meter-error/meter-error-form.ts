import type { Period } from "../../../engine/calendar";
import { FjvError } from "../../../engine/error";
import type { Exact } from "../../../engine/exact";
import { isoDate } from "../../../engine/swedish";
import type { VatBasis } from "../../../engine/vat";
import type { Ledger } from "../../../functions/audit/ledger";
import { readMeterError } from "../../../functions/correction/request";
import { readFirstDay, readLastDay } from "../../../input/values/dates";
import { emptyFields } from "../../shared/needs";
import { typedPercent } from "../../shared/typed-cell";
import { outcomeOf, type Outcome } from "../case/outcome";
import { correctDays, SPAN_LABELS, type Correction } from "../correction/corrected-invoices";
import type { Account } from "../customer/accounts";

export const EMPTY_METER_ERROR = {
  share: "",
  way: "over" as "over" | "under",
  from: "",
  to: "",
  includesFlow: false,
  accepted: "",
  basis: "inkl" as VatBasis,
};
export type MeterErrorValues = typeof EMPTY_METER_ERROR;

export const METER_LABELS = { share: "Mätarfel", accepted: "Godtagbart fel", ...SPAN_LABELS };

export interface MeterDispute {
  /** The share that the meter showed too much. */
  readonly error: Exact;
  /** By the customer's contract, either way. */
  readonly accepted?: Exact;
  readonly includesFlow: boolean;
  readonly span: Period;
  readonly ledger: Ledger;
  readonly correction: Correction;
}

function readSize(typed: string, label: string): Exact {
  const size = readMeterError(typedPercent(typed), label);
  if (size.isNegative())
    throw new FjvError(`Skriv ${label} utan minustecken, och välj åt vilket håll mätaren visade fel.`);
  return size;
}

function readSpan({ from, to }: MeterErrorValues): Period {
  const [first, last] = [
    readFirstDay(from.trim(), METER_LABELS.from),
    readLastDay(to.trim(), METER_LABELS.to),
  ];
  if (last < first)
    throw new FjvError(`${METER_LABELS.to} ligger före ${isoDate(first)}. Kontrollera perioden.`);
  return { first, last };
}

/** `ledger` holds the customer's invoices. */
export const meterDispute = (values: MeterErrorValues, ledger: Ledger): Outcome<MeterDispute> =>
  outcomeOf<MeterDispute>(() => {
    const { share, way, from, to, includesFlow, basis } = values;
    const missing = emptyFields({
      [METER_LABELS.share]: share,
      [METER_LABELS.from]: from,
      [METER_LABELS.to]: to,
    });
    if (missing[0]) return { missing };
    const size = readSize(share, METER_LABELS.share);
    if (way === "under" && size.toNumber() >= 1)
      throw new FjvError("En mätare kan inte visa 100 % för lite. Kontrollera felet.");
    const error = way === "over" ? size : size.negated();
    const accepted = values.accepted.trim() ? readSize(values.accepted, METER_LABELS.accepted) : undefined;
    const span = readSpan(values);
    const correction = correctDays(
      ledger,
      { meterError: error, flowError: includesFlow ? error : undefined, days: span },
      basis,
    );
    return { result: { error, accepted, includesFlow, span, ledger, correction } };
  });

export const hasFlow = ({ invoices }: Account): boolean =>
  invoices.some(({ quantities }) => quantities?.flow);
