import type { MeasureName } from "../../engine/charges/measures";
import { capitalised } from "../../engine/swedish";
import { parseHeader, RATIO_MARK, type Header } from "../vocabulary/header";
import { fold } from "../values/text";
import type { Dimension } from "../values/units";
import type { Field } from "./field";
import { named, QW_NAMES } from "../vocabulary/field-names";
import { namesUseToDate } from "../vocabulary/quantity-words";

const A_MEAN = { mean: "same", measured: "same", monthly: "same", part: "remark" } as const;
const RETURN_NAMES = named("returtemperatur").names;
const COOLING_NAMES = named("avkylning").names;

type FieldNamed<Name extends MeasureName> = Field & { readonly name: Name };

const temperature = <Name extends "returtemperatur" | "framledning" | "avkylning">(
  name: Name,
): FieldNamed<Name> => ({
  ...named(name),
  label: capitalised(name),
  symbol: "°C",
  qualified: { ...A_MEAN, network: "never", unknownUnit: "never" },
});

const ofNetwork = <Name extends MeasureName>(
  name: Name,
  label: string,
  names: readonly string[] | undefined,
  symbol: string,
): FieldNamed<Name> => ({
  name,
  label,
  matches: (header: Header) =>
    header.qualifiers.includes("network") && !!names?.includes(header.bareName.replace(RATIO_MARK, "")),
  symbol,
  qualified: { ...A_MEAN, network: "same" },
});

/** The headers of the engine's common measures. A measure that is missing here does not compile. */
export const MEASURES = {
  returtemperatur: temperature("returtemperatur"),
  framledning: temperature("framledning"),
  avkylning: temperature("avkylning"),
  "nätets returtemperatur": ofNetwork("nätets returtemperatur", "Nätets returtemperatur", RETURN_NAMES, "°C"),
  "nätets q/w": ofNetwork("nätets q/w", "Nätets Q/W", QW_NAMES, "m³/MWh"),
  "nätets avkylning": ofNetwork("nätets avkylning", "Nätets avkylning", COOLING_NAMES, "°C"),
  spetsenergi: {
    ...named("spetsenergi"),
    label: "Spetsenergi",
    dimensions: ["energy"],
    qualified: { percent: "same", otherSupply: "same", measured: "same", monthly: "same", part: "remark" },
  },
  "hittills i år": {
    name: "hittills i år",
    label: "Hittills i år",
    matches: namesUseToDate,
    dimensions: ["energy"],
    qualified: { part: "same" },
  },
} as const satisfies { [Name in MeasureName]: FieldNamed<Name> };

/** `Effekt (uppmätt, kW)` is `Uppmätt effekt`. */
const inAnyOrder = ({ words, unit }: Header): string =>
  words
    .filter((word) => word !== fold(unit?.symbol ?? ""))
    .sort()
    .join(" ");

/** A quantity that a price list names, as in `Avgift på maxeffekt`. Without a dimension it is a plain number. */
export function namedField(name: string, dimension?: Dimension): Field {
  const own = parseHeader(name);
  return {
    name: name.toLowerCase(),
    label: capitalised(name),
    matches: (header) =>
      header.key === fold(name) ||
      inAnyOrder(header) === inAnyOrder(own) ||
      (header.name === own.name && header.qualifiers.every((kind) => own.qualifiers.includes(kind))),
    ...(dimension ? { dimensions: [dimension] } : { symbol: "" }),
    qualified: Object.fromEntries(own.qualifiers.map((kind) => [kind, "same"])),
  };
}
