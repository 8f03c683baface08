import { monthOfYearOf, yearOf, type Month } from "../../../engine/calendar";
import { formatCapacity } from "../../../engine/capacity/rule";
import { listsUsed } from "../../../engine/change/explanations";
import { totalUse } from "../../../engine/change/side";
import type { CostChange, PricedSide } from "../../../engine/change/steps";
import { formatKronor, formatPercent, monthName } from "../../../engine/swedish";
import { vatLabel } from "../../../engine/vat";
import { bulleted, kWh, listsInWords, monthsInWords, sentences, type Paragraph } from "../case/letter";
import { hasSameLists, leadingReason, reasonsIn, type Reason } from "./change-reasons";
import type { Comparison } from "./change-request";
import { totalChange } from "./waterfall";

export const sideInWords = ({ side }: PricedSide): string =>
  monthsInWords(side.months.map(({ month }) => month));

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

function useInWords({ before, after, weather }: CostChange, isEstimated: boolean): string {
  const [old, now] = [totalUse(before.side), totalUse(after.side)];
  const expected = weather ? old.times(weather.factor) : old;
  if (kWh(now) === kWh(expected)) return "Förbrukningen var fördelad på ett annat sätt över månaderna";
  const used = `${isEstimated ? "Vi har räknat med" : "Du använde"} ${kWh(now)}`;
  return weather
    ? `${used}, vilket är ${kWh(now.minus(expected).abs())} ${now.isAbove(expected) ? "mer" : "mindre"} än väntat i det vädret`
    : `${used}, jämfört med ${kWh(old)}`;
}

function seasonInWords({ before, after }: CostChange): string {
  const [old, now] = [before, after].map(({ side: { months } }) =>
    months[0] && !months[1] ? monthName(monthOfYearOf(months[0].month)) : undefined,
  );
  const which = old && now && old !== now ? `${now} ett annat pris än ${old}` : "månaderna olika pris";
  return `Prislistan ger ${which}, eftersom priset följer årstiden eller antalet dagar`;
}

const WORDS: Readonly<
  Record<
    Reason,
    { readonly name: string; readonly describe: (change: CostChange, isEstimated: boolean) => string }
  >
> = {
  weather: { name: "vädret", describe: weatherInWords },
  use: { name: "förbrukningen", describe: useInWords },
  capacity: {
    name: "den debiterade effekten",
    describe: ({ before, after }) => {
      const [old, now] = [before, after].map(capacityInWords);
      return old && now && old !== now
        ? `Din debiterade effekt har ändrats från ${old} till ${now}`
        : "Underlaget för dina effektavgifter har ändrats";
    },
  },
  flow: { name: "flödet", describe: () => "Fjärrvärmevattnets flöde eller temperaturer var annorlunda" },
  season: { name: "att månaderna har olika pris", describe: seasonInWords },
  price: { name: "våra ändrade priser", describe: () => "Vi har ändrat våra priser" },
  "price-or-season": {
    name: "att andra priser gällde",
    describe: () => "Andra priser gällde, dels efter årstiden och dels för att prislistan har ändrats",
  },
};

function conclusion(comparison: Comparison): Paragraph {
  const { change, request } = comparison;
  const { before, after } = change;
  const total = totalChange(change);
  const share = before.total.isZero() ? "" : ` (${formatPercent(total.over(before.total).abs(), 1)})`;
  const compared = total.isZero()
    ? "densamma som"
    : `${formatKronor(total.abs())}${share} ${total.isNegative() ? "lägre" : "högre"} än`;
  const leading = leadingReason(comparison);
  const how = leading && (leading.isAlone ? "" : leading.isMost ? "främst " : "på flera saker, mest ");
  return sentences(
    `Din kostnad för ${sideInWords(after)} är ${compared} för ${sideInWords(before)}.`,
    `Enligt vår beräkning är den ${formatKronor(after.total)} ${vatLabel(request.basis)}${total.isZero() ? "" : `, jämfört med ${formatKronor(before.total)}`}.`,
    leading && `Skillnaden beror ${how}på ${WORDS[leading.reason].name}.`,
  );
}

/** Two large amounts that pull apart would otherwise look like the main causes. */
function describeOffset(change: CostChange): string | false {
  const { weather, use } = change.amounts;
  if (!weather || !use || !weather.times(use).isNegative() || totalChange(change).isZero()) return false;
  const left = weather.plus(use);
  return left.isZero()
    ? "Vädret och förbrukningen tar ut varandra."
    : `Vädret och förbrukningen drar åt olika håll, och ${left.isNegative() ? "sänker" : "höjer"} tillsammans kostnaden med ${formatKronor(left.abs())}.`;
}

/** `estimated` are the compared months that were billed without a reading. */
export function changeReply(comparison: Comparison, estimated: readonly Month[]): Paragraph[] {
  const { change } = comparison;
  const { before, after, weather } = change;
  const lists = listsInWords([...listsUsed(before), ...listsUsed(after)]);
  const reasons = reasonsIn(comparison);
  const steps = reasons.map(
    ({ reason, amount }) =>
      `${WORDS[reason].describe(change, estimated.length > 0)}. Det ${amount.isNegative() ? "sänker" : "höjer"} kostnaden med ${formatKronor(amount.abs())}.`,
  );
  return [
    conclusion(comparison),
    bulleted(
      totalChange(change).isZero()
        ? "Det här har ändrats, men tar ut vartannat:"
        : "Så här fördelar sig skillnaden:",
      steps,
    ),
    sentences(
      describeOffset(change),
      estimated.length > 0 &&
        `Förbrukningen för ${monthsInWords(estimated)} är beräknad och inte avläst, så jämförelsen är preliminär.`,
      mayLackPriceChange(change)
        ? `Vi har räknat båda perioderna enligt ${lists}, så en eventuell prisändring mellan åren ingår inte.`
        : `Vi har räknat enligt ${lists}.`,
      weather
        ? "Vädrets del är en uppskattning, som bygger på hur kallt det var."
        : reasons.some(({ reason }) => reason === "use") &&
            "Förbrukningen följer till stor del vädret, men vi har inte räknat ut hur mycket av skillnaden som beror på det.",
    ),
    ["Beloppen kan skilja sig något från fakturornas, som avrundas rad för rad och kan ha andra avgifter."],
  ];
}
