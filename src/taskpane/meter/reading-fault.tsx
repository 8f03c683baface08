import type { ReactElement } from "react";
import type { FjvError } from "../../engine/error";
import type { TableSource } from "../../jobs/sheets/sources";
import { Message } from "../ui/messages";
import { reasonWithAddress } from "../../jobs/shared/faults";

/** The pane has a field where a formula has `val`. By field and problem. */
const REMEDIES: Readonly<Record<string, string>> = {
  "typ ambiguous": "Värdena kan vara antingen förbrukning eller mätarställningar. Välj under Typ nedan.",
  "enhet unlikely": "Tabellen anger ingen enhet, och som kWh blir värdena orimligt små. Välj enhet nedan.",
  "förbrukning missing":
    "Rubrikerna visar inte var energin står. Välj nedan vilken kolumn som är förbrukning, mätarställning eller medeleffekt.",
  "tid missing": "Ingen kolumn har datum eller månad. Välj nedan vilken kolumn som är tiden.",
  "tid ambiguous": "Flera kolumner kan vara tiden. Välj nedan vilken som gäller.",
  "temperatur missing": "Rubrikerna visar inte var temperaturen står. Välj kolumnen nedan.",
  "temperatur ambiguous": "Flera kolumner kan vara temperaturen. Välj nedan vilken som gäller.",
};

export const ReadingFault = ({
  error,
  source,
}: {
  readonly error: FjvError;
  readonly source: TableSource;
}): ReactElement => (
  <Message intent="error">
    {REMEDIES[`${error.fields.field} ${error.fields.problem}`] ??
      reasonWithAddress(error, { Data: source, Temperaturer: source })}
  </Message>
);
