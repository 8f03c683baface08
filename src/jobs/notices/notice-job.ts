import { lastDayToNotify } from "../../engine/law/deadlines";
import { counted, dateInWords } from "../../engine/swedish";
import type { Job } from "../shared/job";
import type { UnpricedRow } from "../shared/unpriced-row";
import { signedPercent } from "../shared/wording";
import type { NoticeInput } from "./notice-input";
import { runNotices, type Notices } from "./notice-run";
import { mergeSheet } from "./notice-sheets";

export const NOTICE_JOB: Job<NoticeInput, Notices> = { run: runNotices, sheet: mergeSheet };

export const problemsIn = ({ recipients }: Notices): UnpricedRow[] =>
  recipients.flatMap(({ name, problem }) => (problem ? [{ name, reason: problem }] : []));

/** A new distributionstal comes on top of the prices, so it can take a customer past the board's cap. */
function describeLargestRise({ largestRise: rise, input }: Notices): string | undefined {
  const counting = input.capacity === "kept" ? "" : ", med det nya distributionstalet";
  return rise && `Största höjningen är ${signedPercent(rise.share)} (${rise.name})${counting}.`;
}

export function describeNotices(notices: Notices): string {
  const { input, unchanged, leaving } = notices;
  return [
    `De ska ha brevet senast den ${dateInWords(lastDayToNotify(input.start))}.`,
    describeLargestRise(notices),
    unchanged > 0 && `${counted(unchanged, "kund", "kunder")} behåller sina priser och får inget brev.`,
    leaving > 0 && `${counted(leaving, "kund", "kunder")} upphör före ändringen och får inget brev.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** The customer with that name or site, or else the first that has the text in any cell. */
export function findRecipient(
  { recipients }: Notices,
  text: string,
): Notices["recipients"][number] | undefined {
  const wanted = text.trim().toLowerCase();
  const known = recipients.filter(({ move }) => move);
  return (
    known.find(({ name, site }) => [name, site].some((own) => own.toLowerCase() === wanted)) ??
    known.find(({ cells }) =>
      cells.some((cell) =>
        String(cell ?? "")
          .toLowerCase()
          .includes(wanted),
      ),
    )
  );
}
