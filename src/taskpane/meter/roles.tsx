import type { ReactElement } from "react";
import type { TableReading } from "../../input/table/reading";
import type { TableSource } from "../sheets/sources";
import { TextField } from "../ui/fields";
import type { Bound } from "../ui/form";
import { Notes } from "../ui/messages";

export function Roles({
  reading,
  value,
  onChange,
}: { readonly source: TableSource; readonly reading: TableReading } & Bound<string>): ReactElement {
  return (
    <>
      <Notes
        notes={reading.columns.map(({ header, field, comment }) => `${header}: ${field?.label ?? comment}`)}
      />
      <TextField label="Val" value={value} onChange={onChange} />
    </>
  );
}
