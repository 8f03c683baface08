import { memo, type ReactElement } from "react";
import { textOf } from "../../input/values/text";
import { Exact } from "../../engine/exact";
import { differenceOf, fixedShareOf, relativeChangeOf } from "../../engine/scenario/outcome";
import { counted, formatKronor, formatNumber, formatPercent } from "../../engine/swedish";
import { levelLabel } from "../../engine/tariff/levels";
import { COMPONENT_NAMES, COMPONENTS, seasonalName } from "../../engine/tariff/price";
import { vatLabel } from "../../engine/vat";
import { readPriceList } from "../../functions/shared/price-list";
import { BarChart } from "../ui/bar-chart";
import { DataTable, type DataRow } from "../ui/data-table";
import { InsertLiveSheet } from "../ui/insert-buttons";
import { Hint, KeyFigure, More, Section } from "../ui/layout";
import { Message } from "../ui/messages";
import { Unpriced } from "../ui/unpriced";
import type { Scenario } from "./scenario-job";
import { scenarioSheet } from "./scenario-sheet";
import { isTooLargeForFormulas } from "../sheets/sources";
import { signedAmount, signedPercent } from "../ui/wording";
import { histogramOf } from "./histogram";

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
        Dyrare för {counted(outcome.dearer, "kund", "kunder")} och billigare för{" "}
        {counted(outcome.cheaper, "kund", "kunder")}. Medianändringen är{" "}
        {signedPercent(outcome.spread?.median)}.
      </Hint>
      <BarChart
        title="Antal kunder per ändring"
        labels={labels}
        series={[{ name: "Kunder", values: counts }]}
        unit="kunder"
        height={160}
      />
      {rows.length > 0 && (
        <DataTable label="Störst höjning" headers={["Störst höjning", "Kr per år", "Ändring"]} rows={rows} />
      )}
    </Section>
  );
}

function NewPrices({ scenario }: Props): ReactElement {
  const list = readPriceList(scenario.newList);
  const rows = list.prices.map((price) => ({
    name: seasonalName(price),
    detail: price.levelFrom && levelLabel(list, price.levelFrom),
    values: [`${formatNumber(price.value, 4, 2)} ${price.unit.symbol}`],
  }));
  return (
    <More title="De nya priserna">
      <DataTable label="Nya priser" headers={["Post", `Pris ${vatLabel(list.vatBasis)}`]} rows={rows} />
    </More>
  );
}

/** Memoised, since it sorts every customer and its parent renders on each step of progress. */
export const ScenarioResult = memo(function ScenarioResult({ scenario }: Props): ReactElement {
  const { inputs, outcome, reached, unpriced } = scenario;
  return (
    <>
      <KeyFigure
        label={`Ändrad intäkt per år ${vatLabel(inputs.basis)}`}
        value={`${signedAmount(differenceOf(outcome))} kr`}
      >
        {signedPercent(relativeChangeOf(outcome), 2)}: från {formatKronor(outcome.before.total)} till{" "}
        {formatKronor(outcome.after.total)}.
      </KeyFigure>
      {reached && (
        <Message intent="info">
          Målet nås om {inputs.target?.post === "alla" ? "alla priser" : `posten ${inputs.target?.post}`}{" "}
          ändras med {signedPercent(reached.share, 3)}, efter ändringarna ovan.
        </Message>
      )}
      <Unpriced
        title={`${counted(unpriced.length, "kund", "kunder")} går inte att räkna och ingår inte i summorna.`}
        rows={unpriced}
      />
      <Revenue scenario={scenario} />
      <Customers scenario={scenario} />
      <NewPrices scenario={scenario} />
      <InsertLiveSheet
        label="Infoga scenarioblad"
        isLarge={isTooLargeForFormulas(inputs.customers)}
        plan={(isLive) => scenarioSheet(scenario, isLive)}
      />
    </>
  );
});
