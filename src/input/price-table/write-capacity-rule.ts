import type { CapacityRule, Category } from "../../engine/capacity/rule";
import { Exact } from "../../engine/exact";
import { monthsLabel } from "../../engine/swedish";
import { textOf } from "../values/text";
import { DEFAULT_YEARS, type CapacitySetting } from "./capacity-settings";

type Row = (string | number)[];

/** No row for a value that is absent, or `false` for being the default. */
function row(
  post: CapacitySetting,
  value: string | number | Exact | false | undefined,
  unit = "",
  months = "",
): Row[] {
  return value === undefined || value === false
    ? []
    : [[post, value instanceof Exact ? value.toNumber() : value, unit, months, ""]];
}

function categoryRow({ name, hours, mostHours }: Category): Row {
  const value = mostHours ? `${textOf(hours.toNumber())}-${textOf(mostHours.toNumber())}` : hours.toNumber();
  return [`Kategorital ${name}`.trim(), value, "timmar", "", ""];
}

/** The rows that read back as the same rule. */
export function writeCapacityRule(rule: CapacityRule): Row[] {
  const isRolling = rule.revision === "rullande";
  return [
    ...row("Metod", rule.method !== "avtalad" && rule.method, "", monthsLabel(rule.months)),
    ...rule.categories.map(categoryRow),
    ...row("Dimensionerande temperatur", rule.designTemperature, "°C"),
    ...row("Lägsta R²", rule.leastFit),
    ...row("Antal dygn", rule.peakDays !== 1 && rule.peakDays),
    ...row("Dygn", rule.days !== "alla" && rule.days),
    ...row("Lägsta dygnstemperatur", rule.lowestTemperature, "°C"),
    ...row("Högsta dygnstemperatur", rule.highestTemperature, "°C"),
    ...row("Revidering", isRolling && rule.revision),
    ...row("År i underlag", !isRolling && rule.years !== DEFAULT_YEARS && rule.years),
    ...row("Lägsta effekt", rule.minimum, rule.unit),
    ...row("Effektsteg", rule.step, rule.unit),
    ...row("Dödband", rule.deadBand),
    ...row("Väderindex", rule.weatherIndex !== "graddagar" && rule.weatherIndex),
  ];
}
