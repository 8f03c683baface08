import { createContext, useContext } from "react";
import type { Workbook } from "../../jobs/workbook/workbook";
import type { ListChoice } from "./use-lists";
import type { TableStore } from "../../jobs/workbook/tables";

export const VIEWS = ["Uppgifter", "Tabeller", "Prislistor", "Hjälp"] as const;
export type View = (typeof VIEWS)[number];

export type JobId =
  | "year"
  | "budget"
  | "close"
  | "measure"
  | "service"
  | "invoices"
  | "interest"
  | "scenario"
  | "priceSheet"
  | "notices"
  | "revision"
  | "meter";

export interface Pane {
  readonly workbook: Workbook;
  readonly show: (view: View) => void;
  /** Shows a job, with this list if one is given. From an example it shows that job's example. */
  readonly open: (job: JobId, list?: string) => void;
  readonly choice: ListChoice;
  readonly tables: TableStore;
  /** The tables are made up, so nothing is to be remembered in the workbook. */
  readonly isExample: boolean;
}

export const PaneContext = createContext<Pane | undefined>(undefined);

export function usePane(): Pane {
  const pane = useContext(PaneContext);
  if (!pane) throw new Error("usePane needs a PaneContext.");
  return pane;
}

/** A page that is hidden keeps what was typed in it, but computes nothing. */
export const ShownContext = createContext(true);
export const useIsShown = (): boolean => useContext(ShownContext);
