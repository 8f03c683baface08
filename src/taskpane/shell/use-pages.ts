import { useEffect, useMemo, useState } from "react";
import { loadChosenKey, SETTING, storeList } from "../../jobs/price-lists/stored-list";
import { exampleStore, type TableStore } from "../../jobs/workbook/tables";
import type { Workbook } from "../../jobs/workbook/workbook";
import type { JobId, View } from "../ui/pane-context";
import { JOBS } from "./jobs";

/** A tab, a job, or a job's example. Each has its own list, so that a look at one changes no other's answer. */
export interface Page {
  readonly key: string;
  readonly view: View;
  readonly job?: JobId;
  readonly exampleTables?: TableStore;
  readonly list?: string;
}

interface Pages {
  /** All that have been opened, which stay mounted so that nothing typed is lost. */
  readonly opened: readonly Page[];
  /** Their keys, the one that is shown last. */
  readonly history: readonly string[];
  /** What a newly opened page starts with: the list that was chosen last. */
  readonly lastList?: string;
}

export interface Navigation {
  readonly show: (view: View) => void;
  readonly showJobs: () => void;
  readonly open: (job: JobId, isExample: boolean, list?: string) => void;
  readonly choose: (page: Page, list: string) => void;
}

const FIRST_PAGE: Page = { key: "Uppgifter", view: "Uppgifter" };

const withList = (pages: Pages, key: string, list: string): Pages => ({
  ...pages,
  opened: pages.opened.map((page) => (page.key === key ? { ...page, list } : page)),
});

function visit(pages: Pages, key: string, make: () => Omit<Page, "key">): Pages {
  const isOpened = pages.history.includes(key);
  const opened = isOpened ? pages.opened : [...pages.opened, { key, list: pages.lastList, ...make() }];
  return { ...pages, opened, history: [...pages.history.filter((other) => other !== key), key] };
}

function jobPage(job: JobId, isExample: boolean): Omit<Page, "key"> {
  if (!isExample) return { view: "Uppgifter", job };
  const { tables = {}, list } = JOBS[job].example();
  return { view: "Uppgifter", job, exampleTables: exampleStore(tables), list };
}

/** `onListNamed` is called when the stored choice is known, since an old setting's table gets its name then. */
export function usePages(workbook: Workbook, onListNamed: () => Promise<void>): [Pages, Navigation] {
  const [pages, setPages] = useState<Pages>({ opened: [FIRST_PAGE], history: [FIRST_PAGE.key] });

  useEffect(() => {
    const restore = async (): Promise<void> => {
      const stored = await loadChosenKey(workbook);
      await onListNamed();
      setPages(({ opened, history, lastList = stored }) => ({
        opened: opened.map((page) => (page.exampleTables ? page : { ...page, list: page.list ?? stored })),
        history,
        lastList,
      }));
    };
    // The setting is only a convenience, so without it the user simply picks a list.
    restore().catch(() => undefined);
  }, [workbook, onListNamed]);

  const navigation = useMemo(
    (): Navigation => ({
      // A tab returns to where the user was in it.
      show: (view) =>
        setPages((current) => {
          const isInView = (key: string): boolean =>
            current.opened.some((page) => page.key === key && page.view === view);
          return visit(current, current.history.findLast(isInView) ?? view, () => ({ view }));
        }),
      showJobs: () => setPages((current) => visit(current, FIRST_PAGE.key, () => FIRST_PAGE)),
      open: (job, isExample, list) =>
        setPages((current) => {
          const key = isExample ? `${job} example` : job;
          const visited = visit(current, key, () => jobPage(job, isExample));
          return list === undefined ? visited : withList(visited, key, list);
        }),
      choose: ({ key, exampleTables }, list) => {
        setPages((current) => ({
          ...withList(current, key, list),
          lastList: exampleTables ? current.lastList : list,
        }));
        if (!exampleTables) workbook.saveSetting(SETTING, storeList(list)).catch(() => undefined);
      },
    }),
    [workbook],
  );
  return [pages, navigation];
}
