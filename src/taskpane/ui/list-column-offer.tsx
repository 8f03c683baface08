import { useMemo, type ReactElement } from "react";
import { PRICE_LIST } from "../../input/fields/identities";
import type { TableSource } from "../../jobs/sheets/sources";
import { usePane } from "./pane-context";
import { Question } from "./messages";
import { SKIPPED, withRole } from "../../jobs/workbook/corrections";
import { findListColumn } from "../../jobs/workbook/list-column";

interface Props {
  readonly table: TableSource;
  readonly onChange: (options: string | undefined) => void;
}

/** Asks about a column of networks, since leaving it unread would put every row on one list. */
export function ListColumnOffer({ table, onChange }: Props): ReactElement | null {
  const { choice } = usePane();
  const column = useMemo(() => findListColumn(table, choice), [table, choice]);
  if (!column) return null;
  const readAs = (role: string) => () => onChange(withRole(table.options, column, role));
  return (
    <Question answers={{ "Ja, använd den": readAs(PRICE_LIST.name), Nej: readAs(SKIPPED) }}>
      Kolumnen ”{column.header || column.letter}” används inte. Anger den varje rads prislista?
    </Question>
  );
}
