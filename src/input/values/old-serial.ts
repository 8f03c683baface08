import { dayOf } from "../../engine/calendar";
import { clockLabel } from "../../engine/meter/clock";
import { SECONDS_PER_DAY } from "../../engine/swedish-time";

/** An unquoted 2026-01 lands in 1905, and stays a number so that it is still refused. */
const [FIRST, END] = [dayOf(1910, 0, 1), dayOf(2000, 0, 1)];

/** Serials count only from 2000, so a number that is known to be an older date goes on as text. */
export const withOldDateAsText = (serial: number): string | number =>
  serial >= FIRST && serial < END ? clockLabel(Math.round(serial * SECONDS_PER_DAY)) : serial;
