import { useMemo } from "react";
import type { ChosenList } from "../../jobs/price-lists/list-shelf";
import { deriveCapacity, type HistoryOutcome } from "../../jobs/capacity/history-outcome";
import type { HistoryValues } from "../../jobs/capacity/history-values";

/** Remembered, since a meter file can be long. */
export const useDerivedCapacity = (values: HistoryValues, chosen: ChosenList): HistoryOutcome | string =>
  useMemo(() => deriveCapacity(values, chosen), [values, chosen]);
