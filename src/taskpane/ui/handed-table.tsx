import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { TableSource } from "../../jobs/sheets/sources";
import { usePane, type Handover } from "./pane-context";
import type { Bound } from "./form";

/** Offers the table that Mätdata has handed over, unless the field already holds it. */
export function HandedTable({
  kind,
  value,
  onChange,
}: { readonly kind: keyof Handover } & Bound<TableSource | undefined>): ReactElement | null {
  const handed = usePane().handover[kind];
  return handed && handed.rows !== value?.rows ? (
    <Button onClick={() => onChange(handed)}>Från Mätdata</Button>
  ) : null;
}
