import { createContext, useContext } from "react";
import type { TableSource } from "../../jobs/sheets/sources";
import type { Workbook } from "../../jobs/workbook/workbook";
import type { ListChoice } from "./list-choice";

export const VIEWS = ["Prislistor", "Beräkna", "Faktura", "Scenario", "Mätdata", "Hjälp"] as const;
export type View = (typeof VIEWS)[number];

/** What Mätdata passes on to Beräkna. */
export interface Handover {
  /** As MANADSVARDEN returns it. */
  readonly months?: TableSource;
  /** Every meter's months, as MANADSVARDEN returns them with `anläggning=alla`. */
  readonly meters?: TableSource;
  /** As GRADDAGAR returns it. */
  readonly degreeDays?: TableSource;
  /** The same meter's days, for the methods that need them. Nothing if it has only months. */
  readonly meterData?: TableSource;
  /** Daily mean temperatures. */
  readonly temperatures?: TableSource;
}

export interface Pane {
  readonly workbook: Workbook;
  readonly show: (view: View) => void;
  readonly choice: ListChoice;
  readonly handover: Handover;
  /** Adds to what was handed over before, and shows Beräkna. */
  readonly handOver: (data: Handover) => void;
}

export const PaneContext = createContext<Pane | undefined>(undefined);

export function usePane(): Pane {
  const pane = useContext(PaneContext);
  if (!pane) throw new Error("usePane needs a PaneContext.");
  return pane;
}
