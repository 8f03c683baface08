import { Button } from "@fluentui/react-components";
import { useMemo, type ReactElement } from "react";
import { PRICE_LIST } from "../../input/fields/identities";
import type { TableSource } from "../../jobs/sheets/sources";
import { usePane } from "./pane-context";
import type { Bound } from "./form";
import { Buttons } from "./layout";
import { Message } from "./messages";
import { SKIPPED, withRole } from "../../jobs/workbook/corrections";
import { findListColumn } from "../../jobs/workbook/list-column";

/** Asks about a column of networks, since leaving it unread would put every row on one list. */
export function ListColumnOffer({
  value: source,
  onChange,
}: Bound<TableSource | undefined>): ReactElement | null {
  const { choice } = usePane();
  const column = useMemo(() => source && findListColumn(source, choice), [source, choice]);
  if (!source || !column) return null;
  const answer = (label: string, role: string): ReactElement => (
    <Button
      size="small"
      onClick={() => onChange({ ...source, options: withRole(source.options, column, role) })}
    >
      {label}
    </Button>
  );
  return (
    <Message intent="warning">
      Kolumnen ”{column.header || column.letter}” används inte. Anger den varje rads prislista?
      <Buttons>
        {answer("Ja, använd den", PRICE_LIST.name)}
        {answer("Nej", SKIPPED)}
      </Buttons>
    </Message>
  );
}
