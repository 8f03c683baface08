import { createRoot } from "react-dom/client";
import { App } from "./app";
import type { Workbook } from "../../jobs/workbook/workbook";

export function mountPane(element: HTMLElement, workbook: Workbook): void {
  createRoot(element).render(<App workbook={workbook} />);
}
