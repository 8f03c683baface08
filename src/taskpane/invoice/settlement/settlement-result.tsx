import type { ReactElement } from "react";
import { sumOfLines } from "../../../engine/billing/statement";
import { lastDayOf } from "../../../engine/calendar";
import { capitalised, formatKronor } from "../../../engine/swedish";
import { vatLabel } from "../../../engine/vat";
import type { ChosenList } from "../../../jobs/price-lists/list-shelf";
import { Caveat } from "../../ui/caveat";
import { describeAges } from "../../../jobs/price-lists/list-age";
import { OutdatedList } from "../../ui/outdated-list";
import { Answer } from "../../ui/answer";
import { DataTable } from "../../ui/data-table";
import { KeyFigure } from "../../ui/layout";
import { Message } from "../../ui/messages";
import { amountText } from "../../../jobs/shared/wording";
import { CaseActions } from "../case/case-actions";
import { monthInWords } from "../../../jobs/invoice/case/letter";
import { LimitationWarning, useClaimant } from "../case/limitation-warning";
import {
  describeReading,
  describeSettledMonth,
  firstUnderbilledDay,
  leavesFlowOut,
  settlementCase,
  type Settlement,
} from "../../../jobs/invoice/settlement/settlement-case";

interface SettlementResultProps {
  readonly settlement: Settlement;
  readonly lists: ChosenList["history"];
}

export function SettlementResult({ settlement, lists }: SettlementResultProps): ReactElement {
  const { months, basis } = settlement;
  const claimant = useClaimant();
  const total = sumOfLines(months);
  const last = months.reduce((a, b) => (b.month > a.month ? b : a));
  const lastDay = lastDayOf(last.month);
  const rows = months.map((each) => ({
    name: capitalised(monthInWords(each.month)),
    detail: describeSettledMonth(each, settlement),
    values: [amountText(each.amount)],
  }));
  return (
    <>
      <Answer>
        <KeyFigure
          label={
            total.isZero()
              ? "Inget att reglera"
              : `${total.isNegative() ? "Att kreditera" : "Att tilläggsdebitera"} ${vatLabel(basis)}`
          }
          value={formatKronor(total.abs())}
        >
          {describeReading(settlement)}
          <Caveat
            texts={[
              leavesFlowOut(settlement) && "Flödet ingår inte.",
              describeAges(last.lists.slice(-1), lastDay)?.brief,
            ]}
          />
        </KeyFigure>
      </Answer>
      {leavesFlowOut(settlement) && (
        <Message intent="warning" title="Flödesavgiften är inte avräknad.">
          Ange både det preliminära och det avlästa som tabeller med Månad, kWh och m³.
        </Message>
      )}
      <OutdatedList lists={lists} day={lastDay} />
      <LimitationWarning delivered={firstUnderbilledDay(settlement)} />
      <DataTable label="Avräkning" headers={["Månad", "Kronor"]} rows={rows} />
      <CaseActions matter={settlementCase(settlement, claimant)} />
    </>
  );
}
