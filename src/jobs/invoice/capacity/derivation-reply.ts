import type { Month } from "../../../engine/calendar";
import { dailyPower } from "../../../engine/capacity/daily-history";
import { formatDegrees } from "../../../engine/capacity/daily-steps";
import type { Derivation } from "../../../engine/capacity/derivation";
import { meanUse, type MeasuredPeriod } from "../../../engine/capacity/measured-period";
import { daysInMonths } from "../../../engine/capacity/measuring-periods";
import type { DailyResult } from "../../../engine/capacity/method";
import { formatCapacity, HOURS_PER_DAY, type CapacityRule } from "../../../engine/capacity/rule";
import type { Exact } from "../../../engine/exact";
import { capitalised, counted, formatNumber, listInWords } from "../../../engine/swedish";
import type { DerivedCapacity } from "../../../functions/capacity/calculation";
import { bulleted, kWh, listsInWords, monthsInWords, onDay, sentences, type Paragraph } from "../case/letter";

const kW = (power: Exact): string => formatCapacity(power, "kW");

const during = (months: readonly Month[] | undefined): string =>
  months ? capitalised(monthsInWords(months)) : "Mätperioden";

function measuredUse({ months, weather, normalUse }: MeasuredPeriod, hasCategory: boolean): string {
  const use = weather
    ? `du använde ${kWh(weather.use)}, vilket motsvarar ${kWh(normalUse)} vid normalt väder.`
    : `din förbrukning motsvarar ${kWh(normalUse)} vid normalt väder.`;
  const hours = !hasCategory && months && daysInMonths(months).times(HOURS_PER_DAY);
  const power = hours
    ? ` Delat med periodens ${formatNumber(hours)} timmar blir det ${kW(normalUse.over(hours))}.`
    : "";
  return `${during(months)}: ${use}${power}`;
}

function measuredDays({ period, peaks, power }: DailyResult, { designTemperature }: CapacityRule): string {
  const when = during(period.months);
  if (!peaks)
    return `${when}: vi har jämfört din förbrukning med utetemperaturen under ${counted(period.counted.length, "dygn", "dygn")}. Sambandet ger ${kW(power)} vid ${formatDegrees(designTemperature as Exact)}.`;
  const days = listInWords(peaks.map((peak) => `${onDay(peak.day)} (${kW(dailyPower(peak))})`));
  return `${when}: av de dygn som räknas hade du högst medeleffekt ${days}${peaks.length > 1 ? `, i genomsnitt ${kW(power)}` : ""}.`;
}

/** From the periods to the method's power, where the last line has not already got there. */
function outcome({ finding, periods, category }: Derivation): string | false {
  if (category) {
    const use = kWh(meanUse(periods as readonly MeasuredPeriod[]));
    return `${periods.length > 1 ? `Medelvärdet är ${use}. ` : ""}Delat med kategoritalet${category.name ? ` för ${category.name}` : ""}, ${formatNumber(category.hours)} timmar, blir det ${kW(finding.power)}.`;
  }
  if (!periods[0]?.months) return `Delat med periodens timmar blir det ${kW(finding.power)}.`;
  return periods.length > 1 && `Medelvärdet är ${kW(finding.power)}.`;
}

/** The derivation as it is told to a customer. The case's sheet has every step. */
export function derivationReply({ list, derivation, baseLoad }: DerivedCapacity, opening: string): Paragraph {
  const { rule, finding, periods, category, unrounded, rounded, value } = derivation;
  const inUnit = (capacity: Exact): string => formatCapacity(capacity, rule.unit);
  const measured =
    "results" in finding
      ? finding.results.map((result) => measuredDays(result, rule))
      : (periods as readonly MeasuredPeriod[]).map((period) => measuredUse(period, !!category));
  const { years } = list.capacityRule;
  const departure =
    rule.years === years ? "" : `, men på ${rule.years} års underlag i stället för prislistans ${years}`;
  return [
    ...bulleted(`${opening} enligt ${listsInWords([list])}${departure}:`, measured),
    ...sentences(
      outcome(derivation),
      rule.unit !== "kW" && `På ett dygn motsvarar det ${inUnit(unrounded)}.`,
      !rounded.equals(unrounded) && `Det avrundas till ${inUnit(rounded)}.`,
      value.isAbove(rounded) && `Den lägsta effekt som debiteras är ${inUnit(value)}, så den gäller.`,
      baseLoad &&
        "Vid omräkningen till normalt väder har vi undantagit en uppskattad del som inte beror på vädret, till exempel varmvatten.",
    ),
  ];
}
