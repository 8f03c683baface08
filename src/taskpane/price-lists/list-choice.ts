import { useCallback, useEffect, useMemo, useState } from "react";
import { isBlank } from "../../input/values/text";
import { attempt, FjvError } from "../../engine/error";
import type { PriceList } from "../../engine/tariff/price-list";
import { readPriceList } from "../../functions/shared/price-list";
import { describePlace } from "../sheets/address";
import { listArgument, listTerm, type ListSource } from "../sheets/sources";
import type { Place, Workbook } from "../workbook";
import { restoreList, SETTING, storeList } from "./stored-list";
import { failureOf } from "../ui/task";

export interface ChosenList {
  readonly source: ListSource;
  /** The newest, where the source holds several. */
  readonly list: PriceList;
}

export interface ListChoice {
  /** What is picked, even if it cannot be read. */
  readonly picked?: string | Place;
  readonly chosen?: ChosenList;
  readonly fault?: FjvError;
  readonly choose: (list: string | Place) => void;
}

const ROWS_BELOW = 100;
const MOST_CELLS = 20_000;

/** Rows added to the table since it was picked belong to it. */
async function readOwnList(workbook: Workbook, picked: Place): Promise<ListSource> {
  if (picked.rows * picked.columns > MOST_CELLS)
    throw new FjvError("Markeringen är för stor. Markera bara prislistans tabell.");
  const all = await workbook.read({ ...picked, rows: picked.rows + ROWS_BELOW });
  const end = all.findIndex((cells, index) => index >= picked.rows && cells.every(isBlank));
  const rows = all.slice(0, end < 0 ? undefined : end);
  const place = { ...picked, rows: rows.length };
  return { rows, place, origin: describePlace(place) };
}

/** Follows a table in the workbook, so that the pane never shows a price that the sheet no longer has. */
function useOwnList(workbook: Workbook, place: Place | undefined): ListSource | FjvError | undefined {
  const [read, setRead] = useState<{ place: Place; source: ListSource | FjvError }>();
  useEffect(() => {
    if (!place) return undefined;
    let last: string | undefined;
    let isCurrent = true;
    const refresh = async (): Promise<void> => {
      const source = await readOwnList(workbook, place).catch(failureOf);
      const state = JSON.stringify(source);
      if (isCurrent && state !== last) setRead({ place, source });
      last = state;
    };
    const onChange = (): void => void refresh();
    const stopWatching = workbook.watchFaults(onChange);
    window.addEventListener("focusin", onChange);
    return () => {
      isCurrent = false;
      stopWatching();
      window.removeEventListener("focusin", onChange);
    };
  }, [workbook, place]);
  return read?.place === place ? read?.source : undefined;
}

/** The list that every view works with, remembered in the workbook. */
export function useListChoice(workbook: Workbook): ListChoice {
  const [picked, setPicked] = useState<string | Place>();
  const own = useOwnList(workbook, typeof picked === "object" ? picked : undefined);

  // The setting is only a convenience, so failing to load or save it is not worth a message.
  useEffect(() => {
    const restore = (stored?: string): void => setPicked((current) => current ?? restoreList(stored));
    workbook.loadSetting(SETTING).then(restore, () => undefined);
  }, [workbook]);
  const choose = useCallback(
    (list: string | Place) => {
      setPicked(list);
      workbook.saveSetting(SETTING, storeList(list)).catch(() => undefined);
    },
    [workbook],
  );

  return useMemo(() => {
    const source = typeof picked === "string" ? picked : own;
    if (source === undefined || source instanceof FjvError) return { picked, fault: source, choose };
    const list = attempt(() => readPriceList(listArgument(source)));
    return list instanceof FjvError
      ? { picked, fault: list, choose }
      : { picked: listTerm(source), chosen: { source, list }, choose };
  }, [picked, own, choose]);
}
