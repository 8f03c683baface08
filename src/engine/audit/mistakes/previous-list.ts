import { deliveredUsage, invoiceParts, pricedPeriod } from "../../billing/invoice-parts";
import { dateInWords } from "../../swedish";
import { repriced, type Mistake } from "../mistake";

export const previousList: Mistake = {
  kind: "previous-list",
  variants: (right) => {
    const { history, delivery, invoice } = right;
    return invoice.parts.flatMap(({ list: due, period }) => {
      const list = history[history.indexOf(due) - 1];
      if (!list) return [];
      return repriced(
        right,
        () =>
          `hela perioden är räknad med de priser som gällde före den ${dateInWords(due.validFrom ?? period.first)}`,
        () => invoiceParts(deliveredUsage([{ list, period: pricedPeriod(delivery) }], delivery)),
      );
    });
  },
};
