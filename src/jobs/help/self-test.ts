import type { Watch } from "../../input/steps";
import { FjvError } from "../../engine/error";
import { counted } from "../../engine/swedish";
import { cellArea, bodyOf, columnOf, rowOf } from "../sheets/address";
import { SheetBuilder } from "../sheets/builder";
import { lookFor } from "../sheets/fit";
import { expression, fjv, formulaOf } from "../sheets/formula";
import { insertSheet } from "../sheets/insert";
import { BAD, DOUBTFUL, GOOD, HEADING, PROSE, TEXT } from "../sheets/looks";
import type { Area, Look, PlanCell, SheetPlan } from "../sheets/plan";
import type { Workbook } from "../workbook/workbook";
import {
  argumentChecks,
  BROBY_COST,
  functionChecks,
  resultChecks,
  sizeCheck,
  type Bench,
  type Check,
} from "./self-test-checks";

const [PASSED, FAILED, LIMIT, NEEDS_EXCEL] = ["Godkänd", "Underkänd", "Obs", "Kräver Excel"];

const [CALL_COLUMN, DATA_COLUMN] = [6, 26];
const FIRST_ROW = 3;
const ANSWER: Look = { align: "right", wrap: true };

interface SelfTestSheet {
  readonly plan: SheetPlan;
  /** The cells that call a function. */
  readonly calls: Area;
  readonly verdicts: Area;
  /** A use that is no number, and the cost that fails on it. */
  readonly mistake: { readonly input: Area; readonly cost: Area };
  readonly checks: readonly Check[];
}

function checkRow({ name, answer, expected, advice, isLimit }: Check, row: number): PlanCell[] {
  if (answer === undefined) return [name, NEEDS_EXCEL, expected, null, "Bara Excel kan svara på detta."];
  const [verdict, wanted, got] = [1, 2, 3].map((column) => cellArea(row, column));
  const isRight =
    typeof expected === "number" ? expression`ABS(${got}-${wanted})<0.000001` : expression`${got}=${wanted}`;
  return [
    name,
    expression`IF(IFERROR(${isRight},FALSE),${PASSED},${isLimit ? LIMIT : FAILED})`,
    expected,
    formulaOf(answer),
    advice ? expression`IF(${verdict}=${PASSED},"",${advice})` : null,
  ];
}

function selfTestSheet(host: Workbook["host"]): SelfTestSheet {
  const sheet = new SheetBuilder("Självtest", [480, 100, 130, 130, 420, 24]);
  const nextRow: Record<number, number> = { [CALL_COLUMN]: FIRST_ROW, [DATA_COLUMN]: FIRST_ROW };
  function putIn(column: number, rows: Parameters<Bench["put"]>[0], height = rows.length): Area {
    sheet.moveTo(nextRow[column] ?? FIRST_ROW, column);
    nextRow[column] = sheet.row + height + 1;
    return sheet.put(rows);
  }
  sheet.format(putIn(CALL_COLUMN, [["Anrop"]], 0), HEADING);
  sheet.format(putIn(DATA_COLUMN, [["Testdata"]], 0), HEADING);
  const bench: Bench = {
    put: (rows) => putIn(DATA_COLUMN, rows),
    run: (call, rows = 1) => putIn(CALL_COLUMN, [[formulaOf(call)]], rows),
  };
  const checks = [
    ...[functionChecks, argumentChecks, resultChecks].flatMap((listChecks) => listChecks(bench)),
    sizeCheck(bench, host === "excel"),
  ];
  const input = bench.put([["mycket"]]);
  const mistake = { input, cost: bench.run(fjv("ARSKOSTNAD", "broby", input, 16)) };

  sheet.moveTo(0, 0);
  sheet.title(
    "Självtest av FJV",
    "Varje funktion körs mot ett känt svar. Sist prövas hur arbetsboken själv beter sig.",
  );
  sheet.moveTo(FIRST_ROW, 0);
  const table = sheet.table(
    [
      ["Kontroll", "Resultat", "Väntat", "Svar", "Kommentar"],
      ...checks.map((check, index) => checkRow(check, FIRST_ROW + 1 + index)),
    ],
    [PROSE, TEXT, ANSWER, ANSWER, PROSE],
  );
  checks.forEach(({ expected }, index) => {
    const { numberFormat } = lookFor(null, [expected]);
    sheet.format({ ...rowOf(table, index + 1), column: 2, columns: 2 }, { numberFormat });
  });
  const verdicts = { ...table, columns: 2 };
  sheet.highlightRows(verdicts, 1, [PASSED], GOOD);
  sheet.highlightRows(verdicts, 1, [FAILED], BAD);
  sheet.highlightRows(verdicts, 1, [LIMIT, NEEDS_EXCEL], DOUBTFUL);
  const calls = { row: 0, column: CALL_COLUMN, rows: nextRow[CALL_COLUMN] ?? 1, columns: 1 };
  return { plan: sheet.plan(), calls, verdicts: columnOf(bodyOf(table), 1), checks, mistake };
}

/** Runs every function against known answers on a new sheet, and probes what only a real Excel can tell. */
export async function runSelfTest(workbook: Workbook, watch?: Watch): Promise<string> {
  const { plan, calls, verdicts, checks, mistake } = selfTestSheet(workbook.host);
  const sheet = await insertSheet(workbook, plan, watch);
  // A verdict is calculated while its function is still busy, so the wait is on the functions' own cells.
  await workbook.read({ ...calls, sheet });
  const results = (await workbook.read({ ...verdicts, sheet })).flat();

  const asked = checks.filter(({ answer }) => answer !== undefined);
  const missed = checks.filter((check, index) => asked.includes(check) && results[index] !== PASSED);
  const failures = missed.filter(({ isLimit }) => !isLimit).length;
  if (failures > 0)
    throw new FjvError(
      `${failures} av ${asked.length} kontroller är inte godkända. Bladet ”${sheet}” visar vilka.`,
    );
  await workbook.write(sheet, { blocks: [{ ...mistake.input, cells: [[80_000]] }] });
  if ((await workbook.read({ ...mistake.cost, sheet }))[0]?.[0] !== BROBY_COST)
    throw new FjvError(
      "Ett fel står kvar i cellen när orsaken har rättats. Tryck på F2 och Retur i en sådan cell, så räknas den om.",
    );
  const unasked = checks.length - asked.length;
  return [
    `Alla ${asked.length - missed.length} kontroller är godkända.`,
    ...missed.map(({ advice }) => `Obs: ${advice}`),
    ...(unasked > 0 ? [`${counted(unasked, "annan", "andra")} kan bara Excel svara på.`] : []),
  ].join(" ");
}
