import { Button } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import {
  isTornBetweenTypes,
  listEdit,
  MOST_FOR_A_HOUSE_KWH,
  typeEdit,
} from "../../jobs/buildings/building-edits";
import { countBuildings } from "../../jobs/buildings/building-page";
import type { Buildings } from "../../jobs/buildings/buildings";
import { takeLatestUse, type UseSource } from "../../jobs/buildings/latest-use";
import { listInWords } from "../../jobs/shared/wording";
import type { TableEdit } from "../../jobs/workbook/table-edit";
import { Buttons, More } from "../ui/layout";
import { ListField, ListPicker } from "../ui/list-field";
import { Question, TaskStatus } from "../ui/messages";
import { usePane } from "../ui/pane-context";
import { TableFault } from "../ui/table-reading-fault";
import { useTask } from "../ui/task";
import { chosenAmong } from "../ui/use-lists";
import { useTable } from "../ui/use-table";
import { WorkbookTable } from "../ui/workbook-table";
import { BuildingFields } from "./building-fields";
import { useBuildingEdit, type useBuildings } from "./use-buildings";

type Write = (edit: (buildings: Buildings) => TableEdit) => void;

const SOURCES = { invoices: "fakturorna", meters: "mätvärdena" } as const;

/** Makes the table, or its use, from the last twelve months. */
function FromUse({ buildings }: { readonly buildings?: Buildings }): ReactElement {
  const { tables } = usePane();
  const [given, weather] = [
    { invoices: useTable("invoices"), meters: useTable("meters") },
    useTable("weather"),
  ];
  const task = useTask();
  const [asked, setAsked] = useState<UseSource>();
  const hasUse = !!(buildings?.layout.total ?? buildings?.layout.months);
  const take = (source: UseSource): void => {
    setAsked(undefined);
    task.run((watch) => takeLatestUse(tables, buildings, source, watch));
  };
  const buttons = (["invoices", "meters"] as const).flatMap((kind) => {
    const table = given[kind];
    return table ? (
      <Button
        key={kind}
        disabledFocusable={task.isBusy}
        onClick={() => (hasUse ? setAsked : take)({ kind, table, weather })}
      >
        {buildings ? "Hämta förbrukningen" : "Skapa fastigheterna"} ur {SOURCES[kind]}
      </Button>
    ) : (
      []
    );
  });
  return (
    <>
      {buttons.length > 0 && !hasUse && <Buttons>{buttons}</Buttons>}
      <More title="Utgå från fakturor eller mätvärden">
        <WorkbookTable
          kind="invoices"
          isOptional
          hint="De senaste tolv månaderna blir budgetens förbrukning, och förra årets kostnad visas bredvid."
        />
        <WorkbookTable kind="meters" isOptional />
        <WorkbookTable kind="weather" isOptional hint="Med graddagar normalårskorrigeras förbrukningen." />
        {buttons.length > 0 && hasUse && <Buttons>{buttons}</Buttons>}
      </More>
      {asked && (
        <Question answers={{ "Skriv över": () => take(asked), Behåll: () => setAsked(undefined) }}>
          Tabellens förbrukning och flöde byts mot de senaste tolv månadernas. Prislistor och ifyllda effekter
          står kvar.
        </Question>
      )}
      <TaskStatus task={task} />
    </>
  );
}

/** What can be settled once for many buildings. */
function ListQuestions({
  buildings,
  write,
}: {
  readonly buildings: Buildings;
  readonly write: Write;
}): ReactElement {
  const { choice } = usePane();
  const torn = buildings.all.filter(isTornBetweenTypes);
  const unlisted = buildings.all.filter(({ listName }) => !listName).length;
  const giveList = (key: string): void => {
    const chosen = chosenAmong(choice, key);
    if (chosen)
      write((now) =>
        listEdit(
          now,
          now.all.filter(({ listName }) => !listName),
          chosen,
          choice,
        ),
      );
  };
  if (!buildings.table.hasListColumn) return <ListField label="Prislista för alla fastigheter" />;
  const answers = {
    "Efter förbrukningen": () => write((now) => typeEdit(now)),
    "Alla är småhus": () => write((now) => typeEdit(now, "småhus")),
    "Ingen är småhus": () => write((now) => typeEdit(now, "övriga")),
  };
  return (
    <>
      {unlisted > 1 && (
        <ListPicker label={`Prislista för de ${unlisted} som saknar en`} value="" onChange={giveList} />
      )}
      {torn.length > 0 && (
        <Question answers={answers}>
          {`${listInWords([...new Set(torn.map(({ listName }) => listName))])} har en lista för småhus och en för övriga. Vilken gäller för ${countBuildings(torn.length)} där? Efter förbrukningen räknas högst ${MOST_FOR_A_HOUSE_KWH / 1000} MWh om året som småhus. Svaret skrivs i kolumnen Kundtyp.`}
        </Question>
      )}
    </>
  );
}

interface BuildingsCardProps extends ReturnType<typeof useBuildings> {
  /** A missing effekt is estimated, so it is not asked for. */
  readonly estimates: boolean;
  readonly offersLatestUse?: boolean;
}

/** The workbook's buildings, and what they lack. */
export function BuildingsCard({
  buildings,
  fault,
  estimates,
  offersLatestUse,
}: BuildingsCardProps): ReactElement {
  const source = useTable("customers");
  const [edit, task] = [useBuildingEdit(), useTask()];
  const write: Write = (change) => task.run(() => edit(change));
  return (
    <>
      <WorkbookTable
        kind="customers"
        label="Fastigheter"
        hint="Namn, årsförbrukning eller tolv månader, prislista och effekt, och gärna kostnadsställe och area."
      />
      {fault && fault.fields.table === undefined && <TableFault error={fault} sources={{ Kunder: source }} />}
      {offersLatestUse && !fault && <FromUse buildings={buildings} />}
      {buildings && <ListQuestions buildings={buildings} write={write} />}
      {buildings && <BuildingFields buildings={buildings} write={write} estimates={estimates} />}
      <TaskStatus task={task} />
    </>
  );
}
