import { deliveredUsage, invoiceParts } from "../../billing/invoice-parts";
import { describeList } from "../../tariff/list-notes";
import { variantOf, type Mistake } from "../mistake";

export const previousList: Mistake = {
  name: "Föregående prislista",
  variants: (right) => {
    const { history, delivery, invoice } = right;
    return invoice.parts.flatMap((part) => {
      const list = history[history.indexOf(part.list) - 1];
      if (!list) return [];
      return variantOf(right, `hela perioden är räknad enligt ${describeList(list)}`, () =>
        invoiceParts(deliveredUsage([{ list, period: delivery.period }], delivery)),
      );
    });
  },
};
