import { FaultLog } from "../shared/fault-log";
import { showNotice } from "../shared/page";
import { registerFunctions } from "./functions";

async function start(): Promise<void> {
  const faults = new FaultLog();
  // Before anything is awaited: Excel may call a function as soon as Office is ready.
  if (typeof CustomFunctions !== "undefined") registerFunctions(faults);

  const { host } = await Office.onReady();
  if (host !== Office.HostType.Excel) {
    showNotice(
      "Den här sidan är FJV-tilläggets panel. Öppna den i Excel med knappen Fjärrvärme på fliken Start.",
    );
    return;
  }
  const { showPane } = await import(/* webpackChunkName: "pane" */ "./pane");
  showPane(faults);
}

start().catch((error: unknown) => {
  console.error(error);
  showNotice("FJV kunde inte starta. Kontrollera nätverksanslutningen och starta om Excel.");
});
