import { lastDayToNotify } from "../../engine/law/deadlines";
import { counted, dateInWords } from "../../engine/swedish";
import type { Job } from "../shared/job";
import type { UnpricedRow } from "../shared/unpriced-row";
import type { NoticeInput } from "./notice-input";
import { runNotices, type Notices } from "./notice-run";
import { mergeSheet } from "./notice-sheets";

export const NOTICE_JOB: Job<NoticeInput, Notices> = { run: runNotices, sheet: mergeSheet };

export const problemsIn = ({ recipients }: Notices): UnpricedRow[] =>
  recipients.flatMap(({ name, problem }) => (problem ? [{ name, reason: problem }] : []));

export function describeNotices({ input, unchanged, leaving }: Notices): string {
  return [
    `De ska ha brevet senast den ${dateInWords(lastDayToNotify(input.start))}.`,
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
