import { FjvError } from "../../src/engine/error";
import type { Declaration } from "../../src/functions/declaration";
import { cellKey } from "../../src/hosts/excel/cell-key";
import { callFunction } from "../../src/hosts/shared/call";
import { FaultLog } from "../../src/hosts/shared/fault-log";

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
    expect(log.reason("A1", "=FJV.PRISLISTA(B1)", [0, 0])).toBe(reason);
  });

  test("names the inner call's fault, not the outer call that was given it", () => {
    log.record("A1", [[["x"]]], new FjvError("inre"));
    log.record("A1", [[[new Error("#VALUE!")]]], new FjvError("yttre"));
    expect(log.reason("A1", NESTED, [0, 0])).toBe("inre");
  });

  test("forgets a fault that has been put right", () => {
    log.record("A1", [], new FjvError("gammalt"));
    log.record("A1", [], [[1]]);
    log.record("A1", [], [[2]]);
    expect(log.reason("A1", `${NESTED}/0`, [0, 0])).toBeUndefined();
  });

  test("asks for a recalculation when it has not seen the call", () => {
    expect(log.reason("A1", NESTED, [0, 0])).toMatch("räknats om");
    expect(log.reason("A1", "=1/0", [0, 0])).toBeUndefined();
  });
});

test("a cell has one key however Excel spells its address", () => {
  const keys = ["'Mitt blad'!B4", "Mitt blad!B4", "'[Bok1.xlsx]Mitt blad'!$B$4", "Mitt blad!B5"].map(cellKey);
  expect(keys.map((key) => key === keys[0])).toEqual([true, true, true, false]);
});

test("a function's name spelt with å gets a reason, though nothing was called", () => {
  expect(new FaultLog().reason("A1", '=FJV.ÅRSKOSTNAD("broby",80000,16)', [0, 0])).toMatch(/utan å, ä och ö/);
});
