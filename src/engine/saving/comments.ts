import { yearComments } from "../billing/year-notes";
import { isDaily } from "../capacity/derivation";
import { formatCapacity } from "../capacity/rule";
import { Exact } from "../exact";
import { monthsLabel } from "../swedish";
import { levelLabel } from "../tariff/levels";
import type { SavingPlan, SavingYear } from "./saving";

function lagComment({ before, after, lag }: SavingYear): string {
  const { months, minimum, unit, revision, deadBand } = before.cost.list.capacityRule;
  if (!lag) return "";
  if (lag.monthsAfter === 0)
    return `Effekten sätts av tidigare års förbrukning i ${monthsLabel(months)} och är oförändrad.`;
  const isAtMinimum =
    minimum && lag.ratio.isBelow(Exact.ONE) && after.cost.priced[0]?.slice.capacity?.equals(minimum);
  return [
    lag.monthsAfter < lag.months
      ? `Åtgärden syns i ${lag.monthsAfter} av de ${lag.months} månader som sätter effekten.`
      : "",
    isAtMinimum ? `Effekten stannar på prislistans lägsta, ${formatCapacity(minimum, unit)}.` : "",
    revision === "rullande" ? "Effekten är den som året börjar med." : "",
    deadBand && !lag.ratio.equals(Exact.ONE) ? "Prislistans dödband kan hålla kvar den gamla effekten." : "",
  ]
    .filter(Boolean)
    .join(" ");
}

function keptComment({ after: improved }: SavingPlan, { before, lag }: SavingYear): string {
  const { needsCapacity, capacityRule } = before.cost.list;
  if (lag || improved.capacity || improved.keepsCapacity || !needsCapacity) return "";
  const why = isDaily(capacityRule) ? "sätts ur dygnsvärden" : "är avtalad";
  return `Effekten ${why} och räknas som oförändrad, så besparingen kan bli större. Ange den nya med val "effekt efter=".`;
}

function levelComment({ before, after }: SavingYear): string {
  const [from, to] = [before.level.from, after.level.from];
  const { list } = before.cost;
  return from && to && !from.equals(to)
    ? `Prisnivån byts: ${levelLabel(list, from)} före, och ${levelLabel(list, to)} efter.`
    : "";
}

/** Why a year's saving is what it is. */
export function savingComments(plan: SavingPlan, year: SavingYear): string[] {
  const said = yearComments(year.before.cost);
  const news = yearComments(year.after.cost).filter((text) => text && !said.includes(text));
  return [
    lagComment(year),
    keptComment(plan, year),
    levelComment(year),
    ...said,
    news.length > 0 ? `Efter åtgärden: ${news.join(" ")}` : "",
  ];
}
