// Joins a page to the stand-in workbook, and calls custom functions in it as Excel does.
import { readFileSync } from "node:fs";
import path from "node:path";
import type { Page } from "playwright-core";
import type { Value } from "../driver";
import { DIST } from "../paths";
import type { Book } from "./book";
import { EVENT, installBridge } from "./bridge";
import { demand } from "./host-object";
import { requestHandler } from "./requests";

export interface ErrorCell {
  error: string;
  message?: string;
}
/** `null` is a skipped argument, and `[[null]]` an empty cell. */
export type ExcelArgument = Value | null | (Value | ErrorCell | null)[][];
export type ExcelResult = Value | ErrorCell | (Value | ErrorCell)[][];

type Answer = [id: number, isValue: boolean, value: unknown, errorCode?: number];

const ERROR_CODES: Record<number, string> = { 1: "#N/A", 7: "#VALUE!" };
const WORKBOOK_EVENTS = { DataChanged: 10, Activated: 11, Calculated: 16 };
const WORKBOOK_ID = "Workbook";
const [FUNCTION_CATEGORY, INVOCATION, EVENT_CATEGORY] = [1, 1000, 65536];
const [ALLOWS_ERRORS, WAITS_FOR_CELL_EDIT] = [4, 64];

function toWire(argument: ExcelArgument) {
  if (argument === null) return null;
  return (Array.isArray(argument) ? argument : [[argument]]).map((row) =>
    row.map((cell) =>
      typeof cell === "object" && cell ? { type: "CustomFunctionError", code: cell.error } : cell,
    ),
  );
}

function cellFromWire(cell: unknown): Value | ErrorCell {
  if (typeof cell !== "object") return cell as Value;
  const { valueType, code, message } = (cell ?? {}) as Record<string, string>;
  demand(valueType === "CustomFunctionError", `Excel cannot show ${JSON.stringify(cell)}`);
  return { error: code, message: message ?? undefined };
}

function fromWire([, isValue, value, errorCode]: Answer, dimensionality: string): ExcelResult {
  if (!isValue) return { error: ERROR_CODES[errorCode!] ?? `failure ${errorCode}`, message: value as string };
  if (dimensionality === "scalar") return cellFromWire(value);
  const rows = value as unknown[][];
  demand(
    rows.length > 0 && rows.every((row) => row.length === rows[0].length),
    "the result is not a rectangle",
  );
  return rows.map((row) => row.map(cellFromWire));
}

export async function connect(page: Page, book: Book, { dark = false, apiLevel = "1.14" }) {
  const metadata = JSON.parse(readFileSync(path.join(DIST, "functions.json"), "utf8"));
  const waiting: ((answer: Answer) => void)[] = [];
  let markReady: () => void;
  const ready = new Promise<void>((resolve) => (markReady = resolve));
  const respond = requestHandler(book, {
    _SetOsfControlContainerReadyForCustomFunctions: () => markReady(),
    NotifyActionHandlerReady() {},
    SetInvocationArrayResults: (answers: Answer[]) => answers.forEach((answer) => waiting[answer[0]](answer)),
  });

  await page.exposeFunction("standInRequest", async (body: string, flags: number) => {
    while (book.isEditingCell && flags & WAITS_FOR_CELL_EDIT && !page.isClosed())
      await new Promise((resolve) => setTimeout(resolve, 50));
    return respond(body);
  });
  await page.exposeFunction("standInSave", (settings: Book["settings"]) => {
    if (!book.isReadOnly) book.settings = settings;
    return !book.isReadOnly;
  });
  await page.addInitScript(installBridge, {
    apiLevel,
    settings: book.settings,
    background: dark ? 0x262626 : 0xffffff,
  });

  const emit = (event: number, payload: unknown[]) =>
    page.evaluate(`standInEmit(${event}, ${JSON.stringify(payload)})`);
  const message = (category: number, type: number, target: string, content: unknown) =>
    emit(EVENT.message, [[category, type, target, JSON.stringify(content), ""]]);

  async function notify(event: "selectionChanged" | keyof typeof WORKBOOK_EVENTS, sheet = book.active) {
    if (event === "selectionChanged") await emit(EVENT.selectionChanged, []);
    else if (book.events.has(event))
      await message(EVENT_CATEGORY, WORKBOOK_EVENTS[event], WORKBOOK_ID, { worksheetId: sheet.id });
  }

  async function call(name: string, args: ExcelArgument[], address = "Blad1!Z999") {
    const declared = metadata.functions.find(({ id }: { id: string }) => id === name);
    demand(declared, `functions.json has no ${name}`);
    const required = declared.parameters.filter(({ optional }: { optional: boolean }) => !optional);
    demand(
      args.length >= required.length && args.length <= declared.parameters.length,
      "wrong argument count",
    );
    const values = declared.parameters.map((_: unknown, index: number) => toWire(args[index] ?? null));
    const flags = metadata.allowErrorForDataTypeAny ? ALLOWS_ERRORS : 0;
    const answer = new Promise<Answer>((resolve) => waiting.push(resolve));
    const caller = declared.options?.requiresAddress ? address : null;
    await message(FUNCTION_CATEGORY, INVOCATION, "", [waiting.length - 1, name, values, caller, flags]);
    return fromWire(await answer, declared.result.dimensionality);
  }

  return { ready, call, notify };
}
