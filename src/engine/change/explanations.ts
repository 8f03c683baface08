import { isCorrectable } from "../capacity/normal-year";
import { formatCapacity } from "../capacity/rule";
import { measuresNeeded } from "../charges";
import type { Measure } from "../charges/measures";
import { Exact } from "../exact";
import { distinctNotes, type Note } from "../note";
import { sliceNotes } from "../billing/slices";
import { capitalised, formatNumber, formatPercent, listInWords, monthLabel, spanOf } from "../swedish";
import { ageNotes } from "../tariff/list-notes";
import { titleOf, type PriceList } from "../tariff/price-list";
import { totalUse } from "./side";
import type { Cause, CostChange, PricedSide } from "./steps";

export const listsUsed = ({ priced }: PricedSide): PriceList[] => [
  ...new Set(priced.map(({ slice }) => slice.list)),
];

const kWh = (value: Exact): string => `${formatNumber(value, 0)} kWh`;
const titles = (side: PricedSide): string => listInWords(listsUsed(side).map(titleOf));

export function describeSide(priced: PricedSide): string {
  const { months } = priced.side;
  const span = [...new Set([months[0], months.at(-1)])].map((own) => monthLabel(own?.month ?? 0)).join(" – ");
  return `${span}: ${kWh(totalUse(priced.side))} enligt ${titles(priced)}.`;
}

function compared(
  { before, after }: CostChange,
  name: string,
  describe: (side: PricedSide) => string | undefined,
): string[] {
  const [first, second] = [describe(before), describe(after)];
  if (!first || !second) return [];
  return [first === second ? `${name}: ${first} i båda.` : `${name}: ${second} mot ${first}.`];
}

const measureTexts = (change: CostChange, belongs: (measure: Measure) => boolean): string[] =>
  measuresNeeded(listsUsed(change.before))
    .filter(belongs)
    .flatMap((measure) =>
      compared(change, capitalised(measure.name), ({ side }) =>
        spanOf(
          side.months.flatMap(({ month }) => side.measures.find(measure, month % 12)?.value ?? []),
          (value) => `${formatNumber(value)} ${measure.unit}`,
        ),
      ),
    );

function explainWeather({ weather }: CostChange): string {
  if (!weather) return "Inga graddagar är angivna, så vädret ingår i Förbrukning.";
  const { use, base, actualIndex, normalIndex, factor, isAgainstNormal } = weather;
  const indexes = `Graddagar: ${formatNumber(normalIndex, 0)} mot ${isAgainstNormal ? "normala " : ""}${formatNumber(actualIndex, 0)}.`;
  if (!isCorrectable(weather)) {
    return `${indexes} Ingen väderdel räknas, eftersom ${use.isBelow(base) ? "förbrukningen är lägre än baslasten" : "graddagarna är 0"}.`;
  }
  return `${indexes} Det ändrar ${kWh(use)} till ${kWh(use.times(factor))}, när ${kWh(base)} inte beror på vädret.`;
}

function explainUse({ before, after, weather }: CostChange): string {
  const [from, to] = [totalUse(before.side).times(weather?.factor ?? Exact.ONE), totalUse(after.side)];
  const share = from.isZero()
    ? ""
    : ` (${to.isBelow(from) ? "" : "+"}${formatPercent(to.over(from).minus(Exact.ONE), 1)})`;
  return `${kWh(to)} mot ${kWh(from)}${weather ? " i samma väder" : ""}${share}.`;
}

function describeCapacity({ priced }: PricedSide): string | undefined {
  const unit = priced[0]?.slice.list.capacityRule.unit ?? "kW";
  return spanOf(
    priced.flatMap(({ slice }) => slice.capacity ?? []),
    (value) => formatCapacity(value, unit),
  );
}

function describeFlow({ side }: PricedSide): string | undefined {
  const known = side.months.filter(({ flow }) => flow);
  const use = Exact.sum(known.map(({ energy }) => energy));
  if (use.isZero()) return undefined;
  return `${formatNumber(
    Exact.sum(known.flatMap(({ flow }) => flow ?? []))
      .times(Exact.of(1000))
      .over(use),
    1,
  )} m³/MWh`;
}

function explainFlow(change: CostChange): string {
  const isPriced = change.before.priced.some(({ charges }) =>
    charges.some(({ price }) => price.unit.component === "flow"),
  );
  if (!isPriced) return "Inget pris på flöde eller temperatur gällde före.";
  const isOfFlow = (measure: Measure): boolean => !measure.isYearly && !measure.followsUse;
  return (
    [...compared(change, "Flöde", describeFlow), ...measureTexts(change, isOfFlow)].join(" ") ||
    "Den senare periodens flöde och temperaturer."
  );
}

function explainPrice({ before, after, isOneList, amounts }: CostChange): string {
  const [old, now] = [listsUsed(before), listsUsed(after)];
  if (old.length !== now.length || old.some((list, at) => list !== now[at]))
    return `${titles(after)} mot ${titles(before)}.`;
  const same = isOneList
    ? `Samma prislista, ${titles(after)}, prissätter båda perioderna oavsett dess datum`
    : `Samma prislista, ${titles(after)}, gäller båda perioderna`;
  return `${same}.${amounts.price?.isZero() ? "" : " Beloppet kommer av månadernas säsong eller längd."}`;
}

export const EXPLANATIONS: Readonly<Record<Cause, (change: CostChange) => string>> = {
  weather: explainWeather,
  use: explainUse,
  capacity: (change) =>
    [
      ...compared(change, "Debiterad effekt", describeCapacity),
      ...measureTexts(change, ({ isYearly }) => !!isYearly),
    ].join(" ") || "Minst en av perioderna saknar effektavgift.",
  flow: explainFlow,
  price: explainPrice,
};

export const sideNotes = ({ priced }: PricedSide): Note[] =>
  distinctNotes(
    priced.flatMap(({ slice }) => [
      ...sliceNotes(slice),
      ...ageNotes(slice.list, slice.months.at(-1)?.time.period?.last ?? 0),
    ]),
  );
