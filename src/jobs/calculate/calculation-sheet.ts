import { CATALOGUE } from "../../catalogue";
import { titleOf } from "../../engine/tariff/price-list";
import { FJV } from "../../functions";
import { calculateCapacity } from "../../functions/capacity/calculation";
import { readPriceList, readPriceLists } from "../../functions/shared/price-list";
import type { Range } from "../../input/values/cell";
import { historyArguments, type HistoryInputs } from "../capacity/history-inputs";
import { bodyOf, cellArea, columnOf, rowOf } from "../sheets/address";
import { expression, fjv, type Term } from "../sheets/formula";
import { inWords, withoutErrors } from "../sheets/in-words";
import type { LiveSheet } from "../sheets/live-sheet";
import { MONEY, PROSE, QUANTITY, TEXT, UNIT_PRICE, WHOLE } from "../sheets/looks";
import type { Area, Look } from "../sheets/plan";
import { placeSettings } from "../sheets/settings";
import type { SheetSpec } from "../sheets/sheet-spec";
import { listArgument, type ListSource, type TableSource } from "../sheets/sources";
import { chartOfRows } from "./row-chart";
import { figureSlips, InputSlips, tooMuchUse, energySlips, vatSlips, yearSlips } from "./input-slips";
import { isHistory, isTable, yearArguments, type YearInputs } from "./year-inputs";

const SPARE_ROWS = 8;
const STATEMENT_LOOKS = [TEXT, QUANTITY, TEXT, UNIT_PRICE, MONEY, PROSE];
const AMOUNT = 4;
const ANSWER = cellArea(3, 1);
const CHART_ROWS = 10;
const STEP_LOOKS = [TEXT, QUANTITY, TEXT, PROSE];

function listInput(sheet: LiveSheet, list: ListSource): Term {
  const { id, name = "" } = readPriceList(listArgument(list));
  const names = CATALOGUE.map((each) => each.name);
  if (typeof list === "string") return sheet.choice("Prislista", list === id ? name : list, names);
  sheet.pair("Prislista", name || list.origin, TEXT);
  return sheet.refer("Prislista", list);
}

function versionsInput(sheet: LiveSheet, versions: string | TableSource): Term {
  const names = readPriceLists(listArgument(versions)).map(titleOf);
  sheet.pair("Prislistor som året väljer bland", names.join("; "), TEXT);
  return sheet.referToLists(versions);
}

function historyTerms(
  sheet: LiveSheet,
  { history, category, year, weather, options }: HistoryInputs,
  slips: InputSlips,
): Term[] {
  const table = sheet.refer("Historik", history);
  const kind = sheet.inputIfGiven("Kategori", category);
  const billed = sheet.inputIfGiven(typeof year === "number" ? "Debiteringsår" : "Debiteringsmånad", year);
  if (billed && typeof year === "number") slips.watch(billed, yearSlips(billed));
  return [table, kind, billed, sheet.refer("Väder", weather), options || null];
}

function addCapacity(sheet: LiveSheet, list: ListSource, inputs: HistoryInputs, terms: Term[]): Area {
  const { rule, value } = calculateCapacity(listArgument(list), ...historyArguments(inputs)).derivation;
  return sheet.result(
    `Distributionstal (${rule.unit})`,
    withoutErrors(fjv("DISTRIBUTIONSTAL", ...terms)),
    value.toNumber(),
    QUANTITY,
  );
}

function addDerivation(
  sheet: LiveSheet,
  list: ListSource,
  inputs: HistoryInputs,
  terms: Term[],
  looks: readonly Look[],
): [Area, Range] {
  const steps = FJV.HARLEDNING(listArgument(list), ...historyArguments(inputs));
  sheet.heading("Härledning av distributionstalet");
  const table = sheet.spill(...inWords(fjv("HARLEDNING", ...terms), steps), looks, SPARE_ROWS);
  sheet.highlightRows(table, 0, ["Distributionstal"], { bold: true });
  return [table, steps];
}

/** The answer stands first but is made of the inputs below it, so its row is kept free and filled in after them. */
function answerFirst(
  sheet: LiveSheet,
  placeInputs: () => Term[],
  placeAnswer: (terms: Term[]) => void,
  rowsBetween = 0,
): Term[] {
  const answerRow = ANSWER.row;
  sheet.moveTo(answerRow + 1 + rowsBetween, 0);
  sheet.heading("Indata");
  const terms = placeInputs();
  const { row } = sheet;
  sheet.moveTo(answerRow, 0);
  placeAnswer(terms);
  sheet.moveTo(row, 0);
  return terms;
}

