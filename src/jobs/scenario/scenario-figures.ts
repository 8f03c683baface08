import { Exact } from "../../engine/exact";
import { formatCapacity } from "../../engine/capacity/rule";
import { differenceOf, fixedShareOf, relativeChangeOf, type Revenue } from "../../engine/scenario/outcome";
import { counted, formatNumber, formatPercent } from "../../engine/swedish";
import { COMPONENT_NAMES, COMPONENTS } from "../../engine/tariff/price";
import { vatLabel } from "../../engine/vat";
import type { BilledCapacity } from "../../functions/portfolio/repricing";
import { describeMove, pairPrices } from "../price-lists/price-moves";
import { movesInWords } from "../shared/moves-in-words";
import { signedAmount, signedPercent } from "../shared/wording";
import { movesOf, titleOfNew } from "./new-lists";
import type { CustomerChange, Scenario, Scenarios } from "./scenario-run";
import { countAbove, extremesOf, MOST_RANKED } from "./spread";

/** A scenario's figures as the pane's tables show them. */

export interface ShownTable {
  readonly label: string;
  readonly headers: readonly string[];
  readonly rows: readonly {
    readonly name: string;
    readonly detail?: string;
    readonly values: readonly string[];
    readonly isTotal?: boolean;
  }[];
}

/** Three columns of eight digits do not fit in the pane. */
const LARGEST_IN_KRONOR = Exact.of(10_000_000);
const ALTERNATIVES_ACROSS = 3;

const whole = (amount: Exact | undefined): string => (amount ? formatNumber(amount, 0) : "–");

function scaleFor(scenarios: readonly Scenario[]): { unit: string; scaled: (amount: Exact) => Exact } {
  const isLarge = scenarios.some(({ outcome }) => outcome.after.total.isAbove(LARGEST_IN_KRONOR));
  return { unit: isLarge ? "tkr" : "kr", scaled: (amount) => amount.over(Exact.of(isLarge ? 1000 : 1)) };
}

function shownShare(revenue: Revenue): string {
  const share = fixedShareOf(revenue);
  return share ? formatPercent(share, 1) : "–";
}

export function keyFigureOf(
  { outcome }: Scenario,
  { input }: Scenarios,
): Record<"label" | "value" | "text", string> {
  const { before, after, spread } = outcome;
  const vat = vatLabel(input.basis);
  if (outcome.dearer + outcome.cheaper === 0)
    return {
      label: `Intäkt per år ${vat}`,
      value: `${whole(before.total)} kr`,
      text: `Fast andel är ${shownShare(before)}. Inget pris som kunderna betalar är ändrat än.`,
    };
  return {
    label: `Ändrad intäkt per år ${vat}`,
    value: `${signedAmount(differenceOf(outcome), 0)} kr`,
    text: `${signedPercent(relativeChangeOf(outcome), 2)}. Fast andel ${shownShare(after)}. ${outcome.dearer > 0 ? `Största höjning ${signedPercent(spread?.greatest, 2)}` : "Ingen kund får betala mer"}.`,
  };
}

export function revenueTable(scenario: Scenario): ShownTable {
  const { before, after } = scenario.outcome;
  const { unit, scaled } = scaleFor([scenario]);
  const row = (name: string, from: Exact, to: Exact): ShownTable["rows"][number] => ({
    name,
    values: [whole(scaled(from)), whole(scaled(to)), signedAmount(scaled(to.minus(from)), 0)],
  });
  const parts = COMPONENTS.filter(
    (key) => !before.components[key].isZero() || !after.components[key].isZero(),
  );
  return {
    label: "Intäkt per post",
    headers: [`Intäkt, ${unit}`, "I dag", "Nytt", "Ändring"],
    rows: [
      ...parts.map((key) => row(COMPONENT_NAMES[key], before.components[key], after.components[key])),
      { ...row("Summa", before.total, after.total), isTotal: true },
      ...scenario.weather.map((year) => ({
        ...row(year.name, year.before, year.after),
        detail: `förbrukning ${signedPercent(year.change)}`,
      })),
      { name: "Fast andel", values: [shownShare(before), shownShare(after), ""] },
    ],
  };
}

/** No rows where all customers are on one list and stay there. */
export const networkTable = ({ networks }: Scenario): ShownTable => ({
  label: "Utfall per nät",
  headers: ["Nät", "Kr/år", "Ändring"],
  rows: (networks.length > 1 || networks.some(({ from, to }) => from !== to) ? networks : []).map(
    ({ from, to, customers, outcome }) => ({
      name: from,
      detail: `${counted(customers, "kund", "kunder")}${to === from ? "" : `, får ${to}`}, fast andel ${shownShare(outcome.after)}`,
      values: [signedAmount(differenceOf(outcome), 0), signedPercent(relativeChangeOf(outcome))],
    }),
  ),
});

export function describeCustomers({ priced, outcome: { dearer, cheaper, spread } }: Scenario): string {
  const moves = { stiger: dearer, sjunker: cheaper, "står still": priced.length - dearer - cheaper };
  return `${movesInWords("Kostnaden", moves)} Medianändringen är ${signedPercent(spread?.median)}.`;
}

const shownCapacity = (capacity: BilledCapacity | undefined): string =>
  capacity ? formatCapacity(capacity.value.round(1), capacity.unit) : "–";

const hasNewCapacity = ({ capacity: { before, after } }: CustomerChange): boolean =>
  !!before && !!after && (before.unit !== after.unit || !before.value.equals(after.value));

