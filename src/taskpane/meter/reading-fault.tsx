import type { ReactElement } from "react";
import type { FjvError } from "../../engine/error";
import { Message } from "../ui/messages";

/** The pane has a field where a formula has `val`. By field and problem. */
const REMEDIES: Readonly<Record<string, string>> = {
  "typ ambiguous": "Värdena kan vara antingen förbrukning eller mätarställningar. Välj under Typ nedan.",
  "enhet unlikely": "Tabellen anger ingen enhet, och som kWh blir värdena orimligt små. Välj enhet nedan.",
  "förbrukning missing":
    "Ingen kolumn är säkert energin. Välj nedan vilken kolumn som är förbrukning, mätarställning eller medeleffekt.",
  "tid missing": "Ingen kolumn har datum eller månad. Välj nedan vilken kolumn som är tiden.",
  "tid ambiguous": "Flera kolumner kan vara tiden. Välj nedan vilken som gäller.",
  "temperatur missing": "Ingen kolumn är säkert temperaturen. Välj nedan vilken som är det.",
  "temperatur ambiguous": "Flera kolumner kan vara temperaturen. Välj nedan vilken som gäller.",
};

export const ReadingFault = ({ error }: { readonly error: FjvError }): ReactElement => (
  <Message intent="error">
    {REMEDIES[`${error.fields.field} ${error.fields.problem}`] ?? error.reason}
  </Message>
);