export const derivationSheet = (list: ListSource, inputs: HistoryInputs): SheetSpec => ({
  name: "Distributionstal",
  columnWidths: [300, 130, 70, 560, 24],
  pageColumns: STEP_LOOKS.length,
  layOut(sheet) {
    sheet.title("Distributionstal");
    const slips = new InputSlips(sheet, ANSWER);
    const terms = answerFirst(
      sheet,
      () => [listInput(sheet, list), ...historyTerms(sheet, inputs, slips)],
      (placed) => addCapacity(sheet, list, inputs, placed),
      CHART_ROWS,
    );
    slips.pointToReason();
    const [table, steps] = addDerivation(sheet, list, inputs, terms, STEP_LOOKS);
    const { unit } = readPriceList(listArgument(list)).capacityRule;
    chartOfRows(sheet, table, steps, {
      title: "Från mätvärden till distributionstal",
      amount: [1, unit],
      test: expression`${columnOf(bodyOf(table), 2)}=${unit}`,
      isShown: ([, , own]) => own === unit,
      position: { row: ANSWER.row + 1, column: 0, rows: CHART_ROWS, columns: STEP_LOOKS.length },
    });
  },
});

function layOutYear(sheet: LiveSheet, inputs: YearInputs): void {
  const { list, versions, use, capacity, flow, basis } = inputs;
  const args = yearArguments(inputs);
  const slips = new InputSlips(sheet, ANSWER);
  let derivation: Term[] = [];
  const placeInputs = (): Term[] => {
    const listCell = versions && !isHistory(capacity) ? undefined : listInput(sheet, list);
    const priceLists = versions ? versionsInput(sheet, versions) : listCell;
    const useCell = isTable(use) ? undefined : sheet.input("Årsförbrukning (kWh)", use, WHOLE);
    const useTerm = isTable(use) ? sheet.refer("Förbrukning", use) : useCell;
    if (isHistory(capacity)) derivation = [listCell, ...historyTerms(sheet, capacity, slips)];
    const { unit } = readPriceList(args[0]).capacityRule;
    const given = isHistory(capacity) ? undefined : sheet.inputIfGiven(`Effekt (${unit})`, capacity);
    const billed = isHistory(capacity) ? addCapacity(sheet, list, capacity, derivation) : given;
    const flowCell = sheet.inputIfGiven("Flöde (m³)", flow);
    const vat = sheet.choice("Moms", basis, ["exkl", "inkl"]);
    const kilowatts = unit === "kW" ? billed : undefined;
    if (useCell)
      slips.watch(useCell, energySlips(useCell, kilowatts), kilowatts && [tooMuchUse(useCell, kilowatts)]);
    if (given) slips.watch(given, figureSlips(given, "16"));
    if (flowCell) slips.watch(flowCell, figureSlips(flowCell, "4 000"));
    slips.watch(vat, vatSlips(vat));
    // The year is the first setting, where there is one.
    const year = inputs.settings?.[0]?.key === "år" && cellArea(sheet.row, 1);
    const settings = placeSettings(sheet, inputs);
    if (year) slips.watch(year, yearSlips(year));
    return [priceLists, useTerm, billed, flowCell, vat, settings];
  };
  sheet.title("Årskostnad för fjärrvärme");
  const terms = answerFirst(sheet, placeInputs, (placed) => {
    const cost = withoutErrors(fjv("ARSKOSTNAD", ...placed));
    sheet.result("Årskostnad (kr)", cost, FJV.ARSKOSTNAD(...args), WHOLE);
  });
  slips.pointToReason();
  sheet.row = Math.max(sheet.row, ANSWER.row + CHART_ROWS - 2);
  sheet.heading("Specifikation");
  const lines = FJV.SPECIFIKATION(...args);
  const statement = fjv("SPECIFIKATION", ...terms);
  const table = sheet.spill(...inWords(statement, lines), STATEMENT_LOOKS, SPARE_ROWS);
  sheet.highlightRows(table, 0, ["Summa"], { bold: true });
  const posts = columnOf(bodyOf(table), 0);
  chartOfRows(sheet, table, lines, {
    title: "Kostnadens delar (kr)",
    amount: [AMOUNT, "Kronor"],
    test: expression`ROW(${posts})-ROW(${rowOf(posts, 0)})+1<MATCH("Summa",${posts},0)`,
    isShown: (_, at) => at + 1 < lines.findIndex(([post]) => post === "Summa"),
    position: { row: ANSWER.row - 1, column: AMOUNT + 1, rows: CHART_ROWS, columns: 1 },
  });
  // Its explanations stand in a narrow column here, and run on through the empty ones beside it.
  if (isHistory(capacity)) addDerivation(sheet, list, capacity, derivation, STEP_LOOKS.with(-1, TEXT));
}

export const calculationSheet = (inputs: YearInputs, name = "Kalkyl"): SheetSpec => ({
  name,
  columnWidths: [270, 130, 70, 140, 140, 600, 24],
  pageColumns: STATEMENT_LOOKS.length,
  layOut: (sheet) => layOutYear(sheet, inputs),
});
