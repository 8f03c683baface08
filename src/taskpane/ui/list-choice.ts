import { useCallback, useEffect, useMemo, useRef, useState } from "react";
import { FjvError } from "../../engine/error";
import type { Range } from "../../input/values/cell";
import { failureOf } from "../../jobs/shared/faults";
import type { Workbook } from "../../jobs/workbook/workbook";
import { shelveLists, type ChosenList, type ListShelf } from "../../jobs/price-lists/list-shelf";
import { linkSelection, listOwnLists, readRegions, type Region } from "../../jobs/price-lists/own-lists";
import { saveList, type SaveOptions } from "../../jobs/price-lists/save-list";
import { loadChosenKey, SETTING, storeList } from "../../jobs/price-lists/stored-list";

export interface ListChoice extends ListShelf {
  /** The key of what is picked, even if it cannot be read. */
  readonly picked?: string;
  readonly chosen?: ChosenList;
  readonly fault?: FjvError;
  readonly choose: (key: string) => void;
  /** Makes one list's table an own list, and returns its key. It does not choose it. */
  readonly save: (rows: Range, options?: SaveOptions) => Promise<string>;
  /** Makes the table that is selected in the sheet an own list, and chooses it. */
  readonly takeSelection: () => Promise<void>;
}

const GONE = new FjvError("Den valda prislistan finns inte längre i arbetsboken. Välj en annan.");

/** Follows the workbook's tables, so that the pane never shows a price that the sheet no longer has. */
function useRegions(workbook: Workbook): [Region[] | FjvError | undefined, () => Promise<void>] {
  const [regions, setRegions] = useState<Region[] | FjvError>();
  const turns = useRef({ started: 0, shown: 0 });
  const refresh = useCallback(async () => {
    const turn = ++turns.current.started;
    const read = await readRegions(workbook).catch(failureOf);
    if (turn < turns.current.shown) return;
    turns.current.shown = turn;
    setRegions((known) => (JSON.stringify(read) === JSON.stringify(known) ? known : read));
  }, [workbook]);
  useEffect(() => {
    const onChange = (): void => void refresh();
    const stopWatching = workbook.watchFaults(onChange);
    window.addEventListener("focusin", onChange);
    return () => {
      stopWatching();
      window.removeEventListener("focusin", onChange);
    };
  }, [workbook, refresh]);
  return [regions, refresh];
}

/** The workbook's lists, and the one that every view works with. */
export function useListChoice(workbook: Workbook): ListChoice {
  const [picked, setPicked] = useState<string>();
  const [loadFault, setLoadFault] = useState<FjvError>();
  const [regions, refresh] = useRegions(workbook);
  const shelf = useMemo(() => shelveLists(Array.isArray(regions) ? listOwnLists(regions) : []), [regions]);

  useEffect(() => {
    const restore = async (): Promise<void> => {
      const key = await loadChosenKey(workbook);
      await refresh();
      setPicked((current) => current ?? key);
    };
    restore().catch((error: unknown) => setLoadFault(failureOf(error)));
  }, [workbook, refresh]);

  return useMemo(() => {
    const choose = (key: string): void => {
      setPicked(key);
      // The setting is only a convenience, so failing to save it is not worth a message.
      workbook.saveSetting(SETTING, storeList(key)).catch(() => undefined);
    };
    const refreshed = async (work: Promise<string>): Promise<string> => {
      const key = await work;
      await refresh();
      return key;
    };
    const missing = regions instanceof FjvError ? regions : GONE;
    const found = picked === undefined ? loadFault : (shelf.find(picked) ?? missing);
    const chosen = found instanceof FjvError ? undefined : found;
    return {
      ...shelf,
      picked: chosen?.key ?? picked,
      chosen,
      fault: found instanceof FjvError ? found : undefined,
      choose,
      save: (rows, options) => refreshed(workbook.asOneStep((book) => saveList(book, rows, options))),
      takeSelection: async () => choose(await refreshed(linkSelection(workbook))),
    };
  }, [workbook, regions, shelf, picked, loadFault, refresh]);
}
