import type { ReactElement } from "react";
import { FjvError } from "../../engine/error";
import { counted, formatNumber } from "../../engine/swedish";
import { metersTable } from "../../functions/meter/result";
import type { ReadMeter } from "../../input/meter/read-meters";
import { textOf } from "../../input/values/text";
import { DataTable, type DataRow } from "../ui/data-table";
import { Hint, KeyFigure } from "../ui/layout";
import type { ReadSource } from "../../jobs/meter/handover";
import { MonthActions } from "./month-actions";
import { headlineSum, isIncomplete } from "../../jobs/meter/month-gaps";

const MOST_LISTED = 20;

/** An export seldom starts and ends with a whole month, so those count only if they are in the sum. */
function needsLook({ data }: ReadMeter): boolean {
  if (data instanceof FjvError) return true;
  const { months } = data;
  const hasGap = headlineSum(months).hasGap || months.slice(1, -1).some(isIncomplete);
  return hasGap || months.some(({ findings }) => findings.length > 0);
}

function meterRow({ id, data }: ReadMeter): DataRow {
  if (data instanceof FjvError) return { name: textOf(id), detail: data.reason, values: ["–"] };
  const { label, sum } = headlineSum(data.months);
  const findings = data.months.flatMap((month) => month.findings).length;
  const detail = findings > 0 ? `${label}, ${counted(findings, "anmärkning", "anmärkningar")}` : label;
  return { name: textOf(id), detail, values: [formatNumber(sum, 0)] };
}

/** Every meter's year, with those that need a look first. */
export function MetersResult({
  meters,
  ...read
}: ReadSource & { readonly meters: readonly ReadMeter[] }): ReactElement {
  const doubtful = meters.filter(needsLook);
  const listed = [...doubtful, ...meters.filter((meter) => !needsLook(meter))].slice(0, MOST_LISTED);
  const table = metersTable(meters);
  return (
    <>
      <KeyFigure label="Månadsvärden för" value={counted(meters.length, "anläggning", "anläggningar")}>
        <Hint>
          {doubtful.length > 0
            ? `${doubtful.length} av dem har luckor, anmärkningar eller fel. Välj en ovan för att se mer.`
            : "Inga anmärkningar, och inga luckor i de summerade månaderna."}
        </Hint>
      </KeyFigure>
      <MonthActions
        label="Infoga månadsvärden"
        content={{ name: "Månadsvärden", call: "MANADSVARDEN", table, remark: "", ...read }}
        handOverLabel="Gör en budget"
        handover={() => ({ meters: { rows: table, origin: read.source.origin } })}
      />
      <DataTable label="Anläggningar" headers={["Anläggning", "kWh"]} rows={listed.map(meterRow)} />
      {listed.length < meters.length && <Hint>De övriga syns i det infogade bladet.</Hint>}
    </>
  );
}
