import { capacityBilled, priceYear, type YearCost } from "../../engine/billing/year-cost";
import { yearComments } from "../../engine/billing/year-notes";
import type { CapacityUnit } from "../../engine/capacity/rule";
import { attempt, FjvError, refusal, within } from "../../engine/error";
import type { Exact } from "../../engine/exact";
import { remembering } from "../../engine/remembering";
import { adjust } from "../../engine/scenario/adjust";
import { newestOf, type PriceHistory } from "../../engine/tariff/price-history";
import { isElsewhere, tariffName } from "../../engine/tariff/tariffs";
import { NEW_CAPACITY } from "../../input/fields/quantities";
import { dataRows, type Row } from "../../input/table/table";
import { isSingle, singleCell } from "../../input/values/argument";
import type { Argument } from "../../input/values/cell";
import { readChange } from "../../input/values/change";
import { quote } from "../../input/values/text";
import { tariffsInRange } from "../shared/list-range";
import { severalFits, tariffsFor, type PickedList } from "../shared/pick-tariff";
import { pickList } from "../shared/price-list";
import { forScenario, joinComments, priceOn, readPortfolio, rowComment, type Portfolio } from "./calculation";
import {
  CAPACITY_AFTER,
  newCapacity,
  readCapacityAfter,
  type CapacitySource,
  type Move,
  type NewCapacity,
} from "./new-capacity";

export interface BilledCapacity {
  readonly value: Exact;
  readonly unit: CapacityUnit;
}

/** The effekt that is billed in the year's last month, after the minimum. Absent on a list that bills none. */
export interface CapacityChange {
  readonly before?: BilledCapacity;
  readonly after?: BilledCapacity;
  readonly source: CapacitySource;
}

export interface Repricing {
  readonly before: YearCost;
  readonly after: YearCost;
  readonly capacity: CapacityChange;
  readonly comment: string;
}

/** The prices that a customer on the current list gets. */
export type Proposal = (current: PickedList) => { readonly history: PriceHistory; readonly comment?: string };

function proposedTariffs(tariffs: readonly PriceHistory[]): Proposal {
  return ({ history, scope }) => {
    const fits = tariffsFor(scope, tariffs);
    if (fits.length > 1)
      throw severalFits(tariffName(newestOf(history)), fits, "Ange Orter i den nuvarande listan");
    return fits[0]
      ? { history: fits[0] }
      : {
          history,
          comment:
            "Behåller sina priser, eftersom det nya området saknar en lista för kundens ort och kundtyp.",
        };
  };
}

function proposedTariff(history: PriceHistory): Proposal {
  const list = newestOf(history);
  return (current) => {
    const old = newestOf(current.history);
    return {
      history,
      comment: isElsewhere(old, list)
        ? `Byter prislista, från ${tariffName(old)} till ${tariffName(list)}.`
        : undefined,
    };
  };
}

function readProposal(argument: Argument, isDated: boolean): Proposal {
  const cell = isSingle(argument) ? singleCell(argument, "") : undefined;
  if (typeof cell !== "number" && !(typeof cell === "string" && /^\s*[-+−–]?\s*[\d,.]/.test(cell))) {
    return within("Nytt", () => {
      const tariffs = cell === undefined ? tariffsInRange(argument) : [];
      return tariffs.length > 1
        ? proposedTariffs(tariffs)
        : proposedTariff(pickList(argument, undefined, { isDated }).history);
    });
  }
  const change = readChange(cell, "Nytt");
  if ("unit" in change)
    throw new FjvError(
      `Nytt ${quote(cell)} är ett belopp. Ange en andel, eller ändra prislistan med FJV.JUSTERA.`,
    );
  return ({ history }) => ({ history: history.map((list) => adjust(list, { change })) });
}

/** `nytt`: one price list, several tariffs, or a share by which each list changes. */
export const readNewLists = (argument: Argument, { terms }: Portfolio): Proposal =>
  remembering(readProposal(argument, terms.year !== undefined));

/** The customers of SCENARIO, UTFALL and PRISFORSLAG. `proposed` is the new list, whose measures the table may hold too. */
export function readScenarioPortfolio(
  customers: Argument,
  current: Argument,
  options: Argument,
  proposed?: Argument,
  moreKeys: readonly string[] = [],
): Portfolio {
  const portfolio = readPortfolio(customers, current, options, proposed, [CAPACITY_AFTER, ...moreKeys]);
  const [row] = dataRows(portfolio.customers);
  if (readCapacityAfter(portfolio) !== "ny" || !row || portfolio.customers.cellFor(row)(NEW_CAPACITY))
    return portfolio;
  throw refusal(
    `Val "${CAPACITY_AFTER}=ny" behöver kolumnen Ny effekt. Lägg till den i kundtabellen, eller ta bort valet.`,
    {
      problem: "missing",
      field: NEW_CAPACITY.name,
    },
  );
}

/** The same customers with their use and flow scaled. The effekt and the level stay. */
export const withUseScaled = (portfolio: Portfolio, scale: Exact | undefined): Portfolio => ({
  ...portfolio,
  terms: { ...portfolio.terms, scale },
});

/** A customer's year under other prices, with the effekt that they would bill. */
export function priceAfter(move: Move): NewCapacity & { readonly cost: YearCost } {
  const { before, proposed, portfolio } = move;
  // A customer who is not there in the year needs no effekt.
  const { source, request, comment }: NewCapacity =
    before.priced.length > 0 ? newCapacity(move) : { source: "kept", request: before.request };
  return { source, request, comment, cost: priceYear(proposed, request, portfolio.terms) };
}

function billedCapacity(cost: YearCost): BilledCapacity | undefined {
  const value = capacityBilled(cost);
  return value && { value, unit: cost.list.capacityRule.unit };
}

export function repriceRow(portfolio: Portfolio, row: Row, proposal: Proposal): Repricing | FjvError {
  return attempt(() => {
    const { terms } = portfolio;
    const picked = portfolio.listOf(row);
    const current = forScenario(picked.history, terms);
    const before = priceOn(portfolio, row, current);
    return within("Med det nya priset", () => {
      const { history, comment: move } = proposal(picked);
      const proposed = forScenario(history, terms);
      const {
        cost: after,
        source,
        comment: onCapacity,
      } = priceAfter({ portfolio, row, before, current, proposed });
      const comment = rowComment(portfolio, row, before);
      const said = yearComments(before);
      const news = joinComments(yearComments(after).filter((text) => !said.includes(text)));
      return {
        before,
        after,
        capacity: { before: billedCapacity(before), after: billedCapacity(after), source },
        comment: joinComments([comment, move, onCapacity, news && `Med det nya priset: ${news}`]),
      };
    });
  });
}
