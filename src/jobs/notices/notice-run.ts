import { yearTotal } from "../../engine/billing/year-cost";
import { addMonths } from "../../engine/calendar";
import { attempt, FjvError } from "../../engine/error";
import { Exact } from "../../engine/exact";
import { ratioOf } from "../../engine/scenario/outcome";
import { deadlinesAfter, type Deadlines } from "../../engine/law/deadlines";
import { levelLabel } from "../../engine/tariff/levels";
import { newestOf } from "../../engine/tariff/price-history";
import { isSameTariff } from "../../engine/tariff/tariffs";
import type { VatBasis } from "../../engine/vat";
import type { Portfolio } from "../../functions/portfolio/calculation";
import { CAPACITY_AFTER } from "../../functions/portfolio/new-capacity";
import {
  readNewLists,
  readScenarioPortfolio,
  repriceRow,
  type CapacityChange,
  type Repricing,
} from "../../functions/portfolio/repricing";
import type { RevisedCustomer } from "../../functions/revision/result";
import { NEW_CAPACITY } from "../../input/fields/quantities";
import { mapInSteps, stretch, type Steps } from "../../input/steps";
import { dataRows, type Row } from "../../input/table/table";
import type { Cell, Range } from "../../input/values/cell";
import { textOf } from "../../input/values/text";
import { describeAges, type ListAges } from "../price-lists/list-age";
import { tableOf, withSuccessors } from "../price-lists/lists-in-force";
import type { Move } from "../price-lists/price-moves";
import { isAgreed, revisedCapacity, runRevision } from "../revision/revision-run";
import { hasLeftBy, nameReader } from "../shared/customer-base";
import { describeUnpriced } from "../shared/unpriced-row";
import { settingsText } from "../sheets/settings";
import { joinOptions, STRICT } from "../workbook/corrections";
import { columnEdit, editedRows } from "../workbook/table-edit";
import { columnOfField, readingOf } from "../workbook/table-reading";
import { askedFor, type NoticeInput } from "./notice-input";

export interface YearlyCost {
  readonly before: Readonly<Record<VatBasis, Exact>>;
  readonly after: Readonly<Record<VatBasis, Exact>>;
  /** With VAT, as a share of the cost before. Absent where that is 0. */
  readonly change?: Exact;
  /** kWh */
  readonly use: Exact;
  readonly capacity: CapacityChange;
  /** `nivån från 50 000 kWh`, where one of the new list's levels prices it all. */
  readonly level?: string;
}

export interface Recipient {
  /** The customer's own row. */
  readonly cells: readonly Cell[];
  readonly name: string;
  readonly site: string;
  /** Absent where the row's list is unknown. */
  readonly move?: Move;
  /** Absent where it cannot be priced. The customer must be told of the change all the same. */
  readonly cost?: YearlyCost;
  /** What to see to before the letter is sent. */
  readonly problem?: string;
  /** How the figures came about. It is not for the customer. */
  readonly comment: string;
}

export interface Notices {
  readonly input: NoticeInput;
  readonly headers: readonly string[];
  readonly moves: readonly Move[];
  readonly recipients: readonly Recipient[];
  /** Absent where nobody pays more. */
  readonly largestRise?: Pick<Recipient, "name"> & { readonly share: Exact };
  /** Those who get no letter, since their prices stay or their delivery ends before the change. */
  readonly unchanged: number;
  readonly leaving: number;
  readonly deadlines: Deadlines;
  /** Set where the prices that the letters call today's may be older than that. */
  readonly ages?: ListAges;
}

/** The customers' table with the revised capacities under Ny effekt. */
function withRevised({ customers }: NoticeInput, revised: readonly RevisedCustomer[]): Range {
  const reading = readingOf("customers", customers);
  const target = {
    headerRow: reading.headerRow ?? 1,
    header: NEW_CAPACITY.label,
    column: columnOfField(reading, NEW_CAPACITY),
  };
  // Rounded as the letter gives them, so that the customer can work out its amounts.
  const values = new Map(
    revised.map((customer) => [
      customer.rowNumber - 1,
      revisedCapacity(customer)?.after.round(2).toNumber() ?? "",
    ]),
  );
  return editedRows(customers.rows, columnEdit(customers.rows, target, values));
}

const totals = (cost: Repricing["before"]): YearlyCost["before"] => ({
  exkl: yearTotal(cost, "exkl"),
  inkl: yearTotal(cost, "inkl"),
});

