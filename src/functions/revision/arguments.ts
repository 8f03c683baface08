import type { BillingTime } from "../../engine/capacity/measuring-periods";
import type { CategoryChoice } from "../../engine/capacity/method";
import type { CapacityRule } from "../../engine/capacity/rule";
import { needsOf } from "../../engine/charges";
import type { Measures } from "../../engine/charges/measures";
import { attempt, type FjvError } from "../../engine/error";
import { remembering } from "../../engine/remembering";
import type { PriceList } from "../../engine/tariff/price-list";
import { readCustomers, type CustomerTable } from "../../input/customers/customers";
import { measureCells } from "../../input/months/month-figures";
import { measureKeys, measureReader, namedFields } from "../../input/measures/read-measures";
import { meterChoices } from "../../input/meter/choices";
import { readWeather, readWeatherByPlace, type Indexes } from "../../input/months/weather";
import { yearOptionsOf } from "../../input/months/year-options";
import { shareChoices, TABLE_OPTIONS } from "../../input/table/choices";
import type { Doubts } from "../../input/table/doubts";
import type { Row } from "../../input/table/table";
import { isSingle } from "../../input/values/argument";
import { categoryChoice } from "../../input/values/category";
import type { Argument, Cell } from "../../input/values/cell";
import { readOptions } from "../../input/values/options";
import { isBlank } from "../../input/values/text";
import { readChoicesWith } from "../shared/list-choices";
import { requireTemperatures, requireWeather, type Temperatures } from "../capacity/from-history";
import {
  adjustRule,
  CAPACITY_KEYS,
  missingTimeError,
  readBillingTime,
  readCapacitySettings,
  type CapacitySettings,
} from "../capacity/settings";
import { readTemperaturesByPlace, weatherAt } from "../capacity/weather";
import { listsAtHand } from "../shared/list-range";
import type { PickedList } from "../shared/pick-tariff";
import { rowLists } from "../shared/row-lists";
import { openHistories, type CustomerHistories } from "./histories";
import { readOnce, TableFault } from "./read-once";

export interface RevisionArguments {
  readonly customers: Argument;
  readonly history: Argument;
  readonly year: Argument;
  readonly weather: Argument;
  readonly priceList: Argument;
  readonly options: Argument;
}

/** REVIDERING's arguments, ready to be asked about one customer at a time. */
export interface RevisionBasis {
  readonly customers: CustomerTable;
  readonly histories: CustomerHistories;
  readonly doubts: Doubts;
  readonly time: BillingTime;
  readonly settings: CapacitySettings;
  readonly listFor: (row: Row) => PickedList;
  readonly ruleFor: (list: PriceList) => CapacityRule | TableFault;
  readonly asksForYearlyUse: (list: PriceList) => boolean;
  readonly categoryFor: (row: Row) => CategoryChoice;
  readonly measuresFor: (row: Row) => Measures;
  readonly degreeDays: WeatherLookup<Indexes | "corrected">;
  readonly temperatures: WeatherLookup<Temperatures>;
}

type WeatherLookup<Series> = (list: PriceList, places: readonly string[]) => Series | FjvError;

/** Many customers share a list and its places, so each pair is matched once. */
function lookUpWeather<Table, Series>(
  read: () => Table,
  pick: (table: Table, list: PriceList, places: readonly string[]) => Series,
): WeatherLookup<Series> {
  const whole = readOnce(read);
  const known = remembering((list: PriceList) =>
    remembering((places: readonly string[]) => {
      const table = whole();
      return table instanceof TableFault ? table : attempt(() => pick(table, list, places));
    }),
  );
  return (list, places) => known(list)(places);
}

export function readRevisionArguments(given: RevisionArguments): RevisionBasis {
  const { history, weather, priceList } = given;
  const lists = listsAtHand(priceList);
  const options = readOptions(
    given.options,
    [...CAPACITY_KEYS, "kategori", ...TABLE_OPTIONS],
    ["typ", "kolumn", ...measureKeys(lists)],
  );
  const time = readBillingTime(given.year);
  if (!time) throw missingTimeError({ revision: "årlig" });
  const ownFields = namedFields(lists);
  const choices = readChoicesWith(lists, options);
  const [forCustomers, forHistory, forWeather] = shareChoices(choices, [given.customers, history, weather]);
  const yearOptions = yearOptionsOf({ nollor: options.nollor });
  const customers = readCustomers(
    given.customers,
    { ...yearOptions, estimatesMissing: false, isUseOptional: true },
    forCustomers,
  );
  const prefersCorrected = isSingle(weather) && readWeather(weather) === "corrected";
  const categoryNamed = remembering((cell: Cell) =>
    categoryChoice(isBlank(cell) ? (options.kategori ?? null) : cell),
  );
  const [measuresIn, cellsIn] = [measureReader(options), measureCells(ownFields)];
  return {
    customers,
    histories: openHistories(customers, history, { ...meterChoices(options, forHistory), prefersCorrected }),
    doubts: choices.doubts,
    time,
    settings: readCapacitySettings(options, forHistory),
    listFor: rowLists(customers, priceList, options.lista, true),
    ruleFor: remembering((list: PriceList) => readOnce(() => adjustRule(list.capacityRule, options))()),
    asksForYearlyUse: remembering(
      (list: PriceList) => needsOf([list]).includes("årsförbrukning") || list.highestYearlyUse !== undefined,
    ),
    categoryFor: (row) => categoryNamed(customers.categoryOf(row)),
    measuresFor: (row) => measuresIn(cellsIn(customers.cellFor(row))),
    degreeDays: lookUpWeather(
      () => requireWeather(readWeatherByPlace(weather, forWeather)),
      (table, list, places) => (table === "corrected" ? table : weatherAt(table, list, places)),
    ),
    temperatures: lookUpWeather(
      () =>
        requireTemperatures(
          readTemperaturesByPlace(weather, { ...forWeather, believesZeros: yearOptions.allowZeros }),
        ),
      weatherAt,
    ),
  };
}
