import type { SettledLine, SettledMonth } from "../../../engine/billing/settlement";
import { sumOfLines } from "../../../engine/billing/statement";
import { monthOfYearOf } from "../../../engine/calendar";
import { needsOf } from "../../../engine/charges";
import { Exact } from "../../../engine/exact";
import { capitalised, formatKronor, formatNumber, listInWords } from "../../../engine/swedish";
import { vatLabel } from "../../../engine/vat";
import {
  bulleted,
  kWh,
  listsInWords,
  monthInWords,
  monthsInWords,
  sentences,
  tooMuchOrLittle,
  type Paragraph,
} from "../case/letter";
import type { Settlement } from "./settlement-form";

const HUNDRED = Exact.of(100);

/** Energy in öre, as a price list prints it. */
function rateInWords({ rate, unit }: SettledLine): string {
  const size = rate.abs();
  return unit === "kWh"
    ? `${formatNumber(size.times(HUNDRED), 3)} öre/kWh`
    : `${formatNumber(size, 3, 2)} kr/${unit}`;
}

function lineInWords(line: SettledLine, isNamed: boolean): string {
  const { label, quantity, unit } = line;
  const size = `${formatNumber(quantity.abs(), unit === "kWh" ? 0 : 2)} ${unit}`;
  const term = `${size} ${quantity.isNegative() ? "mindre" : "mer"} à ${rateInWords(line)}`;
  return isNamed ? `${term} (${label.toLowerCase()})` : term;
}

/** Empty for a month where nothing differs. */
export function describeSettledMonth({ lines }: SettledMonth): string {
  const moved = lines.filter(({ quantity }) => !quantity.isZero());
  return listInWords(moved.map((line) => lineInWords(line, moved.length > 1)));
}

/** What was read against what was billed, over all the months. */
export function describeReading({ months }: Settlement): string {
  const [read, billed] = (["actual", "estimated"] as const).map((side) => {
    const flows = months.flatMap(({ flow }) => flow?.[side] ?? []);
    const use = kWh(Exact.sum(months.map((month) => month[side])));
    return flows[0] ? `${use} och ${formatNumber(Exact.sum(flows), 2)} m³` : use;
  });
  if (read !== billed) return `Den avlästa förbrukningen är ${read}, mot beräknade ${billed}.`;
  const isAlike = months.every(({ amount }) => amount.isZero());
  return `Den avlästa förbrukningen är ${read}, lika mycket som den beräknade${isAlike ? "" : " men fördelad på ett annat sätt över månaderna"}.`;
}

export const leavesFlowOut = ({ months }: Settlement): boolean =>
  months.some(({ month, lists, flow }) => !flow && needsOf(lists, [monthOfYearOf(month)]).includes("flöde"));

export function settlementReply(settlement: Settlement): Paragraph[] {
  const { months, basis, isSpread } = settlement;
  const total = sumOfLines(months);
  const moved = months.filter(({ amount }) => !amount.isZero());
  const isRounded = moved.some(({ difference }) => !difference.round(0).equals(difference));
  return [
    sentences(
      `För ${monthsInWords(months.map(({ month }) => month))} fakturerade vi en beräknad förbrukning, och nu är mätaren avläst.`,
      describeReading(settlement),
      total.isZero()
        ? "Beloppet ändras inte, så du behöver inte göra något."
        : `Vi har alltså fakturerat ${tooMuchOrLittle(total.negated())}.`,
    ),
    bulleted(
      `Så här har vi räknat enligt ${listsInWords(months.flatMap(({ lists }) => lists))}, med priser ${vatLabel(basis)}:`,
      moved.map(
        (each) =>
          `${capitalised(monthInWords(each.month))}: ${describeSettledMonth(each)} ger ${formatKronor(each.amount.abs())} ${each.amount.isNegative() ? "lägre" : "högre"} kostnad.`,
      ),
    ),
    sentences(
      isSpread &&
        moved.length > 0 &&
        "Skillnaden har vi fördelat på månaderna i samma proportion som den beräknade förbrukningen.",
      isRounded && "Mängderna är avrundade här, men inte i beräkningen.",
      leavesFlowOut(settlement) && "Flödesavgiften är inte avräknad.",
      !total.isZero() && "De fasta avgifterna påverkas inte.",
    ),
  ];
}
