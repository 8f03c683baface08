import { isOmitted, singleCell } from "../../cells/argument";
import type { Argument } from "../../cells/cell";
import { readChange, readComponent } from "../../cells/inputs/change";
import { readMonthsOfYear } from "../../cells/month-names";
import { readQuantity, readWholeNumber } from "../../cells/numbers";
import { option, readOptions } from "../../cells/options";
import { adjust } from "../../engine/scenario/adjust";
import type { PriceList } from "../../engine/tariff/price-list";

export function adjustList(
  list: PriceList,
  post: Argument,
  change: Argument,
  months: Argument,
  optionsArgument: Argument,
): PriceList {
  const options = readOptions(optionsArgument, ["nivå", "decimaler"]);
  return adjust(list, {
    component: readComponent(singleCell(post, "Post")),
    change: readChange(singleCell(change, "Ändring"), "Ändring"),
    months: isOmitted(months) ? undefined : readMonthsOfYear(singleCell(months, "Månader"), "Månader"),
    levelFrom: option(
      options,
      "nivå",
      (cell, name) => readQuantity(cell, name, list.levelBy === "effekt" ? "power" : "energy").value,
    ),
    decimals: option(options, "decimaler", (cell, name) => readWholeNumber(cell, name, 0, 10)),
  });
}
