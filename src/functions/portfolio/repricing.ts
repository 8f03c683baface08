import { refuseTwoUnits } from "../../engine/billing/capacity-unit";
import type { YearCost } from "../../engine/billing/year-cost";
import { yearComments } from "../../engine/billing/year-notes";
import { attempt, FjvError, within } from "../../engine/error";
import { remembering } from "../../engine/remembering";
import { adjust } from "../../engine/scenario/adjust";
import { newestOf, type PriceHistory } from "../../engine/tariff/price-history";
import { isElsewhere, tariffName } from "../../engine/tariff/tariffs";
import type { Row } from "../../input/table/table";
import { isSingle, singleCell } from "../../input/values/argument";
import type { Argument } from "../../input/values/cell";
import { readChange } from "../../input/values/change";
import { quote } from "../../input/values/text";
import { tariffsInRange } from "../shared/list-range";
import { severalFits, tariffsFor, type PickedList } from "../shared/pick-tariff";
import { pickList } from "../shared/price-list";
import { forScenario, joinComments, priceOn, rowComment, type Portfolio } from "./calculation";

export interface Repricing {
  readonly before: YearCost;
  readonly after: YearCost;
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

export function repriceRow(portfolio: Portfolio, row: Row, proposal: Proposal): Repricing | FjvError {
  return attempt(() => {
    const { terms } = portfolio;
    const current = portfolio.listOf(row);
    const before = priceOn(portfolio, row, forScenario(current.history, terms));
    const { slice } = before.priced[0] ?? {};
    return within("Med det nya priset", () => {
      const { history, comment: move } = proposal(current);
      const bare = slice?.usage.capacityIn === "bare" ? slice.months[0]?.capacity : undefined;
      if (bare) refuseTwoUnits(before.list, newestOf(history), bare);
      const after = priceOn(portfolio, row, forScenario(history, terms));
      const comment = rowComment(portfolio, row, before);
      const said = yearComments(before);
      const news = joinComments(yearComments(after).filter((text) => !said.includes(text)));
      return { before, after, comment: joinComments([comment, move, news && `Med det nya priset: ${news}`]) };
    });
  });
}
