import type { Range } from "../../input/values/cell";
import { DECLARATIONS } from "../../functions";
import type { Workbook } from "../workbook";
import { cellArea } from "../sheets/address";
import { bodyOf, columnOf, SheetBuilder } from "../sheets/builder";
import { builtIn, expression, fjv, formulaOf, type Term } from "../sheets/formula";
import { BAD, DOUBTFUL, GOOD, RIGHT, TEXT } from "../sheets/looks";
import type { Area, PlanCell, SheetPlan } from "../sheets/plan";

export const PASSED = "Godkänd";
const FAILED = "Underkänd";
export const NEEDS_EXCEL = "Kräver Excel";

interface Check {
  readonly name: string;
  readonly formula: Term;
  readonly expected: string | number;
  /** What a failure means. */
  readonly advice?: string;
  readonly needsExcel?: true;
}

/** Puts test data beside the checks and returns where it is. */
type Put = (rows: Range) => Area;

const DATA_COLUMN = 6;
const MANY_CUSTOMERS = 4000;

function functionChecks(put: Put): Check[] {
  return DECLARATIONS.flatMap(({ name, examples }) =>
    examples.map(({ about, args, at, gives }) => {
      const call = builtIn(
        `FJV.${name}`,
        ...args.map((argument) => (Array.isArray(argument) ? put(argument) : argument)),
      );
      return {
        name: `${name}: ${about}`,
        formula: at ? builtIn("INDEX", call, ...at) : call,
        expected: gives,
      };
    }),
  );
}

function platformChecks(put: Put, isExcel: boolean): Check[] {
  const [list, use, capacity, empty] = ["broby", 80_000, 16, null].map((cell) => put([[cell]]));
  const texts = put([["=1+1"], ["2026-01"], ["735999100000000017"]]);
  const customers = Array.from({ length: isExcel ? MANY_CUSTOMERS : 0 }, (_, index) => [
    index + 1,
    80_000,
    16,
  ]);
  const isRefused = (call: Term): Term => builtIn("IF", builtIn("ISERROR", call), "fel", "tal");
  return [
    {
      name: "Ett enskilt värde ger samma svar direkt i formeln som från en cell",
      formula: expression`${fjv("ARSKOSTNAD", list, use, capacity)}+${fjv("ARSKOSTNAD", "broby", 80_000, 16)}`,
      expected: 2 * 90_840,
      advice: "Excel lämnar enskilda värden i en oväntad form. Meddela den som förvaltar FJV.",
      needsExcel: true,
    },
    {
      name: "Arbetsboken räknar datum från 1900, inte 1904",
      formula: builtIn("INDEX", fjv("FRISTER", builtIn("DATE", 2025, 10, 24)), 2, 2),
      expected: 45975,
      advice:
        "Datum i celler läses fyra år fel. Stäng av 1904-datumsystemet i Excels inställningar, eller skriv datum som text.",
    },
    {
      name: "Ett argument kan ha fler än 10 000 celler",
      formula: builtIn(
        "INDEX",
        fjv("UTFALL", put([["Kund", "Årsförbrukning", "Effekt"], ...customers]), 0, "broby"),
        6,
        2,
      ),
      expected: MANY_CUSTOMERS * 90_840,
      advice: "Stora tabeller går inte i en formel här. Räkna dem i panelen och infoga bara värden.",
      needsExcel: true,
    },
    {
      name: "En tom cell blir ett fel, inte ett belopp",
      formula: isRefused(fjv("ARSKOSTNAD", "broby", 80_000, empty)),
      expected: "fel",
    },
    {
      name: "Ett fall utan pris ger #SAKNAS!",
      formula: builtIn("IF", builtIn("ISNA", fjv("ARSKOSTNAD", "broby", 20_000, 5)), "saknas", "annat"),
      expected: "saknas",
    },
    {
      name: "En funktions tabell kan ges direkt till en annan",
      formula: fjv("ARSKOSTNAD", fjv("JUSTERA", "broby", "energi", "2 öre/kWh"), 80_000, 16),
      expected: 92_440,
    },
    {
      name: "Text som panelen skriver förblir text",
      formula: expression`${cellArea(texts.row, texts.column)}&" "&${cellArea(texts.row + 1, texts.column)}&" "&${cellArea(texts.row + 2, texts.column)}`,
      expected: "=1+1 2026-01 735999100000000017",
    },
  ];
}

function rowOf(
  { name, formula, expected, advice = "", needsExcel }: Check,
  row: number,
  isExcel: boolean,
): PlanCell[] {
  if (needsExcel && !isExcel) return [name, NEEDS_EXCEL, expected, null, "Bara Excel kan svara på detta."];
  const [verdict, wanted, got] = [1, 2, 3].map((column) => cellArea(row, column));
  const isRight =
    typeof expected === "number" ? expression`ABS(${got}-${wanted})<0.000001` : expression`${got}=${wanted}`;
  return [
    name,
    expression`IF(IFERROR(${isRight},FALSE),${PASSED},${FAILED})`,
    expected,
    formulaOf(formula),
    advice ? expression`IF(${verdict}=${FAILED},${advice},"")` : null,
  ];
}

/** Runs every function against known answers, and probes what only a real Excel can tell. */
export function selfTestSheet(host: Workbook["host"]): { plan: SheetPlan; verdicts: Area } {
  const sheet = new SheetBuilder("Självtest", [480, 100, 260, 260, 420, 24]);
  const isExcel = host === "excel";
  sheet.moveTo(2, DATA_COLUMN);
  sheet.heading("Testdata");
  const put: Put = (rows) => {
    sheet.row++;
    return sheet.put(rows);
  };
  const checks = [...functionChecks(put), ...platformChecks(put, isExcel)];

  sheet.moveTo(0, 0);
  sheet.title(
    "Självtest av FJV",
    "Varje funktion körs mot ett känt svar. Sist prövas hur arbetsboken själv beter sig.",
  );
  sheet.row++;
  const rows = checks.map((check, index) => rowOf(check, sheet.row + 1 + index, isExcel));
  const table = sheet.table(
    [["Kontroll", "Resultat", "Väntat", "Svar", "Kommentar"], ...rows],
    [TEXT, TEXT, RIGHT, RIGHT],
  );
  const verdicts = { ...table, columns: 2 };
  sheet.highlightRows(verdicts, 1, [PASSED], GOOD);
  sheet.highlightRows(verdicts, 1, [FAILED], BAD);
  sheet.highlightRows(verdicts, 1, [NEEDS_EXCEL], DOUBTFUL);
  return { plan: sheet.plan(), verdicts: columnOf(bodyOf(table), 1) };
}
