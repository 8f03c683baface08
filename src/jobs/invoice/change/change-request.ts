import { listsUsed } from "../../../engine/change/explanations";
import type { CostChange } from "../../../engine/change/steps";
import { attempt, FjvError } from "../../../engine/error";
import type { Exact } from "../../../engine/exact";
import type { PriceHistory } from "../../../engine/tariff/price-history";
import type { VatBasis } from "../../../engine/vat";
import { calculateChange, type CalculatedChange } from "../../../functions/change/calculation";
import { readPriceHistory } from "../../../functions/shared/price-list";
import { builtInTable } from "../../price-lists/list-shelf";
import { ALLOW_ZEROS, type NamedSources } from "../../shared/faults";
import { emptyFields, figuresNeeded, listsDuring, type Asked } from "../../shared/needs";
import { optionsText, typedPercent } from "../../shared/typed-cell";
import { listArgument, type TableSource } from "../../sheets/sources";
import { joinOptions } from "../../workbook/corrections";
import { degreeDaysOf } from "../../workbook/derived-tables";
import type { Outcome } from "../case/outcome";
import {
  hasCapacityColumn,
  invoiceColumns,
  invoiceTable,
  SIDES,
  typedMonth,
  typedWeather,
  withCapacityColumn,
  type ChangeValues,
} from "./change-form";

/** The arguments of FORANDRING. */
export interface ChangeRequest {
  readonly lists: string | TableSource;
  readonly before: TableSource;
  readonly after: TableSource;
  readonly weather?: TableSource;
  readonly basis: VatBasis;
  readonly options: string;
}

const isYearlyUse = ({ name }: Asked): boolean => name === "årsförbrukning";

/** What either period needs, since each step prices one period's figures by the other's list. */
function figuresToCompare(values: ChangeValues, history: PriceHistory): Asked[] {
  const periods = values.compared === "invoices" ? SIDES.map((side) => typedMonth(values[side])) : [];
  const asked =
    periods.length > 0
      ? periods.flatMap((period) => figuresNeeded(listsDuring(history, period), period))
      : figuresNeeded(history);
  return [...new Map(asked.map((figure) => [figure.name, figure])).values()];
}

/** Nothing while a table is missing. */
function changeRequest(
  { values, lists, weather: known }: ChangeInput,
  asked: readonly Asked[],
): ChangeRequest | undefined {
  const isTyped = values.compared === "invoices";
  const perSide = asked.filter((figure) => !isYearlyUse(figure));
  const [before, after] = SIDES.map((name) => {
    const side = values[name];
    return isTyped
      ? invoiceTable(side, perSide)
      : side.table && withCapacityColumn(side.table, side.figures.effekt ?? "");
  });
  const typed = isTyped ? typedWeather(values) : undefined;
  const weather = values.separatesWeather ? ((known && degreeDaysOf(known)) ?? typed) : undefined;
  if (!before || !after) return undefined;
  const own = optionsText({
    årsförbrukning: asked.some(isYearlyUse) && values.yearlyUse,
    varmvattenandel: !!weather && typedPercent(values.hotWater),
    nollor: values.allowZeros && "ja",
  });
  const options = joinOptions(own, before.options, after.options, weather?.options);
  return { lists, before, after, weather, basis: values.basis, options };
}

/** The fields that hold each period's figures, by their labels. */
function sideFields({ values, weather }: ChangeInput, asked: readonly Asked[]): Record<string, unknown> {
  const fields = SIDES.flatMap((name) => {
    const side = values[name];
    const asksCapacity = asked.some((figure) => figure.name === "effekt") && !hasCapacityColumn(side.table);
    const own =
      values.compared === "invoices"
        ? {
            ...invoiceColumns(side, asked),
            ...(values.separatesWeather && !weather && { Graddagar: side.degreeDays }),
          }
        : { Månader: side.table, ...(asksCapacity && { Effekt: side.figures.effekt }) };
    return Object.entries(own).map(([label, value]) => [`${label} ${name}`, value] as const);
  });
  return Object.fromEntries(fields);
}

const explainRequest = ({ lists, before, after, weather, basis, options }: ChangeRequest): CalculatedChange =>
  calculateChange(listArgument(lists), before.rows, after.rows, weather?.rows, basis, options);

/** The later months on the earlier prices, which tells a change of price from a change of season. */
function costOnOldPrices(change: CostChange, request: ChangeRequest): Exact | undefined {
  const [list, other] = listsUsed(change.before);
  const both = { before: request.after, weather: undefined };
  const priced =
    list && !other
      ? attempt(() => explainRequest({ ...request, ...both, lists: builtInTable(list) }))
      : undefined;
  return priced instanceof FjvError ? undefined : priced?.after.total;
}

export interface ChangeInput {
  readonly values: ChangeValues;
  readonly lists: string | TableSource;
  /** The workbook's. */
  readonly weather?: TableSource;
}

export interface Comparison {
  readonly change: CalculatedChange;
  readonly request: ChangeRequest;
  /** Absent where the earlier prices cannot price the later months. */
  readonly onOldPrices?: Exact;
}

/** The outcome, and what the form must show for it. */
export interface ChangeAnswer {
  readonly outcome: Outcome<Comparison>;
  /** For each period. */
  readonly asked: readonly Asked[];
  readonly asksYearlyUse: boolean;
  readonly asksAboutZeros: boolean;
  readonly sources: NamedSources;
}

export function compareCosts(input: ChangeInput): ChangeAnswer {
  const { values, lists } = input;
  const all = figuresToCompare(values, readPriceHistory(listArgument(lists)));
  const asked = all.filter((figure) => !isYearlyUse(figure));
  const tried = attempt(() => changeRequest(input, all));
  const request = tried instanceof FjvError ? undefined : tried;
  const change = request ? attempt(() => explainRequest(request)) : (tried as FjvError | undefined);
  const fault = change instanceof FjvError ? change : undefined;
  // Twelve months give their own yearly use.
  const asksYearlyUse =
    all.some(isYearlyUse) &&
    (values.compared === "invoices" || !!values.yearlyUse || fault?.fields.field === "årsförbrukning");
  const missing = emptyFields({
    ...sideFields(input, asked),
    ...(asksYearlyUse && { Årsförbrukning: values.yearlyUse }),
    ...(values.separatesWeather && { Varmvattenandel: values.hotWater }),
  });
  const outcome = (): Outcome<Comparison> => {
    if (request && values.separatesWeather && !request.weather)
      return { waitsFor: "Hämta vädret, så visas svaret här." };
    if (request && change && !(change instanceof FjvError))
      return { result: { change, request, onOldPrices: costOnOldPrices(change, request) } };
    return fault && !missing[0] ? { refusal: fault } : { missing };
  };
  return {
    outcome: outcome(),
    asked,
    asksYearlyUse,
    asksAboutZeros: values.allowZeros || fault?.fields.option === ALLOW_ZEROS,
    sources: { Före: request?.before, Efter: request?.after, Graddagar: request?.weather },
  };
}
