import type { ReactElement } from "react";
import type { MeterData } from "../../input/meter/read-meter";
import { counted, formatNumber, listInWords } from "../../engine/swedish";
import { SECONDS_PER_DAY, SECONDS_PER_HOUR } from "../../engine/swedish-time";
import { meterTable } from "../../functions/meter/result";
import { DataTable } from "../ui/data-table";
import { More, Section } from "../ui/layout";
import type { TableSource } from "../sheets/sources";
import { Facts } from "./facts";
import { MonthActions } from "./month-actions";
import { MonthChart } from "./month-chart";
import { coverageOf } from "./month-gaps";
import { monthRows } from "./month-rows";

interface MeterResultProps {
  readonly data: MeterData;
  readonly source: TableSource;
  readonly meter: string;
  /** The `val` that gives the same reading, if a formula can. */
  readonly options: string | undefined;
}

function resolutionOf(seconds: number): string {
  const days = Math.round(seconds / SECONDS_PER_DAY);
  if (days >= 28 && days <= 31) return "Månad";
  if (days >= 1) return days === 1 ? "Dygn" : `${days} dygn`;
  return seconds === SECONDS_PER_HOUR ? "Timme" : counted(Math.round(seconds / 60), "minut", "minuter");
}

export function MeterResult({ data, source, meter, options }: MeterResultProps): ReactElement {
  const { months } = data;
  return (
    <>
      <Facts
        facts={{
          Tid: listInWords(data.timeHeaders) || "Kolumnen utan rubrik",
          Energi: data.energyHeader,
          Volym: data.volumeHeader ?? "Saknas",
          "Läst som": data.kind === "ställning" ? "Mätarställningar" : "Förbrukning",
          Enhet: listInWords(data.units) || "Anges inte, läst som kWh",
          Upplösning: `${resolutionOf(data.step)}, ${counted(data.values, "värde", "värden")}`,
          ...coverageOf(months),
        }}
      />
      <Section title="Månadsvärden">
        <MonthChart title="Förbrukning per månad" unit="kWh" months={months} />
        <MonthActions
          label="Infoga månadsvärden"
          content={{
            name: "Månadsvärden",
            call: "MANADSVARDEN",
            table: meterTable(months),
            source,
            options,
            remark: meter && `Anläggning ${meter}.`,
          }}
          handoverKey="months"
        />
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
      </Section>
    </>
  );
}
