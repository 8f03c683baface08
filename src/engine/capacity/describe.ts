import { formatPercent, monthsLabel } from "../swedish";
import type { PriceList } from "../tariff/price-list";
import type { Derivation } from "./derivation";
import { METHODS } from "./methods";
import { describeCategory, formatCapacity } from "./rule";

export { describeCategory };

/** `medeleffekt jan-feb` */
export function describeMethod(list: PriceList): string {
  const { method, months, revision } = list.capacityRule;
  if (METHODS[method].basis === "contract") return list.needsCapacity ? method : "ingen effektavgift";
  return `${method} ${monthsLabel(months)}${revision === "rullande" ? ", rullande" : ""}`;
}

/** How the list sets the capacity, in whole sentences. */
export function describeRule({ capacityRule: rule, needsCapacity }: PriceList): string[] {
  const { minimum, step, deadBand, unit } = rule;
  const method = METHODS[rule.method];
  if (method.basis === "contract" && !needsCapacity) return ["Prislistan har ingen effektavgift."];
  return [
    ...method.describe(rule),
    ...(minimum ? [`Lägsta effekt är ${formatCapacity(minimum, unit)}.`] : []),
    ...(step && method.basis !== "contract"
      ? [`Effekten avrundas till närmaste ${formatCapacity(step, unit)}.`]
      : []),
    ...(deadBand ? [`Den ändras bara om det nya värdet skiljer sig mer än ${formatPercent(deadBand)}.`] : []),
  ];
}

/** `15,819 kW: 22 400 kWh i jan-feb / 1 416 timmar` */
export function describeEstimate({ rule, finding, unrounded, rounded, value }: Derivation): string {
  const { unit, step } = rule;
  return [
    formatCapacity(value, unit),
    "division" in finding ? `: ${finding.division()}${unit === "kW" ? "" : " × 24"}` : "",
    step && !rounded.equals(unrounded) ? `, avrundat till närmaste ${formatCapacity(step, unit)}` : "",
    value.isAbove(rounded) ? ", höjt till lägsta effekt" : "",
  ].join("");
}
