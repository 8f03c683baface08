import { assumption, warning, type Note } from "../note";
import { counted, formatNumber, formatPercent } from "../swedish";
import type { PriceList } from "../tariff/price-list";
import type { Derivation } from "./derivation";
import { METHODS } from "./methods";
import type { BaseLoad } from "./monthly-history";
import { formatCapacity } from "./rule";
import { computed, shown, stated, type Step } from "./step";

export type { Step };

export function derivationSteps({ rule, finding, unrounded, rounded, value }: Derivation): Step[] {
  const { unit, step, minimum } = rule;
  const raised = value.isAbove(rounded)
    ? `Gäller, eftersom ${formatCapacity(rounded, unit)} är lägre.`
    : "Påverkar inte.";
  return [
    ...finding.steps(),
    ...(unit === "kW"
      ? []
      : [computed(`Effekt i ${unit}`, unrounded, unit, `${formatNumber(finding.power)} kW × 24 timmar`)]),
    ...(step ? [stated("Avrundad effekt", rounded, unit, `Till närmaste ${shown(step)} ${unit}.`)] : []),
    ...(minimum ? [stated("Lägsta effekt", minimum, unit, raised)] : []),
    stated("Distributionstal", value, unit, "Den effekt som debiteras."),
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

function correctionNotes({ rule }: Derivation, baseLoad: BaseLoad | undefined): Note[] {
  if (METHODS[rule.method].basis !== "months") return [];
  const index =
    rule.weatherIndex === "energiindex" ? "Energi-Index (energiindex), inte graddagar" : "graddagar";
  return [
    baseLoad ? baseLoadNote(baseLoad) : assumption("Förbrukningen är redan normalårskorrigerad."),
    warning(`Prislistan normalårskorrigerar med SMHI:s ${index}.`),
  ];
}

/** Assumptions first. */
export function derivationNotes(list: PriceList, derivation: Derivation, baseLoad?: BaseLoad): Note[] {
  const { step, deadBand } = derivation.rule;
  const notes = [
    ...correctionNotes(derivation, baseLoad),
    ...derivation.finding.notes(),
    ...(step ? [] : [assumption("Effekten avrundas inte, eftersom prislistan inte anger någon avrundning.")]),
    ...(deadBand
      ? [
          warning(
            `Den tidigare effekten står kvar om den nya skiljer sig högst ${formatPercent(deadBand)} från den.`,
          ),
        ]
      : []),
    ...[...list.remarks, ...list.conditions].map(warning),
  ];
  return [...notes.filter(({ kind }) => kind === "Antagande"), ...notes.filter(({ kind }) => kind === "Obs")];
}
