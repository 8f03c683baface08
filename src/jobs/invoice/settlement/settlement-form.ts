import type { SettledMonth } from "../../../engine/billing/settlement";
import { attempt, FjvError } from "../../../engine/error";
import { monthLabel } from "../../../engine/swedish";
import type { VatBasis } from "../../../engine/vat";
import { calculateSettlement } from "../../../functions/settlement/calculation";
import { readPriceHistory } from "../../../functions/shared/price-list";
import { readActuals, readEstimates } from "../../../input/invoices/estimates";
import { readTableChoices, TABLE_OPTIONS, type TableChoices } from "../../../input/table/choices";
import { explainTable, type Explain } from "../../../input/table/reading";
import type { Argument } from "../../../input/values/cell";
import { readOptions } from "../../../input/values/options";
import { ALLOW_ZEROS } from "../../shared/faults";
import { listArgument, type TableSource } from "../../sheets/sources";
import type { Outcome } from "../case/outcome";
import { meterOf, monthTable, type InvoicedMonth, type KnownCustomer } from "../customer/known-figures";
import { emptyFields, figuresNeeded, typedFigures, type Asked, type Figures } from "../../shared/needs";
import { monthsOfSite } from "../../workbook/derived-tables";
import { joinOptions } from "../../workbook/corrections";
import { optionsText, typedCell } from "../../shared/typed-cell";

export const EMPTY_SETTLEMENT = {
  estimates: undefined as TableSource | undefined,
  readAs: "sum" as "sum" | "table",
  sum: "",
  readings: undefined as TableSource | undefined,
  figures: {} as Figures,
  allowZeros: false,
  basis: "inkl" as VatBasis,
};
export type SettlementValues = typeof EMPTY_SETTLEMENT;

export const SETTLEMENT_LABELS = {
  estimates: "Preliminärt fakturerat",
  sum: "Avläst förbrukning",
  readings: "Avlästa månader",
};

/** Nothing unless the workbook's meter values have every one of the months, whole, for her site. */
function readingsFor(
  site: string,
  months: readonly InvoicedMonth[],
  meters: TableSource,
): TableSource | undefined {
  const read = attempt(() => monthsOfSite(meters, site));
  if (read instanceof FjvError) return undefined;
  const [header = [], ...rows] = read.rows;
  const found = months.flatMap(({ month }) => rows.filter(([label]) => label === monthLabel(month)));
  const table = { rows: [header, ...found], origin: `mätvärdena för ${site}` };
  const isReadable = !explainReadings(monthTable(months))(table.rows, null).refusal;
  return found.length === months.length && isReadable ? table : undefined;
}

/** Her latest run of preliminary invoices, and what her meter has shown for them. */
export function settlementFormFor(
  customer: KnownCustomer | undefined,
  meters?: TableSource,
): SettlementValues {
  const months = customer?.months ?? [];
  const end = months.findLastIndex(({ isPreliminary }) => isPreliminary) + 1;
  const run = months.slice(
    months.slice(0, end).findLastIndex(({ isPreliminary }) => !isPreliminary) + 1,
    end,
  );
  const figures = (run.at(-1) ?? months.at(-1))?.figures ?? {};
  if (!customer || !run[0]) return { ...EMPTY_SETTLEMENT, figures };
  const site = meters && (meterOf(customer, meters) ?? customer.account.site);
  const readings = meters && site ? readingsFor(site, run, meters) : undefined;
  const estimates = monthTable(run, [{ name: "flöde", label: "m³" }]);
  return { ...EMPTY_SETTLEMENT, figures, estimates, readings, readAs: readings ? "table" : "sum" };
}

const choicesIn = (val: Argument): TableChoices => readTableChoices(readOptions(val, TABLE_OPTIONS));

export const explainEstimates: Explain = (table, val) =>
  explainTable(choicesIn(val), (choices) => readEstimates(table, choices));

/** The readings are read for the estimated months. */
export const explainReadings =
  ({ rows, options }: TableSource): Explain =>
  (table, val) =>
    explainTable(choicesIn(val), (choices) =>
      readActuals(table, readEstimates(rows, choicesIn(options)), choices),
    );

const typedReadings = ({ sum }: SettlementValues): ReturnType<typeof typedCell>[] =>
  sum.split(";").map(typedCell);

interface TypedSettlement {
  /** What these months and prices have turned out to need. */
  readonly asked: readonly Asked[];
  readonly months: SettledMonth[] | FjvError;
}

/** Few figures bear on a settlement, so one is asked for only when the calculation misses it. */
function settleTyped(
  values: SettlementValues,
  lists: Argument,
  asked: readonly Asked[] = [],
): TypedSettlement {
  const { estimates, readAs, readings, figures, basis } = values;
  const table = readAs === "table" ? readings : undefined;
  const own = optionsText({ ...typedFigures(asked, figures, "name"), nollor: values.allowZeros && "ja" });
  const options = joinOptions(own, estimates?.options, table?.options);
  const months = attempt(() =>
    calculateSettlement(lists, estimates?.rows, table?.rows ?? [typedReadings(values)], basis, options),
  );
  const missed = months instanceof FjvError && months.fields.problem === "missing" && months.fields.field;
  const isNew = ({ name }: Asked): boolean =>
    name === missed && name !== "flöde" && !asked.some((other) => other.name === name);
  const next = figuresNeeded(readPriceHistory(lists)).find(isNew);
  return next ? settleTyped(values, lists, [...asked, next]) : { asked, months };
}

export interface Settlement {
  readonly months: readonly SettledMonth[];
  readonly basis: VatBasis;
  /** One reading covered all the months. */
  readonly isSpread: boolean;
}

/** The outcome, and what the form must show for it. */
export interface SettlementAnswer {
  readonly outcome: Outcome<Settlement>;
  readonly asked: readonly Asked[];
  readonly asksAboutZeros: boolean;
}

export function settleForm(values: SettlementValues, lists: string | TableSource): SettlementAnswer {
  const isSum = values.readAs === "sum";
  const lacking = emptyFields({
    [SETTLEMENT_LABELS.estimates]: values.estimates,
    ...(isSum ? { [SETTLEMENT_LABELS.sum]: values.sum } : { [SETTLEMENT_LABELS.readings]: values.readings }),
  });
  const { asked = [], months } = lacking[0] ? {} : settleTyped(values, listArgument(lists));
  const missing = [...lacking, ...emptyFields(typedFigures(asked, values.figures, "label"))];
  const form = {
    asked,
    asksAboutZeros: values.allowZeros || (months instanceof FjvError && months.fields.option === ALLOW_ZEROS),
  };
  if (!months || missing[0]) return { ...form, outcome: { missing } };
  if (months instanceof FjvError) return { ...form, outcome: { refusal: months } };
  const isSpread = isSum && typedReadings(values).length < months.length;
  return { ...form, outcome: { result: { months, basis: values.basis, isSpread } } };
}
