import { isAbsentOrZero, singleCell } from "../../input/values/argument";
import type { Argument } from "../../input/values/cell";
import { readDay } from "../../input/values/dates";
import { readReferenceRate } from "../../input/rates/reference-rate";
import { readQuantity } from "../../input/values/numbers";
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
  mediationEnded: Argument,
): PriceNotice => ({
  notified: dayIn(notified, "Underrättad"),
  change: optionalDayIn(change, "Ändringsdag"),
  negotiationEnded: optionalDayIn(negotiationEnded, "Förhandling avslutad"),
  mediationEnded: optionalDayIn(mediationEnded, "Medling avslutad"),
});
