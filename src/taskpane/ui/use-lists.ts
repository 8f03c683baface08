import { useCallback, useEffect, useMemo, useRef, useState } from "react";
import { FjvError } from "../../engine/error";
import type { Range } from "../../input/values/cell";
import { shelveLists, type ChosenList, type ListShelf } from "../../jobs/price-lists/list-shelf";
import { linkSelection, listOwnLists, readRegions, type Region } from "../../jobs/price-lists/own-lists";
import { saveList, type SaveOptions } from "../../jobs/price-lists/save-list";
import { failureOf } from "../../jobs/shared/faults";
import { renewStamp } from "../../jobs/workbook/stamps";
import type { Workbook } from "../../jobs/workbook/workbook";
import { useChanges } from "./use-changes";

/** The lists that the workbook offers. */
export interface Lists extends ListShelf {
  /** The own lists have been looked for. */
  readonly isLoaded: boolean;
  readonly loadFault?: FjvError;
  /** Makes one list's table an own list, and returns its key. */
  readonly save: (rows: Range, options?: SaveOptions) => Promise<string>;
  /** Makes the table that is selected in the sheet an own list, and returns its key. */
  readonly takeSelection: () => Promise<string>;
}

/** With the list that one job works with. Choosing it changes no other job's answer. */
export interface ListChoice extends Lists {
  /** The key of what is picked, even if it cannot be read. */
  readonly picked?: string;
  readonly chosen?: ChosenList;
  readonly fault?: FjvError;
  readonly choose: (key: string) => void;
}

const GONE = new FjvError("Den valda prislistan finns inte längre i arbetsboken. Välj en annan.");

export function choiceAmong(
  lists: Lists,
  picked: string | undefined,
  choose: (key: string) => void,
): ListChoice {
  const missing = lists.isLoaded ? (lists.loadFault ?? GONE) : undefined;
  const found = picked === undefined ? undefined : (lists.find(picked) ?? missing);
  return found instanceof FjvError
    ? { ...lists, picked, fault: found, choose }
    : { ...lists, picked: found?.key ?? picked, chosen: found, choose };
}

/** Follows the workbook's tables, so that the pane never shows a price that the sheet no longer has. */
export function useLists(workbook: Workbook): Lists & { readonly refresh: () => Promise<void> } {
  const [regions, setRegions] = useState<Region[] | FjvError>();
  const turns = useRef({ started: 0, shown: 0 });
  const refresh = useCallback(async () => {
    const turn = ++turns.current.started;
    const read = await readRegions(workbook).catch(failureOf);
    if (turn < turns.current.shown) return;
    turns.current.shown = turn;
    setRegions((known) => (JSON.stringify(read) === JSON.stringify(known) ? known : read));
  }, [workbook]);
  useChanges(workbook, refresh);

  const lists = useMemo(() => {
    const refreshed = async (work: Promise<string>): Promise<string> => {
      const key = await work;
      await refresh();
      return key;
    };
    return {
      ...shelveLists(Array.isArray(regions) ? listOwnLists(regions) : []),
      isLoaded: regions !== undefined,
      loadFault: regions instanceof FjvError ? regions : undefined,
      save: (rows: Range, options?: SaveOptions) =>
        refreshed(workbook.asOneStep((book) => saveList(book, rows, options))),
      takeSelection: () => refreshed(linkSelection(workbook)),
      refresh,
    };
  }, [workbook, regions, refresh]);

  useEffect(() => {
    // A workbook that cannot be written to has no new lists either.
    if (lists.isLoaded && !lists.loadFault) renewStamp(workbook, lists.stamp).catch(() => undefined);
  }, [workbook, lists]);
  return lists;
}

/** Nothing for a list that is gone or cannot be read, which its picker says. */
export function chosenAmong({ find }: ListShelf, key: string): ChosenList | undefined {
  const found = find(key);
  return found instanceof FjvError ? undefined : found;
}