function levelOf({ list, priced }: Repricing["after"]): string | undefined {
  const from = priced.at(-1)?.slice.level.from;
  return from && list.levels.length > 1 && list.levelType === "hela" ? levelLabel(list, from) : undefined;
}

function yearlyCost({ before, after, capacity }: Repricing): YearlyCost {
  const [was, will] = [totals(before), totals(after)];
  return {
    before: was,
    after: will,
    change: ratioOf(will.inkl.minus(was.inkl), was.inkl),
    use: before.request.use.total,
    level: levelOf(after),
    capacity,
  };
}

function largestRiseAmong(recipients: readonly Recipient[]): Notices["largestRise"] {
  let largest: Notices["largestRise"];
  for (const { name, cost } of recipients)
    if (cost?.change?.isAbove(largest?.share ?? Exact.ZERO)) largest = { name, share: cost.change };
  return largest;
}

const revisionComment = ({ outcome }: RevisedCustomer): string =>
  outcome instanceof FjvError ? outcome.reason : outcome.comment;

function moveFor(portfolio: Portfolio, row: Row, moves: readonly Move[]): Move | "unchanged" | undefined {
  const picked = attempt(() => portfolio.listOf(row));
  if (picked instanceof FjvError) return undefined;
  const old = newestOf(picked.history);
  const move = moves.find((each) => isSameTariff(each.old, old));
  // A row that names an older version has that one's prices today.
  return move ? (move.old.validFrom === old.validFrom ? move : { ...move, old }) : "unchanged";
}

export function* runNotices(input: NoticeInput): Steps<Notices> {
  const { customers: source, lists, start, notified } = input;
  const revision = input.revision && (yield* stretch(runRevision(input.revision), 0, 0.6));
  const revised = new Map(revision?.customers.map((customer) => [customer.rowNumber, customer]));
  const proposed = tableOf(withSuccessors(lists)).rows;
  // A letter has no room for a doubt about the table.
  const options = joinOptions(
    settingsText(input),
    STRICT,
    input.capacity !== "kept" && `${CAPACITY_AFTER}=ny`,
  );
  const portfolio = readScenarioPortfolio(
    revision ? withRevised(input, revision.customers) : source.rows,
    lists.table.rows,
    options,
    proposed,
  );
  const { customers } = portfolio;
  const proposal = readNewLists(proposed, portfolio);
  const moves = lists.networks.flatMap(({ list: old }) =>
    lists.successors.filter(({ list }) => isSameTariff(list, old)).map(({ list }) => ({ old, list })),
  );
  const nameOf = nameReader(source, customers);
  const asked = askedFor(input).map(({ name }) => name);

  const steps = mapInSteps(dataRows(customers), (row): Recipient | "unchanged" | "leaving" => {
    if (hasLeftBy(customers, row, start)) return "leaving";
    const move = moveFor(portfolio, row, moves);
    if (move === "unchanged") return move;
    const costs = repriceRow(portfolio, row, proposal);
    const own = revised.get(row.number);
    const who = {
      cells: source.rows[row.number - 1] ?? [],
      name: nameOf(row),
      site: textOf(customers.idOf(row, "site")),
      move,
    };
    if (costs instanceof FjvError)
      return { ...who, problem: describeUnpriced(source, row, costs, asked), comment: "" };
    const isUnrevised = own && !revisedCapacity(own) && !isAgreed(own);
    return {
      ...who,
      cost: yearlyCost(costs),
      problem: isUnrevised ? `Distributionstalet går inte att revidera. ${revisionComment(own)}` : undefined,
      comment: [own && !isUnrevised && revisionComment(own), costs.comment].filter(Boolean).join(" "),
    };
  });
  const all = yield* stretch(steps, revision ? 0.6 : 0, 1);
  // It throws a doubt that a row has swallowed.
  void portfolio.doubts?.notes;
  const recipients = all.filter((each) => typeof each === "object");
  return {
    input,
    headers: (source.rows[(readingOf("customers", source).headerRow ?? 0) - 1] ?? []).map(textOf),
    moves,
    recipients,
    largestRise: largestRiseAmong(recipients),
    unchanged: all.filter((each) => each === "unchanged").length,
    leaving: all.filter((each) => each === "leaving").length,
    deadlines: deadlinesAfter({ notified, change: start }),
    ages: describeAges(
      moves.map(({ old }) => old),
      addMonths(start, -12),
    ),
  };
}
