import { useState, type ReactElement } from "react";
import { RevisionView } from "../revision/revision-view";
import { JobSwitch } from "../ui/job-switch";
import { PriceScenario } from "./price-scenario";

const JOBS = { Prisändring: <PriceScenario />, "Revidera distributionstal": <RevisionView /> };

export function ScenarioView(): ReactElement {
  const [job, setJob] = useState<keyof typeof JOBS>("Prisändring");
  return <JobSwitch label="Uppgift" jobs={JOBS} value={job} onChange={setJob} />;
}
