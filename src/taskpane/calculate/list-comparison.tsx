import type { ReactElement } from "react";
import type { Argument } from "../../input/values/cell";
import { yearTotal } from "../../engine/billing/year-cost";
import { attempt, FjvError } from "../../engine/error";
import { titleOf, type PriceList } from "../../engine/tariff/price-list";
import type { VatBasis } from "../../engine/vat";
import { compareLists } from "../../functions/comparison/standard-costs";
import { BarChart } from "../ui/bar-chart";
import { DataTable } from "../ui/data-table";
import { Hint, More, Section } from "../ui/layout";
import { amountText } from "../ui/wording";

interface ListComparisonProps {
  readonly use: Argument;
  readonly basis: VatBasis;
  readonly options: string;
}

/** A chart has room for one place. */
const shortName = (list: PriceList): string =>
  list.places.length > 1 ? `${list.places[0]} m.fl.` : titleOf(list);

export function ListComparison({ use, basis, options }: ListComparisonProps): ReactElement | null {
  const compared = attempt(() => compareLists(use, null, basis, options));
  if (compared instanceof FjvError) return null;
  const costs = compared.map(({ list, cost, comment }) => ({
    list,
    comment,
    total: cost instanceof FjvError ? undefined : yearTotal(cost, basis),
  }));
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
      <Hint>Effekten är här uppskattad med varje listas egen metod, och listorna är från olika år.</Hint>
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
