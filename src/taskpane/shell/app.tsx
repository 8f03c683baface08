import { FluentProvider, makeStyles, tokens, webDarkTheme, webLightTheme } from "@fluentui/react-components";
import { useEffect, useState, type ReactElement } from "react";
import { CrashGuard } from "./crash-guard";
import { Message } from "../ui/messages";
import { ViewTabs } from "./view-tabs";
import { useListChoice } from "../ui/list-choice";
import { PaneContext, VIEWS, type Handover, type View } from "../ui/pane-context";
import { CalculateView } from "../calculate/calculate-view";
import { HelpView } from "../help/help-view";
import { InvoiceView } from "../invoice/invoice-view";
import { MeterView } from "../meter/meter-view";
import { PriceListsView } from "../price-lists/price-lists-view";
import { ScenarioView } from "../scenario/scenario-view";
import type { CellFault, Workbook } from "../../jobs/workbook/workbook";

const CONTENTS: Readonly<Record<View, ReactElement>> = {
  Prislistor: <PriceListsView />,
  Beräkna: <CalculateView />,
  Faktura: <InvoiceView />,
  Scenario: <ScenarioView />,
  Mätdata: <MeterView />,
  Hjälp: <HelpView />,
};

const useStyles = makeStyles({
  pane: { display: "flex", flexDirection: "column", height: "100%" },
  main: { flexGrow: 1, minHeight: 0 },
  view: {
    boxSizing: "border-box",
    height: "100%",
    overflowY: "auto",
    padding: tokens.spacingHorizontalM,
    position: "relative",
  },
  fault: { padding: tokens.spacingHorizontalS, borderTop: `1px solid ${tokens.colorNeutralStroke2}` },
  unseen: {
    position: "absolute",
    clipPath: "inset(50%)",
    width: "1px",
    height: "1px",
    margin: 0,
    overflow: "hidden",
  },
});

/** Excel often hides an error's message, so the pane shows the active cell's. */
function ActiveCellFault({ workbook }: { readonly workbook: Workbook }): ReactElement | null {
  const styles = useStyles();
  const [fault, setFault] = useState<CellFault>();
  useEffect(() => workbook.watchFaults(setFault), [workbook]);
  if (!fault) return null;
  return (
    <footer className={styles.fault}>
      <Message intent="error" title={`Fel i ${fault.address}:`}>
        {fault.reason}
      </Message>
    </footer>
  );
}

export function App({ workbook }: { readonly workbook: Workbook }): ReactElement {
  const styles = useStyles();
  const choice = useListChoice(workbook);
  // The last one is shown. The others stay mounted, so that nothing typed is lost.
  const [visited, setVisited] = useState<readonly View[]>(["Prislistor"]);
  const [handover, setHandover] = useState<Handover>({});
  const current = visited.at(-1) as View;
  const isDark = workbook.isDarkTheme();

  const show = (view: View): void =>
    setVisited((views) => [...views.filter((other) => other !== view), view]);
  const handOver = (data: Handover): void => {
    setHandover((earlier) => ({ ...earlier, ...data }));
    show("Beräkna");
  };

  return (
    <FluentProvider
      theme={isDark ? webDarkTheme : webLightTheme}
      className={styles.pane}
      style={{ colorScheme: isDark ? "dark" : "light" }}
    >
      <PaneContext value={{ workbook, choice, show, handover, handOver }}>
        <header>
          <h1 className={styles.unseen}>FJV Fjärrvärme</h1>
          <ViewTabs value={current} onChange={show} />
        </header>
        <main className={styles.main}>
          {VIEWS.filter((view) => visited.includes(view)).map((view) => (
            <div
              key={view}
              className={styles.view}
              role="tabpanel"
              aria-label={view}
              hidden={view !== current}
            >
              <CrashGuard>{CONTENTS[view]}</CrashGuard>
            </div>
          ))}
        </main>
        <ActiveCellFault workbook={workbook} />
      </PaneContext>
    </FluentProvider>
  );
}
