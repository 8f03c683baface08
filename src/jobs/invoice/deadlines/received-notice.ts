import type { Day } from "../../../engine/calendar";
import { deadlinesAfter, type Deadlines, type PriceNotice } from "../../../engine/law/deadlines";
import { readPriceNotice } from "../../../functions/law/arguments";
import { typedCell } from "../../shared/typed-cell";
import { outcomeOf, type Outcome } from "../case/outcome";

export const DAY_LABELS = {
  notified: "Kunden underrättades",
  change: "Ändringsdag",
  negotiationEnded: "Förhandling avslutad",
  mediationEnded: "Medling avslutad",
} as const satisfies Record<keyof PriceNotice, string>;
export const NOTICE_DAYS = Object.keys(DAY_LABELS) as readonly (keyof PriceNotice)[];

/** What 17 and 18 §§ ask for besides the two months, and how a reply says that it was lacking. */
export const DEMANDS = {
  contract: { question: "Tillåter avtalet en ensidig ändring?", lack: "" },
  writing: { question: "Var underrättelsen skriftlig?", lack: "var inte skriftligt" },
  reasons: { question: "Angav den skälen?", lack: "angav inte skälen för ändringen" },
  rights: {
    question: "Nämnde den förhandling, medling och uppsägning?",
    lack: "nämnde inte alla dina rättigheter",
  },
} as const;
export type Demand = keyof typeof DEMANDS;
export const DEMAND_KEYS = Object.keys(DEMANDS) as readonly Demand[];

export const ANSWERS = { unknown: "Vet inte", yes: "Ja", no: "Nej" };
export type Answers = Readonly<Record<Demand, keyof typeof ANSWERS>>;
export type NoticeForm = Readonly<Record<keyof PriceNotice, string>> & Answers;

export const EMPTY_NOTICE: NoticeForm = {
  notified: "",
  change: "",
  negotiationEnded: "",
  mediationEnded: "",
  contract: "unknown",
  writing: "unknown",
  reasons: "unknown",
  rights: "unknown",
};

export interface ReceivedNotice {
  readonly notice: PriceNotice;
  readonly answers: Answers;
  readonly deadlines: Deadlines;
  readonly today: Day;
}

export const receivedNotice = (form: NoticeForm, today: Day): Outcome<ReceivedNotice> =>
  outcomeOf<ReceivedNotice>(() => {
    const [notified, change, negotiationEnded, mediationEnded] = NOTICE_DAYS.map((key) =>
      typedCell(form[key]),
    );
    if (notified === null) return { missing: [DAY_LABELS.notified] };
    const notice = readPriceNotice(notified, change, negotiationEnded, mediationEnded);
    return { result: { notice, answers: form, deadlines: deadlinesAfter(notice), today } };
  });
