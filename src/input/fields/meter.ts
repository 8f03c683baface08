import { rememberingWeakly } from "../../engine/remembering";
import { says, type Header } from "../vocabulary/header";
import { judge, type Verdict } from "../vocabulary/judge";
import {
  endsInName,
  isSinceReading,
  isSinceStart,
  isUseWithRemark,
  namesAmount,
  namesContractedPower,
  namesCustomerId,
  namesDayCount,
  namesEnergy,
  namesItsRows,
  namesMean,
  namesMeterId,
  namesNormal,
  namesOtherMeasure,
  namesPower,
  namesRegister,
  namesSiteId,
  namesStatus,
  namesUnit,
  namesUse,
  namesVolume,
} from "../vocabulary/meter-words";
import { otherTemperature, SHORT_TEMPERATURE_NAMES } from "../vocabulary/temperature-words";
import { namesTime } from "../vocabulary/time-words";
import { qualifiedAs, type Field } from "./field";
import { CUSTOMER, SITE, STATUS } from "./identities";
import { FLOW, UNIT, USE } from "./quantities";
import { TIME } from "./time";
import { named } from "../vocabulary/field-names";

/** Where a meter's values differ from a table of use. A register is read, and a rate per day is checked against the rows. */
const AS_METERED: Field["qualified"] = {
  ...USE.qualified,
  register: "same",
  daily: "same",
  brief: "same",
  corrected: "second",
  estimated: "second",
  forecast: "second",
  mean: "second",
  // It is refused with advice of its own.
  unknownUnit: "same",
};

/** Worked out once, since a table with a column for each meter asks again for every one of them. */
function perHeader<Value>(compute: (header: Header) => Value): (header: Header) => Value {
  const known = rememberingWeakly((header: Header) => ({ value: compute(header) }));
  return (header) => known(header).value;
}

const isOneOf = (field: Field, { name }: Header): boolean =>
  !!(field.names?.includes(name) || field.fallbacks?.includes(name));

export const METER_TIME: Field = { ...TIME, matches: perHeader(namesTime) };
export const CLOCK: Field = { ...named("klockslag"), label: "Klockslag" };
export const METER: Field = { name: "mätare", label: "Mätare", matches: namesMeterId };
export const METER_SITE: Field = {
  ...SITE,
  matches: (header) => namesSiteId(header) || (isOneOf(SITE, header) && !namesMeterId(header)),
};
export const METER_CUSTOMER: Field = { ...CUSTOMER, matches: namesCustomerId };
export const METER_UNIT: Field = { ...UNIT, matches: namesUnit };
export const QUALITY: Field = { ...STATUS, matches: namesStatus };
export const DAY_COUNT: Field = { name: "antal dagar", label: "Antal dagar", matches: namesDayCount };
export const SUPPLY: Field = { name: "energislag", label: "Energislag" };
export const REGISTER: Field = {
  ...named("mätarställning"),
  label: "Mätarställning",
  matches: namesRegister,
  dimensions: ["energy"],
  qualified: AS_METERED,
};
export const MEAN_POWER: Field = {
  name: "medeleffekt",
  label: "Medeleffekt",
  dimensions: ["power"],
  qualified: { ...AS_METERED, mean: "same" },
  excludes: (header) => (namesContractedPower(header) ? "är en avtalad effekt" : undefined),
};
export const METER_USE: Field = {
  ...USE,
  qualified: AS_METERED,
  matches: (header) => energyRank(header) > 0,
};
export const METER_VOLUME: Field = {
  ...FLOW,
  qualified: AS_METERED,
  matches: (header) => volumeRank(header) > 0,
};

export const names = (header: Header, field: Field): boolean => !!field.matches?.(header);
export const isIdHeader = perHeader((header) =>
  [METER_SITE, METER, METER_CUSTOMER].some((field) => names(header, field)),
);

/** The field for this header: `sedan föregående avläsning` is no earlier period, and `jan–mar` only names the rows. */
export function fieldUnder(header: Header, field: Field): Field {
  if (isSinceReading(header)) return qualifiedAs(field, { previous: "same" });
  if (isSinceStart(header)) return qualifiedAs(field, { part: "ask" });
  return namesItsRows(header) ? qualifiedAs(field, { part: "same" }) : field;
}

export const judgeEnergy = perHeader((header) => judge(header, fieldUnder(header, METER_USE)));
export const judgeVolume = perHeader((header) => judge(header, fieldUnder(header, METER_VOLUME)));
export const judgePower = perHeader((header) => judge(header, fieldUnder(header, MEAN_POWER)));

/** Not the heat as it was measured, but close enough to be read where nothing else is. */
const isSecondHand = (header: Header, verdict: Verdict): boolean =>
  verdict.is !== "other" && !says(header, "measured") && (!!verdict.caveat || namesNormal(header));

const isMeasure = perHeader(
  (header) =>
    !namesTime(header) && !isIdHeader(header) && (!namesOtherMeasure(header) || isUseWithRemark(header)),
);

export const ENERGY_RANKS = { none: 0, other: 1, secondHand: 2, anyAmount: 3, sure: 4 } as const;

/** How surely a column holds the heat that was used. */
export const energyRank = perHeader((header): number => {
  const { unit } = header;
  const isOtherUnit = unit ? unit.dimension !== "energy" : namesVolume(header);
  if (isOtherUnit || namesPower(header) || !isMeasure(header)) return ENERGY_RANKS.none;
  const isSure = !!unit || namesEnergy(header) || namesUse(header) || namesRegister(header);
  if (!isSure && !namesAmount(header) && !says(header, "otherSupply")) return ENERGY_RANKS.none;
  const verdict = judgeEnergy(header);
  if (verdict.is === "other") return ENERGY_RANKS.other;
  if (isSecondHand(header, verdict)) return ENERGY_RANKS.secondHand;
  return isSure && !endsInName(header) && !namesOtherMeasure(header)
    ? ENERGY_RANKS.sure
    : ENERGY_RANKS.anyAmount;
});

/** A volume of any kind, tap water too. */
export const isVolume = (header: Header): boolean =>
  isMeasure(header) &&
  (header.unit
    ? header.unit.dimension === "volume"
    : namesVolume(header) && !namesEnergy(header) && !namesPower(header));

export function volumeRank(header: Header): number {
  if (!isVolume(header)) return 0;
  const verdict = judgeVolume(header);
  if (verdict.is === "other" || isSecondHand(header, verdict)) return 0;
  return header.unit ? 2 : 1;
}

/** Power that was drawn, not a peak or what the contract allows. */
export function powerRank(header: Header): number {
  if (header.unit?.dimension !== "power" || judgePower(header).is === "other") return 0;
  return namesMean(header) ? 2 : 1;
}

export const TEMPERATURE: Field = {
  ...named("temperatur"),
  label: "Temperatur",
  fallbacks: SHORT_TEMPERATURE_NAMES,
  symbol: "°C",
  qualified: { mean: "same", daily: "same", measured: "same", estimated: "second", corrected: "second" },
  excludes: otherTemperature,
};

/** The fields that only meter and temperature tables have. */
export const METER_FIELDS: readonly Field[] = [CLOCK, METER, REGISTER, MEAN_POWER, TEMPERATURE];
