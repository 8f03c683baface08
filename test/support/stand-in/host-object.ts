import type { Properties } from "./book";

/** An object of Excel's API as office.js addresses it. What is not listed is refused: list nothing past ExcelApi 1.14. */
export interface HostObject {
  /** What office.js needs to refer to the object in a later request. */
  identity?: object;
  items?: () => HostObject[];
  get?: Record<string, () => unknown>;
  set?: Record<string, (value: never) => void>;
  /** Methods, and properties that lead to another object. */
  members?: Record<string, (...args: never[]) => HostObject | null | void>;
}

/** A refusal that real Excel gives in normal use. Any other exception is a mistake in the add-in. */
export class Refusal extends Error {
  constructor(readonly code: string) {
    super(`Excel refused: ${code}`);
  }
}

export function demand(condition: unknown, what: string): asserts condition {
  if (!condition) throw new Error(what);
}

type Check = (value: unknown) => boolean;
interface Shape {
  [member: string]: Check | Shape;
}

export const isBoolean: Check = (value) => typeof value === "boolean";
export const isText: Check = (value) => typeof value === "string";
export const isColour: Check = (value) => /^#[0-9A-F]{6}$/i.test(String(value));
export const isFormula: Check = (value) => typeof value === "string" && /^=[^;]+$/.test(outsideText(value));
export const isOneOf =
  (...choices: string[]): Check =>
  (value) =>
    choices.includes(value as string);
export const isWithin =
  (least: number, most: number): Check =>
  (value) =>
    typeof value === "number" && value >= least && value <= most;

/** A formula without its text and its array constants, where a semicolon is allowed. */
const outsideText = (formula: string) => formula.replace(/"[^"]*"|'[^']*'/g, "x").replace(/\{[^}]*\}/g, "x");

/** An object that only takes settings: it checks each against `shape`, and keeps it by its path. */
export function settable(shape: Shape, keep: () => Properties, path = "") {
  const object: Required<Pick<HostObject, "set" | "members">> = { set: {}, members: {} };
  for (const [member, rule] of Object.entries(shape)) {
    const name = path + member[0].toLowerCase() + member.slice(1);
    if (typeof rule !== "function") object.members[member] = () => settable(rule, keep, `${name}.`);
    else
      object.set[member] = (value) => {
        demand(rule(value), `${name} cannot be ${JSON.stringify(value)}`);
        keep()[name] = value;
      };
  }
  return object;
}
