import type { Case } from "./case";
import { SheetBuilder } from "../sheets/builder";
import { PROSE, TEXT } from "../sheets/looks";
import type { SheetPlan } from "../sheets/plan";

export function caseSheet({ title, facts, table, looks, reply }: Case): SheetPlan {
  const sheet = new SheetBuilder(
    "Ärende",
    [380, 90, 70, 90, 100, 100, 100].map((width, at) => (table[0]?.[at] === "Lagrum" ? 280 : width)),
    false,
  );
  sheet.title(title);
  sheet.heading("Uppgifter");
  for (const [label, value] of facts)
    if (value !== null && value !== "") sheet.pair(label, value, { align: "left" });
  sheet.heading("Beräkning");
  sheet.format(sheet.table(table, [TEXT, ...looks]), PROSE);
  sheet.heading("Svar till kunden");
  sheet.put(
    reply.flatMap((lines) => [...lines, null]).map((line) => [line]),
    PROSE,
  );
  return sheet.plan();
}
