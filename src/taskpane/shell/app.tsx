import { FluentProvider, makeStyles, tokens, webDarkTheme, webLightTheme } from "@fluentui/react-components";
import { useEffect, useMemo, useState, type ReactElement } from "react";
import type { TableStore } from "../../jobs/workbook/tables";
import type { CellFault, Workbook } from "../../jobs/workbook/workbook";
import { WorkbookStore } from "../../jobs/workbook/workbook-store";
import { HelpView } from "../help/help-view";
import { PriceListsView } from "../price-lists/price-lists-view";
import { TablesView } from "../tables/tables-view";
import { Message } from "../ui/messages";
import { PaneContext, ShownContext, type Pane, type View } from "../ui/pane-context";
import { useChanges } from "../ui/use-changes";
import { choiceAmong, useLists, type Lists } from "../ui/use-lists";
import { CalculationNotice } from "./calculation-notice";
import { CrashGuard } from "./crash-guard";
import { JobList } from "./job-list";
import { JobPage } from "./job-page";
import { usePages, type Navigation, type Page } from "./use-pages";
import { ViewTabs } from "./view-tabs";

const TABS: Readonly<Partial<Record<View, ReactElement>>> = {
  Tabeller: <TablesView />,
  Prislistor: <PriceListsView />,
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
    // A field that gets the focus is scrolled clear of the answer at the lower edge.
    "& input, & select, & textarea": { scrollMarginBottom: "150px" },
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

interface PageProps {
  readonly page: Page;
  readonly workbook: Workbook;
  readonly lists: Lists;
  readonly tables: TableStore;
  readonly navigation: Navigation;
}

function PageContent({ page, workbook, lists, tables, navigation }: PageProps): ReactElement {
  const pane = useMemo((): Pane => {
    const isExample = page.exampleTables !== undefined;
    return {
      workbook,
      isExample,
      tables: page.exampleTables ?? tables,
      choice: choiceAmong(lists, page.list, (key) => navigation.choose(page, key)),
      show: navigation.show,
      open: (job, list) => navigation.open(job, isExample, list),
    };
  }, [page, workbook, lists, tables, navigation]);
  const { job, view } = page;
  return (
    <PaneContext value={pane}>
      {job ? (
        <JobPage job={job} onBack={navigation.showJobs} onLeaveExample={() => navigation.open(job, false)} />
      ) : (
        (TABS[view] ?? <JobList onOpen={navigation.open} />)
      )}
    </PaneContext>
  );
}

export function App({ workbook }: { readonly workbook: Workbook }): ReactElement {
  const styles = useStyles();
  const lists = useLists(workbook);
  const tables = useMemo(() => new WorkbookStore(workbook), [workbook]);
  useChanges(workbook, tables.refresh);
  const [{ opened, history }, navigation] = usePages(workbook, lists.refresh);
  const shown = opened.find(({ key }) => key === history.at(-1));
  const isDark = workbook.isDarkTheme();

  return (
    <FluentProvider
      theme={isDark ? webDarkTheme : webLightTheme}
      className={styles.pane}
      style={{ colorScheme: isDark ? "dark" : "light" }}
    >
      <header>
        <h1 className={styles.unseen}>FJV Fjärrvärme</h1>
        <ViewTabs value={shown?.view ?? "Uppgifter"} onChange={navigation.show} />
        {workbook.calculation && <CalculationNotice workbook={workbook} calculation={workbook.calculation} />}
      </header>
      <main className={styles.main}>
        {opened.map((page) => (
          <div
            key={page.key}
            className={styles.view}
            role="tabpanel"
            aria-label={page.view}
            hidden={page !== shown}
          >
            <ShownContext value={page === shown}>
              <CrashGuard>
                <PageContent {...{ page, workbook, lists, tables, navigation }} />
              </CrashGuard>
            </ShownContext>
          </div>
        ))}
      </main>
      <ActiveCellFault workbook={workbook} />
    </FluentProvider>
  );
}
