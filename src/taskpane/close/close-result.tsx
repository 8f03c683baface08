import { memo, useState, type ReactElement } from "react";
import { countBuildings } from "../../jobs/buildings/building-page";
import { groupName } from "../../jobs/buildings/subtotals";
import { CAUSE_NAMES } from "../../jobs/close/causes";
import { CLOSE_JOB } from "../../jobs/close/close-job";
import {
  FIGURE_NAMES,
  totalCause,
  totalFigure,
  type BuildingClose,
  type CloseFigure as Figure,
  type CloseResult,
} from "../../jobs/close/close-run";
import {
  budgetNote,
  closedLabel,
  falseSavingNote,
  invoiceNote,
  missingMonths,
  soldNote,
  weatherNote,
} from "../../jobs/close/close-words";
import { amountText, formatNumber, signedAmount, vatLabel } from "../../jobs/shared/wording";
import { BuildingPicker, chosenBuilding } from "../buildings/building-fields";
import { BarChart } from "../ui/bar-chart";
import { Caveat } from "../ui/caveat";
import { DataTable } from "../ui/data-table";
import { InsertSheet } from "../ui/insert-buttons";
import { Hint, KeyFigure, Section } from "../ui/layout";
import { Message } from "../ui/messages";
import { Unpriced } from "../ui/unpriced";

interface Props {
  readonly result: CloseResult;
}

const MOST_SHOWN = 30;

const whole = (closed: readonly BuildingClose[], figure: Figure): string =>
  figure === "deviation"
    ? signedAmount(totalFigure(closed, figure), 0)
    : formatNumber(totalFigure(closed, figure), 0);

export function CloseFigure({ result }: Props): ReactElement {
  const { closed, unpriced, assumptions, hasAmounts, unknown } = result;
  if (closed.length === 0)
    return <Unpriced title="Bokslutet kan inte räknas än." rows={unpriced.slice(0, 1)} />;
  const accrued = hasAmounts ? ` Upplupet ${whole(closed, "accrued")} kr.` : "";
  return (
    <KeyFigure
      label={`Mot budget ${closedLabel(result)}, ${vatLabel(assumptions.basis)}`}
      value={`${signedAmount(totalFigure(closed, "deviation"))} kr`}
    >
      {`Prognos för året ${whole(closed, "forecast")} kr.${accrued}`}
      <Caveat
        texts={[
          unpriced.length > 0 &&
            `${unpriced.length} av ${countBuildings(unpriced.length + closed.length)} ingår inte.`,
          unknown && `Utfallet för ${unknown} ingår inte.`,
          falseSavingNote(result),
        ]}
      />
    </KeyFigure>
  );
}

/** The figures and the causes, in total or for one building. */
function Breakdown({ result }: Props): ReactElement {
  const [picked, setPicked] = useState("");
  const all = result.closed.map(({ building }) => building);
  const building = chosenBuilding(all, picked);
  const closed = result.closed.filter((close) => !building || close.building === building);
  const figures = (Object.keys(FIGURE_NAMES) as Figure[]).filter((figure) => closed[0]?.figures[figure]);
  const rows = figures.flatMap((figure) => [
    { name: FIGURE_NAMES[figure], values: [whole(closed, figure)], isTotal: figure === "deviation" },
    ...(figure === "deviation" ? result.causes : []).map((cause) => ({
      name: `varav ${CAUSE_NAMES[cause].toLowerCase()}`,
      values: [signedAmount(totalCause(closed, cause), 0)],
    })),
  ]);
  return (
    <Section title="Avvikelsen och dess orsaker">
      <BuildingPicker all={all} value={picked} onChange={setPicked} empty="Alla fastigheter" />
      <DataTable label="Bokslut" headers={[building?.name ?? "Alla fastigheter", "Kronor"]} rows={rows} />
      <Hint>
        {[building && closed[0]?.comment, budgetNote(result), weatherNote(result)].filter(Boolean).join(" ")}
      </Hint>
    </Section>
  );
}

function Accrual({ result: { closed, grouping } }: Props): ReactElement {
  const late = closed.filter(({ monthsWithoutInvoice }) => monthsWithoutInvoice.length > 0);
  const accrued = (some: readonly BuildingClose[]): string[] => [amountText(totalFigure(some, "accrued"))];
  const sum = { name: "Summa", values: accrued(late), isTotal: true };
  const groups = grouping?.groups.filter(({ items }) => !totalFigure(items, "accrued").isZero()) ?? [];
  if (late.length === 0) return <Hint>Alla fakturor har kommit, så inget är upplupet.</Hint>;
  return (
    <Section title={`Faktura saknas för ${countBuildings(late.length)}`}>
      <DataTable
        label="Saknade fakturor"
        headers={["Fastighet", "Upplupet"]}
        rows={[
          ...late.slice(0, MOST_SHOWN).map((close) => ({
            name: close.building.name,
            detail: missingMonths(close),
            values: accrued([close]),
          })),
          sum,
        ]}
      />
      {grouping && (
        <DataTable
          label="Upplupet per grupp"
          headers={[grouping.column.text, "Upplupet"]}
          rows={[
            ...groups
              .slice(0, MOST_SHOWN)
              .map((group) => ({ name: groupName(group), values: accrued(group.items) })),
            sum,
          ]}
        />
      )}
    </Section>
  );
}

/** Memoised, since its parent renders on each step of progress. */
export const CloseDetails = memo(function CloseDetails({ result }: Props): ReactElement | null {
  const { closed, unpriced, hasAmounts, chart } = result;
  if (closed.length === 0) return null;
  const size = ({ figures }: BuildingClose): number => Math.abs(figures.deviation?.toNumber() ?? 0);
  const largest = closed.toSorted((a, b) => size(b) - size(a)).slice(0, MOST_SHOWN);
  const values = (some: readonly BuildingClose[]): string[] => [
    whole(some, "outcome"),
    whole(some, "deviation"),
  ];
  const warnings = [
    soldNote(result),
    invoiceNote(result),
    result.oldPrices &&
      `${result.oldPrices} Lägg in dem under Prislistor, eller ange Prisökning under Fler val.`,
  ].filter(Boolean);
  return (
    <>
      <Unpriced title="Går inte att räkna:" rows={unpriced} />
      {warnings.length > 0 && <Message intent="warning">{warnings.join(" ")}</Message>}
      <InsertSheet label="Infoga bokslutsblad" spec={() => CLOSE_JOB.sheet(result)} />
      <Breakdown result={result} />
      {hasAmounts && <Accrual result={result} />}
      <Section title="Månad för månad">
        <BarChart title="Budget mot utfall och prognos" {...chart} />
      </Section>
      <DataTable
        label="Avvikelse per fastighet"
        headers={["Fastighet", "Utfall", "Avvikelse"]}
        rows={[
          ...largest.map((close) => ({ name: close.building.name, values: values([close]) })),
          { name: "Summa", values: values(closed), isTotal: true },
        ]}
      />
      {closed.length > MOST_SHOWN && <Hint>{`Bladet visar alla ${closed.length}.`}</Hint>}
    </>
  );
});
