import type { ReactElement } from "react";
import type { ComparedList } from "../../jobs/calculate/list-comparison";
import { amountText } from "../../jobs/shared/wording";
import { BarChart } from "../ui/bar-chart";
import { DataTable } from "../ui/data-table";
import { Hint, More, Section } from "../ui/layout";

export function ListComparison({ lists }: { readonly lists: readonly ComparedList[] }): ReactElement | null {
  if (lists.length === 0) return null;
  const priced = lists.filter(({ total }) => total);
  return (
    <Section title="Samma förbrukning på alla listor">
      <BarChart
        title="Årskostnad per prislista"
        isHorizontal
        height={50 + 28 * priced.length}
        labels={priced.map(({ shortTitle }) => shortTitle)}
        series={[{ name: "Årskostnad", values: priced.map(({ total }) => total?.toNumber() ?? 0) }]}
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
          rows={lists.map(({ title, total, comment }) => ({
            name: title,
            detail: comment,
            values: [total ? amountText(total) : "–"],
          }))}
        />
      </More>
    </Section>
  );
}
