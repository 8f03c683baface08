import { Button } from "@fluentui/react-components";
import { memo, useState, type ReactElement } from "react";
import { describeLostConditions, listsToSave } from "../../jobs/scenario/new-lists";
import {
  capacityChanges,
  describeCustomers,
  extremeTables,
  keyFigureOf,
  networkTable,
  priceTables,
  revenueTable,
  typicalTable,
  type ShownTable,
} from "../../jobs/scenario/scenario-figures";
import { SCENARIO_JOB } from "../../jobs/scenario/scenario-job";
import { describeLeaving, type Scenario, type Scenarios } from "../../jobs/scenario/scenario-run";
import { spreadOf } from "../../jobs/scenario/spread";
import { describeTypical } from "../../jobs/scenario/typical-customers";
import { noticePeriod } from "../../jobs/shared/notice-period";
import { counted, isoDate } from "../../jobs/shared/wording";
import type { TableSource } from "../../jobs/sheets/sources";
import { BarChart } from "../ui/bar-chart";
import { Caveat } from "../ui/caveat";
import { DataTable } from "../ui/data-table";
import { InsertSheet } from "../ui/insert-buttons";
import { Buttons, Hint, KeyFigure, More, Section } from "../ui/layout";
import { Notes } from "../ui/messages";
import { usePane } from "../ui/pane-context";
import { SaveListButton } from "../ui/save-list-button";
import { Unpriced } from "../ui/unpriced";

interface Props {
  readonly result: Scenarios;
}

export const Tables = ({ tables }: { readonly tables: readonly ShownTable[] }): ReactElement => (
  <>{tables.map((table, at) => table.rows.length > 0 && <DataTable key={at} {...table} />)}</>
);

export function SpreadChart({ scenarios }: { readonly scenarios: readonly Scenario[] }): ReactElement {
  const { labels, counts } = spreadOf(scenarios);
  const series = scenarios.map(({ recipe }, at) => ({
    name: recipe.alternative.name,
    values: counts[at] ?? [],
  }));
  return (
    <BarChart
      title="Antal kunder per ändring"
      labels={labels}
      series={series}
      isSideBySide={series.length > 1}
      unit="kunder"
      isHorizontal
      height={60 + labels.length * (12 + 8 * series.length)}
    />
  );
}

export function ScenarioFigure({ result }: Props): ReactElement {
  const [scenario] = result.scenarios as [Scenario];
  const { unpriced, conflicts } = scenario;
  const { label, value, text } = keyFigureOf(scenario, result);
  return (
    <KeyFigure label={label} value={value}>
      {text}
      <Caveat
        texts={[
          conflicts.length > 0 && "Taket hindrar förslaget från att nå målet för fast andel.",
          unpriced.length > 0 && `${counted(unpriced.length, "kund", "kunder")} ingår inte.`,
          scenario.doubts && "Kundtabellen har en obesvarad fråga.",
          result.ages?.brief,
        ]}
      />
    </KeyFigure>
  );
}

function SaveLists({ result: { input, scenarios } }: Props): ReactElement | false {
  const { isExample, open, choice } = usePane();
  const [saved, setSaved] = useState<{ content: string; key: string }>();
  const [scenario] = scenarios as [Scenario];
  const tables = listsToSave(scenario, input.start);
  const content = JSON.stringify(tables);
  const period = noticePeriod(isoDate(input.start), input.today);
  const keyOf = (table: TableSource | undefined): string | undefined =>
    choice.own.find(({ source }) => source === table)?.key;
  // Saving tells a list's twin by its places, so for a list without any the question is asked here.
  const twin = keyOf(input.lists.successors.find(({ list }) => list.places.length === 0)?.source);
  const warnings = [
    period?.isTooSoon && "Det är för sent att avisera en höjning från den dagen.",
    twin && "Listan som redan är sparad för den dagen skrivs över.",
  ].filter(Boolean);
  const { changes, others } = scenario.recipe;
  const lost = describeLostConditions(scenario);
  if (tables.length === 0) return false;
  if (isExample) return <Hint>Med dina egna kunder sparar du priserna som en prislista här.</Hint>;
  return (
    <>
      <SaveListButton
        madeOf={content}
        label={`Spara som ${tables.length > 1 ? "prislistor" : "prislista"} från ${isoDate(input.start)}`}
        tables={() => tables}
        follows={keyOf(input.lists.table)}
        replaces={twin}
        warning={warnings.length > 0 ? `${warnings.join(" ")} Vill du ändå spara?` : undefined}
        onSaved={(key) => setSaved({ content, key })}
      />
      {lost && <Hint>{lost}</Hint>}
      {others.length > 0 && <Hint>Priser och regler följer med, men inga villkorstexter.</Hint>}
      {changes.length > 0 && (
        <Hint>
          Ändrade priser avrundas till två decimaler (fyra i kr/kWh), så intäkten kan flyttas något.
        </Hint>
      )}
      {saved?.content === content && (
        <Buttons>
          <Button onClick={() => open("priceSheet", saved.key)}>Gör ett prisblad</Button>
          <Button onClick={() => open("notices", saved.key)}>Avisera kunderna</Button>
        </Buttons>
      )}
    </>
  );
}

/** Memoised, since it sorts every customer and its parent renders on each step of progress. */
export const ScenarioResult = memo(function ScenarioResult({
  result,
  hasSheet,
}: Props & { readonly hasSheet: boolean }): ReactElement | null {
  const [scenario] = result.scenarios;
  if (!scenario) return null;
  const { unpriced, conflicts, outcome } = scenario;
  const capacity = capacityChanges(scenario);
  const leaving = describeLeaving(scenario);
  return (
    <>
      <Notes notes={conflicts} />
      <Unpriced title="Ingår inte i summorna:" rows={unpriced} />
      {leaving && <Hint>{leaving}</Hint>}
      <Tables tables={[networkTable(scenario), revenueTable(scenario)]} />
      {capacity && (
        <Section title="Effekten">
          <Hint>{capacity.text}</Hint>
          <DataTable {...capacity.table} />
        </Section>
      )}
      {outcome.dearer + outcome.cheaper > 0 && (
        <Section title="Kunderna">
          <Hint>{describeCustomers(scenario)}</Hint>
          <SpreadChart scenarios={result.scenarios} />
          <More title="Vinnare, förlorare och typkunder">
            <Tables tables={[...extremeTables(scenario), typicalTable(scenario)]} />
            <Hint>{describeTypical(scenario.typical)}</Hint>
          </More>
          <More title="Pris för pris">
            <Tables tables={priceTables(scenario)} />
          </More>
        </Section>
      )}
      <SaveLists result={result} />
      {hasSheet && (
        <InsertSheet label="Infoga som blad" isPrimary={false} spec={() => SCENARIO_JOB.sheet(result)} />
      )}
    </>
  );
});
