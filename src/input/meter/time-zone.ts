import { SECONDS_PER_HOUR } from "../../engine/swedish-time";
import type { Grid } from "../table/table";
import { isBlankOrZero, textOf, unaccented } from "../values/text";
import { CHANGING_CLOCK, SAYS_ZONE, STANDARD_TIME, UTC_OFFSET } from "../vocabulary/time-words";

/** A clock that does not change in summer. */
export interface Zone {
  /** Seconds ahead of UTC. Such times are converted to Swedish time. */
  readonly offset?: number;
  /** Swedish winter time all year. Its days and months are kept as they stand. */
  readonly isStandardTime?: boolean;
}

const ZONE_OF_A_STAMP = /\d[:.]\d\d(:\d\d)?\W{0,2}(utc|gmt)\S*/g;

export function zoneIn(text: string): Zone | undefined {
  const plain = unaccented(text);
  if (CHANGING_CLOCK.test(plain)) return undefined;
  const [zone, hours] = UTC_OFFSET.exec(plain) ?? [];
  if (hours === undefined && STANDARD_TIME.test(plain)) return { isStandardTime: true };
  return zone ? { offset: Number(hours ?? 0) * SECONDS_PER_HOUR } : undefined;
}

/** The zone that a row above the table states. One that follows a clock time is only that of the export's own stamp. */
export function zoneInTitle({ titleRows }: Pick<Grid, "titleRows">): Zone | undefined {
  for (const row of titleRows) {
    const line = unaccented(row.flatMap((cell) => (isBlankOrZero(cell) ? [] : textOf(cell))).join(" "));
    const zone = zoneIn(SAYS_ZONE.test(line) ? line : line.replace(ZONE_OF_A_STAMP, ""));
    if (zone?.offset === SECONDS_PER_HOUR) return { isStandardTime: true };
    if (zone) return zone;
  }
  return undefined;
}
