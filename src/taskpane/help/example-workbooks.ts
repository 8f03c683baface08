import { listNamed } from "../../catalogue/lookup";
import { finish } from "../../input/steps";
import { auditJob } from "../invoice/audit-job";
import { priceChangesOf } from "../scenario/price-changes";
import { scenarioJob } from "../scenario/scenario-job";
import { auditSheet } from "../invoice/audit-sheet";
import { budgetSheet } from "../calculate/budget-sheet";
import { derivationSheet } from "../calculate/calculation-sheet";
import type { SheetPlan } from "../sheets/plan";
import { scenarioSheet } from "../scenario/scenario-sheet";
import { sampleCustomers } from "../scenario/sample-customers";
import { SAMPLE_HISTORY } from "../capacity/sample-history";
import { SAMPLE_INVOICES } from "../invoice/sample-invoices";

export interface ExampleWorkbook {
  readonly label: string;
  readonly about: string;
  readonly plans: () => SheetPlan[];
}

function scenarioExample(): SheetPlan {
  const list = listNamed("storfors-2025");
  const changes = priceChangesOf(list, { Distributionsavgift: "20", "Energi nov-mar": "4" });
  const inputs = {
    list: list.id,
    customers: sampleCustomers(list),
    changes,
    basis: "exkl",
    options: "",
  } as const;
  return scenarioSheet(finish(scenarioJob(inputs)), true);
}

export const EXAMPLE_WORKBOOKS: readonly ExampleWorkbook[] = [
  {
    label: "Budget",
    about:
      "Ett år månad för månad med ändringsbara priser, och ett distributionstal ur 24 månaders historik.",
    plans: () => [
      budgetSheet(),
      derivationSheet("broby", {
        history: SAMPLE_HISTORY,
        category: null,
        year: 2026,
        weather: SAMPLE_HISTORY,
        options: "",
      }),
    ],
  },
  {
    label: "Fakturakontroll",
    about: "Tio fakturor, flera av dem felaktiga, med orsaken till varje avvikelse.",
    plans: () => [auditSheet(finish(auditJob(SAMPLE_INVOICES, undefined, "")), true)],
  },
  {
    label: "Prisscenario",
    about: "Vad en prisändring gör med intäkten och med fyrtio kunder.",
    plans: () => [scenarioExample()],
  },
];
