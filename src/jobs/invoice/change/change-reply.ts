import { yearOf } from "../../../engine/calendar";
import { formatCapacity } from "../../../engine/capacity/rule";
import { listsUsed } from "../../../engine/change/explanations";
import { totalUse } from "../../../engine/change/side";
import type { Cause, CostChange, PricedSide } from "../../../engine/change/steps";
import type { Exact } from "../../../engine/exact";
import { formatKronor, formatNumber, formatPercent } from "../../../engine/swedish";
import { vatLabel, type VatBasis } from "../../../engine/vat";
import { bulleted, listsInWords, monthsInWords, sentences, type Paragraph } from "../case/letter";
import { stepsIn, totalChange } from "./waterfall";

export const sideInWords = ({ side }: PricedSide): string =>
  monthsInWords(side.months.map(({ month }) => month));

const kWh = (value: Exact): string => `${formatNumber(value, 0)} kWh`;

const hasSameLists = ({ before, after }: CostChange): boolean => {
  const [old, now] = [listsUsed(before), listsUsed(after)];
  return old.length === now.length && old.every((list, at) => list === now[at]);
};

/** Prices change every year, so one list for months of different years may hide a part of the change. */
export function mayLackPriceChange(change: CostChange): boolean {
  const [first, last] = [change.before.side.months[0], change.after.side.months.at(-1)];
  return hasSameLists(change) && !!first && !!last && yearOf(first.month) !== yearOf(last.month);
}

/** Nothing unless one capacity holds for the whole period. */
function capacityInWords({ priced }: PricedSide): string | undefined {
  const all = priced.map(
    ({ slice }) => slice.capacity && formatCapacity(slice.capacity, slice.list.capacityRule.unit),
  );
  return new Set(all).size === 1 ? all[0] : undefined;
}

function weatherInWords({ weather }: CostChange): string {
  if (!weather) return "";
  const { actualIndex: earlier, normalIndex: later, isAgainstNormal, use, factor } = weather;
  const need = `${kWh(use.times(factor).minus(use).abs())} ${later.isAbove(earlier) ? "mer" : "mindre"} värme`;
  return `Det var ${later.isAbove(earlier) ? "kallare" : "mildare"}${isAgainstNormal ? " än normalt" : ""}, så det behövdes ungefär ${need}`;
}

function useInWords({ before, after, weather }: CostChange): string {
  const [old, now] = [totalUse(before.side), totalUse(after.side)];
  if (!weather)
    return old.equals(now)
      ? "Förbrukningen var fördelad på ett annat sätt över månaderna"
      : `Du använde ${kWh(now)}, jämfört med ${kWh(old)}`;
  const expected = old.times(weather.factor);
  return `Du använde ${kWh(now)}, vilket är ${kWh(now.minus(expected).abs())} ${now.isAbove(expected) ? "mer" : "mindre"} än väntat i det vädret`;
}

const REASONS: Readonly<
  Record<Cause, { readonly name: string; readonly describe: (change: CostChange) => string }>
> = {
  weather: { name: "vädret", describe: weatherInWords },
  use: { name: "förbrukningen", describe: useInWords },
  capacity: {
    name: "effekten",
    describe: ({ before, after }) => {
      const [old, now] = [before, after].map(capacityInWords);
      return old && now && old !== now
        ? `Din debiterade effekt har ändrats från ${old} till ${now}`
        : "Underlaget för dina effektavgifter har ändrats";
    },
  },
  flow: { name: "flödet", describe: () => "Fjärrvärmevattnets flöde eller temperaturer var annorlunda" },
  price: {
    name: "priset",
    describe: (change) =>
      hasSameLists(change) ? "Månaderna har olika säsongspris eller är olika långa" : "Priserna har ändrats",
  },
};

function conclusion(change: CostChange, basis: VatBasis): Paragraph {
  const { before, after } = change;
  const total = totalChange(change);
  const share = before.total.isZero() ? "" : ` (${formatPercent(total.over(before.total).abs(), 1)})`;
  const compared = total.isZero()
    ? "densamma som"
    : `${formatKronor(total.abs())}${share} ${total.isNegative() ? "lägre" : "högre"} än`;
  const alike = stepsIn(change).filter(({ amount }) => amount.isNegative() === total.isNegative());
  const [largest] = alike.toSorted((a, b) => b.amount.abs().compare(a.amount.abs()));
  return sentences(
    `Din kostnad för ${sideInWords(after)} är ${compared} för ${sideInWords(before)}.`,
    `Enligt vår beräkning är den ${formatKronor(after.total)} ${vatLabel(basis)}, jämfört med ${formatKronor(before.total)}.`,
    !total.isZero() &&
      largest &&
      `Skillnaden beror ${alike.length > 1 ? "främst " : ""}på ${REASONS[largest.cause].name}.`,
  );
}

export function changeReply(change: CostChange, basis: VatBasis): Paragraph[] {
  const { before, after, weather } = change;
  const lists = listsInWords([...listsUsed(before), ...listsUsed(after)]);
  const steps = stepsIn(change).map(
    ({ cause, amount }) =>
      `${REASONS[cause].describe(change)}. Det ${amount.isNegative() ? "sänker" : "höjer"} kostnaden med ${formatKronor(amount.abs())}.`,
  );
  return [
    conclusion(change, basis),
    bulleted("Så här fördelar sig skillnaden:", steps),
    sentences(
      mayLackPriceChange(change)
        ? `Vi har räknat båda perioderna enligt ${lists}, så en eventuell prisändring mellan åren ingår inte.`
        : `Vi har räknat enligt ${lists}.`,
      weather
        ? "Vädrets del är en uppskattning, som bygger på hur kallt det var."
        : stepsIn(change).some(({ cause }) => cause === "use") &&
            "Förbrukningen följer till stor del vädret, men vi har inte räknat ut hur mycket av skillnaden som beror på det.",
    ),
  ];
}
