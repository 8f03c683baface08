import { createRoot } from "react-dom/client";
import { App } from "./app";
import type { Workbook } from "../../jobs/workbook/workbook";

/** Returns a function that takes the pane away again. */
export function mountPane(element: HTMLElement, workbook: Workbook): () => void {
  const root = createRoot(element);
  root.render(<App workbook={workbook} />);
  return () => root.unmount();
}
