import { CATALOGUE } from "../../catalogue";
import { titleOf } from "../../engine/tariff/price-list";
import { vatLabel } from "../../engine/vat";
import { FJV } from "../../functions";
import { calculateCapacity } from "../../functions/capacity/calculation";
import { readPriceList, readPriceLists } from "../../functions/shared/price-list";
import { isHistory, isTable, yearArguments, type YearInputs } from "./year-inputs";
import { historyArguments, type HistoryInputs } from "../capacity/history-inputs";
import { SheetBuilder } from "../sheets/builder";
import { fjv, type Term } from "../sheets/formula";
import { MONEY, PROSE, QUANTITY, TEXT, UNIT_PRICE, WHOLE } from "../sheets/looks";
import type { SheetPlan } from "../sheets/plan";
import { placeSettings } from "../sheets/settings";
import { placeLists, placeTable } from "../sheets/place-table";
import { listArgument, type ListSource, type TableSource } from "../sheets/sources";

const WIDTHS = [270, 130, 70, 140, 140, 470, 24, 90, 90, 90, 110, 24, 90, 90, 90];
const SIDE_COLUMN = 7;
const SPARE_ROWS = 8;
const STATEMENT_LOOKS = [TEXT, QUANTITY, TEXT, UNIT_PRICE, MONEY, PROSE];

type Placer = (sheet: SheetBuilder, source: TableSource) => Term;

/** Tables stand side by side to the right of the calculation, and each is written once. */
function sideTables(sheet: SheetBuilder): (heading: string, source: TableSource, place?: Placer) => Term {
  const placed = new Map<TableSource, Term>();
  let next = SIDE_COLUMN;
  return (heading, source, place) => {
    const { row } = sheet;
    sheet.moveTo(2, next);
    const term = placed.get(source) ?? (place ? place(sheet, source) : placeTable(sheet, heading, source));
    if (sheet.row > 2) next += (source.rows[0]?.length ?? 0) + 1;
    placed.set(source, term);
    sheet.moveTo(row, 0);
    return term;
  };
}

function listInput(sheet: SheetBuilder, list: ListSource): Term {
  const { id, name = "" } = readPriceList(listArgument(list));
  if (typeof list === "string")
    return sheet.choice(
      "Prislista",
      list === id ? name : list,
      CATALOGUE.map((each) => each.name),
    );
  sheet.pair("Prislista", name || list.origin, TEXT);
  return list.place;
}

function historyTerms(
  sheet: SheetBuilder,
  inputs: HistoryInputs,
  side: ReturnType<typeof sideTables>,
): Term[] {
  const { history, category, year, weather, options } = inputs;
  return [
    side("Historik", history),
    category === null ? null : sheet.input("Kategori", category),
    year === null ? null : sheet.input(typeof year === "number" ? "Debiteringsår" : "Debiteringsmånad", year),
    isTable(weather) ? side("Väder", weather) : weather && sheet.input("Graddagar", weather),
    options ? sheet.input("Val för distributionstalet", options, TEXT) : null,
  ];
}

function addCapacity(sheet: SheetBuilder, list: ListSource, inputs: HistoryInputs, terms: Term[]): Term {
  const { rule, value } = calculateCapacity(listArgument(list), ...historyArguments(inputs)).derivation;
  return sheet.result(
    `Distributionstal (${rule.unit})`,
    fjv("DISTRIBUTIONSTAL", ...terms),
    value.toNumber(),
    QUANTITY,
  );
}

function addDerivation(sheet: SheetBuilder, list: ListSource, inputs: HistoryInputs, terms: Term[]): void {
  const steps = FJV.HARLEDNING(listArgument(list), ...historyArguments(inputs));
  sheet.heading("Härledning av distributionstalet");
  const table = sheet.spill(fjv("HARLEDNING", ...terms), steps, [TEXT, QUANTITY], SPARE_ROWS);
  sheet.highlightRows(table, 0, ["Distributionstal"], { bold: true });
}

export function derivationSheet(list: ListSource, inputs: HistoryInputs): SheetPlan {
  const sheet = new SheetBuilder("Distributionstal", [270, 130, 70, 750, 10, 10, ...WIDTHS.slice(6)]);
  sheet.title("Distributionstal");
  sheet.heading("Indata");
  const terms = [listInput(sheet, list), ...historyTerms(sheet, inputs, sideTables(sheet))];
  addCapacity(sheet, list, inputs, terms);
  addDerivation(sheet, list, inputs, terms);
  return sheet.plan();
}

/** A year's versions stand to the right, like the other tables, unless they are in the workbook. */
function versionsInput(
  sheet: SheetBuilder,
  versions: string | TableSource,
  side: ReturnType<typeof sideTables>,
): Term {
  const names = readPriceLists(listArgument(versions)).map(titleOf);
  sheet.pair("Prislistor som året väljer bland", names.join("; "), TEXT);
  return typeof versions === "string" ? versions : side("Prislistor", versions, placeLists);
}

export function calculationSheet(inputs: YearInputs, isLive = true, name = "Kalkyl"): SheetPlan {
  const { list, versions, use, capacity, flow, basis } = inputs;
  const args = yearArguments(inputs);
  const sheet = new SheetBuilder(name, WIDTHS, isLive);
  const side = sideTables(sheet);
  sheet.title("Årskostnad för fjärrvärme");
  sheet.heading("Indata");
  const listCell = versions && !isHistory(capacity) ? undefined : listInput(sheet, list);
  const priceLists = versions ? versionsInput(sheet, versions, side) : listCell;
  const useTerm = isTable(use) ? side("Förbrukning", use) : sheet.input("Årsförbrukning (kWh)", use, WHOLE);
  const derivation = isHistory(capacity) ? [listCell, ...historyTerms(sheet, capacity, side)] : [];
  const { unit } = readPriceList(args[0]).capacityRule;
  const terms = [
    priceLists,
    useTerm,
    isHistory(capacity)
      ? addCapacity(sheet, list, capacity, derivation)
      : sheet.inputIfGiven(`Effekt (${unit})`, capacity),
    sheet.inputIfGiven("Flöde (m³)", flow),
    sheet.choice("Moms", basis, ["exkl", "inkl"]),
    placeSettings(sheet, inputs),
  ];

  sheet.heading("Resultat");
  const label = isLive ? "Årskostnad (kr)" : `Årskostnad (kr ${vatLabel(basis)})`;
  sheet.result(label, fjv("ARSKOSTNAD", ...terms), FJV.ARSKOSTNAD(...args), MONEY);
  sheet.heading("Specifikation");
  const table = sheet.spill(
    fjv("SPECIFIKATION", ...terms),
    FJV.SPECIFIKATION(...args),
    STATEMENT_LOOKS,
    SPARE_ROWS,
  );
  sheet.highlightRows(table, 0, ["Summa"], { bold: true });
  if (isHistory(capacity)) addDerivation(sheet, list, capacity, derivation);
  return sheet.plan();
}
