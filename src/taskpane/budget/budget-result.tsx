import { memo, type ReactElement } from "react";
import type { YearCost } from "../../engine/billing/year-cost";
import { counted, formatKronor, formatNumber, formatPercent, listInWords } from "../../engine/swedish";
import { titleOf } from "../../engine/tariff/price-list";
import { vatLabel } from "../../engine/vat";
import { textOf } from "../../input/values/text";
import { MonthChart } from "../calculate/month-chart";
import { Caveat } from "../ui/caveat";
import type { UnpricedRow } from "../../jobs/networks/unpriced-row";
import { isTooLargeForFormulas } from "../../jobs/sheets/sources";
import { DataTable } from "../ui/data-table";
import { InsertLiveSheet } from "../ui/insert-buttons";
import { Hint, KeyFigure, Section } from "../ui/layout";
import { Message } from "../ui/messages";
import { Unpriced } from "../ui/unpriced";
import { amountText } from "../../jobs/shared/wording";
import type { BudgetInputs } from "../../jobs/budget/budget-form";
import { budgetTotal, type BudgetOutcome } from "../../jobs/budget/budget-job";
import { budgetSheet } from "../../jobs/budget/budget-sheet";

interface Props {
  readonly outcome: BudgetOutcome;
  /** Meters without a whole year. */
  readonly leftOut?: readonly UnpricedRow[];
  /** What the use is taken from. */
  readonly basedOn?: string;
}

const MOST_SHOWN = 20;

const hasOldPrices = ({ tariffs }: BudgetInputs): boolean =>
  tariffs.some(({ upliftedFrom }) => upliftedFrom !== undefined);

/** The year picks among a list's versions, so they may be others than the one in the building's field. */
const describeLists = (cost: YearCost | undefined): string =>
  cost ? `${listInWords([...new Set(cost.priced.map(({ slice }) => titleOf(slice.list)))])}.` : "";

export function BudgetFigure({
  outcome: { inputs, budget, weather, priced, unpriced },
  leftOut = [],
}: Props): ReactElement {
  if (priced.length === 0)
    return <Unpriced title="Budgeten kan inte räknas än." rows={unpriced.slice(0, 1)} />;
  const missing = unpriced.length + leftOut.length;
  const uplift = inputs.uplift.isZero()
    ? "utan uppräkning"
    : `med ${formatPercent(inputs.uplift, 2)} uppräkning`;
  const years = weather
    .map((year) => `${year.name} ${formatNumber(budgetTotal(year.budget), 0)} kr.`)
    .join(" ");
  return (
    <KeyFigure
      label={`Budget ${inputs.year} ${vatLabel(inputs.basis)}`}
      value={formatKronor(budgetTotal(budget))}
    >
      {years}
      <Caveat
        texts={[
          missing > 0 &&
            `${missing} av ${counted(missing + priced.length, "fastighet", "fastigheter")} ingår inte.`,
          hasOldPrices(inputs) && `Priser från före ${inputs.year} används, ${uplift}.`,
        ]}
      />
    </KeyFigure>
  );
}

export const BudgetResult = memo(function BudgetResult({
  outcome,
  leftOut = [],
  basedOn,
}: Props): ReactElement {
  const { inputs, budget, priced, unpriced } = outcome;
  const rows = priced.slice(0, MOST_SHOWN).map(({ building, total, comment, cost }) => ({
    name: building.name,
    detail: `${describeLists(cost)} ${comment}`.trim(),
    values: [amountText(total)],
  }));
  const omitted =
    leftOut.length > 0
      ? ` Utan tolv hela månader, och därför inte med: ${listInWords(leftOut.map(({ name }) => textOf(name)))}.`
      : "";
  return (
    <>
      <Unpriced
        title={`${counted(unpriced.length, "fastighet", "fastigheter")} går inte att räkna och ingår inte.`}
        rows={unpriced}
      />
      {inputs.uplift.isZero() && hasOldPrices(inputs) && (
        <Message intent="warning">
          Budgeten räknas på priser från före {inputs.year}. Fyll i Uppräkning, eller lägg in årets lista
          under Prislistor.
        </Message>
      )}
      <InsertLiveSheet
        label="Infoga budgetblad"
        isLarge={isTooLargeForFormulas(inputs.customers)}
        plan={(isLive) => budgetSheet(outcome, isLive, basedOn && basedOn + omitted)}
      />
      <Section title="Kostnad per månad">
        <MonthChart months={budget.months.map(({ components }) => components)} />
      </Section>
      <DataTable label="Kostnad per fastighet" headers={["Fastighet", "Kronor"]} rows={rows} />
      {priced.length > MOST_SHOWN && <Hint>Bladet visar alla {priced.length}.</Hint>}
      <Hint>
        Ett varmt och ett kallt år är förbrukning och flöde ±10 %, med oförändrad effekt. Ett årsvärde
        fördelas på månader efter standardprofilen.
      </Hint>
    </>
  );
});
