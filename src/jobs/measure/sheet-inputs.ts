import { baseLoadOf } from "../../engine/billing/base-load";
import { ALL_MONTHS, daysInCommonYear } from "../../engine/calendar";
import { cellAt } from "../../input/table/table";
import { isUndated, riseInput } from "../buildings/assumptions";
import { typedCell } from "../shared/typed-cell";
import { bodyOf, cellArea, columnOf, rowOf } from "../sheets/address";
import { builtIn, expression, type Term } from "../sheets/formula";
import type { LiveSheet } from "../sheets/live-sheet";
import { QUANTITY, RIGHT, TEXT, WHOLE } from "../sheets/looks";
import type { Area, Look, PlanCell } from "../sheets/plan";
import { joinOptionTerms, optionTerm } from "../sheets/settings";
import { noteBeside, numberInput, shareInput, withUnit, yearInput } from "../sheets/typed-inputs";
import { putFigures } from "../sheets/figure-table";
import type { Workings } from "../sheets/workings";
import { figuresToChange, MOST_RATE, PARTS, SMALL_INVESTMENT } from "./measure-input";
import { ownOptions, type MeasureResult } from "./measure-run";

/** The sheet's inputs, as parts of formulas. */
export interface MeasureTerms {
  readonly investment: Term;
  readonly rate: Term;
  /** BESPARING's `efter`. */
  readonly change: Term;
  readonly savedEnergy: Term;
  readonly energy: Term;
  /** The `val` that holds before the measure too. It is an error while a month has a slip. */
  readonly common: Term;
  /** The `val` that says what the measure changes, but for the effekt. */
  readonly changes: Term;
  readonly capacityAfter: Term;
}

const SUMMER_DAYS = 92;

/** The month table's place, which follows the heading that `addMonths` writes at `row`. */
export const monthsArea = (row: number, { today }: MeasureResult): Area => ({
  row: row + 2,
  column: 0,
  rows: 13,
  columns: today.months[0]?.length ?? 2,
});

const energyIn = (months: Area): Area => columnOf(bodyOf(months), 1);
const baseIn = (months: Area): Area => columnOf(bodyOf(months), months.columns);
const notesIn = (months: Area): Area => columnOf(bodyOf(months), months.columns + 1);

/** The building as it is today, with a word beside each month that cannot be right. */
export function addMonths(sheet: LiveSheet, result: MeasureResult): void {
  const months = monthsArea(sheet.row, result);
  const [header = [], ...body] = result.today.months as PlanCell[][];
  const use = energyIn(months);
  const base = baseLoadOf(result.calls[0].plan.before.use.months);
  const summer = builtIn("SUM", { ...use, row: use.row + 5, rows: 3 });
  sheet.heading("Fastigheten i dag");
  const lookAt = (at: number): Look => [TEXT, WHOLE][at] ?? QUANTITY;
  putFigures(
    sheet,
    [...header.map((text, at) => [text, lookAt(at)] as const), ["Varmvatten", WHOLE]],
    body.map((cells, month) => [
      ...cells,
      [
        expression`MIN(${rowOf(use, month)},${summer}*${daysInCommonYear(month)}/${SUMMER_DAYS})`,
        base[month]?.toNumber() ?? 0,
      ],
    ]),
  );
  sheet.markAsInput({ ...use, columns: months.columns - 1 });
  for (const month of ALL_MONTHS) {
    const cell = rowOf(use, month);
    const [, was = 0, ...others] = body[month] as number[];
    // A summer without hot water is small too, so only a typed value is doubted.
    const isTyped = expression`ABS(${cell}-${was})>0.001`;
    noteBeside(sheet, cellArea(cell.row, months.columns), [
      { when: expression`NOT(ISNUMBER(${cell}))`, says: "Månadens förbrukning saknas. Skriv ett tal i kWh." },
      { when: expression`${cell}<0`, says: "Förbrukningen kan inte vara under noll." },
      {
        when: expression`AND(${isTyped},${cell}=0,${was}>MAX(${use})/4)`,
        says: "Månaden är 0. Fyll i dess förbrukning.",
      },
      {
        when: expression`AND(${isTyped},${cell}>0,${cell}<MAX(${use},${was})/100)`,
        says: "Det ser ut att vara MWh. Skriv kWh.",
      },
      ...others.flatMap((given, at) =>
        typeof given === "number"
          ? [
              {
                when: expression`NOT(ISNUMBER(${cellArea(cell.row, 2 + at)}))`,
                says: `${header[2 + at] as string} saknas. Skriv ett tal.`,
              },
            ]
          : [],
      ),
    ]);
  }
  sheet.remark(
    ["Varmvatten är den del av månadens kWh som en medeldag i juni–augusti ger.", ...result.today.notes].join(
      " ",
    ),
  );
}

