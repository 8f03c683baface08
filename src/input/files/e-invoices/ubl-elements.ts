import { civilDate, dayOf, type Day } from "../../../engine/calendar";
import { FjvError } from "../../../engine/error";
import { Exact } from "../../../engine/exact";
import { quote, tidy } from "../../values/text";
import type { XmlNode } from "./xml-tree";

export const UBL = "urn:oasis:names:specification:ubl:schema:xsd:";
const COMPONENTS = [`${UBL}CommonAggregateComponents-2`, `${UBL}CommonBasicComponents-2`];
const DECIMAL = /^[+-]?(\d{1,12}(\.\d{0,20})?|\.\d{1,20})$/;
const DATE = /^(20\d\d)-(\d\d)-(\d\d)(Z|[+-]\d\d:\d\d)?$/;

export const faultyInvoice = (what: string): FjvError =>
  new FjvError(`${what}. Be leverantören om en ny faktura.`);

const isComponent = (node: XmlNode, name: string): boolean =>
  node.name === name && COMPONENTS.includes(node.namespace);

export const childrenOf = (parent: XmlNode | undefined, name: string): XmlNode[] =>
  parent?.children.filter((child) => isComponent(child, name)) ?? [];

/** The first element down this path of names. */
export function nodeAt(parent: XmlNode | undefined, ...path: string[]): XmlNode | undefined {
  let node = parent;
  for (const name of path) node = node?.children.find((child) => isComponent(child, name));
  return node;
}

/** A piece of a string keeps all of it in memory, here the whole file. Joining makes a copy. */
const copied = (text: string): string => ` ${text}`.slice(1);

/** Empty where the element is missing. */
export const textAt = (parent: XmlNode | undefined, ...path: string[]): string =>
  copied(tidy(nodeAt(parent, ...path)?.text ?? ""));

export function refuseOtherCurrency(currency: string | undefined): void {
  if (currency === undefined || currency.trim().toUpperCase() === "SEK") return;
  throw new FjvError(`Fakturan är i valutan ${quote(currency)}. Bara fakturor i SEK kan läsas.`);
}

/** Nothing where the element is missing or empty. */
export function numberAt(parent: XmlNode | undefined, name: string): Exact | undefined {
  const node = nodeAt(parent, name);
  const text = node?.text.trim();
  if (!node || !text) return undefined;
  refuseOtherCurrency(node.attributes.currencyID?.value);
  if (!DECIMAL.test(text)) throw faultyInvoice(`Fakturans ${name} ${quote(text)} är inte ett tal`);
  // A float holds 15 digits exactly, and is much quicker to read.
  return text.length <= 15 ? Exact.of(Number(text)) : Exact.parse(text);
}

export function requiredNumberAt(parent: XmlNode | undefined, name: string): Exact {
  const value = numberAt(parent, name);
  if (value) return value;
  throw faultyInvoice(`Fakturan saknar beloppet ${name}`);
}

export function dayAt(parent: XmlNode | undefined, name: string): Day | undefined {
  const text = textAt(parent, name);
  if (!text) return undefined;
  const [, year, month, dayOfMonth] = DATE.exec(text) ?? [];
  const day = dayOf(Number(year), Number(month) - 1, Number(dayOfMonth));
  if (year && civilDate(day).monthOfYear === Number(month) - 1) return day;
  throw faultyInvoice(`Fakturans ${name} ${quote(text)} är inget datum mellan år 2000 och 2099`);
}
