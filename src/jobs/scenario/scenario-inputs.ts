import { priceLabel } from "../../engine/tariff/price";
import { tariffName } from "../../engine/tariff/tariffs";
import { vatLabel } from "../../engine/vat";
import { placeListTables } from "../networks/list-tables";
import type { SheetBuilder } from "../sheets/builder";
import { builtIn, expression, fjv, type Term } from "../sheets/formula";
import { MONEY, PERCENT, REMARK, UNIT_PRICE } from "../sheets/looks";
import type { Area } from "../sheets/plan";
import { placeSettings } from "../sheets/settings";
import { placeTable } from "../sheets/place-table";
import type { ComparedLists } from "./compared-lists";
import { onlyOption, withNewPrices } from "./new-lists";
import { DOUBLED } from "./revenue-target";
import type { Scenario, ScenarioInputs } from "./scenario-job";
import type { NewPrice } from "./typed-change";

/** The part of the scenario sheet that the user can change. */

export const SIDE_COLUMNS = { result: 8, current: 14, proposed: 20, customers: 26 } as const;
/** UTFALL's row Summa, counted from its header. */
export const SUM_ROW = 5;
const POSTS = ["alla", "fast", "effekt", "energi", "flöde"];

export interface ScenarioTerms {
  /** The new lists. */
  readonly changed: Term;
  readonly customers: Term;
  readonly compare: (name: "UTFALL" | "SCENARIO", proposed: Term) => Term;
}

/** Names the network, where the others keep their prices. */
const headingFor = (title: string, { only, changing: [list] }: ComparedLists): string =>
  only && list ? `${title} för ${tariffName(list)}` : title;

function addNewPrices(
  sheet: SheetBuilder,
  prices: readonly NewPrice[],
  lists: ComparedLists,
): Map<NewPrice, Area> {
  if (prices.length > 0) sheet.heading(headingFor("Nya priser", lists));
  return new Map(
    prices.map((given) => {
      const cell = sheet.input(
        `${given.label} (${given.price.unit.symbol})`,
        given.value.toNumber(),
        UNIT_PRICE,
      );
      sheet.moveTo(cell.row, 2);
      sheet.put([[`Tidigare ${priceLabel(given.price)} ${vatLabel(given.list.vatBasis)}`]], REMARK);
      sheet.moveTo(cell.row + 1, 0);
      return [given, cell];
    }),
  );
}

function addTables(
  sheet: SheetBuilder,
  { lists, prices, customers }: ScenarioInputs,
): Record<"current" | "proposed" | "customers", Term> {
  const cells = addNewPrices(sheet, prices, lists);
  if (!sheet.isLive) return { current: null, proposed: null, customers: null };
  const { row } = sheet;
  const startsFromCurrent =
    prices.length === 0 &&
    lists.proposed.length === lists.current.length &&
    lists.proposed.every((list) => lists.current.includes(list));

  sheet.moveTo(2, SIDE_COLUMNS.current);
  const place = lists.currentPlace;
  if (!place) sheet.heading("Nuvarande prislista");
  const current = place ?? placeListTables(sheet, lists.current);
  let proposed: Term = current;
  if (!startsFromCurrent) {
    sheet.moveTo(2, SIDE_COLUMNS.proposed);
    sheet.heading("Underlag för den nya prislistan");
    const { lists: written, typed } = withNewPrices(lists.proposed, prices);
    proposed = placeListTables(sheet, written, (price) => cells.get(typed.get(price) as NewPrice));
  }
  sheet.moveTo(2, proposed === current ? SIDE_COLUMNS.proposed : SIDE_COLUMNS.customers);
  const table = placeTable(sheet, "Kundtabell", customers);
  sheet.moveTo(row, 0);
  return { current, proposed, customers: table };
}

function addChanges(sheet: SheetBuilder, { changes, lists }: ScenarioInputs, proposed: Term): Term {
  sheet.heading(headingFor("Prisändringar", lists));
  const changed = changes.reduce(
    (list, { label, post, change, months }) =>
      fjv("JUSTERA", list, post, sheet.input(label, change, PERCENT), months, onlyOption(lists)),
    proposed,
  );
  if (sheet.isLive)
    sheet.remark(
      "Skriv en ändring, inte ett nytt pris: en andel som 5 % eller ett belopp utan moms som 2 öre/kWh.",
    );
  return changed;
}

function addTarget(
  sheet: SheetBuilder,
  { inputs, reached }: Scenario,
  { changed, compare }: ScenarioTerms,
): Term {
  const { target, lists } = inputs;
  if (!target || !reached) return changed;
  const sum = (proposed: Term, column: number): Term =>
    builtIn("INDEX", compare("UTFALL", proposed), SUM_ROW + 1, column);
  sheet.heading("Intäktsmål");
  const revenue =
    target.revenue === undefined
      ? sheet.result("Oförändrad intäkt (kr)", sum(changed, 2), reached.revenue.toNumber(), MONEY)
      : sheet.input("Målintäkt (kr)", reached.revenue.toNumber(), MONEY);
  const post = sheet.choice("Bärs av", target.post, POSTS);
  const changedBy = (share: Term): Term => fjv("JUSTERA", changed, post, share, null, onlyOption(lists));
  const without = sheet.result(
    "Intäkt utan målet (kr)",
    sum(changed, 3),
    reached.withoutTarget.toNumber(),
    MONEY,
  );
  const carried = sheet.result(
    "Varav från posten (kr)",
    expression`${sum(changedBy(DOUBLED), 3)}-${without}`,
    reached.carried.toNumber(),
    MONEY,
  );
  const share = sheet.result(
    "Ändring som når målet",
    expression`(${revenue}-${without})/${carried}`,
    reached.share.toNumber(),
    PERCENT,
  );
  // JUSTERA takes a change of 50 % or more only as text.
  return changedBy(expression`IF(ABS(${share})<0.5,${share},${share}*100&" %")`);
}

export function addScenarioInputs(sheet: SheetBuilder, scenario: Scenario): ScenarioTerms {
  const { inputs } = scenario;
  const { current, proposed, customers } = addTables(sheet, inputs);
  const changed = addChanges(sheet, inputs, proposed);
  if (inputs.options || inputs.settings?.length) sheet.heading("Antaganden");
  const options = placeSettings(sheet, inputs);
  const compare: ScenarioTerms["compare"] = (name, lists) =>
    fjv(name, customers, lists, current, inputs.basis, options);
  return { changed: addTarget(sheet, scenario, { changed, customers, compare }), customers, compare };
}
