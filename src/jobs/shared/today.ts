import { dayOf, type Day } from "../../engine/calendar";

export function today(): Day {
  const now = new Date();
  return dayOf(now.getFullYear(), now.getMonth(), now.getDate());
}

/** The year that a form offers. In January the work is still for the year that has just begun. */
export const comingYear = (now = new Date()): number => now.getFullYear() + (now.getMonth() > 0 ? 1 : 0);
