import { Button } from "@fluentui/react-components";
import { useState, type ReactElement, type ReactNode } from "react";
import { describePlace } from "../../jobs/sheets/address";
import { insertSheets } from "../../jobs/sheets/insert";
import type { PlanCell, SheetPlan } from "../../jobs/sheets/plan";
import { usePane } from "./pane-context";
import { useTask } from "./task";
import { listInWords } from "../../engine/swedish";
import { buildSheet, TOO_LARGE, type SheetSpec } from "../../jobs/sheets/sheet-spec";
import type { Place } from "../../jobs/workbook/workbook";
import { CheckField } from "./fields";
import { Buttons, Stack } from "./layout";
import { Question, TaskStatus } from "./messages";

interface InsertSheetsProps {
  readonly label: string;
  readonly plans: () => readonly SheetPlan[];
  readonly isPrimary?: boolean;
  /** Buttons to stand beside it. */
  readonly children?: ReactNode;
}

function describeInserted(plans: readonly SheetPlan[], names: readonly string[]): string {
  const which = `${names.length > 1 ? "Bladen" : "Bladet"} ${listInWords(names.map((name) => `”${name}”`))}`;
  return [
    `${which} har lagts till.`,
    plans.some((plan) => "isTooLarge" in plan && plan.isTooLarge) && TOO_LARGE,
  ]
    .filter(Boolean)
    .join(" ");
}

/** Writes to new sheets, so nothing of the user's is touched. */
export function InsertSheets({ label, plans, isPrimary, children }: InsertSheetsProps): ReactElement {
  const { workbook } = usePane();
  const task = useTask();
  const insert = (): void =>
    task.run(async (watch) => {
      const written = plans();
      const names = await insertSheets(workbook, written, watch);
      return describeInserted(written, names);
    });
  return (
    <Stack>
      <Buttons>
        <Button
          appearance={isPrimary ? "primary" : "secondary"}
          disabledFocusable={task.isBusy}
          onClick={insert}
        >
          {label}
        </Button>
        {children}
      </Buttons>
      <TaskStatus task={task} />
    </Stack>
  );
}

interface InsertSheetProps extends Omit<InsertSheetsProps, "plans"> {
  readonly spec: () => SheetSpec | readonly SheetSpec[];
  /** The sheet is a document that holds values anyway, so there is nothing to choose. */
  readonly isValuesOnly?: boolean;
}

/** A job's sheets, live unless the user wants values. */
export function InsertSheet({
  spec,
  isValuesOnly,
  isPrimary = true,
  ...button
}: InsertSheetProps): ReactElement {
  const { stamp } = usePane().choice;
  const [asValues, setAsValues] = useState(false);
  const plans = (): SheetPlan[] =>
    [spec()].flat().map((each) => buildSheet(each, { asValues, listStamp: stamp }));
  return (
    <Stack>
      <InsertSheets {...button} isPrimary={isPrimary} plans={plans} />
      {!isValuesOnly && (
        <CheckField label="Bara värden (öppnas utan FJV)" value={asValues} onChange={setAsValues} />
      )}
    </Stack>
  );
}

/** Writes to the active cell, and asks first if it is taken. */
export function InsertInCell({
  label,
  content,
}: {
  readonly label: string;
  readonly content: PlanCell;
}): ReactElement {
  const { workbook } = usePane();
  const task = useTask();
  const [taken, setTaken] = useState<Place>();
  const write = async (place: Place): Promise<string> => {
    setTaken(undefined);
    await workbook.write(place.sheet, { blocks: [{ ...place, cells: [[content]] }] });
    return `Infogat i ${describePlace(place)}.`;
  };
  const insert = (): void =>
    task.run(async () => {
      const place = await workbook.activeCell();
      return (await workbook.isEmpty(place)) ? write(place) : setTaken(place);
    });
  return (
    <Stack>
      <Buttons>
        <Button onClick={insert}>{label}</Button>
      </Buttons>
      {taken && (
        <Question
          answers={{ "Skriv över": () => task.run(() => write(taken)), Behåll: () => setTaken(undefined) }}
        >
          {describePlace(taken)} är inte tom. Vill du skriva över den?
          {workbook.canUndo() ? "" : " Det går inte att ångra."}
        </Question>
      )}
      <TaskStatus task={task} />
    </Stack>
  );
}
