import type { ReactElement } from "react";
import type { TableSource } from "../sheets/sources";
import type { Bound } from "../ui/form";
import { TableField } from "../ui/table-field";

export function TemperatureField(bound: Bound<TableSource | undefined>): ReactElement {
  return (
    <TableField
      label="Temperaturer"
      hint="Datum och dygnets medeltemperatur, till exempel SMHI:s fil."
      header={["Datum", "Temperatur"]}
      {...bound}
    />
  );
}
