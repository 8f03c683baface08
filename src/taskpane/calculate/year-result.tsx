import type { ReactElement } from "react";
import { ALL_MONTHS } from "../../engine/calendar";
import type { StatementLine } from "../../engine/billing/statement";
import { yearByMonth } from "../../engine/billing/year-by-month";
import type { YearCost } from "../../engine/billing/year-cost";
import { yearStatement } from "../../engine/billing/year-statement";
import { attempt, FjvError } from "../../engine/error";
import { pricePerMWh, revenueOf } from "../../engine/scenario/outcome";
import { formatKronor, shortMonthName } from "../../engine/swedish";
import { COMPONENT_NAMES, COMPONENTS } from "../../engine/tariff/price";
import { vatLabel, type VatBasis } from "../../engine/vat";
import { calculateYear } from "../../functions/year/calculation";
import { BarChart } from "../ui/bar-chart";
import { DataTable, type DataRow } from "../ui/data-table";
import { InsertInCell, InsertLiveSheet } from "../ui/insert-buttons";
import { Hint, KeyFigure, Section } from "../ui/layout";
import { Fault, Notes } from "../ui/messages";
import { yearArguments, yearFormula, type YearInputs } from "./year-inputs";
import { calculationSheet } from "./calculation-sheet";
import { formulaOf, swedishFormulaOf } from "../sheets/formula";
import { usePane } from "../shell/pane-context";
import { amountText, productText } from "../ui/wording";
import { ListComparison } from "./list-comparison";

const rowOf = (line: StatementLine, isTotal: boolean): DataRow => ({
  name: line.label,
  detail: productText(line),
  values: [amountText(line.amount)],
  isTotal,
});

function MonthChart({ cost, basis }: { readonly cost: YearCost; readonly basis: VatBasis }): ReactElement {
  const months = yearByMonth(cost, basis);
  const series = COMPONENTS.map((component) => ({
    name: COMPONENT_NAMES[component],
    values: months.map((month) => month[component].toNumber()),
  })).filter(({ values }) => values.some(Boolean));
  return (
    <BarChart title="Kostnad per månad" labels={ALL_MONTHS.map(shortMonthName)} series={series} unit="kr" />
  );
}

export function YearResult({ inputs }: { readonly inputs: YearInputs }): ReactElement {
  const { host } = usePane().workbook;
  const { basis } = inputs;
  const calculated = attempt(() => {
    const [list, use, capacity, flow, , options] = yearArguments(inputs);
    return { use, cost: calculateYear(list, use, capacity, flow, options) };
  });
  if (calculated instanceof FjvError) return <Fault error={calculated} />;
  const { use, cost } = calculated;
  const { lines, totals, notes } = yearStatement(cost, basis);
  const revenue = revenueOf(cost, basis);
  const perMWh = pricePerMWh(revenue);
  const formula = yearFormula(inputs);

  return (
    <>
      <KeyFigure label={`Årskostnad ${vatLabel(basis)}`} value={formatKronor(revenue.total)}>
        {perMWh && `${formatKronor(perMWh)} per MWh`}
      </KeyFigure>
      <DataTable
        label="Specifikation"
        headers={["Post", "Kronor"]}
        rows={[...lines.map((line) => rowOf(line, false)), ...totals.map((line) => rowOf(line, true))]}
      />
      <Notes notes={notes} />
      <InsertLiveSheet label="Infoga kalkylblad" plan={(isLive) => calculationSheet(inputs, isLive)} />
      {formula && <InsertInCell label="Infoga formeln i markerad cell" content={formulaOf(formula)} />}
      {formula && (
        <Hint>
          <code>{host === "excel" ? swedishFormulaOf(formula) : formulaOf(formula).formula}</code>
        </Hint>
      )}
      <Section title="Kostnad per månad">
        <MonthChart cost={cost} basis={basis} />
      </Section>
      <ListComparison use={use} basis={basis} options={inputs.options} />
    </>
  );
}
