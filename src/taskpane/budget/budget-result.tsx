import { memo, type ReactElement } from "react";
import { BUDGET_JOB } from "../../jobs/budget/budget-job";
import { budgetTotal, perArea, withoutRise, type BudgetResult } from "../../jobs/budget/budget-run";
import { ledgerSheet } from "../../jobs/budget/ledger-sheet";
import { countBuildings } from "../../jobs/buildings/building-page";
import { groupName, sumOf } from "../../jobs/buildings/subtotals";
import { formatKronor, formatNumber, vatLabel } from "../../jobs/shared/wording";
import { BarChart } from "../ui/bar-chart";
import { Caveat } from "../ui/caveat";
import { DataTable, type DataRow } from "../ui/data-table";
import { InsertSheet } from "../ui/insert-buttons";
import { Hint, KeyFigure, Section } from "../ui/layout";
import { Message, Question } from "../ui/messages";
import { usePane } from "../ui/pane-context";
import { Unpriced } from "../ui/unpriced";
import { AdoptButton } from "./adopt-button";

interface Props {
  readonly result: BudgetResult;
}

const MOST_SHOWN = 30;

const whole = (value: Parameters<typeof formatNumber>[0] | undefined): string =>
  value ? formatNumber(value, 0) : "–";

export function BudgetFigure({
  result,
  onYear,
}: Props & { readonly onYear: (year: number) => void }): ReactElement {
  const {
    input,
    plan: [{ priced, unpriced, total }],
    byMonth: [, warm, cold],
    oldPrices,
    betterYear,
  } = result;
  const offer = betterYear && (
    <Question answers={{ [`Räkna på ${betterYear}`]: () => onYear(betterYear) }}>
      Alla prislistor gäller inte under {input.year}. Lägg in årets priser under Prislistor, eller välj ett
      annat år.
    </Question>
  );
  if (priced.length === 0)
    return offer || <Unpriced title="Budgeten kan inte räknas än." rows={unpriced.slice(0, 1)} />;
  return (
    <>
      <KeyFigure
        label={`Budget ${input.year} ${vatLabel(input.assumptions.basis)}`}
        value={formatKronor(total)}
      >
        {`Varmt år ${whole(budgetTotal(warm))} kr, kallt år ${whole(budgetTotal(cold))} kr.`}
        <Caveat
          texts={[
            unpriced.length > 0 &&
              `${unpriced.length} av ${countBuildings(unpriced.length + priced.length)} ingår inte.`,
            oldPrices,
          ]}
        />
      </KeyFigure>
      {offer}
    </>
  );
}

function yearRows({ plan, lastYear, input }: BudgetResult): DataRow[] {
  const leftOut = (count: number): string | undefined =>
    count > 0 ? `${countBuildings(count)} ingår inte.` : undefined;
  const rows = plan.map(({ year, total, unpriced }) => ({
    name: `Budget ${year}`,
    detail: leftOut(unpriced.length),
    values: [whole(total)],
  }));
  if (!lastYear) return rows;
  const detail = `Varav fakturerat ${whole(lastYear.billed)} kr. ${leftOut(lastYear.unpriced) ?? ""}`;
  return [{ name: `Utfall och prognos ${input.year - 1}`, detail, values: [whole(lastYear.total)] }, ...rows];
}

/** Memoised, since its parent renders on each step of progress. */
export const BudgetDetails = memo(function BudgetDetails({ result }: Props): ReactElement | null {
  const { isExample } = usePane();
  const {
    input,
    plan: [{ priced, unpriced, total }],
    grouping,
    chart,
    lastYearFault,
  } = result;
  if (priced.length === 0) return null;
  const hasArea = priced.some(({ building }) => building.area);
  const rowFor = (name: string, items: typeof priced): DataRow => ({
    name,
    values: [
      whole(sumOf(items, (each) => each.total)),
      ...(hasArea ? [whole(perArea(items, "total")), whole(perArea(items, "energy"))] : []),
    ],
  });
  const headers = ["Kronor", ...(hasArea ? ["kr/m²", "kWh/m²"] : [])];
  const sum = { ...rowFor("Summa", priced), isTotal: true };
  const years = yearRows(result);
  return (
    <>
      <Unpriced title="Går inte att räkna:" rows={unpriced} />
      {lastYearFault && (
        <Message intent="warning" title={`${input.year - 1} går inte att visa.`}>
          {lastYearFault}
        </Message>
      )}
      <InsertSheet label="Infoga budgetblad" spec={() => BUDGET_JOB.sheet(result)} />
      <InsertSheet
        label="Infoga rader för ekonomisystem eller pivot"
        isPrimary={false}
        isValuesOnly
        spec={() => ledgerSheet(result)}
      />
      {!isExample && <AdoptButton result={result} />}
      {years.length > 1 && <DataTable label="År för år" headers={["År", "Kronor"]} rows={years} />}
      <Section title="Kostnad per månad">
        <BarChart title="Kostnad per månad" {...chart} />
      </Section>
      {grouping && (
        <DataTable
          label="Delsummor"
          headers={[grouping.column.text, ...headers]}
          rows={[
            ...grouping.groups.slice(0, MOST_SHOWN).map((group) => rowFor(groupName(group), group.items)),
            sum,
          ]}
        />
      )}
      <DataTable
        label="Kostnad per fastighet"
        headers={["Fastighet", ...headers]}
        rows={[
          ...priced
            .slice(0, MOST_SHOWN)
            .map((each) => ({ ...rowFor(each.building.name, [each]), detail: withoutRise(each.comment) })),
          sum,
        ]}
      />
      {priced.length > MOST_SHOWN && (
        <Hint>{`Bladet visar alla ${priced.length}, som tillsammans ger ${whole(total)} kr.`}</Hint>
      )}
      <Hint>
        Ett varmt och ett kallt år ändrar uppvärmningen med 10 %. Ett årsvärde fördelas på månader efter
        standardprofilen.
      </Hint>
    </>
  );
});
