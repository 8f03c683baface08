import { listNamed } from "../../catalogue/lookup";
import type { Day } from "../../engine/calendar";
import { Exact } from "../../engine/exact";
import { adjust } from "../../engine/scenario/adjust";
import { readPriceList } from "../../functions/shared/price-list";
import { versionOf, type Version } from "../price-lists/lists-in-force";
import { writeNextList } from "../price-lists/next-list";
import { firstPossibleStart } from "../shared/notice-period";
import { SENDER_FIELDS, type SenderForm } from "./sender";

/** The example customers' lists, and each of them 4 % dearer from the first day that a notice can reach. */
export const exampleVersions = (today: Day): Version[] =>
  ["broby", "storfors-2025", "rundvik-2026"].map(listNamed).flatMap((list) => {
    const raised = adjust(list, { change: { share: Exact.ratio(4, 100) }, decimals: 1 });
    return [list, readPriceList(writeNextList(raised, { from: firstPossibleStart(today) }))].map(versionOf);
  });

export const EXAMPLE_SENDER: SenderForm = {
  ...SENDER_FIELDS.empty,
  supplier: "Exempelvärme AB",
  reasons: "Bränslet har blivit dyrare, och vi byter ut äldre ledningar i nätet.",
  contact: "Skriv till kundtjanst@example.com.",
  mayChange: true,
};