/** The inputs are copied from the building's row so that they can be tried out, and the sheet says when that row changes. */
function watchBuilding(sheet: LiveSheet, { input: { buildings, building } }: MeasureResult): void {
  const { source, nameColumn, layout } = buildings;
  if (!source.place) return;
  const name = cellAt(building.rows[0], nameColumn);
  const isFindable =
    nameColumn &&
    building.rows.length === 1 &&
    buildings.all.filter((each) => each.name === building.name).length === 1;
  if (!isFindable || (typeof name !== "number" && (typeof name !== "string" || /[?*~]/.test(name))))
    return sheet.expectUnchanged(source);
  const table = sheet.refer("Fastigheter", source);
  const row = builtIn(
    "INDEX",
    table,
    builtIn("MATCH", name, builtIn("INDEX", table, 0, nameColumn.index + 1), 0),
    0,
  );
  const { cells } = building.rows[0];
  const checksum = cells.reduce<number>((sum, cell) => sum + (typeof cell === "number" ? cell : 0), 0);
  const texts = cells.flatMap((cell, at) =>
    typeof cell === "string" && cell && layout.log.fieldOf({ index: at })
      ? [expression`INDEX(${row},1,${at + 1})<>${cell}`]
      : [],
  );
  const hasChanged = builtIn("OR", expression`ABS(SUM(${row})-${checksum})>0.00001`, ...texts);
  sheet.outOfDateWhen(builtIn("IFERROR", hasChanged, true), "fastighetens rad i tabellen har ändrats");
}

export function measureTerms(
  sheet: LiveSheet,
  workings: Workings,
  result: MeasureResult,
  months: Area,
): MeasureTerms {
  const { input, today, isDated } = result;
  const { assumptions } = input;
  watchBuilding(sheet, result);
  const part = workings.input("Del", () => {
    const cell = sheet.choice("Åtgärden minskar", input.part, Object.keys(PARTS));
    const isKnown = builtIn("OR", ...Object.keys(PARTS).map((word) => expression`${cell}=${word}`));
    noteBeside(sheet, cell, [
      { when: builtIn("NOT", isKnown), says: "Skriv uppvärmning, varmvatten eller allt." },
    ]);
    return builtIn("IF", isKnown, cell, builtIn("NA"));
  });
  const reduction = workings.input("Minskning", () =>
    builtIn("ABS", shareInput(sheet, "Minskning", input.reduction, { most: 1 })),
  );
  const after = figuresToChange(input.building).map(({ name, label, unit, measure }) => {
    const option = workings.input(label, () => {
      const cell = sheet.input(`${label} efter (${unit})`, typedCell(input.after[name] ?? ""), RIGHT);
      const isUnread = expression`AND(${cell}<>"",NOT(ISNUMBER(${cell})),ISERROR(VALUE(LEFT(${cell},1))))`;
      noteBeside(
        sheet,
        cell,
        [{ when: isUnread, says: "Skriv ett tal, eller töm cellen." }],
        measure ? "Tomt: som i dag." : "Tomt: följer förbrukningen.",
      );
      return expression`IF(${cell}="","",SUBSTITUTE(${cell}&"",".",","))`;
    });
    return [name, expression`IF(${option}="","",${optionTerm(`${name} efter`, option)})`] as const;
  });
  const investment = workings.input("Investering", () =>
    numberInput(sheet, "Investering (kr)", input.investment.toNumber(), WHOLE, {
      least: 0,
      unlikely: SMALL_INVESTMENT,
      says: "Skriv beloppet i kronor, utan enhet och minustecken.",
    }),
  );
  const rate = workings.input("Kalkylränta", () =>
    shareInput(sheet, "Kalkylränta", input.rate, { most: MOST_RATE }),
  );
  const dating = !isDated
    ? []
    : [
        optionTerm(
          "år",
          workings.input("År", () => yearInput(sheet, "Första året", input.year)),
        ),
        optionTerm(
          "prisökning",
          workings.input("Prisökning", () => riseInput(sheet, assumptions.rise)),
        ),
        assumptions.networks.some(isUndated) &&
          optionTerm(
            "prisår",
            workings.input("Prisår", () =>
              yearInput(sheet, "Odaterade priser gäller år", assumptions.priceYear),
            ),
          ),
      ];
  const settings = today.settings.map(({ key, label, value }) =>
    optionTerm(
      key,
      workings.input(label, () => expression`SUBSTITUTE(${sheet.input(label, value)}&"",".",",")`),
    ),
  );
  const guard = workings.cell("Månaderna", expression`IF(SUMPRODUCT(1*(${notesIn(months)}<>""))>0,NA(),"")`);
  const [energy, base] = [builtIn("SUM", energyIn(months)), builtIn("SUM", baseIn(months))];
  return {
    investment,
    rate,
    energy,
    change: withUnit(expression`-100*${reduction}`, "%"),
    savedEnergy: expression`${reduction}*IF(${part}="allt",${energy},IF(${part}="varmvatten",${base},${energy}-${base}))`,
    common: joinOptionTerms(guard, ...dating, ...settings, today.listOption, ownOptions(assumptions.options)),
    changes: joinOptionTerms(
      optionTerm("del", part),
      ...after.flatMap(([name, option]) => (name === "effekt" ? [] : [option])),
    ),
    capacityAfter: after.find(([name]) => name === "effekt")?.[1],
  };
}