export function extremeTables(scenario: Scenario): ShownTable[] {
  const { worst, best } = extremesOf(scenario);
  const table = (label: string, customers: readonly CustomerChange[]): ShownTable => ({
    label,
    headers: [label, "Kr/år", "Ändring"],
    rows: customers.map((customer) => ({
      name: customer.name,
      detail: hasNewCapacity(customer)
        ? `${shownCapacity(customer.capacity.before)} → ${shownCapacity(customer.capacity.after)}`
        : undefined,
      values: [signedAmount(differenceOf(customer), 0), signedPercent(relativeChangeOf(customer))],
    })),
  });
  return [table("Sämst utfall", worst), table("Bäst utfall", best)];
}

/** Where the new prices bill another effekt: how many get one, and the largest of them. */
export function capacityChanges({ priced }: Scenario): { text: string; table: ShownTable } | undefined {
  const changed = priced.filter(hasNewCapacity).sort((a, b) => b.before.total.compare(a.before.total));
  if (changed.length === 0) return undefined;
  const rows = changed.slice(0, MOST_RANKED).map(({ name, capacity }) => ({
    name,
    values: [shownCapacity(capacity.before), shownCapacity(capacity.after)],
  }));
  return {
    text: `Den nya listan bestämmer effekten på ett annat sätt, så ${counted(changed.length, "kund", "kunder")} får en annan. Den är uppskattad ur förbrukningen, utom där kundtabellen har Ny effekt.`,
    table: { label: "Effekt före och efter", headers: ["Största kunderna", "I dag", "Ny effekt"], rows },
  };
}

export const typicalTable = ({ typical }: Scenario): ShownTable => ({
  label: "Typkunder",
  headers: ["Kr/år inkl. moms", "I dag", "Nytt"],
  rows: typical.map(({ label, network, before, after }) => ({
    name: label,
    detail: network,
    values: [whole(before.total), whole(after?.total)],
  })),
});

export const priceTables = (scenario: Scenario): ShownTable[] =>
  movesOf(scenario).map((move) => ({
    label: `Nya priser, ${titleOfNew(move.old)}`,
    headers: [titleOfNew(move.old), `Pris ${vatLabel(move.list.vatBasis)}`],
    rows: pairPrices(move).map(({ name, before, after }) => ({
      name,
      values: [describeMove(before, after)],
    })),
  }));

/** A long word gets soft hyphens, or it would widen its column past the pane. */
const breakable = (name: string): string =>
  name.replace(/\S{11,}/g, (word) => word.replace(/(.{8})(?=.{3})/g, "$1\u00ad"));

function comparisonTable(scenarios: readonly Scenario[], all: Scenarios): ShownTable {
  const { unit, scaled } = scaleFor(all.scenarios);
  const { cap } = all.input;
  const row = (
    name: string,
    value: (scenario: Scenario) => string,
    detail?: string,
  ): ShownTable["rows"][number] => ({
    name,
    detail,
    values: scenarios.map(value),
  });
  const [first] = scenarios as [Scenario];
  return {
    label: "Alternativen sida vid sida",
    headers: ["Mått", ...scenarios.map(({ recipe }) => breakable(recipe.alternative.name))],
    rows: [
      { ...row(`Intäkt, ${unit}`, ({ outcome }) => whole(scaled(outcome.after.total))), isTotal: true },
      ...(all.scenarios.some(({ unpriced }) => unpriced.length > 0)
        ? [row("Kunder som inte ingår", ({ unpriced }) => String(unpriced.length))]
        : []),
      row("Ändring", ({ outcome }) => signedPercent(relativeChangeOf(outcome))),
      ...first.weather.map(({ name }, at) =>
        row(name, ({ weather }) => whole(weather[at] && scaled(weather[at].after))),
      ),
      row("Fast andel", ({ outcome }) => shownShare(outcome.after)),
      row("Största ändring", ({ outcome }) => signedPercent(outcome.spread?.greatest)),
      row("Minsta ändring", ({ outcome }) => signedPercent(outcome.spread?.least)),
      ...(cap ? [row(`Kunder över ${signedPercent(cap, 2)}`, (each) => String(countAbove(each, cap)))] : []),

      ...first.typical.map(({ label, network }, at) =>
        row(
          label,
          ({ typical }) =>
            signedPercent(typical[at]?.after?.total.over(typical[at].before.total).minus(Exact.ONE)),
          network,
        ),
      ),
    ],
  };
}

/** As many tables as it takes to fit the alternatives in the pane. */
export const comparisonTables = (result: Scenarios): ShownTable[] =>
  Array.from({ length: Math.ceil(result.scenarios.length / ALTERNATIVES_ACROSS) }, (_, at) =>
    comparisonTable(result.scenarios.slice(at * ALTERNATIVES_ACROSS, (at + 1) * ALTERNATIVES_ACROSS), result),
  );

/** Who loses and who gains most, in a line. One whose cost stays is not named. */
export function describeExtremes(scenario: Scenario): string {
  const { worst, best } = extremesOf(scenario);
  const said = (lead: string, customer: CustomerChange | undefined): string[] =>
    customer?.share ? [`${lead} ${customer.name} (${signedPercent(relativeChangeOf(customer))}).`] : [];
  return [...said("Sämst för", worst[0]), ...said("Bäst för", best[0])].join(" ");
}
