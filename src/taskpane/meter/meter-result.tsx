import type { ReactElement } from "react";
import { capitalised, counted, formatNumber } from "../../engine/swedish";
import { SECONDS_PER_DAY, SECONDS_PER_HOUR } from "../../engine/swedish-time";
import { meterTable } from "../../functions/meter/result";
import type { MeterData } from "../../input/meter/read-meter";
import { DataTable } from "../ui/data-table";
import { Hint, KeyFigure, More } from "../ui/layout";
import { Findings } from "./findings";
import { dailyUseSource, type ReadSource } from "../../jobs/meter/handover";
import { MonthActions } from "./month-actions";
import { MonthChart } from "./month-chart";
import { describeCoverage, headlineSum } from "../../jobs/meter/month-gaps";
import { monthRows } from "./month-rows";

interface MeterResultProps extends ReadSource {
  readonly data: MeterData;
  /** Empty unless it was chosen among several. */
  readonly meter: string;
}

function describeStep(seconds: number): string {
  const days = Math.round(seconds / SECONDS_PER_DAY);
  if (days >= 28 && days <= 31) return "månad";
  if (days >= 1) return days === 1 ? "dygn" : `${days} dygn`;
  return seconds === SECONDS_PER_HOUR ? "timme" : counted(Math.round(seconds / 60), "minut", "minuter");
}

export function MeterResult({ data, meter, ...read }: MeterResultProps): ReactElement {
  const { months, remarks } = data;
  const { label, sum } = headlineSum(months);
  const table = meterTable(months);
  const origin = meter ? `${read.source.origin}, anläggning ${meter}` : read.source.origin;
  const reading = [
    `${counted(data.values, "värde", "värden")}, ett per ${describeStep(data.step)}`,
    ...remarks,
  ];
  return (
    <>
      <KeyFigure label={`Förbrukning ${label}`} value={`${formatNumber(sum, 0)} kWh`}>
        <Hint>
          {describeCoverage(months)}. {reading.map(capitalised).join(". ")}.
        </Hint>
      </KeyFigure>
      <Findings months={months.map(({ month, findings }) => [month, findings])} />
      <MonthActions
        label="Infoga månadsvärden"
        content={{
          name: "Månadsvärden",
          call: "MANADSVARDEN",
          table,
          remark: meter && `Anläggning ${meter}.`,
          ...read,
        }}
        handover={() => ({ months: { rows: table, origin }, meterData: dailyUseSource(data, read) })}
      />
      <MonthChart title="Förbrukning per månad" unit="kWh" months={months} />
      <More title="Visa månaderna">
        <DataTable
          label="Månadsvärden"
          headers={["Månad", "kWh", "m³"]}
          rows={monthRows(months, ({ value, volume }) => [
            value ? formatNumber(value, 0) : "–",
            volume ? formatNumber(volume, 1, 1) : "–",
          ])}
        />
      </More>
    </>
  );
}
