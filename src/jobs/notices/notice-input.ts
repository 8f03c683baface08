import { civilDate, monthContaining, type Day } from "../../engine/calendar";
import { attempt, FjvError } from "../../engine/error";
import { earliestChangeAfter, isNoticeLate, lastDayToNotify } from "../../engine/law/deadlines";
import { dateInWords, isoDate, listInWords, monthLabel } from "../../engine/swedish";
import { readFirstDay } from "../../input/values/dates";
import { tableOf, type Version } from "../price-lists/lists-in-force";
import { stackLists } from "../price-lists/own-lists";
import {
  revisionInput,
  type RevisionChoices,
  type RevisionInput,
  type RevisionTables,
} from "../revision/revision-input";
import { assumedSettings, measuresAsked, type Assumptions, type CustomerBase } from "../shared/customer-base";
import type { Asked } from "../shared/needs";
import type { Settings } from "../sheets/settings";
import type { KeptFields } from "../workbook/kept-form";

export const CAPACITY_CHOICES = {
  kept: "Dagens",
  revised: "Reviderat ur mätvärdena",
  column: "Ur kolumnen Ny effekt",
};
export const NOTIFIED_LABEL = "Kunden har brevet den";

export interface NoticeForm extends Assumptions, RevisionChoices {
  readonly notified: string;
  readonly capacity: keyof typeof CAPACITY_CHOICES;
}

export interface NoticeChoices extends Pick<NoticeForm, "notified" | "capacity"> {
  /** The first day of the newest prices when they were made. */
  readonly madeFor: string;
}

export const NOTICE_FIELDS: KeptFields<NoticeChoices> = {
  setting: "fjv.avisering",
  empty: { madeFor: "none", notified: "", capacity: "kept" },
  stored: ["madeFor", "notified", "capacity"],
  choices: { capacity: CAPACITY_CHOICES },
};

/** Another year's choices are not this change's. */
export const choicesFor = (kept: NoticeChoices, start: string, delivered: Day): NoticeChoices =>
  kept.madeFor === start ? kept : { ...NOTICE_FIELDS.empty, madeFor: start, notified: isoDate(delivered) };

export interface NoticeInput extends CustomerBase, Settings {
  readonly notified: Day;
  readonly capacity: NoticeForm["capacity"];
  readonly revision?: RevisionInput;
}

const startsOf = (own: readonly Version[]): Day[] =>
  [...new Set(own.flatMap(({ list }) => list.validFrom ?? []))].sort((a, b) => a - b);

/** The picked list's first day if that is still to come, or else that of the newest saved list. */
export function suggestedStart(own: readonly Version[], picked: Day | undefined, today: Day): string {
  const day = picked !== undefined && picked > today ? picked : startsOf(own).at(-1);
  return day === undefined ? "" : isoDate(day);
}

export const askedFor = ({ lists }: CustomerBase): Asked[] =>
  measuresAsked([...lists.networks, ...lists.successors].map(({ list }) => list));

function noNewList({ start }: CustomerBase, own: readonly Version[]): string {
  const known = startsOf(own)
    .filter((day) => day !== start)
    .slice(-3)
    .map(isoDate);
  const others = known.length > 0 ? ` Det finns listor från ${listInWords(known)}.` : "";
  return `Ingen av kundernas prislistor får nya priser ${isoDate(start)}.${others} Nya priser sparar du under Sätt nya priser.`;
}

function readNotified(typed: string, change: Day): Day {
  const notified = readFirstDay(typed, NOTIFIED_LABEL);
  if (!isNoticeLate({ notified, change })) return notified;
  throw new FjvError(
    `Brevet kommer för sent: kunden skulle ha haft det senast den ${dateInWords(lastDayToNotify(change))}. Priserna får nu höjas tidigast den ${dateInWords(earliestChangeAfter(notified))}. Ändra listans Gäller från under Prislistor.`,
  );
}

/** The revision that holds on the day of the change, by the list in force then. */
function revisionFor(
  { lists, start }: CustomerBase,
  form: NoticeForm,
  tables: RevisionTables,
): RevisionInput | string {
  const { year, monthOfYear } = civilDate(start);
  const time = monthOfYear === 0 ? String(year) : monthLabel(monthContaining(start));
  const versions = stackLists([lists.table, tableOf(lists.successors)]);
  return revisionInput({ ...form, year: time, listKey: versions.origin }, tables, versions);
}

/** The job's input, or what is still to be filled in or corrected. */
export function noticeInput(
  base: CustomerBase,
  form: NoticeForm,
  own: readonly Version[],
  tables: Omit<RevisionTables, "customers">,
): NoticeInput | { readonly missing?: string; readonly fault?: FjvError } {
  if (base.lists.successors.length === 0) return { missing: noNewList(base, own) };
  if (!form.notified.trim()) return { missing: `Fyll i ${NOTIFIED_LABEL}, så visas breven här.` };
  const notified = attempt(() => readNotified(form.notified, base.start));
  if (notified instanceof FjvError) return { fault: notified };
  const revision =
    form.capacity === "revised"
      ? revisionFor(base, form, { ...tables, customers: base.customers })
      : undefined;
  if (typeof revision === "string") return { missing: revision };
  const assumed = { ...form, keepsCapacity: form.keepsCapacity && form.capacity === "kept" };
  return {
    ...base,
    ...assumedSettings(base.customers, assumed, askedFor(base)),
    notified,
    capacity: form.capacity,
    revision,
  };
}
