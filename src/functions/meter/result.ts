import { FjvError } from "../../engine/error";
import type { ReadMeter } from "../../input/meter/read-meters";
import type { Range } from "../../input/values/cell";
import type { MeterMonth } from "../../input/meter/meter-months";
import { LEAST_NORMAL_YEARS, type DegreeDayMonth } from "../../engine/meter/degree-days";
import { aFewInWords, statusText } from "../../engine/meter/month-total";
import { isoDate, monthLabel } from "../../engine/swedish";
import { cellOf } from "../shared/cells";

const HEADER = ["Månad", "kWh", "m³", "Status"];

export const meterTable = (months: readonly MeterMonth[]): (string | number)[][] => [
  [...HEADER],
  ...months.map(({ month, value, volume, status }) => [
    monthLabel(month),
    cellOf(value),
    cellOf(volume),
    status,
  ]),
];

/** A meter that cannot be read gets one row, with the reason. */
export const metersTable = (meters: readonly ReadMeter[]): Range => [
  ["Anläggning", ...HEADER],
  ...meters.flatMap(({ id, data }): Range =>
    data instanceof FjvError
      ? [[id, "", data, "", `Ofullständig: ${data.reason}`]]
      : meterTable(data.months)
          .slice(1)
          .map((row) => [id, ...row]),
  ),
];

/** What a month's days at exactly 0 °C were taken for. */
export function zeroRemarks({ doubtfulZeros }: DegreeDayMonth): string[] {
  const describe = (isKept: boolean, verdict: string): string[] => {
    const days = doubtfulZeros.filter(({ celsius }) => !!celsius === isKept);
    const which = aFewInWords(days, ({ day }) => isoDate(day));
    return days.length > 0 ? [`${days.length} dygn är exakt 0 °C (${which}) och ${verdict}`] : [];
  };
  return [
    ...describe(false, 'läses som tomma celler. Ange val "nollor=ja" om 0 stämmer'),
    ...describe(true, "räknas, men kan vara tomma celler"),
  ];
}

function degreeDayStatus(month: DegreeDayMonth): string {
  const normal = month.normal
    ? `normal av ${month.normalYears} år`
    : `normalen kräver ${LEAST_NORMAL_YEARS} hela år men har ${month.normalYears}`;
  return statusText(month, [...zeroRemarks(month), "approximation av SMHI:s graddagar", normal]);
}

export const degreeDayTable = (months: readonly DegreeDayMonth[]): (string | number)[][] => [
  ["Månad", "Graddagar", "Normal", "Status"],
  ...months.map((month) => [
    monthLabel(month.month),
    cellOf(month.value),
    cellOf(month.normal),
    degreeDayStatus(month),
  ]),
];
