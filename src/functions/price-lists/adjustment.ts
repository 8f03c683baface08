import { inListUnit } from "../../engine/capacity/billed-capacity";
import { attempt, FjvError, within } from "../../engine/error";
import type { Exact } from "../../engine/exact";
import { adjust, type Adjustment } from "../../engine/scenario/adjust";
import { newestOf } from "../../engine/tariff/price-history";
import type { PriceList } from "../../engine/tariff/price-list";
import { tariffName } from "../../engine/tariff/tariffs";
import { isOmitted, isSingle, singleCell } from "../../input/values/argument";
import type { Argument, Cell } from "../../input/values/cell";
import { readChange, readComponent } from "../../input/values/change";
import { readFirstDay } from "../../input/values/dates";
import { readMonthsOfYear } from "../../input/values/month-names";
import { readQuantity, readWholeNumber } from "../../input/values/numbers";
import { option, readOptions, type Options } from "../../input/values/options";
import { quote } from "../../input/values/text";
import { tariffsInRange } from "../shared/list-range";
import { pickList, readPriceList } from "../shared/price-list";

function readBound(cell: Cell, name: string, list: PriceList): Exact {
  const isCapacity = list.levelBy === "effekt";
  const { value, hasUnit } = readQuantity(
    typeof cell === "string" ? cell.replace(/^över /i, "") : cell,
    name,
    isCapacity ? "power" : "energy",
  );
  return isCapacity ? inListUnit(list, value, hasUnit) : value;
}

/** A tariff that lacks the post stays as it is, as long as another has it. */
function adjustEach(lists: readonly PriceList[], change: (list: PriceList) => PriceList): PriceList[] {
  const results = lists.map((list) => attempt(() => within(tariffName(list), () => change(list))));
  const isFault = (result: PriceList | FjvError): result is FjvError => result instanceof FjvError;
  const faults = results.filter(isFault);
  const fault = faults.find(({ fields }) => fields.problem !== "missing" || faults.length === results.length);
  if (fault) throw fault;
  return results.map((result, at) => (isFault(result) ? (lists[at] as PriceList) : result));
}

/** The one of several tariffs' lists that `val` `lista=` names. */
export function chosenVersion(priceList: Argument, wanted: Cell): PriceList {
  const { history, fallback } = pickList(priceList, wanted, { isDated: true });
  if (!fallback) return newestOf(history);
  throw new FjvError(
    `Val lista ${quote(wanted)} finns inte i området. Ange en av dess orter eller ett av dess namn.`,
  );
}

export const readDecimalsAndDate = (
  options: Options<"decimaler" | "från">,
): Pick<Adjustment, "decimals" | "from"> => ({
  decimals: option(options, "decimaler", (cell, name) => readWholeNumber(cell, name, 0, 10)),
  from: option(options, "från", (cell, name) => readFirstDay(cell, name)),
});

/** The newest version of each tariff: all changed, or only the one that `val` names. */
export function adjustLists(
  priceList: Argument,
  post: Argument,
  change: Argument,
  months: Argument,
  optionsArgument: Argument,
): PriceList[] {
  const options = readOptions(optionsArgument, ["nivå", "decimaler", "lista", "från"]);
  const tariffs = isSingle(priceList) ? [] : tariffsInRange(priceList);
  const only = tariffs.length < 2 ? readPriceList(priceList, options.lista) : undefined;
  const adjustment: Adjustment = {
    component: readComponent(singleCell(post, "Post")),
    change: readChange(singleCell(change, "Ändring"), "Ändring"),
    months: isOmitted(months) ? undefined : readMonthsOfYear(singleCell(months, "Månader"), "Månader"),
    ...readDecimalsAndDate(options),
  };
  const changed = (list: PriceList): PriceList =>
    adjust(list, {
      ...adjustment,
      levelFrom: option(options, "nivå", (cell, name) => readBound(cell, name, list)),
    });
  if (only) return [changed(only)];
  if (options.lista === undefined) return adjustEach(tariffs.map(newestOf), changed);
  const target = chosenVersion(priceList, options.lista);
  return tariffs.map((versions) => (versions.includes(target) ? changed(target) : newestOf(versions)));
}
