import { TEMPLATES, type Template } from "../../catalogue/templates";
import { dayOf } from "../../engine/calendar";
import type { Range } from "../../input/values/cell";
import { matchesQuery } from "./list-search";
import { stackTables } from "./table-rows";

export const templateTitle = ({ supplier, places, year }: Template): string =>
  `${supplier}, ${places[0]} ${year}`;

export const findTemplates = (query: string): Template[] =>
  TEMPLATES.filter((template) => matchesQuery(query, [templateTitle(template), ...template.places]));

export function templateRemarks({
  supplier,
  variant,
  year,
  source,
  isSecondHand,
  isAccrualStated,
}: Template): string[] {
  const prices = isSecondHand ? "som är andrahandsuppgifter" : "lästa på leverantörens sida";
  return [
    `Listan bygger på mallen för ${supplier}${variant ? ` (${variant})` : ""} med priser för ${year}, ${prices}. Källa: ${source} – kontrollera den mot leverantörens prislista.`,
    ...(isAccrualStated
      ? []
      : ["Mallens källa säger inte hur årsavgifter fördelas på månader. Kontrollera det mot en faktura."]),
  ];
}

/** A template as an own list's table. */
export function writeTemplate(template: Template): Range {
  const [header = [], ...prices] = template.table;
  return stackTables([
    [header, ["Format", 1], ["Namn", templateTitle(template)], ["Orter", template.places.join(", ")]],
    [
      ["Gäller från", dayOf(template.year, 0, 1)],
      ["Kundtyp", "övriga"],
      ["Källa", `Mall för ${template.supplier}`],
    ],
    prices,
    templateRemarks(template).map((remark) => ["Anmärkning", remark]),
  ]);
}
