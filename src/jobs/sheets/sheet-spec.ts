import { cellArea } from "./address";
import { builtIn, expression, formulaOf, type Term } from "./formula";
import { differsFrom, LiveSheet, TooLargeForFormulas, type Check, type Surroundings } from "./live-sheet";
import { BAD } from "./looks";
import type { SheetPlan, Stamp } from "./plan";
import type { TableSource } from "./sources";

/** What a job's sheet shows. Whether it is live, and where copied tables go, is decided here and not by the job. */
export interface SheetSpec {
  readonly name: string;
  /** In pixels, from column A. A column grows to fit its cells. */
  readonly columnWidths: readonly number[];
  /** For a document, such as a letter, that must never change. */
  readonly isValuesOnly?: boolean;
  /** The price lists that a document quotes. It says so when one that is in the workbook changes. */
  readonly quotes?: readonly TableSource[];
  /** The columns to print, where a live sheet has workings to their right. */
  readonly pageColumns?: number;
  /** Begins with `sheet.title`. It may be called more than once. */
  readonly layOut: (sheet: LiveSheet) => void;
}

export interface SheetChoices {
  readonly asValues?: boolean;
  readonly listStamp?: Stamp;
}

export interface BuiltSheet extends SheetPlan {
  /** It holds values although formulas were wanted. */
  readonly isTooLarge: boolean;
}

export const TOO_LARGE =
  "Tabellerna är för stora för en formel, så bladet innehåller bara värden och följer inte senare ändringar.";
const OUT_OF_DATE = "Bladet är inaktuellt";
const STATUS_CELL = cellArea(1, 0);
const GAP_WIDTH = 24;
/** In pixels. A wider page would be shrunk to under 60 % on upright A4. */
const WIDEST_PORTRAIT = 1100;

const outOfDate = (because: string): string => `${OUT_OF_DATE}: ${because}. Infoga det på nytt från panelen.`;

function statusFormula(checks: readonly Check[], otherwise: string): Term {
  const tests = checks.reduceRight<Term>(
    (rest, { when, because }) => builtIn("IF", when, outOfDate(because), rest),
    otherwise,
  );
  return builtIn("IFERROR", tests, outOfDate("en tabell som det läser har tagits bort"));
}

function layOut(spec: SheetSpec, surroundings: Surroundings): LiveSheet {
  const sheet = new LiveSheet(spec.name, spec.columnWidths, surroundings);
  spec.layOut(sheet);
  return sheet;
}

/** The first layout only finds out where the side tables can begin. */
function layOutLive(spec: SheetSpec, listStamp: Stamp | undefined): LiveSheet {
  const trial = layOut(spec, { isLive: true, sideColumn: 0, listStamp });
  return trial.sideTables.length === 0
    ? trial
    : layOut(spec, { isLive: true, sideColumn: trial.width + 1, listStamp });
}

function finish(sheet: LiveSheet, { pageColumns }: SheetSpec): SheetPlan {
  const printColumns = pageColumns ?? sheet.width;
  if (sheet.sideTables.length > 0) sheet.setWidth(sheet.width, GAP_WIDTH);
  for (const write of sheet.sideTables) write();
  if (sheet.checks.length > 0) {
    sheet.rewriteRemark(STATUS_CELL, (text) => formulaOf(statusFormula(sheet.checks, text)));
    const when = expression`${builtIn("LEFT", STATUS_CELL, OUT_OF_DATE.length)}=${OUT_OF_DATE}`;
    sheet.highlights.push({
      area: { ...STATUS_CELL, columns: printColumns },
      when,
      look: { ...BAD, bold: true },
    });
  }
  const plan = sheet.plan();
  const pageWidth = (plan.columnWidths ?? []).slice(0, printColumns).reduce((sum, pixels) => sum + pixels, 0);
  return { ...plan, printColumns, landscape: pageWidth > WIDEST_PORTRAIT, stamps: sheet.stamps };
}

export function buildSheet(spec: SheetSpec, { asValues, listStamp }: SheetChoices = {}): BuiltSheet {
  const asPlainValues = (): LiveSheet => {
    const sheet = layOut(spec, { isLive: false, sideColumn: 0 });
    for (const { place, rows } of spec.quotes ?? [])
      if (place) sheet.checks.push({ when: differsFrom(place, rows), because: "prislistan har ändrats" });
    return sheet;
  };
  if (asValues || spec.isValuesOnly) return { ...finish(asPlainValues(), spec), isTooLarge: false };
  try {
    return { ...finish(layOutLive(spec, listStamp), spec), isTooLarge: false };
  } catch (error) {
    if (!(error instanceof TooLargeForFormulas)) throw error;
    const sheet = asPlainValues();
    sheet.rewriteRemark(STATUS_CELL, () => TOO_LARGE);
    return { ...finish(sheet, spec), isTooLarge: true };
  }
}
