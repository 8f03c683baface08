import { useEffect, useState } from "react";
import type { FjvError } from "../../../engine/error";
import { usePane } from "../../ui/pane-context";
import { failureOf } from "../../../jobs/shared/faults";
import {
  RATES_SETTING,
  restoreRates,
  storeRates,
  type TypedRates,
} from "../../../jobs/invoice/late-payment/stored-rates";

interface RememberedRates {
  readonly rates: TypedRates;
  readonly setRate: (from: string, typed: string) => void;
  /** Why the last change was not saved. */
  readonly fault?: FjvError;
}

export function useRememberedRates(): RememberedRates {
  const { workbook, isExample } = usePane();
  const [rates, setRates] = useState<TypedRates>({});
  const [fault, setFault] = useState<FjvError>();
  useEffect(() => {
    const restore = (stored?: string): void => setRates((typed) => ({ ...restoreRates(stored), ...typed }));
    // A rate that cannot be loaded is simply asked for.
    workbook.loadSetting(RATES_SETTING).then(restore, () => undefined);
  }, [workbook]);
  const setRate = (from: string, typed: string): void => {
    const changed = { ...rates, [from]: typed };
    setRates(changed);
    if (isExample) return;
    void workbook
      .saveSetting(RATES_SETTING, storeRates(changed))
      .then(() => undefined, failureOf)
      .then(setFault);
  };
  return { rates, setRate, fault };
}
