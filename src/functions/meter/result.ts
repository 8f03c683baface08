import type { MeterMonth } from "../../input/meter/meter-months";
import { LEAST_NORMAL_YEARS, type DegreeDayMonth } from "../../engine/meter/degree-days";
import { statusText } from "../../engine/meter/month-total";
import { monthLabel } from "../../engine/swedish";
import { cellOf } from "../shared/cells";

export const meterTable = (months: readonly MeterMonth[]): (string | number)[][] => [
  ["Månad", "kWh", "m³", "Status"],
  ...months.map(({ month, value, volume, status }) => [
    monthLabel(month),
    cellOf(value),
    cellOf(volume),
    status,
  ]),
];

function statusOf(month: DegreeDayMonth): string {
  const normal = month.normal
    ? `normal av ${month.normalYears} år`
    : `normalen kräver ${LEAST_NORMAL_YEARS} hela år men har ${month.normalYears}`;
  return statusText(month, ["approximation av SMHI:s graddagar", normal]);
}

export const degreeDayTable = (months: readonly DegreeDayMonth[]): (string | number)[][] => [
  ["Månad", "Graddagar", "Normal", "Status"],
  ...months.map((month) => [
    monthLabel(month.month),
    cellOf(month.value),
    cellOf(month.normal),
    statusOf(month),
  ]),
];
