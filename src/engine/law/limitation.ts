import { addMonths, type Day } from "../calendar";

export type Debtor = "consumer" | "business";

/** Preskriptionslagen (1981:130), 2 §. */
export const LIMITATION_YEARS: Readonly<Record<Debtor, number>> = { consumer: 3, business: 10 };

/** Whether a claim for heat delivered on that day has lapsed, unless something has interrupted the time. */
export const mayHaveLapsed = (delivered: Day, today: Day, debtor: Debtor): boolean =>
  addMonths(delivered, 12 * LIMITATION_YEARS[debtor]) < today;
