import { CATALOGUE } from "../../catalogue";
import { titleOf } from "../../engine/tariff/price-list";
import { FJV } from "../../functions";
import { calculateCapacity } from "../../functions/capacity/calculation";
import { readPriceList, readPriceLists } from "../../functions/shared/price-list";
import { historyArguments, type HistoryInputs } from "../capacity/history-inputs";
import { fjv, type Term } from "../sheets/formula";
import type { LiveSheet } from "../sheets/live-sheet";
import { MONEY, PROSE, QUANTITY, TEXT, UNIT_PRICE, WHOLE } from "../sheets/looks";
import { placeSettings } from "../sheets/settings";
import type { SheetSpec } from "../sheets/sheet-spec";
import { listArgument, type ListSource, type TableSource } from "../sheets/sources";
import { isHistory, isTable, yearArguments, type YearInputs } from "./year-inputs";

const SPARE_ROWS = 8;
const STATEMENT_LOOKS = [TEXT, QUANTITY, TEXT, UNIT_PRICE, MONEY, PROSE];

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
): Term[] {
  return [
    sheet.refer("Historik", history),
    category === null ? null : sheet.input("Kategori", category),
    year === null ? null : sheet.input(typeof year === "number" ? "Debiteringsår" : "Debiteringsmånad", year),
    sheet.refer("Väder", weather),
    options || null,
  ];
}

function addCapacity(sheet: LiveSheet, list: ListSource, inputs: HistoryInputs, terms: Term[]): Term {
  const { rule, value } = calculateCapacity(listArgument(list), ...historyArguments(inputs)).derivation;
  return sheet.result(
    `Distributionstal (${rule.unit})`,
    fjv("DISTRIBUTIONSTAL", ...terms),
    value.toNumber(),
    QUANTITY,
  );
}

function addDerivation(sheet: LiveSheet, list: ListSource, inputs: HistoryInputs, terms: Term[]): void {
  const steps = FJV.HARLEDNING(listArgument(list), ...historyArguments(inputs));
  sheet.heading("Härledning av distributionstalet");
  const table = sheet.spill(fjv("HARLEDNING", ...terms), steps, [TEXT, QUANTITY], SPARE_ROWS);
  sheet.highlightRows(table, 0, ["Distributionstal"], { bold: true });
}

/** The answer stands first but is made of the inputs below it, so its row is kept free and filled in after them. */
function answerFirst(
  sheet: LiveSheet,
  placeInputs: () => Term[],
  placeAnswer: (terms: Term[]) => void,
): Term[] {
  const answerRow = sheet.row + 1;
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
    const terms = answerFirst(
      sheet,
      () => [listInput(sheet, list), ...historyTerms(sheet, inputs)],
      (placed) => addCapacity(sheet, list, inputs, placed),
    );
    addDerivation(sheet, list, inputs, terms);
  },
});

function layOutYear(sheet: LiveSheet, inputs: YearInputs): void {
  const { list, versions, use, capacity, flow, basis } = inputs;
  const args = yearArguments(inputs);
  let derivation: Term[] = [];
  const placeInputs = (): Term[] => {
    const listCell = versions && !isHistory(capacity) ? undefined : listInput(sheet, list);
    const priceLists = versions ? versionsInput(sheet, versions) : listCell;
    const useTerm = isTable(use)
      ? sheet.refer("Förbrukning", use)
      : sheet.input("Årsförbrukning (kWh)", use, WHOLE);
    if (isHistory(capacity)) derivation = [listCell, ...historyTerms(sheet, capacity)];
    return [
      priceLists,
      useTerm,
      isHistory(capacity)
        ? addCapacity(sheet, list, capacity, derivation)
        : sheet.inputIfGiven(`Effekt (${readPriceList(args[0]).capacityRule.unit})`, capacity),
      sheet.inputIfGiven("Flöde (m³)", flow),
      sheet.choice("Moms", basis, ["exkl", "inkl"]),
      placeSettings(sheet, inputs),
    ];
  };
  sheet.title("Årskostnad för fjärrvärme");
  const terms = answerFirst(sheet, placeInputs, (placed) =>
    sheet.result("Årskostnad (kr)", fjv("ARSKOSTNAD", ...placed), FJV.ARSKOSTNAD(...args), MONEY),
  );
  sheet.heading("Specifikation");
  const table = sheet.spill(
    fjv("SPECIFIKATION", ...terms),
    FJV.SPECIFIKATION(...args),
    STATEMENT_LOOKS,
    SPARE_ROWS,
  );
  sheet.highlightRows(table, 0, ["Summa"], { bold: true });
  if (isHistory(capacity)) addDerivation(sheet, list, capacity, derivation);
}

export const calculationSheet = (inputs: YearInputs, name = "Kalkyl"): SheetSpec => ({
  name,
  columnWidths: [270, 130, 70, 140, 140, 470],
  layOut: (sheet) => layOutYear(sheet, inputs),
});
