import type { Exact } from "../exact";
import { assumption, warning, type Note } from "../note";
import { capitalised, counted, formatNumber, formatPercent, monthsLabel } from "../swedish";
import { describeCategory } from "./describe";
import type { PriceList } from "../tariff/price-list";
import type { CapacityRule, Category } from "./rule";
import { hoursOf, meanPowerOf, meanUseOf, type Derivation, type MeasuredPeriod } from "./derivation";
import { monthSpanLabel } from "./measuring-periods";
import type { BaseLoad } from "./monthly-history";
import { isCorrectable, type Weathered } from "./normal-year";

export interface Step {
  readonly name: string;
  readonly value: Exact;
  readonly unit: string;
  readonly explanation: string;
}

const step = (name: string, value: Exact, unit: string, explanation: string): Step => ({
  name,
  value,
  unit,
  explanation,
});
const shown = (value: Exact): string => formatNumber(value, 2);
const meanText = (terms: readonly Exact[]): string =>
  `(${terms.map((term) => formatNumber(term)).join(" + ")}) / ${terms.length}`;

function periodName(period: MeasuredPeriod, index: number, { rule, periods }: Derivation): string {
  if (period.months) return monthSpanLabel(period.months);
  return monthsLabel(rule.months) + (periods.length > 1 ? `, period ${index + 1}` : "");
}

function correctionSteps(name: string, weather: Weathered, normalUse: Exact, rule: CapacityRule): Step[] {
  const { use, base, actualIndex, normalIndex } = weather;
  const index = capitalised(rule.weatherIndex);
  const reason = use.isBelow(base) ? "förbrukningen är lägre än den väderoberoende delen" : "ett index är 0";
  const formula = isCorrectable(weather)
    ? `${shown(base)} + (${shown(use)} − ${shown(base)}) × ${shown(normalIndex)} / ${shown(actualIndex)}`
    : `Ingen korrigering, eftersom ${reason}.`;
  return [
    step(`Förbrukning ${name}`, use, "kWh", "Summan av mätperiodens månader."),
    step(`Väderoberoende del ${name}`, base, "kWh", "Varmvatten och annan baslast, som inte korrigeras."),
    step(`${index} ${name}`, actualIndex, "", `Normalt för samma månader: ${shown(normalIndex)}.`),
    step(`Normalårskorrigerad ${name}`, normalUse, "kWh", formula),
  ];
}

function periodSteps(period: MeasuredPeriod, index: number, derivation: Derivation): Step[] {
  const { rule, category } = derivation;
  const name = periodName(period, index, derivation);
  const use = period.weather
    ? correctionSteps(name, period.weather, period.normalUse, rule)
    : [step(`Förbrukning ${name}`, period.normalUse, "kWh", "Angiven som normalårskorrigerad.")];
  if (category) return use;
  const division = `${shown(period.normalUse)} kWh / ${shown(hoursOf(period, rule))} timmar`;
  return [...use, step(`Medeleffekt ${name}`, meanPowerOf(period, rule), "kW", division)];
}

function meanSteps({ rule, periods, category, unrounded }: Derivation): Step[] {
  const isMean = periods.length > 1;
  if (!category) {
    const powers = periods.map((period) => meanPowerOf(period, rule));
    return isMean ? [step("Medelvärde", unrounded, "kW", meanText(powers))] : [];
  }
  const meanUse = meanUseOf(periods);
  return [
    ...(isMean
      ? [step("Medelvärde", meanUse, "kWh", meanText(periods.map((period) => period.normalUse)))]
      : []),
    step("Kategorital", category.hours, "timmar", category.name ? `För ${category.name}.` : ""),
    step("Beräknad effekt", unrounded, "kW", `${shown(meanUse)} kWh / ${shown(category.hours)} timmar`),
  ];
}

export function derivationSteps(derivation: Derivation): Step[] {
  const { rule, periods, rounded, value } = derivation;
  const raised = value.isAbove(rounded)
    ? `Gäller, eftersom ${formatNumber(rounded)} kW är lägre.`
    : "Påverkar inte.";
  return [
    ...periods.flatMap((period, index) => periodSteps(period, index, derivation)),
    ...meanSteps(derivation),
    ...(rule.step ? [step("Avrundad effekt", rounded, "kW", `Till närmaste ${shown(rule.step)} kW.`)] : []),
    ...(rule.minimum ? [step("Lägsta effekt", rule.minimum, "kW", raised)] : []),
    step("Distributionstal", value, "kW", "Den effekt som debiteras."),
  ];
}

function baseLoadNote(baseLoad: BaseLoad): Note {
  const start = "Den väderoberoende delen är";
  if (baseLoad.kind === "share")
    return assumption(`${start} ${formatPercent(baseLoad.share)} av förbrukningen.`);
  if (baseLoad.kind === "monthly") return assumption(`${start} ${shown(baseLoad.use)} kWh per månad.`);
  return assumption(
    `${start} ${shown(baseLoad.dailyUse)} kWh per dygn, medelvärdet av historikens ` +
      `${counted(baseLoad.months, "sommarmånad", "sommarmånader")} (juni–augusti). Det är en skattning, eftersom prislistan inte anger något värde.`,
  );
}

function categoryNotes({ categories }: CapacityRule, { hours }: Category): Note[] {
  const isListed = categories.some(
    (own) => !hours.isBelow(own.hours) && !hours.isAbove(own.mostHours ?? own.hours),
  );
  if (isListed || categories.length === 0) return [];
  return [
    warning(
      `Kategoritalet ${shown(hours)} finns inte i prislistan: ${categories.map(describeCategory).join(", ")}.`,
    ),
  ];
}

export function derivationNotes(list: PriceList, derivation: Derivation, baseLoad?: BaseLoad): Note[] {
  const { rule, periods, category } = derivation;
  const index =
    rule.weatherIndex === "energiindex" ? "Energi-Index (energiindex), inte graddagar" : "graddagar";
  const hasUnknownHours = !category && !periods[0]?.months && rule.months.includes(1);
  return [
    baseLoad ? baseLoadNote(baseLoad) : assumption("Förbrukningen är redan normalårskorrigerad."),
    ...(hasUnknownHours ? [assumption("Inget år är angivet, så februari har 28 dagar.")] : []),
    ...(rule.step
      ? []
      : [assumption("Effekten avrundas inte, eftersom prislistan inte anger någon avrundning.")]),
    warning(`Prislistan normalårskorrigerar med SMHI:s ${index}.`),
    ...(category ? categoryNotes(rule, category) : []),
    ...[...list.remarks, ...list.conditions].map(warning),
  ];
}
