import type { CapacityRule, Category } from "../../engine/capacity/rule";
import { monthsLabel } from "../../engine/swedish";
import { textOf } from "../values/text";
import { DEFAULT_YEARS } from "./capacity-settings";
import { settingRow, type Row } from "./setting-row";

function categoryRow({ name, hours, mostHours }: Category): Row {
  const value = mostHours ? `${textOf(hours.toNumber())}-${textOf(mostHours.toNumber())}` : hours.toNumber();
  return [`Kategorital ${name}`.trim(), value, "timmar", "", ""];
}

/** The rows that read back as the same rule. */
export function writeCapacityRule(rule: CapacityRule): Row[] {
  const isRolling = rule.revision === "rullande";
  return [
    ...settingRow("Metod", rule.method !== "avtalad" && rule.method, "", monthsLabel(rule.months)),
    ...rule.categories.map(categoryRow),
    ...settingRow("Dimensionerande temperatur", rule.designTemperature, "°C"),
    ...settingRow("Lägsta R²", rule.leastFit),
    ...settingRow("Antal dygn", rule.peakDays !== 1 && rule.peakDays),
    ...settingRow("Dygn", rule.days !== "alla" && rule.days),
    ...settingRow("Lägsta dygnstemperatur", rule.lowestTemperature, "°C"),
    ...settingRow("Högsta dygnstemperatur", rule.highestTemperature, "°C"),
    ...settingRow("Revidering", isRolling && rule.revision),
    ...settingRow("År i underlag", !isRolling && rule.years !== DEFAULT_YEARS && rule.years),
    ...settingRow("Lägsta effekt", rule.minimum, rule.unit),
    ...settingRow("Effektsteg", rule.step, rule.unit),
    ...settingRow("Dödband", rule.deadBand),
    ...settingRow("Väderindex", rule.weatherIndex !== "graddagar" && rule.weatherIndex),
  ];
}
