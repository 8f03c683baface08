import type { MeasureName } from "../../engine/charges/measures";
import { capitalised } from "../../engine/swedish";
import { parseHeader, type Header } from "../table/header";
import { fold } from "../values/text";
import type { Dimension } from "../values/units";
import type { Field } from "./field";

const A_MEAN = { mean: "same", measured: "same", monthly: "same", part: "remark" } as const;
const RETURN_NAMES = [
  "returtemperatur",
  "returtemp",
  "retur",
  "returledningstemperatur",
  "returntemperature",
];
const SUPPLY_NAMES = [
  "framledning",
  "framledningstemperatur",
  "framledningstemp",
  "framtemp",
  "supplytemperature",
];
/** The W of `Q/W` reads as a unit, which leaves the Q. */
const QW_NAMES = ["q", "qvarde", "qw", "qwvarde"];
const COOLING_NAMES = ["avkylning", "deltat", "δt", "dt", "temperaturdifferens", "tempdiff"];

type FieldNamed<Name extends MeasureName> = Field & { readonly name: Name };

const temperature = <Name extends MeasureName>(name: Name, names: readonly string[]): FieldNamed<Name> => ({
  name,
  label: capitalised(name),
  names,
  symbol: "°C",
  qualified: { ...A_MEAN, network: "never", unknownUnit: "never" },
});

const ofNetwork = <Name extends MeasureName>(
  name: Name,
  label: string,
  names: readonly string[],
  symbol: string,
): FieldNamed<Name> => ({
  name,
  label,
  matches: (header: Header) =>
    header.qualifiers.includes("network") && names.includes(header.bareName.replace(/kvot$/, "")),
  symbol,
  qualified: { ...A_MEAN, network: "same" },
});

/** The headers of the engine's common measures. A measure that is missing here does not compile. */
export const MEASURES = {
  returtemperatur: temperature("returtemperatur", RETURN_NAMES),
  framledning: temperature("framledning", SUPPLY_NAMES),
  avkylning: temperature("avkylning", COOLING_NAMES),
  "nätets returtemperatur": ofNetwork("nätets returtemperatur", "Nätets returtemperatur", RETURN_NAMES, "°C"),
  "nätets q/w": ofNetwork("nätets q/w", "Nätets Q/W", QW_NAMES, "m³/MWh"),
  "nätets avkylning": ofNetwork("nätets avkylning", "Nätets avkylning", COOLING_NAMES, "°C"),
  spetsenergi: {
    name: "spetsenergi",
    label: "Spetsenergi",
    names: ["spetsenergi", "spets", "spetslast", "varavspetsenergi", "spetsforbrukning"],
    dimensions: ["energy"],
    qualified: { percent: "same", otherSupply: "same", measured: "same", monthly: "same", part: "remark" },
  },
  "hittills i år": {
    name: "hittills i år",
    label: "Hittills i år",
    matches: ({ key }) => /^(forbrukning|energi)?hittillsiar([kmg]wh)?$/.test(key),
    dimensions: ["energy"],
    qualified: { part: "same" },
  },
} as const satisfies { [Name in MeasureName]: FieldNamed<Name> };

/** A quantity that a price list names, as in `Avgift på maxeffekt`. Without a dimension it is a plain number. */
export function namedField(name: string, dimension?: Dimension): Field {
  const own = parseHeader(name);
  return {
    name: name.toLowerCase(),
    label: capitalised(name),
    matches: (header) =>
      header.key === fold(name) ||
      (header.name === own.name && header.qualifiers.every((kind) => own.qualifiers.includes(kind))),
    ...(dimension ? { dimensions: [dimension] } : { symbol: "" }),
    qualified: Object.fromEntries(own.qualifiers.map((kind) => [kind, "same"])),
  };
}
