/** What headers and titles say about the times of meter values. The patterns are for lower case without accents. */

export const UTC_OFFSET = /(?:utc|gmt) ?([+-]\d\d?)?/;
export const STANDARD_TIME =
  /normaltid|vintertid|standardtid|standard time|winter time|(utan|ej|ingen|inte) (justerat? for |omstallning till )?sommartid|(no|without) (dst|daylight)/;
/** Windows calls Swedish time `(UTC+01:00) … Stockholm` in summer too. */
export const CHANGING_CLOCK =
  /stockholm(?! exergi)|amsterdam|lokal ?tid|local time|cest|(med|inkl\.?|och|\/) ?sommartid|sommartid ?(och|\/)|sommar- och/;
export const SAYS_ZONE = /zone?\b|tider|times/;
