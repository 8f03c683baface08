import { isoDate } from "../../engine/swedish";
import { tariffName } from "../../engine/tariff/tariffs";
import { cellOf } from "../../functions/shared/cells";
import type { Cell } from "../../input/values/cell";
import type { Move } from "../price-lists/price-moves";
import { documentSheet } from "../shared/document";
import { withPaneAdvice } from "../shared/pane-advice";
import { PERCENT, QUANTITY, TEXT, WHOLE } from "../sheets/looks";
import type { Look } from "../sheets/plan";
import type { SheetSpec } from "../sheets/sheet-spec";
import { widthOf, type TableSource } from "../sheets/sources";
import { FIELDS, letterTemplate, mergedFor, type Sender } from "./notice-letter";
import type { Notices, Recipient } from "./notice-run";

type Column = readonly [header: string, look: Look, value: (recipient: Recipient) => Cell];

/** Word takes no formats from a cell, so dates are text and kronor are whole. Its field names have no full stops. */
function columnsFor({ input, deadlines }: Notices): Column[] {
  const cost = (when: "before" | "after", basis: "inkl" | "exkl"): Column => [
    `Årskostnad ${when === "before" ? "i dag" : "ny"} ${basis} moms`,
    WHOLE,
    (each) => cellOf(each.cost?.[when][basis].round(0)),
  ];
  const share = ({ cost: own }: Recipient): Cell => own?.change?.round(4).toNumber() ?? "";
  return [
    ["Att åtgärda", TEXT, ({ problem = "" }) => withPaneAdvice(problem)],
    ["Brevmall", TEXT, ({ move }) => (move ? tariffName(move.list) : "")],
    cost("before", "inkl"),
    cost("after", "inkl"),
    cost("before", "exkl"),
    cost("after", "exkl"),
    ["Ändring", PERCENT, share],
    ["Debiterad effekt i dag", QUANTITY, (each) => cellOf(each.cost?.capacity.before?.value.round(2))],
    ["Debiterad effekt ny", QUANTITY, (each) => cellOf(each.cost?.capacity.after?.value.round(2))],
    ["Nya priser från", TEXT, () => isoDate(input.start)],
    [deadlines.negotiation.name, TEXT, () => isoDate(deadlines.negotiation.day)],
    [deadlines.termination.name, TEXT, () => isoDate(deadlines.termination.day)],
    [FIELDS.addressee, TEXT, (each) => mergedFor(each).addressee],
    [FIELDS.cost, TEXT, (each) => mergedFor(each).cost],
    [FIELDS.capacity, TEXT, (each) => mergedFor(each).capacity],
    ["Intern kommentar", TEXT, ({ comment }) => withPaneAdvice(comment)],
  ];
}

/** It has no title, since a mail merge takes the first row as its fields. */
export function mergeSheet(notices: Notices): SheetSpec {
  const columns = columnsFor(notices);
  const own = Array.from({ length: widthOf(notices.input.customers.rows) }, (_, at) => {
    const header = notices.headers[at] || `Kolumn ${at + 1}`;
    return columns.some(([ours]) => ours === header) ? `${header} i kundtabellen` : header;
  });
  const rows = notices.recipients.map((recipient) => [
    ...own.map((_, at) => recipient.cells[at] ?? ""),
    ...columns.map(([, , value]) => value(recipient)),
  ]);
  return {
    name: "Avisering",
    columnWidths: [],
    isValuesOnly: true,
    layOut: (sheet) =>
      void sheet.table(
        [[...own, ...columns.map(([header]) => header)], ...rows],
        [...own.map(() => undefined), ...columns.map(([, look]) => look)],
      ),
  };
}

const listsOf = ({ input: { lists } }: Notices, { old, list }: Move): TableSource[] =>
  [...lists.networks, ...lists.successors]
    .filter((version) => version.list === old || version.list === list)
    .map(({ source }) => source);

/** The mail-merge table, and a letter for each list to merge it into. */
export const noticeSheets = (notices: Notices, sender: Sender): SheetSpec[] => [
  mergeSheet(notices),
  ...notices.moves.map((move) =>
    documentSheet(
      `Brevmall ${move.list.places[0] ?? ""}`.trim(),
      letterTemplate(notices, move, sender),
      listsOf(notices, move),
    ),
  ),
];
