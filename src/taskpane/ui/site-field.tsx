import { useMemo, type ReactElement } from "react";
import { sitesIn } from "../../jobs/workbook/derived-tables";
import { SelectField } from "./fields";
import type { Bound } from "./form";
import { useTable } from "./use-table";

/** An object lists keys that are numbers first; the trailing space keeps ids in their order, after the first choice. */
const choiceKey = (id: string): string => id && `${id} `;

/** Picks one of the sites in the workbook's meter values. Nothing if they have only one. */
export function SiteField({
  none = "Välj …",
  value,
  onChange,
}: Bound<string> & { readonly none?: string }): ReactElement | null {
  const meters = useTable("meters");
  const sites = useMemo(() => (meters ? sitesIn(meters) : []), [meters]);
  if (sites.length === 0) return null;
  return (
    <SelectField
      label="Anläggning"
      choices={{ "": none, ...Object.fromEntries(sites.map((site) => [choiceKey(site), site])) }}
      value={sites.includes(value) ? choiceKey(value) : ""}
      onChange={(key) => onChange(key.trim())}
    />
  );
}
