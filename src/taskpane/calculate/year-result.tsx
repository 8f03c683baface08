import type { ReactElement, ReactNode } from "react";
import type { StatementLine } from "../../engine/billing/statement";
import { yearByMonth } from "../../engine/billing/year-by-month";
import type { YearCost } from "../../engine/billing/year-cost";
import { dayOf, yearOf, type Day } from "../../engine/calendar";
import { attempt, FjvError } from "../../engine/error";
import { pricePerMWh, revenueOf } from "../../engine/scenario/outcome";
import { formatKronor, listInWords } from "../../engine/swedish";
import { titleOf } from "../../engine/tariff/price-list";
import { vatLabel, type VatBasis } from "../../engine/vat";
import { calculateYear, specify } from "../../functions/year/calculation";
import { Answer } from "../ui/answer";
import type { Asked } from "../../jobs/shared/needs";
import { Caveat } from "../ui/caveat";
import { describeAges } from "../../jobs/price-lists/list-age";
import { formulaOf } from "../../jobs/sheets/formula";
import { DataTable, type DataRow } from "../ui/data-table";
import { FormulaText } from "../ui/formula-text";
import { InsertInCell, InsertLiveSheet } from "../ui/insert-buttons";
import { Hint, KeyFigure, Section } from "../ui/layout";
import { Message, Notes } from "../ui/messages";
import { TableFault } from "../ui/table-reading-fault";
import { amountText, signedAmount } from "../../jobs/shared/wording";
import { calculationSheet } from "../../jobs/calculate/calculation-sheet";
import { ListComparison } from "./list-comparison";
import { findWorth } from "../../jobs/calculate/marginal-worth";
import { MonthChart } from "./month-chart";
import { askToFill } from "../../jobs/calculate/year-form";
import { isTable, yearArguments, yearFormula, type YearInputs } from "../../jobs/calculate/year-inputs";

const rowOf = (line: StatementLine, isTotal: boolean): DataRow => ({
  name: line.label,
  detail: [line.formula, line.basedOn].filter(Boolean).join("; "),
  values: [amountText(line.amount)],
  isTotal,
});

function yearAsked({ settings = [] }: YearInputs): number | undefined {
  const given = settings.find(({ key }) => key === "år")?.value;
  return given === undefined ? undefined : Number(given);
}

function MarginalWorth({
  cost,
  year,
  basis,
}: {
  readonly cost: YearCost;
  readonly year?: number;
  readonly basis: VatBasis;
}): ReactElement | false {
  const rows = findWorth(cost, { year }, basis).map(({ step, lower, higher }) => ({
    name: step,
    values: [lower, higher].map((change) => (change ? signedAmount(change, 0) : "Pris saknas")),
  }));
  return (
    rows.length > 0 && (
      <Section title="Vad ett steg är värt">
        <DataTable label="Ändrad årskostnad" headers={["Kr per år", "Lägre", "Högre"]} rows={rows} />
        <Hint>Förbrukning och flöde är oförändrade.</Hint>
      </Section>
    )
  );
}

function Refusal({
  error,
  inputs: { use },
  asked,
}: Omit<YearResultProps, "children"> & { readonly error: FjvError }): ReactElement {
  const { problem, field } = error.fields;
  const lacking = problem === "missing" ? asked.find(({ name }) => name === field) : undefined;
  if (!lacking) return <TableFault error={error} sources={{ Förbrukning: isTable(use) ? use : undefined }} />;
  return (
    <Message intent="info">
      {askToFill([lacking.label])} Värdet kan också stå för varje månad i tabellen.
    </Message>
  );
}

interface YearResultProps {
  readonly inputs: YearInputs;
  readonly asked: readonly Asked[];
  /** The options, which stand between the answer and its details. */
  readonly children: ReactNode;
}

function Details({
  inputs,
  cost,
  use,
}: {
  readonly inputs: YearInputs;
  readonly cost: ReturnType<typeof calculateYear>;
  readonly use: ReturnType<typeof yearArguments>[1];
}): ReactElement {
  const { basis } = inputs;
  const { lines, totals, notes } = specify(cost, basis);
  const formula = yearFormula(inputs);
  return (
    <>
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
          <FormulaText call={formula} />
        </Hint>
      )}
      <MarginalWorth cost={cost} year={yearAsked(inputs)} basis={basis} />
      <Section title="Kostnad per månad">
        <MonthChart months={yearByMonth(cost, basis)} />
      </Section>
      <ListComparison use={use} basis={basis} options={inputs.options} />
    </>
  );
}

/** The last day that the result is taken to speak for: that of the year asked for, or else of its months or the present year. */
function lastDayPriced({ request }: YearCost, year: number | undefined): Day {
  const { firstMonth } = request.use;
  const measured = firstMonth === undefined ? 0 : yearOf(firstMonth + 11);
  return dayOf(year ?? Math.max(measured, new Date().getFullYear()), 11, 31);
}

function Total({ cost, inputs }: { readonly cost: YearCost; readonly inputs: YearInputs }): ReactElement {
  const revenue = revenueOf(cost, inputs.basis);
  const perMWh = pricePerMWh(revenue);
  const year = yearAsked(inputs);
  const lists = [...new Set(cost.priced.map(({ slice }) => titleOf(slice.list)))];
  const age = describeAges([cost.list], lastDayPriced(cost, year))?.brief;
  return (
    <KeyFigure
      label={`Årskostnad ${year ?? ""} ${vatLabel(inputs.basis)}`}
      value={formatKronor(revenue.total)}
    >
      {perMWh && `${formatKronor(perMWh)} per MWh`}
      {inputs.versions && `, enligt ${listInWords(lists)}`}
      <Caveat texts={[age, age && "Nya priser lägger du in under Prislistor."]} />
    </KeyFigure>
  );
}

/** `inputs` is text while something is still to be filled in. */
export function YearResult({
  inputs,
  asked,
  children,
}: Omit<YearResultProps, "inputs"> & { readonly inputs: YearInputs | string }): ReactElement {
  const given = typeof inputs === "string" ? undefined : inputs;
  const calculated =
    given &&
    attempt(() => {
      const [list, use, capacity, flow, , options] = yearArguments(given);
      return { inputs: given, use, cost: calculateYear(list, use, capacity, flow, options) };
    });
  const result = calculated instanceof FjvError ? undefined : calculated;
  return (
    <>
      <Answer>
        {typeof inputs === "string" && <Message intent="info">{inputs}</Message>}
        {given && calculated instanceof FjvError && (
          <Refusal error={calculated} inputs={given} asked={asked} />
        )}
        {result && <Total cost={result.cost} inputs={result.inputs} />}
      </Answer>
      {children}
      {result && <Details {...result} />}
    </>
  );
}
