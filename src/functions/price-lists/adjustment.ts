import { isOmitted, singleCell } from "../../input/values/argument";
import type { Argument } from "../../input/values/cell";
import { readChange, readComponent } from "../../input/values/change";
import { readMonthsOfYear } from "../../input/values/month-names";
import { readQuantity, readWholeNumber } from "../../input/values/numbers";
import { option, readOptions } from "../../input/values/options";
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
