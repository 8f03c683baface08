import type { ReactElement } from "react";
import { EXAMPLE_BUILDINGS, exampleYear } from "../../jobs/buildings/example";
import { SAMPLE_METERS, SAMPLE_WEATHER } from "../../jobs/capacity/sample-history";
import { exampleTables as invoiceExample } from "../../jobs/invoice/check/example";
import { meterExample } from "../../jobs/meter/example";
import { EXAMPLE_TABLES as REVISION_EXAMPLE } from "../../jobs/revision/example";
import { EXAMPLE_CUSTOMERS } from "../../jobs/scenario/example";
import type { ExampleTables } from "../../jobs/workbook/tables";
import { BudgetView } from "../budget/budget-view";
import { YearCalculation } from "../calculate/year-calculation";
import { CloseView } from "../close/close-view";
import { AnswerCustomerView, CheckInvoicesView, LateInterestView } from "../invoice/invoice-views";
import { MeasureView } from "../measure/measure-view";
import { MeterView } from "../meter/meter-view";
import { NoticesView } from "../notices/notices-view";
import { PriceSheetView } from "../price-sheet/price-sheet-view";
import { RevisionView } from "../revision/revision-view";
import { ScenarioView } from "../scenario/scenario-view";
import type { JobId } from "../ui/pane-context";

export const GROUPS = ["Budget och uppföljning", "Kundtjänst", "Prissättning", "Mätdata"] as const;

export interface JobEntry {
  readonly group: (typeof GROUPS)[number];
  /** What the user came to do, in her words. */
  readonly title: string;
  readonly about: string;
  readonly view: ReactElement;
  /** Made-up tables and a list to try the job on. The view fills in its own fields where `isExample` is set. */
  readonly example: () => { readonly tables?: ExampleTables; readonly list?: string };
}

/** In the order of the first page. */
export const JOBS: Readonly<Record<JobId, JobEntry>> = {
  year: {
    group: "Budget och uppföljning",
    title: "Vad kostar ett år?",
    about: "En fastighet, rad för rad.",
    view: <YearCalculation />,
    example: () => ({ list: "broby", tables: { meters: SAMPLE_METERS, weather: SAMPLE_WEATHER } }),
  },
  budget: {
    group: "Budget och uppföljning",
    title: "Gör en budget",
    about: "Alla fastigheter, för ett år eller flera.",
    view: <BudgetView />,
    example: () => ({ tables: exampleYear() }),
  },
  close: {
    group: "Budget och uppföljning",
    title: "Stäng månaden",
    about: "Utfall mot budget, upplupet och prognos.",
    view: <CloseView />,
    example: () => ({ tables: exampleYear() }),
  },
  measure: {
    group: "Budget och uppföljning",
    title: "Räkna på en åtgärd",
    about: "Vad den sparar, och när den är betald.",
    view: <MeasureView />,
    example: () => ({ tables: { customers: EXAMPLE_BUILDINGS } }),
  },

  service: {
    group: "Kundtjänst",
    title: "Svara en kund",
    about: "Sök kunden, se vad som hänt och få ett färdigt svar.",
    view: <AnswerCustomerView />,
    example: () => ({ list: "broby", tables: invoiceExample() }),
  },
  invoices: {
    group: "Kundtjänst",
    title: "Kontrollera alla fakturor",
    about: "Vilka som är fel, och varför. Även e-fakturor.",
    view: <CheckInvoicesView />,
    example: () => ({ tables: invoiceExample() }),
  },
  interest: {
    group: "Kundtjänst",
    title: "Räkna dröjsmålsränta",
    about: "Ränta och avgifter på en sen betalning.",
    view: <LateInterestView />,
    example: () => ({}),
  },

  scenario: {
    group: "Prissättning",
    title: "Sätt nya priser",
    about: "Från styrelsens mål till alternativ och en sparad lista.",
    view: <ScenarioView />,
    example: () => ({ tables: { customers: EXAMPLE_CUSTOMERS } }),
  },
  priceSheet: {
    group: "Prissättning",
    title: "Gör ett prisblad",
    about: "Att skriva ut och publicera.",
    view: <PriceSheetView />,
    example: () => ({ list: "sandudden-2023-ovriga" }),
  },
  notices: {
    group: "Prissättning",
    title: "Avisera kunderna",
    about: "Brev om nya priser, i tid och enligt lagen.",
    view: <NoticesView />,
    example: () => ({ tables: { customers: EXAMPLE_CUSTOMERS } }),
  },

  revision: {
    group: "Prissättning",
    title: "Revidera distributionstal",
    about: "Nästa års effekt för alla kunder.",
    view: <RevisionView />,
    example: () => ({ tables: REVISION_EXAMPLE }),
  },
  meter: {
    group: "Mätdata",
    title: "Granska mätvärden och väder",
    about: "Månadsvärden, luckor och graddagar.",
    view: <MeterView />,
    example: () => ({ tables: meterExample() }),
  },
};

export const JOB_IDS = Object.keys(JOBS) as JobId[];
