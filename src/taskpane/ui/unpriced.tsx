import type { ReactElement } from "react";
import type { Cell } from "../../input/values/cell";
import { textOf } from "../../input/values/text";
import { Message } from "./messages";

const MOST_SHOWN = 3;

interface UnpricedProps {
  readonly title: string;
  readonly rows: readonly { readonly name: Cell; readonly reason: string }[];
}

/** Rows that are left out of the totals are always counted, and the first few explained. */
export function Unpriced({ title, rows }: UnpricedProps): ReactElement | null {
  if (rows.length === 0) return null;
  return (
    <Message intent="warning" title={title}>
      {rows.slice(0, MOST_SHOWN).map(({ name, reason }, index) => (
        <div key={index}>{[textOf(name), reason].filter(Boolean).join(": ")}</div>
      ))}
      {rows.length > MOST_SHOWN && <div>Infoga bladet för att se alla.</div>}
    </Message>
  );
}
