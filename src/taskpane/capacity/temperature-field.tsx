import type { ReactElement } from "react";
import { explainTemperatures } from "../../functions/meter/explain";
import { joinSources } from "../../jobs/meter/join-sources";
import type { TableSource } from "../../jobs/sheets/sources";
import { FileButton } from "../ui/file-button";
import type { Bound } from "../ui/form";
import { HandedTable } from "../ui/handed-table";
import { TaskStatus } from "../ui/messages";
import { readFile } from "../../jobs/workbook/read-source";
import { TableField } from "../ui/table-field";
import { useTableTask } from "../ui/task";

/** Takes a second file too, since a recent winter can lie across SMHI's archive and its latest months. */
export function TemperatureField({ value, onChange }: Bound<TableSource | undefined>): ReactElement {
  const task = useTableTask(value?.rows);
  const addTo = (first: TableSource, file: File): void =>
    task.run(async (watch) => onChange(joinSources([first, await readFile(file, watch)])));
  return (
    <>
      <TableField
        label="Temperaturer"
        hint="Datum och dygnets medeltemperatur. Från SMHI kan du öppna arkivet och sedan lägga till de senaste månaderna."
        header={["Datum", "Temperatur"]}
        explain={explainTemperatures}
        value={value}
        onChange={onChange}
      >
        {value && <FileButton label="Lägg till fil" onOpen={(file) => addTo(value, file)} />}
        <HandedTable kind="temperatures" value={value} onChange={onChange} />
      </TableField>
      <TaskStatus task={task} />
    </>
  );
}
