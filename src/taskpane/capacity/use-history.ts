import { useMemo } from "react";
import { withWorkbookTables, type HistoryValues } from "../../jobs/capacity/history-values";
import { useTable } from "../ui/use-table";

/** The form's values, with the workbook's meter values and weather where the form has no table of its own. */
export function useHistoryValues(values: HistoryValues): HistoryValues {
  const [meters, weather] = [useTable("meters"), useTable("weather")];
  return useMemo(() => withWorkbookTables(values, meters, weather), [values, meters, weather]);
}
