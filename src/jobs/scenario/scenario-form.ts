import type { Day } from "../../engine/calendar";
import { attempt, FjvError } from "../../engine/error";
import type { PriceList } from "../../engine/tariff/price-list";
import type { VatBasis } from "../../engine/vat";
import { readPriceLists } from "../../functions/shared/price-list";
import type { Asked, Figures } from "../shared/needs";
import { figuresForYear, measureSettings } from "../networks/measure-settings";
import type { Network } from "../networks/networks";
import type { ListShelf } from "../price-lists/list-shelf";
import { joinOptions } from "../workbook/corrections";
import type { TableSource } from "../sheets/sources";
import { optionsText, typedCell } from "../shared/typed-cell";
import { compareLists, hasTwoVersions, type ComparedLists } from "./compared-lists";
import type { CustomerBase } from "./customer-base";
import { applyChanges } from "./new-lists";
import { columnFields, rowFields, type PriceField } from "./price-fields";
import type { ScenarioInputs } from "./scenario-job";
import { readTypedChanges, type TypedChanges } from "./typed-change";

export const MODES = { changes: "Ändra priser", prices: "Nya priser", lists: "Jämför listor" };
export const GOALS = { none: "Inget mål", unchanged: "Oförändrad", amount: "Ett belopp" };
/** Stands in a picker beside the lists' own keys. */
export const NEWEST = "*";

export interface ScenarioValues {
  /** Absent until the user has chosen. */
  readonly mode?: keyof typeof MODES;
  /** A network's first place; empty for all. */
  readonly network: string;
  readonly against: string;
  /** By the field's label. */
  readonly typed: Figures;
  readonly figures: Figures;
  readonly goal: keyof typeof GOALS;
  readonly revenue: string;
  readonly carrier: string;
  readonly basis: VatBasis;
  readonly estimates: boolean;
  readonly allowZeros: boolean;
}

export const EMPTY_SCENARIO: ScenarioValues = {
  network: "",
  against: NEWEST,
  typed: {},
  figures: {},
  goal: "none",
  revenue: "",
  carrier: "energi",
  basis: "exkl",
  estimates: false,
  allowZeros: false,
};

/** What the form shows for these customers' lists. */
export interface ScenarioDraft {
  readonly mode: keyof typeof MODES;
  readonly network?: Network;
  readonly lists: ComparedLists;
  readonly fields: readonly PriceField[];
  readonly posts: readonly string[];
  readonly carrier: string;
  readonly measures: readonly Asked[];
  readonly typed: TypedChanges | FjvError;
  /** The lists after what is typed, before any target. */
  readonly changed: readonly PriceList[];
  /** What the user must choose first. */
  readonly lacks?: string;
}

/** It outlasts a version being added. */
export const networkKey = ({ namedAs }: Network): string => {
  const { place, chosen } = namedAs[0] ?? {};
  return place ? `${place} ${chosen?.list.customerType}` : (chosen?.key ?? "");
};

export function draftScenario(
  values: ScenarioValues,
  base: CustomerBase,
  shelf: ListShelf,
  today: Day,
): ScenarioDraft {
  const network = base.networks.find((each) => networkKey(each) === values.network);
  const mode = values.mode ?? (base.networks.some(hasTwoVersions) ? "lists" : "changes");
  const found = shelf.find(values.against);
  const picked = found instanceof FjvError ? undefined : found?.list;
  const lists = compareLists(base, {
    network,
    against: mode === "lists" ? (picked ?? "newest") : undefined,
    today,
  });
  const [only, another] = lists.changing;
  const columns = columnFields(lists.changing);
  const fields = mode === "changes" ? columns : mode === "prices" && only && !another ? rowFields(only) : [];
  const posts = [...new Set(columns.flatMap(({ column }) => column?.post ?? []))];
  let changed = lists.proposed;
  const typed = attempt(() => {
    const read = readTypedChanges(fields, values.typed);
    changed = readPriceLists(applyChanges(lists, read));
    // The sheet can always change all prices.
    return mode === "changes"
      ? read
      : { ...read, changes: readTypedChanges(columns.slice(0, 1), {}).changes };
  });
  const lacksList =
    mode === "lists" && !picked && !(network ? [network] : base.networks).some(hasTwoVersions);
  return {
    mode,
    network,
    lists,
    fields,
    posts,
    carrier: posts.includes(values.carrier) ? values.carrier : "alla",
    measures: figuresForYear([...lists.current, ...lists.proposed]).filter(({ measure }) => measure),
    typed,
    changed,
    lacks: lacksList
      ? "Välj en ny prislista att jämföra med. Nästa års lista lägger du in under Prislistor."
      : mode === "prices" && another
        ? "Välj ett nät för att skriva in dess nya priser."
        : undefined,
  };
}

/** What is still to be filled in or corrected, or else the arguments. */
export function scenarioInputs(
  values: ScenarioValues,
  draft: ScenarioDraft,
  customers: TableSource | undefined,
): ScenarioInputs | FjvError | string {
  const { typed, lists, lacks, carrier, measures } = draft;
  const revenue = values.goal === "amount" ? typedCell(values.revenue) : undefined;
  if (typed instanceof FjvError) return typed;
  if (lacks) return lacks;
  if (!customers) return "Hämta en kundtabell eller välj Exempel, så visas utfallet här.";
  if (revenue === null) return "Fyll i Målintäkt per år, så visas utfallet här.";
  return {
    ...typed,
    customers,
    lists,
    target: values.goal === "none" ? undefined : { post: carrier, revenue },
    basis: values.basis,
    settings: measureSettings(measures, values.figures),
    options: joinOptions(
      optionsText({ effekt: values.estimates && "uppskatta", nollor: values.allowZeros && "ja" }),
      customers.options,
    ),
  };
}
