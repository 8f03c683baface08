import { addressOf } from "../../jobs/sheets/address";
import type { NamedPlace, Place } from "../../jobs/workbook/workbook";
import {
  byName,
  constantFormula,
  constantIn,
  freeDefinedName,
  hasPrefix,
  missingName,
} from "../shared/defined-name";
import { rangeAt } from "./run";
import { BOUNDS, boundsOf } from "./selection";

async function allNames(context: Excel.RequestContext): Promise<Excel.NamedItem[]> {
  const names = context.workbook.names.load("items/name");
  await context.sync();
  return names.items;
}

export async function namedPlaces(context: Excel.RequestContext, prefix: string): Promise<NamedPlace[]> {
  const items = (await allNames(context)).filter(({ name }) => hasPrefix(name, prefix)).sort(byName);
  const ranges = items.map((item) => item.getRangeOrNullObject().load(BOUNDS));
  await context.sync();
  const sheets = ranges.map((range) => (range.isNullObject ? undefined : range.worksheet.load("name")));
  await context.sync();
  return items.map(({ name }, index) => {
    const [range, sheet] = [ranges[index], sheets[index]];
    return range && sheet ? { name, place: { sheet: sheet.name, ...boundsOf(range) } } : { name };
  });
}

export async function addName(sheet: Excel.Worksheet, wantedName: string, place: Place): Promise<string> {
  const taken = (await allNames(sheet.context)).map((item) => item.name);
  const name = freeDefinedName(wantedName, taken);
  sheet.context.workbook.names.add(name, rangeAt(sheet, place));
  return name;
}

async function findName(context: Excel.RequestContext, name: string): Promise<Excel.NamedItem | undefined> {
  const item = context.workbook.names.getItemOrNullObject(name);
  await context.sync();
  return item.isNullObject ? undefined : item;
}

export async function moveName(context: Excel.RequestContext, name: string, place: Place): Promise<void> {
  const item = await findName(context, name);
  if (!item) throw missingName(name);
  item.formula = `=${addressOf(place, "$")}`;
}

export async function removeName(context: Excel.RequestContext, name: string): Promise<void> {
  (await findName(context, name))?.delete();
}

export async function loadConstant(context: Excel.RequestContext, name: string): Promise<string | undefined> {
  const item = (await findName(context, name))?.load("formula");
  await context.sync();
  return item && constantIn(String(item.formula));
}

export async function saveConstant(context: Excel.RequestContext, name: string, text: string): Promise<void> {
  const item = await findName(context, name);
  if (item) item.formula = constantFormula(text);
  else context.workbook.names.add(name, constantFormula(text));
}
