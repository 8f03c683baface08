import type { Measure, Reading } from "../../engine/charges/measures";
import { refusal, type FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { capitalised, formatNumber, formatPercent } from "../../engine/swedish";
import { readNumberWithSuffix, readQuantity, refuseNegative } from "../values/numbers";
import { fold, quote } from "../values/text";
import { unitNamed } from "../values/units";
import type { MeasureCell } from "./read-measures";

type Value = Omit<Reading, "isMonthly">;
type Reader = (measure: Measure, given: MeasureCell) => Value | undefined;

const HUNDRED = Exact.of(100);
const MOST_LIKELY_SHARE = Exact.ratio(15, 100);
const LIKELY = { temperature: [Exact.ONE, Exact.of(150)], ratio: [Exact.of(5), Exact.of(200)] } as const;
const SPELLINGS = { temperature: ["", "c", "oc", "k", "grader"], ratio: ["", "m3mwh", "m3permwh"] };

const unlikely = ({ name }: Measure, { cell }: MeasureCell, why: string): FjvError =>
  refusal(`${capitalised(name)} ${quote(cell)} ${why}`, { problem: "unlikely", field: name });

const readNumber = ({ name }: Measure, { cell, column }: MeasureCell): { value: Exact; suffix: string } =>
  refuseNegative(readNumberWithSuffix(cell, capitalised(name), column), cell, capitalised(name));

const readWithin =
  (kind: keyof typeof LIKELY): Reader =>
  (measure, given) => {
    // No such value can be 0, so it is an empty cell from an older Excel.
    if (given.cell === 0) return undefined;
    const { value, suffix } = readNumber(measure, given);
    const [least, most] = LIKELY[kind];
    if (suffix === "%" || !SPELLINGS[kind].includes(fold(suffix)))
      throw unlikely(measure, given, `har fel enhet. Ange ${measure.unit}.`);
    if (!value.isBelow(least) && !value.isAbove(most)) return { value, form: "with-unit" };
    throw unlikely(
      measure,
      given,
      `är inte rimligt. Ange ${formatNumber(least)}–${formatNumber(most)} ${measure.unit}.`,
    );
  };

function readEnergy({ name }: Measure, { cell, column }: MeasureCell): Value {
  const { value, hasUnit } = readQuantity(cell, capitalised(name), "energy", column);
  return { value, form: hasUnit ? "with-unit" : "bare" };
}

const readPeak: Reader = (measure, given) => {
  const { value, suffix } = readNumber(measure, given);
  const isPercent = /^(%|procent)$/i.test(suffix);
  const isBare = !suffix && !given.column?.unit;
  const header = given.column as { readonly qualifiers?: readonly string[] } | undefined;
  const isUnderPercent = isBare && header?.qualifiers?.includes("percent");
  if (isBare && value.isBelow(Exact.ONE)) {
    // A cell typed as 3 % holds 0,03 under any header, but 0,5 is as likely half a per cent.
    if (!isUnderPercent || !value.isAbove(MOST_LIKELY_SHARE)) return { value, form: "share" };
    const readings = `"${formatNumber(value)} %" eller "${formatPercent(value)}"`;
    throw unlikely(measure, given, `kan läsas på två sätt. Skriv som text ${readings}.`);
  }
  if (!isPercent && !isUnderPercent) return readEnergy(measure, given);
  if (value.isAbove(HUNDRED))
    throw unlikely(measure, given, "är mer än hela förbrukningen. Ange högst 100 %.");
  return { value: value.over(HUNDRED), form: "share" };
};

const readInOwnUnit: Reader = (measure, given) => {
  const { value, suffix } = readNumber(measure, given);
  const [own, stated] = [unitNamed(measure.unit), suffix ? unitNamed(suffix) : given.column?.unit];
  if (own && stated?.dimension === own.dimension)
    return { value: value.times(stated.factor).over(own.factor), form: "with-unit" };
  if (!suffix && (!stated || !own)) return { value, form: "bare" };
  if (fold(suffix) === fold(measure.unit)) return { value, form: "with-unit" };
  throw unlikely(measure, given, `har fel enhet. Ange värdet i ${measure.unit}.`);
};

const READERS: Readonly<Record<Measure["kind"], Reader>> = {
  temperature: readWithin("temperature"),
  ratio: readWithin("ratio"),
  energy: readEnergy,
  peak: readPeak,
  number: readInOwnUnit,
};

export function readMeasureCell(measure: Measure, given: MeasureCell): Reading | undefined {
  const read = READERS[measure.kind](measure, given);
  return read && { value: read.value, form: read.form, isMonthly: given.isMonthly ?? false };
}
