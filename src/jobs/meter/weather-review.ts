import { degreeDaysByMonth } from "../../engine/meter/degree-days";
import { counted, formatNumber } from "../../engine/swedish";
import { degreeDayTable, zeroRemarks } from "../../functions/meter/result";
import type { Steps } from "../../input/steps";
import { readDegreeDayChoices } from "../../input/temperatures/degree-day-choices";
import { readTemperatures } from "../../input/temperatures/read-temperatures";
import type { TableSource } from "../sheets/sources";
import { describeCoverage, headlineSum } from "./month-gaps";
import { listFindings, monthChart, monthRows, type Review } from "./review";

const APPROXIMATION =
  "Graddagarna är en approximation av den serie som SMHI säljer, räknad ur dygnsmedel. SMHI:s öppna temperaturer har licensen CC BY 4.0.";
const NO_NORMAL =
  "Normalvärde saknas för månader som har färre än tio hela år, och de går inte att normalårskorrigera. Lägg till stationens arkivfil, eller välj en längre normalperiod.";

export function* reviewTemperatures(source: TableSource): Steps<Review> {
  const { options = "" } = source;
  const choices = readDegreeDayChoices(options);
  const days = yield* readTemperatures(source.rows, "Temperaturer", choices);
  const months = degreeDaysByMonth(days, choices.base, choices.normalPeriod);
  const { label, sum, summed } = headlineSum(months);
  const means = counted(days.filter(({ celsius }) => celsius).length, "dygnsmedel", "dygnsmedel");
  const period = choices.normalPeriod
    ? `${choices.normalPeriod.first}–${choices.normalPeriod.last}`
    : "alla år";
  return {
    name: "Graddagar",
    label: `Graddagar ${label}`,
    value: formatNumber(sum, 0),
    summed,
    about: `${describeCoverage(months)}. ${means}.`,
    warnings: [
      ...(months.some(({ normal }) => !normal) ? [NO_NORMAL] : []),
      ...listFindings(months.map((month) => [month.month, zeroRemarks(month)])),
    ],
    chart: monthChart("Graddagar per månad", "graddagar", months),
    headers: ["Månad", "Graddagar", "Normal"],
    rows: monthRows(months, ({ value, normal }) =>
      [value, normal].map((figure) => (figure ? formatNumber(figure, 1, 1) : "–")),
    ),
    remark: `${APPROXIMATION} Basen är ${formatNumber(choices.base)} °C, och normalperioden ${period}.`,
    call: { name: "GRADDAGAR", source, options },
    table: degreeDayTable(months),
  };
}
