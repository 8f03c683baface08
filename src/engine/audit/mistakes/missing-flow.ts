import { formatNumber } from "../../swedish";
import { withPrices, type Mistake } from "../mistake";

export const missingFlow: Mistake = {
  name: "Flöde saknas",
  variants: (right) => {
    const { flow } = right.delivery;
    return flow
      ? withPrices(right, `avgiften för ${formatNumber(flow)} m³ är inte debiterad`, ({ level }) =>
          level.prices.filter(({ kind }) => kind.id !== "flow"),
        )
      : [];
  },
};
