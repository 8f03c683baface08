import type { ReactElement } from "react";
import { counted, monthLabel } from "../../engine/swedish";
import type { Month } from "../../engine/calendar";
import { Message } from "../ui/messages";

const MOST_SHOWN = 3;

/** What a sum hides, the latest first. It stands above the buttons, so that it is seen before the figures are used. */
export function Findings({
  months,
}: {
  readonly months: readonly (readonly [Month, readonly string[]])[];
}): ReactElement | null {
  const texts = months
    .flatMap(([month, found]) => found.map((text) => `${monthLabel(month)}: ${text}.`))
    .reverse();
  if (texts.length === 0) return null;
  const more = texts.length - MOST_SHOWN;
  return (
    <Message intent="warning">
      {texts.slice(0, MOST_SHOWN).join(" ")}
      {more > 0 && ` ${counted(more, "anmärkning", "anmärkningar")} till syns i det infogade bladet.`}
    </Message>
  );
}
