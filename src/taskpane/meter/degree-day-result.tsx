import { useMemo, type ReactElement } from "react";
import { attempt, FjvError } from "../../engine/error";
import { degreeDaysByMonth, type DailyMean } from "../../engine/meter/degree-days";
import { counted, formatNumber } from "../../engine/swedish";
import { degreeDayTable, zeroRemarks } from "../../functions/meter/result";
import { readDegreeDayChoices } from "../../input/temperatures/degree-day-choices";
import { DataTable } from "../ui/data-table";
import { Hint, KeyFigure, More } from "../ui/layout";
import { Fault, Message } from "../ui/messages";
import { Findings } from "./findings";
import { dailyMeanSource, type ReadSource } from "../../jobs/meter/handover";
import { MonthActions } from "./month-actions";
import { MonthChart } from "./month-chart";
import { describeCoverage, headlineSum } from "../../jobs/meter/month-gaps";
import { monthRows } from "./month-rows";

const CAVEAT =
  "Graddagarna är en approximation av den serie som SMHI säljer, räknad ur dygnsmedel. SMHI:s öppna temperaturer har licensen CC BY 4.0.";

interface DegreeDayResultProps extends ReadSource {
  readonly days: readonly DailyMean[];
  /** The base and the normal period, as `val` text. */
  readonly settings: string;
}

export function DegreeDayResult({ days, settings, ...read }: DegreeDayResultProps): ReactElement {
  const months = useMemo(
    () =>
      attempt(() => {
        const { base, normalPeriod } = readDegreeDayChoices(settings);
        return degreeDaysByMonth(days, base, normalPeriod);
      }),
    [days, settings],
  );
  if (months instanceof FjvError) return <Fault error={months} />;
  const { label, sum } = headlineSum(months);
  const table = degreeDayTable(months);
  const { source } = read;
  const remark = settings ? `${CAVEAT} Val: ${settings}.` : CAVEAT;
  return (
    <>
      <KeyFigure label={`Graddagar ${label}`} value={formatNumber(sum, 0)}>
        <Hint>
          {describeCoverage(months)}.{" "}
          {counted(days.filter(({ celsius }) => celsius).length, "dygnsmedel", "dygnsmedel")}.
        </Hint>
      </KeyFigure>
      {months.some(({ normal }) => !normal) && (
        <Message intent="warning">
          Normalvärde saknas för månader som har färre än tio hela år, och de går inte att normalårskorrigera.
          Lägg till stationens arkivfil, eller välj en längre normalperiod.
        </Message>
      )}
      <Findings months={months.map((month) => [month.month, zeroRemarks(month)])} />
      <MonthActions
        label="Infoga graddagar"
        content={{ name: "Graddagar", call: "GRADDAGAR", table, remark, ...read }}
        handover={() => ({
          degreeDays: { rows: table, origin: source.origin },
          temperatures: dailyMeanSource(days, source),
        })}
      />
      <MonthChart title="Graddagar per månad" unit="graddagar" months={months} />
      <Hint>{CAVEAT}</Hint>
      <More title="Visa månaderna">
        <DataTable
          label="Graddagar"
          headers={["Månad", "Graddagar", "Normal"]}
          rows={monthRows(months, ({ value, normal }) =>
            [value, normal].map((figure) => (figure ? formatNumber(figure, 1, 1) : "–")),
          )}
        />
      </More>
    </>
  );
}
