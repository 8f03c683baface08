import { dayOf, type Day } from "../../engine/calendar";

export function today(): Day {
  const now = new Date();
  return dayOf(now.getFullYear(), now.getMonth(), now.getDate());
}
