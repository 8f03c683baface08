import { memo, type ReactElement } from "react";
import { textOf } from "../../input/values/text";
import { Exact } from "../../engine/exact";
import { differenceOf, fixedShareOf, relativeChangeOf } from "../../engine/scenario/outcome";
import { counted, formatKronor, formatNumber, formatPercent } from "../../engine/swedish";
import { COMPONENT_NAMES, COMPONENTS } from "../../engine/tariff/price";
import { vatLabel } from "../../engine/vat";
import { Caveat } from "../ui/caveat";
import { movesInWords } from "../../jobs/networks/moves-in-words";
import { BarChart } from "../ui/bar-chart";
import { DataTable, type DataRow } from "../ui/data-table";
import { InsertLiveSheet } from "../ui/insert-buttons";
import { Hint, KeyFigure, Section } from "../ui/layout";
import { Message } from "../ui/messages";
import { Unpriced } from "../ui/unpriced";
import type { Scenario } from "../../jobs/scenario/scenario-job";
import { scenarioSheet } from "../../jobs/scenario/scenario-sheet";
import { isTooLargeForFormulas } from "../../jobs/sheets/sources";
import { signedAmount, signedPercent } from "../../jobs/shared/wording";
import { histogramOf } from "../../jobs/scenario/histogram";
import { NewPrices } from "./new-prices";

interface Props {
  readonly scenario: Scenario;
}

const HARDEST_HIT = 5;
/** Three columns of nine digits do not fit in the pane. */
const LARGEST_IN_KRONOR = Exact.of(100_000_000);

function Revenue({ scenario: { outcome, weather } }: Props): ReactElement {
  const { before, after } = outcome;
  const isLarge = Exact.max(before.total, after.total).isAbove(LARGEST_IN_KRONOR);
  const scale = Exact.of(isLarge ? 1000 : 1);
  const headers = [isLarge ? "Tkr" : "Kronor", "Före", "Efter", "Ändring"];
  const row = (name: string, from: Exact, to: Exact): DataRow => ({
    name,
    values: [
      formatNumber(from.over(scale), 0),
      formatNumber(to.over(scale), 0),
      signedAmount(to.minus(from).over(scale), 0),
    ],
  });
  const components = COMPONENTS.filter(
    (key) => !before.components[key].isZero() || !after.components[key].isZero(),
  );
  const [warm, cold] = weather.map((year) => row(year.name, year.before, year.after));
  const shares = [before, after].map(fixedShareOf).map((share) => (share ? formatPercent(share, 1) : "–"));
  return (
    <>
      <DataTable
        label="Intäkt per post"
        headers={headers}
        rows={[
          ...components.map((key) =>
            row(COMPONENT_NAMES[key], before.components[key], after.components[key]),
          ),
          { ...row("Summa", before.total, after.total), isTotal: true },
        ]}
      />
      <Hint>
        Fast andel av intäkten: {shares[0]} före och {shares[1]} efter.
      </Hint>
      <Section title="Varmt och kallt år">
        <DataTable
          label="Intäkt ett varmt och ett kallt år"
          headers={headers}
          rows={[warm, row("Normalt", before.total, after.total), cold].flatMap((year) => year ?? [])}
        />
        <Hint>Förbrukning och flöde ±10 %, med oförändrad effekt.</Hint>
      </Section>
    </>
  );
}

