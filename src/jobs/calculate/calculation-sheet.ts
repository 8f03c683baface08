import { CATALOGUE } from "../../catalogue";
import { titleOf } from "../../engine/tariff/price-list";
import { FJV } from "../../functions";
import { calculateCapacity } from "../../functions/capacity/calculation";
import { readPriceList, readPriceLists } from "../../functions/shared/price-list";
import type { Range } from "../../input/values/cell";
import { historyArguments, type HistoryInputs } from "../capacity/history-inputs";
import { bodyOf, cellArea, columnOf, rowOf } from "../sheets/address";
import { builtIn, expression, fjv, type Term } from "../sheets/formula";
import type { LiveSheet } from "../sheets/live-sheet";
import { MONEY, NOT_CALCULATED, PROSE, QUANTITY, TEXT, UNIT_PRICE, WHOLE } from "../sheets/looks";
import type { Area } from "../sheets/plan";
import { placeSettings } from "../sheets/settings";
import type { SheetSpec } from "../sheets/sheet-spec";
import { listArgument, type ListSource, type TableSource } from "../sheets/sources";
import { putFigures } from "../sheets/workings";
import { figureSlips, InputSlips, tooMuchUse, energySlips, vatSlips, yearSlips } from "./input-slips";
import { isHistory, isTable, yearArguments, type YearInputs } from "./year-inputs";

const SPARE_ROWS = 8;
const STATEMENT_LOOKS = [TEXT, QUANTITY, TEXT, UNIT_PRICE, MONEY, PROSE];
const AMOUNT = 4;
const ANSWER = cellArea(3, 1);
const CHART_ROWS = 10;
/** The lines that another list or level may add to the chart. */
const SPARE_BARS = 2;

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
    builtIn("IFERROR", fjv("DISTRIBUTIONSTAL", ...terms), NOT_CALCULATED),
    value.toNumber(),
    QUANTITY,
  );
}

function addDerivation(
  sheet: LiveSheet,
  list: ListSource,
  inputs: HistoryInputs,
  terms: Term[],
  slips: InputSlips,
): void {
  const steps = FJV.HARLEDNING(listArgument(list), ...historyArguments(inputs));
  sheet.heading("Härledning av distributionstalet");
  const table = sheet.spill(
    slips.unlessNamed(fjv("HARLEDNING", ...terms)),
    steps,
    [TEXT, QUANTITY],
    SPARE_ROWS,
  );
  sheet.highlightRows(table, 0, ["Distributionstal"], { bold: true });
}

/** The answer stands first but is made of the inputs below it, so its row is kept free and filled in after them. */
function answerFirst(
  sheet: LiveSheet,
  placeInputs: () => Term[],
  placeAnswer: (terms: Term[]) => void,
): Term[] {
  const answerRow = ANSWER.row;
  sheet.moveTo(answerRow + 1, 0);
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
  columnWidths: [270, 130, 70, 750],
  layOut(sheet) {
    sheet.title("Distributionstal");
    const slips = new InputSlips(sheet, ANSWER);
    const terms = answerFirst(
      sheet,
      () => [listInput(sheet, list), ...historyTerms(sheet, inputs, slips)],
      (placed) => addCapacity(sheet, list, inputs, placed),
    );
    slips.pointToReason();
    addDerivation(sheet, list, inputs, terms, slips);
  },
});

/** The specification's lines above Summa, copied to the right of the page, since a chart needs adjacent columns. */
function addChart(sheet: LiveSheet, table: Area, [, ...lines]: Range): void {
  const { row } = sheet;
  const [posts, amounts] = [columnOf(bodyOf(table), 0), columnOf(bodyOf(table), AMOUNT)];
  const count = lines.findIndex(([post]) => post === "Summa");
  const rows = Array.from({ length: count + (sheet.isLive ? SPARE_BARS : 0) }, (_, at) =>
    [posts, amounts].map(
      (cells, side) =>
        [
          expression`IFERROR(IF(MATCH("Summa",${posts},0)>${at + 1},${rowOf(cells, at)},""),"")`,
          at < count ? (lines[at]?.[side * AMOUNT] ?? "") : "",
        ] as const,
    ),
  );
  sheet.moveTo(ANSWER.row, STATEMENT_LOOKS.length + 1);
  const data = putFigures(
    sheet,
    [
      ["Diagrammets poster", TEXT],
      ["Kronor", WHOLE],
    ],
    rows,
  );
  const position = { row: ANSWER.row - 1, column: AMOUNT + 1, rows: CHART_ROWS, columns: 1 };
  sheet.charts.push({ title: "Kostnadens delar (kr)", data, position });
  sheet.moveTo(row, 0);
}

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
    const cost = builtIn("IFERROR", fjv("ARSKOSTNAD", ...placed), NOT_CALCULATED);
    sheet.result("Årskostnad (kr)", cost, FJV.ARSKOSTNAD(...args), WHOLE);
  });
  slips.pointToReason();
  sheet.row = Math.max(sheet.row, ANSWER.row + CHART_ROWS - 2);
  sheet.heading("Specifikation");
  const lines = FJV.SPECIFIKATION(...args);
  const call = slips.unlessNamed(fjv("SPECIFIKATION", ...terms));
  // Where the distributionstal has failed, the derivation holds the reason.
  const statement = isHistory(capacity) ? expression`IF(${terms[2]}=${NOT_CALCULATED},"",${call})` : call;
  const table = sheet.spill(statement, lines, STATEMENT_LOOKS, SPARE_ROWS);
  sheet.highlightRows(table, 0, ["Summa"], { bold: true });
  addChart(sheet, table, lines);
  if (isHistory(capacity)) addDerivation(sheet, list, capacity, derivation, slips);
}

export const calculationSheet = (inputs: YearInputs, name = "Kalkyl"): SheetSpec => ({
  name,
  columnWidths: [270, 130, 70, 140, 140, 600, 24],
  pageColumns: STATEMENT_LOOKS.length,
  layOut: (sheet) => layOutYear(sheet, inputs),
});
