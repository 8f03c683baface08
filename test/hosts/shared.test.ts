import { FjvError } from "../../src/engine/error";
import type { Declaration } from "../../src/functions/declaration";
import { cellKey } from "../../src/hosts/excel/cell-key";
import { callFunction } from "../../src/hosts/shared/call";
import { FaultLog } from "../../src/hosts/shared/fault-log";
import { faultReason } from "../../src/hosts/shared/fault-reason";

const errorOf = (formula: string, shown = "#VALUE!") => ({ formula, offset: [0, 0] as const, shown });
const outcomeOf = (run: () => unknown) => callFunction({ run } as Declaration, []);

describe("a function's result for a workbook", () => {
  test("is a rectangle without null, undefined or NaN", () => {
    expect(outcomeOf(() => [[1, null, undefined], [NaN], []])).toEqual([
      [1, "", ""],
      [expect.any(FjvError), "", ""],
      ["", "", ""],
    ]);
    expect(outcomeOf(() => [])).toEqual([[""]]);
    expect(outcomeOf(() => Infinity)).toBeInstanceOf(FjvError);
  });

  test("is a Swedish error when the function crashes", () => {
    expect(outcomeOf(() => JSON.parse("{"))).toMatchObject({
      reason: expect.stringMatching(/^Oväntat fel i FJV/),
    });
  });
});

describe("the log of faults", () => {
  const NESTED = '=FJV.ARSKOSTNAD(FJV.PRISLISTA("x"),1)';
  let log: FaultLog;
  beforeEach(() => {
    log = new FaultLog();
  });

  test("keeps the whole of a reason that is too long for Excel", () => {
    const reason = "lång ".repeat(100);
    log.record("A1", [], new FjvError(reason));
    expect(faultReason(log, "A1", errorOf("=FJV.PRISLISTA(B1)"))).toBe(reason);
  });

  test("names the inner call's fault, not the outer call that was given it", () => {
    log.record("A1", [[["x"]]], new FjvError("inre"));
    log.record("A1", [[[new Error("#VALUE!")]]], new FjvError("yttre"));
    expect(faultReason(log, "A1", errorOf(NESTED))).toBe("inre");
  });

  test("says that text needs quotes when an argument is an unknown name", () => {
    log.record("A1", [[[new Error("#NAME?")]]], new FjvError("Fel."));
    expect(faultReason(log, "A1", errorOf("=FJV.PRISLISTA(Broby)"))).toMatch(/^Fel\. .*citattecken/);
  });

  test("forgets a fault that has been put right", () => {
    log.record("A1", [], new FjvError("gammalt"));
    log.record("A1", [], [[1]]);
    log.record("A1", [], [[2]]);
    expect(faultReason(log, "A1", errorOf(`${NESTED}/0`))).toBeUndefined();
  });

  test("asks for a recalculation when it has not seen the call", () => {
    expect(faultReason(log, "A1", errorOf(NESTED))).toMatch("räknats om");
    expect(faultReason(log, "A1", errorOf("=1/0"))).toBeUndefined();
  });
});

test("a cell has one key however Excel spells its address", () => {
  const keys = ["'Mitt blad'!B4", "Mitt blad!B4", "'[Bok1.xlsx]Mitt blad'!$B$4", "Mitt blad!B5"].map(cellKey);
  expect(keys.map((key) => key === keys[0])).toEqual([true, true, true, false]);
});

test.each([
  ['=FJV.ÅRSKOSTNAD("broby",80000,16)', "#NAMN?", "utan å, ä och ö. Skriv FJV.ARSKOSTNAD"],
  ['=fjv.arskosnad("broby",80000,16)', "#NAME?", "Menade du FJV.ARSKOSTNAD?"],
  ["=FJV.ARSKOSTNAD(Broby,80000,16)", "#NAMN?", "citattecken"],
  ["=FJV.PRISLISTOR()", "#SPILL!", "Töm cellerna"],
  ["=FJV.PORTFOLJ(A:C)", "#CALC!", "i stället för hela kolumner"],
  ["=FJV.PORTFOLJ(A1:C9)", "#BUSY!", "räknar fortfarande"],
  ["=FJV.PORTFOLJ(A1:C9)", "#UPPTAGEN!", "räknar fortfarande"],
])("%s showing %s gets its own advice, not an earlier call's reason", (formula, shown, advice) => {
  const log = new FaultLog();
  log.record("A1", [], new FjvError("gammalt"));
  expect(faultReason(log, "A1", errorOf(formula, shown))).toMatch(advice);
  expect(faultReason(log, "A1", errorOf('=SEQUENCE(3)&"FJV.X("', shown))).toBeUndefined();
});

test("#NAME? on a formula that Excel has not bound to the add-in says how to start it", () => {
  const error = {
    formula: '=_xldudf_FJV_ARSKOSTNAD("broby",80000,16)',
    offset: [0, 0],
    shown: "#NAMN?",
  } as const;
  expect(faultReason(new FaultLog(), "A1", error)).toMatch("Mina tillägg");
});