function Customers({ scenario: { priced, outcome } }: Props): ReactElement {
  const { dearer, cheaper, spread } = outcome;
  const changes = priced.flatMap((customer) => {
    const share = relativeChangeOf(customer);
    return share
      ? [{ customer, share, rank: share.round(4).toNumber(), size: differenceOf(customer).toNumber() }]
      : [];
  });
  const { labels, counts } = histogramOf(changes.map(({ rank }) => rank));
  const hardest = changes
    .filter(({ size }) => size > 0)
    .sort((a, b) => b.rank - a.rank || b.size - a.size)
    .slice(0, HARDEST_HIT);
  const rows = hardest.map(({ customer, share }) => ({
    name: textOf(customer.name),
    values: [signedAmount(differenceOf(customer), 0), signedPercent(share)],
  }));
  return (
    <Section title="Kunderna">
      <Hint>
        {movesInWords("Kostnaden", {
          stiger: dearer,
          sjunker: cheaper,
          "står still": priced.length - dearer - cheaper,
        })}{" "}
        Medianändringen är {signedPercent(spread?.median)}.
      </Hint>
      <BarChart
        title="Antal kunder per ändring"
        labels={labels}
        series={[{ name: "Kunder", values: counts }]}
        unit="kunder"
        height={160}
      />
      {rows.length > 0 && (
        <DataTable label="Störst höjning" headers={["Störst höjning", "Kr/år", "Ändring"]} rows={rows} />
      )}
    </Section>
  );
}

function Networks({ scenario: { networks } }: Props): ReactElement | false {
  const rows = networks.map(({ from, to, customers, outcome }) => ({
    name: from,
    detail: `${counted(customers, "kund", "kunder")}${to === from ? "" : `, får ${to}`}`,
    values: [signedAmount(differenceOf(outcome), 0), signedPercent(relativeChangeOf(outcome))],
  }));
  const isWorthShowing = networks.length > 1 || networks.some(({ from, to }) => from !== to);
  return (
    isWorthShowing && <DataTable label="Utfall per nät" headers={["Nät", "Kr/år", "Ändring"]} rows={rows} />
  );
}

export function ScenarioFigure({
  scenario: { inputs, outcome, priced, unpriced, ages, reached },
}: Props): ReactElement {
  if (priced.length === 0) return <Unpriced title="Ingen kund går att räkna." rows={unpriced.slice(0, 1)} />;
  const caveat = (
    <Caveat
      texts={[
        unpriced.length > 0 && `${counted(unpriced.length, "kund", "kunder")} ingår inte.`,
        ages?.brief,
      ]}
    />
  );
  if (outcome.dearer + outcome.cheaper === 0) {
    return (
      <KeyFigure label={`Intäkt per år ${vatLabel(inputs.basis)}`} value={formatKronor(outcome.before.total)}>
        Inget pris som kunderna betalar är ändrat än.
        {caveat}
      </KeyFigure>
    );
  }
  if (reached) {
    const carrier = inputs.target?.post === "alla" ? "alla priser" : `posten ${inputs.target?.post}`;
    return (
      <KeyFigure label={`Målet nås om ${carrier} ändras med`} value={signedPercent(reached.share, 3)}>
        {`Intäkten blir ${formatNumber(outcome.after.total, 0)} kr ${vatLabel(inputs.basis)}.`}
        {caveat}
      </KeyFigure>
    );
  }
  const move = `från ${formatNumber(outcome.before.total, 0)} till ${formatNumber(outcome.after.total, 0)} kr`;
  return (
    <KeyFigure
      label={`Ändrad intäkt per år ${vatLabel(inputs.basis)}`}
      value={`${signedAmount(differenceOf(outcome))} kr`}
    >
      {`${signedPercent(relativeChangeOf(outcome), 2)}: ${move}.`}
      {caveat}
    </KeyFigure>
  );
}

/** Memoised, since it sorts every customer and its parent renders on each step of progress. */
export const ScenarioResult = memo(function ScenarioResult({ scenario }: Props): ReactElement {
  const { inputs, unpriced, ages } = scenario;
  return (
    <>
      <Unpriced
        title={`${counted(unpriced.length, "kund", "kunder")} går inte att räkna och ingår inte i summorna.`}
        rows={unpriced}
      />
      {ages && <Message intent="warning">{ages.full}</Message>}
      <Networks scenario={scenario} />
      <Revenue scenario={scenario} />
      <InsertLiveSheet
        label="Infoga scenarioblad"
        isLarge={isTooLargeForFormulas(inputs.customers)}
        plan={(isLive) => scenarioSheet(scenario, isLive)}
      />
      <Customers scenario={scenario} />
      <NewPrices scenario={scenario} />
    </>
  );
});
