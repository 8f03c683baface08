import type { Day } from "../../engine/calendar";
import { FjvError } from "../../engine/error";
import { isoDate } from "../../engine/swedish";
import type { VatBasis } from "../../engine/vat";
import { firstPossibleStart } from "../shared/notice-period";
import { KINDS, type Alternative } from "./alternative";

/** `{"format":1,"start":"2027-01-01",…,"alternatives":[…]}`: a `PricePlan` and its format. */
export const PLAN_SETTING = "fjv.prisalternativ";
const FORMAT = 1;

/** The alternatives, and all that they have in common. */
export interface PricePlan {
  /** The first day of the new prices, as typed. */
  readonly start: string;
  /** The key of the list that all customers have; empty where each row names its own. */
  readonly list: string;
  readonly basis: VatBasis;
  /** The rise that the comparison counts customers above, as typed. */
  readonly cap: string;
  readonly alternatives: readonly Alternative[];
}

export const emptyPlan = (today: Day): PricePlan => ({
  start: isoDate(firstPossibleStart(today)),
  list: "",
  basis: "exkl",
  cap: "",
  alternatives: [],
});

export const storePlan = (plan: PricePlan): string => JSON.stringify({ format: FORMAT, ...plan });

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;
const areTexts = (values: readonly unknown[]): boolean => values.every((value) => typeof value === "string");
const isFigures = (value: unknown): boolean => isRecord(value) && areTexts(Object.values(value));

const isAlternative = (value: unknown): boolean =>
  isRecord(value) &&
  areTexts([value.name, value.network]) &&
  Object.hasOwn(KINDS, String(value.kind)) &&
  isFigures(value.typed);

function isPlan(value: unknown): value is PricePlan {
  if (!isRecord(value)) return false;
  const { start, list, basis, cap, alternatives } = value;
  return (
    areTexts([start, list, cap]) &&
    (basis === "inkl" || basis === "exkl") &&
    Array.isArray(alternatives) &&
    alternatives.every(isAlternative)
  );
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** What cannot be read is refused, so that it is not written over unasked. */
export function restorePlan(stored: string | undefined): PricePlan | undefined {
  if (!stored) return undefined;
  const content = parsed(stored);
  const { format, ...plan } = isRecord(content) ? content : {};
  if (format === FORMAT && isPlan(plan)) return plan;
  throw new FjvError(
    typeof format === "number" && format > FORMAT
      ? "Arbetsbokens alternativ är sparade av en nyare version av FJV. Uppdatera tillägget för att se dem."
      : "Arbetsbokens sparade alternativ går inte att läsa.",
  );
}
