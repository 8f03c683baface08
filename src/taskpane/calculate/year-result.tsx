import type { ReactElement } from "react";
import type { StatementLine } from "../../engine/billing/statement";
import { yearFormula } from "../../jobs/calculate/year-inputs";
import { YEAR_JOB } from "../../jobs/calculate/year-job";
import type { YearResult } from "../../jobs/calculate/year-run";
import { amountText, formatKronor, listInWords, signedAmount, vatLabel } from "../../jobs/shared/wording";
import { formulaOf } from "../../jobs/sheets/formula";
import { BarChart } from "../ui/bar-chart";
import { Caveat } from "../ui/caveat";
import { DataTable, type DataRow } from "../ui/data-table";
import { FormulaText } from "../ui/formula-text";
import { InsertInCell, InsertSheet } from "../ui/insert-buttons";
import { Hint, KeyFigure, Section } from "../ui/layout";
import { Notes } from "../ui/messages";
import { ListComparison } from "./list-comparison";

interface Props {
  readonly result: YearResult;
}

const rowOf = (line: StatementLine, isTotal: boolean): DataRow => ({
  name: line.label,
  detail: [line.formula, line.basedOn].filter(Boolean).join("; "),
  values: [amountText(line.amount)],
  isTotal,
});

function MarginalWorth({ result }: Props): ReactElement | false {
  const rows = result.worth.map(({ step, lower, higher }) => ({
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

export function YearDetails({ result }: Props): ReactElement {
  const { lines, totals, notes } = result.statement;
  const formula = yearFormula(result.inputs);
  return (
    <>
      <DataTable
        label="Specifikation"
        headers={["Post", "Kronor"]}
        rows={[...lines.map((line) => rowOf(line, false)), ...totals.map((line) => rowOf(line, true))]}
      />
      <Notes notes={notes} />
      <InsertSheet label="Infoga kalkylblad" spec={() => YEAR_JOB.sheet(result)} />
      {formula && <InsertInCell label="Infoga formeln i markerad cell" content={formulaOf(formula)} />}
      {formula && (
        <Hint>
          <FormulaText call={formula} />
        </Hint>
      )}
      <MarginalWorth result={result} />
      <Section title="Kostnad per månad">
        <BarChart title="Kostnad per månad" {...result.months} />
      </Section>
      <ListComparison lists={result.others} />
    </>
  );
}

export function YearFigure({ result: { inputs, year, total, perMWh, lists, age } }: Props): ReactElement {
  return (
    <KeyFigure label={`Årskostnad ${year ?? ""} ${vatLabel(inputs.basis)}`} value={formatKronor(total)}>
      {perMWh && `${formatKronor(perMWh)} per MWh`}
      {inputs.versions && `, enligt ${listInWords(lists)}`}
      <Caveat texts={[age, age && "Nya priser lägger du in under Prislistor."]} />
    </KeyFigure>
  );
}
