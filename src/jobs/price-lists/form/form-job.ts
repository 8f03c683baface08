import type { Template } from "../../../catalogue/templates";
import type { Day } from "../../../engine/calendar";
import type { PriceList } from "../../../engine/tariff/price-list";
import { writePriceTable } from "../../../input/price-table/write-price-table";
import { noticePeriod } from "../../shared/notice-period";
import type { ChosenList } from "../list-shelf";
import { templateRemarks, writeTemplate } from "../template-list";
import { draftFromTable, EMPTY_DRAFT, withSettings, type Draft } from "./draft";
import { nextDraft } from "./next-draft";

/** What the form is opened for. */
export interface FormJob {
  readonly title: string;
  readonly draft: Draft;
  /** To be read before the form is filled in. */
  readonly notice?: string;
  readonly replaces?: string;
  /** The list that this is the next version of. */
  readonly follows?: { readonly key: string; readonly list: PriceList };
}

/** What the law asks of a start that it is too late to give notice of. Nothing for a date that was given before. */
export function lateStart(
  { replaces, follows, draft: opened }: FormJob,
  { settings }: Draft,
  today: Day,
): { readonly text: string; readonly isWarning: boolean } | undefined {
  const start = settings["Gäller från"] ?? "";
  const period = noticePeriod(start, today);
  if (!period?.isTooSoon || (replaces && start === opened.settings["Gäller från"])) return undefined;
  // A new list that is already in force is most likely only being written down.
  const isWarning = !period.hasBegun || follows !== undefined || replaces !== undefined;
  return { text: isWarning ? period.text : period.rule, isWarning };
}

export const newListJob = (place: string): FormJob => ({
  title: "Ny prislista",
  draft: withSettings(EMPTY_DRAFT, { Orter: place }),
});

export const nextListJob = (chosen: ChosenList): FormJob => ({
  title: "Nästa års lista",
  draft: nextDraft(chosen.list),
  follows: chosen,
});

export const correctionJob = ({ key, list }: ChosenList): FormJob => ({
  title: "Ändra prislistan",
  draft: { ...draftFromTable(writePriceTable(list)), mayBeUndated: list.validFrom === undefined },
  replaces: key,
});

export const templateJob = (template: Template): FormJob => ({
  title: "Ny prislista från mall",
  draft: withSettings(draftFromTable(writeTemplate(template)), { Namn: "" }),
  notice: templateRemarks(template).join(" "),
});
