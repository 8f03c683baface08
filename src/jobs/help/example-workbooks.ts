import { finish } from "../../input/steps";
import { auditJob } from "../invoice/audit-job";
import { auditSheet } from "../invoice/audit-sheet";
import { exampleBudget } from "../budget/sample-buildings";
import { derivationSheet } from "../calculate/calculation-sheet";
import { buildSheet } from "../sheets/sheet-spec";
import type { SheetPlan } from "../sheets/plan";
import { exampleScenario } from "../scenario/example-scenario";
import { SAMPLE_HISTORY } from "../capacity/sample-history";
import { SAMPLE_INVOICES } from "../invoice/sample-invoices";

export interface ExampleWorkbook {
  readonly label: string;
  readonly about: string;
  readonly plans: () => SheetPlan[];
}

export const EXAMPLE_WORKBOOKS: readonly ExampleWorkbook[] = [
  {
    label: "Budget",
    about:
      "Fem fastigheters år månad för månad, med uppföljning, och ett distributionstal ur 24 månaders historik.",
    plans: () => [
      exampleBudget(),
      buildSheet(
        derivationSheet("broby", {
          history: SAMPLE_HISTORY,
          category: null,
          year: 2026,
          weather: SAMPLE_HISTORY,
          options: "",
        }),
      ),
    ],
  },
  {
    label: "Fakturakontroll",
    about: "Tio fakturor, flera av dem felaktiga, med orsaken till varje avvikelse.",
    plans: () => [auditSheet(finish(auditJob(SAMPLE_INVOICES, undefined, "")), true)],
  },
  {
    label: "Prisscenario",
    about: "Vad en prisändring gör med intäkten och med fyrtio kunder i tre nät.",
    plans: () => [exampleScenario()],
  },
];
