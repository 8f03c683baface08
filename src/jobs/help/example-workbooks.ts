import { finish } from "../../input/steps";
import { CHECK_JOB } from "../invoice/check/check-job";
import { exampleBudget } from "../budget/example";
import { derivationSheet } from "../calculate/calculation-sheet";
import { buildSheet } from "../sheets/sheet-spec";
import type { SheetPlan } from "../sheets/plan";
import { exampleScenario } from "../scenario/scenario-job";
import { SAMPLE_HISTORY } from "../capacity/sample-history";
import { exampleInvoices } from "../invoice/check/example";

export interface ExampleWorkbook {
  readonly label: string;
  readonly about: string;
  readonly plans: () => SheetPlan[];
}

export const EXAMPLE_WORKBOOKS: readonly ExampleWorkbook[] = [
  {
    label: "Budget",
    about: "Fem fastigheters budget för tre år, och ett distributionstal ur 24 månaders historik.",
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
    about: "Fyra kunders fakturor, några av dem felaktiga, med orsaken till varje avvikelse.",
    plans: () => [
      buildSheet(
        CHECK_JOB.sheet(finish(CHECK_JOB.run({ invoices: exampleInvoices(), options: "rimlighet=ja" }))),
      ),
    ],
  },
  {
    label: "Prisscenario",
    about: "Vad två prisalternativ gör med intäkten och med fyrtio kunder i tre nät.",
    plans: () => [buildSheet(exampleScenario())],
  },
];
