import { memo, type ReactElement } from "react";
import { SMALL_INVESTMENT } from "../../jobs/measure/measure-input";
import { MEASURE_JOB } from "../../jobs/measure/measure-job";
import {
  averageInWords,
  basisInWords,
  LAG,
  REASONS,
  type MeasureResult,
  type Reason,
} from "../../jobs/measure/measure-run";
import { formatKronor, formatNumber, formatPercent, signedAmount, vatLabel } from "../../jobs/shared/wording";
import { BarChart } from "../ui/bar-chart";
import { Caveat } from "../ui/caveat";
import { DataTable, type DataRow } from "../ui/data-table";
import { InsertSheet } from "../ui/insert-buttons";
import { Hint, KeyFigure, Section } from "../ui/layout";

interface Props {
  readonly result: MeasureResult;
}

export function MeasureFigure({
  result: { input, today, years, explanation, payback, caveat, keptCapacity },
}: Props): ReactElement {
  const repaid = payback
    ? `Investeringen är betald efter ${formatNumber(payback, 1, 1)} år.`
    : `Investeringen är inte betald efter ${input.years} år.`;
  const isSmall = !input.investment.isZero() && input.investment.toNumber() < SMALL_INVESTMENT[0];
  const later = explanation.lag.isZero()
    ? ""
    : `${formatNumber(explanation.settled, 0)} kr om året när effekten har sjunkit. `;
  return (
    <KeyFigure
      label={`Besparing första året ${vatLabel(input.assumptions.basis)}`}
      value={formatKronor(years[0].saving.total)}
    >
      {later + (input.investment.isZero() ? "" : repaid)}
      <Caveat
        texts={[
          explanation.settled.isNegative() && "Åtgärden gör värmen dyrare.",
          today.cutShort,
          isSmall && SMALL_INVESTMENT[1],
          keptCapacity,
          caveat,
        ]}
      />
    </KeyFigure>
  );
}

function explanationRows({ explanation, years }: MeasureResult): DataRow[] {
  const step = ([name, detail]: readonly [string, string], amount: typeof explanation.lag): DataRow[] =>
    amount.round(0).isZero() ? [] : [{ name, detail, values: [signedAmount(amount, 0)] }];
  return [
    {
      name: "Sparade kWh till snittpriset",
      detail: averageInWords(explanation),
      values: [formatNumber(explanation.atAveragePrice, 0)],
    },
    ...(Object.keys(REASONS) as Reason[]).flatMap((reason) =>
      step(REASONS[reason], explanation.reasons[reason]),
    ),
    ...(explanation.lag.isZero()
      ? []
      : [
          { name: "När effekten har sjunkit", values: [formatNumber(explanation.settled, 0)], isTotal: true },
        ]),
    ...step(LAG, explanation.lag),
    { name: "Första året", values: [formatNumber(years[0].saving.total, 0)], isTotal: true },
  ];
}

/** Memoised, since its parent renders on each step of progress. */
export const MeasureDetails = memo(function MeasureDetails({ result }: Props): ReactElement {
  const { input, chart, presentValue } = result;
  return (
    <>
      <InsertSheet label="Infoga åtgärdskalkyl" spec={() => MEASURE_JOB.sheet(result)} />
      <Section title="Besparing per år">
        <BarChart title="Besparing per år" {...chart} />
        <Hint>{`Nuvärdet efter investeringen är ${formatNumber(presentValue, 0)} kr, på ${input.years} år med ${formatPercent(input.rate)} kalkylränta. Bladet visar också internräntan.`}</Hint>
      </Section>
      <Section title="Varför inte snittpriset?">
        <DataTable
          label="Från snittpris till besparing"
          headers={["Till första årets priser", "Kronor"]}
          rows={explanationRows(result)}
        />
        <Hint>{basisInWords(result)}</Hint>
      </Section>
    </>
  );
});
