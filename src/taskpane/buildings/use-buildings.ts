import { useMemo, useRef } from "react";
import { readBuildings, type Buildings } from "../../jobs/buildings/buildings";
import type { TableEdit } from "../../jobs/workbook/table-edit";
import { usePane } from "../ui/pane-context";
import { useTable } from "../ui/use-table";

export function useBuildings(): ReturnType<typeof readBuildings> {
  const { choice } = usePane();
  const source = useTable("customers");
  const { allOwn, chosen } = choice;
  return useMemo(() => (source ? readBuildings(source, { allOwn }, chosen) : {}), [source, allOwn, chosen]);
}

/** Edits the table one edit at a time, each on what the one before left, since a field saves as the next is entered. */
export function useBuildingEdit(): (edit: (buildings: Buildings) => TableEdit) => Promise<void> {
  const { tables, choice } = usePane();
  const queue = useRef<Promise<unknown>>(Promise.resolve());
  return (edit) => {
    const done = queue.current.then(() => {
      const source = tables.current().customers;
      const buildings =
        source && "rows" in source ? readBuildings(source, choice, choice.chosen).buildings : undefined;
      return buildings && tables.edit("customers", buildings.source, edit(buildings));
    });
    queue.current = done.catch(() => undefined);
    return done;
  };
}
