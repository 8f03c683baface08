import { firstDayOf, monthContaining, type Day } from "../../engine/calendar";
import { monthLabel } from "../../engine/swedish";

/** At most `most` first days of months, evenly spread. */
export function monthStarts(from: Day, to: Day, most: number): Day[] {
  const first = monthContaining(from - 1) + 1;
  const count = monthContaining(to) - first + 1;
  const stride = Math.ceil(count / most);
  return Array.from({ length: Math.ceil(count / stride) || 0 }, (_, index) =>
    firstDayOf(first + index * stride),
  );
}

export const monthOfDay = (day: Day): string => monthLabel(monthContaining(day));
