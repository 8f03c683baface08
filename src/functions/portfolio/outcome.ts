import type { Cell, Range } from "../../input/values/cell";
import type { Exact } from "../../engine/exact";
import { fixedShareOf, pricePerMWh, type Outcome, type Revenue } from "../../engine/scenario/outcome";
import { COMPONENT_NAMES, COMPONENTS } from "../../engine/tariff/price";
import type { VatBasis } from "../../engine/vat";
import { cellOf, moneyHeaders } from "../shared/cells";

/** The last column holds figures, so `doubts` go in a cell of the last row that is otherwise empty. */
export function outcomeTable(outcome: Outcome, unpriced: number, basis: VatBasis, doubts = ""): Range {
  const compared = (name: string, measure: (revenue: Revenue) => Exact | undefined): Cell[] => {
    const [before, after] = [measure(outcome.before), measure(outcome.after)];
    return [name, cellOf(before), cellOf(after), cellOf(before && after?.minus(before))];
  };
  const change = (name: string, value: Cell): Cell[] => [name, "", "", value];
  return [
    ["Mått", ...moneyHeaders(basis, "Före", "Efter", "Förändring")],
    ...COMPONENTS.map((component) =>
      compared(COMPONENT_NAMES[component], ({ components }) => components[component]),
    ),
    compared("Summa", ({ total }) => total),
    compared("kr/MWh", pricePerMWh),
    compared("Fast andel", fixedShareOf),
    change("Dyrare", outcome.dearer),
    change("Billigare", outcome.cheaper),
    change("Minsta ändring", cellOf(outcome.spread?.least)),
    change("Medianändring", cellOf(outcome.spread?.median)),
    change("Största ändring", cellOf(outcome.spread?.greatest)),
    ["Ej beräknade", doubts && `Obs: ${doubts}`, "", unpriced],
  ];
}
