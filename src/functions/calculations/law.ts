import { isAbsentOrZero, singleCell } from "../../cells/argument";
import type { Argument } from "../../cells/cell";
import { readDay } from "../../cells/dates";
import { readReferenceRate } from "../../cells/inputs/reference-rate";
import { readQuantity } from "../../cells/numbers";
import type { Day } from "../../engine/calendar";
import type { PriceNotice } from "../../engine/law/deadlines";
import type { LatePayment } from "../../engine/law/late-interest";

const dayIn = (argument: Argument, name: string): Day => readDay(singleCell(argument, name), name);
const optionalDayIn = (argument: Argument, name: string): Day | undefined =>
  isAbsentOrZero(argument) ? undefined : dayIn(argument, name);

export const readLatePayment = (
  amount: Argument,
  due: Argument,
  paid: Argument,
  referenceRate: Argument,
): LatePayment => ({
  amount: readQuantity(singleCell(amount, "Belopp"), "Belopp", "money").value,
  due: dayIn(due, "Förfallodag"),
  paid: dayIn(paid, "Betaldag"),
  referenceRate: readReferenceRate(referenceRate),
});

export const readPriceNotice = (
  notified: Argument,
  change: Argument,
  negotiationEnded: Argument,
): PriceNotice => ({
  notified: dayIn(notified, "Underrättad"),
  change: optionalDayIn(change, "Ändringsdag"),
  negotiationEnded: optionalDayIn(negotiationEnded, "Förhandling avslutad"),
});
