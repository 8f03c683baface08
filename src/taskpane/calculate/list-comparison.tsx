import type { ReactElement } from "react";
import type { Argument } from "../../input/values/cell";
import { yearTotal } from "../../engine/billing/year-cost";
import { attempt, FjvError } from "../../engine/error";
import { titleOf, type PriceList } from "../../engine/tariff/price-list";
import type { VatBasis } from "../../engine/vat";
import { compareLists } from "../../functions/comparison/standard-costs";
import { usePane } from "../ui/pane-context";
import { BarChart } from "../ui/bar-chart";
import { DataTable } from "../ui/data-table";
import { Hint, More, Section } from "../ui/layout";
import { amountText } from "../../jobs/shared/wording";

interface ListComparisonProps {
  readonly use: Argument;
  readonly basis: VatBasis;
  readonly options: string;
}

const LONGEST_LABEL = 18;

/** A chart has room for one place. Only one of a place's lists fits the building, so its kind is left out. */
function shortName(list: PriceList): string {
  const name = list.places.length > 1 ? `${list.places[0]} m.fl.` : (titleOf(list).split(",")[0] ?? "");
  return name.length > LONGEST_LABEL ? `${name.slice(0, LONGEST_LABEL - 1)}…` : name;
}

export function ListComparison({ use, basis, options }: ListComparisonProps): ReactElement | null {
  const { own, options: offered } = usePane().choice;
  const ownTables = own
    .filter(({ key }) => offered.some((each) => each.key === key))
    .map(({ source }) => source.rows);
  const costs = [null, ...ownTables]
    .map((lists) => attempt(() => compareLists(use, lists, basis, options)))
    .flatMap((compared) => (compared instanceof FjvError ? [] : compared))
    .map(({ list, cost, comment }) => ({
      list,
      comment,
      total: cost instanceof FjvError ? undefined : yearTotal(cost, basis),
    }))
    .sort(({ total: a }, { total: b }) => (a && b ? a.compare(b) : Number(!a) - Number(!b)));
  if (costs.length === 0) return null;
  const priced = costs.flatMap(({ list, total }) =>
    total ? [{ label: shortName(list), value: total.toNumber() }] : [],
  );
  return (
    <Section title="Samma förbrukning på alla listor">
      <BarChart
        title="Årskostnad per prislista"
        isHorizontal
        height={50 + 28 * priced.length}
        labels={priced.map(({ label }) => label)}
        series={[{ name: "Årskostnad", values: priced.map(({ value }) => value) }]}
        unit="kr per år"
      />
      <Hint>
        Effekten är här uppskattad med varje listas egen metod, och listorna är från olika år. En lista som
        saknar metod, eller inte gäller fastigheten, ritas inte.
      </Hint>
      <More title="Belopp och antaganden">
        <DataTable
          label="Årskostnad per prislista"
          headers={["Prislista", "Kronor"]}
          rows={costs.map(({ list, total, comment }) => ({
            name: titleOf(list),
            detail: comment,
            values: [total ? amountText(total) : "–"],
          }))}
        />
      </More>
    </Section>
  );
}
