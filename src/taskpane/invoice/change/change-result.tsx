import type { ReactElement } from "react";
import { sliceNotes } from "../../../engine/billing/slices";
import { lastDayOf } from "../../../engine/calendar";
import { EXPLANATIONS, listsUsed } from "../../../engine/change/explanations";
import { CAUSES, type Cause, type CostChange, type PricedSide } from "../../../engine/change/steps";
import { distinctNotes } from "../../../engine/note";
import { capitalised, formatKronor } from "../../../engine/swedish";
import { vatLabel } from "../../../engine/vat";
import { changeTable } from "../../../functions/change/declaration";
import { Caveat } from "../../ui/caveat";
import { describeAges } from "../../../jobs/price-lists/list-age";
import { OutdatedList } from "../../ui/outdated-list";
import { MONEY, PROSE, TEXT } from "../../../jobs/sheets/looks";
import { BarChart } from "../../ui/bar-chart";
import { DataTable, type DataRow } from "../../ui/data-table";
import { InsertLiveSheet } from "../../ui/insert-buttons";
import { KeyFigure } from "../../ui/layout";
import { Message, Notes } from "../../ui/messages";
import { amountText, signedAmount, signedPercent } from "../../../jobs/shared/wording";
import { Answer } from "../../ui/answer";
import type { Case } from "../../../jobs/invoice/case/case";
import { CaseActions } from "../case/case-actions";
import { listNames } from "../../../jobs/invoice/case/letter";
import { changeReply, mayLackPriceChange, sideInWords } from "../../../jobs/invoice/change/change-reply";
import type { ChangeRequest } from "../../../jobs/invoice/change/change-request";
import { changeSheet } from "../../../jobs/invoice/change/change-sheet";
import { totalChange, waterfall } from "../../../jobs/invoice/change/waterfall";

interface ChangeResultProps {
  readonly change: CostChange;
  readonly request: ChangeRequest;
}

const changeCase = (change: CostChange, { basis }: ChangeRequest): Case => ({
  title: "Varför har kostnaden ändrats?",
  facts: [
    ["Före", capitalised(sideInWords(change.before))],
    ["Efter", capitalised(sideInWords(change.after))],
  ],
  table: changeTable(change, basis),
  looks: [TEXT, MONEY, PROSE],
  widths: [150, 420],
  body: changeReply(change, basis),
});

const sideRow = (side: PricedSide): DataRow => ({
  name: capitalised(sideInWords(side)),
  values: [amountText(side.total)],
  isTotal: true,
});

export function ChangeResult({ change, request }: ChangeResultProps): ReactElement {
  const { before, after, amounts } = change;
  const total = totalChange(change);
  const steps = (Object.keys(CAUSES) as Cause[]).map((cause) => ({
    name: CAUSES[cause],
    detail: EXPLANATIONS[cause](change),
    values: [amounts[cause] ? signedAmount(amounts[cause]) : "–"],
  }));
  const lastDay = lastDayOf(Math.max(...after.side.months.map(({ month }) => month)));
  return (
    <>
      <Answer>
        <KeyFigure label={`Kostnadsändring ${vatLabel(request.basis)}`} value={`${signedAmount(total)} kr`}>
          Från {formatKronor(before.total)} till {formatKronor(after.total)}
          {!before.total.isZero() && ` (${signedPercent(total.over(before.total))})`}.
          <Caveat
            texts={[
              mayLackPriceChange(change)
                ? "En prisändring ingår inte."
                : describeAges(listsUsed(after).slice(-1), lastDay)?.brief,
            ]}
          />
        </KeyFigure>
      </Answer>
      {mayLackPriceChange(change) ? (
        <Message intent="warning" title="En prisändring ingår inte.">
          Båda perioderna är räknade enligt {listNames(listsUsed(after))}. Har priserna ändrats lägger du in
          det andra årets lista under Prislistor.
        </Message>
      ) : (
        <OutdatedList lists={request.lists} day={lastDay} />
      )}
      <BarChart title="Vattenfall från före till efter" {...waterfall(change)} />
      <DataTable
        label="Orsaker"
        headers={["Orsak", "Kronor"]}
        rows={[sideRow(before), ...steps, sideRow(after)]}
      />
      <Notes
        notes={distinctNotes(
          [before, after].flatMap(({ priced }) => priced.flatMap(({ slice }) => sliceNotes(slice))),
        )}
      />
      <InsertLiveSheet
        label="Infoga jämförelseblad"
        plan={(isLive) => changeSheet(change, request, isLive)}
      />
      <CaseActions matter={changeCase(change, request)} />
    </>
  );
}
