import fc from "fast-check";
import { FjvError } from "../../src/engine/error";
import { DECLARATIONS, FJV } from "../../src/functions";
import { SEEDED } from "./helpers";

const WORDS = [
  "",
  " ",
  "-",
  "broby",
  "uppskatta",
  "korrigerad",
  "inkl",
  "5 %",
  "1e99",
  "2026-01",
  "nov-mar",
  "Summa",
  "Post",
  "kWh",
  "nollor=ja",
  "__proto__",
];
const anyCell = fc.oneof(
  fc.constantFrom(null, 0, -1, 1e-300, 1e300, NaN, 46023, true, new Error("#N/A"), ...WORDS),
  fc.double(),
  fc.string({ maxLength: 400 }),
);
const anyArgument = fc.oneof(anyCell, fc.array(fc.array(anyCell, { maxLength: 4 }), { maxLength: 4 }));

/** Spoils one argument of a call that works, or one cell of a table among them. */
function spoil(args, at, replacement, place) {
  const table = args[at] === "broby" && place % 2 ? FJV.PRISLISTA("broby") : args[at];
  if (!Array.isArray(table) || Array.isArray(replacement))
    return Object.assign([...args], { [at]: replacement });
  const row = place % table.length;
  return args.with(at, table.with(row, table[row].with((place >> 8) % table[row].length, replacement)));
}

test.each(DECLARATIONS.filter(({ parameters }) => parameters.length > 0))(
  "$name gives cells or its own refusal, whatever it is given",
  ({ run, parameters, examples }) => {
    fc.assert(
      fc.property(
        fc.constantFrom(...examples),
        fc.nat(parameters.length - 1),
        anyArgument,
        fc.nat(),
        (example, at, replacement, place) => {
          let result;
          try {
            result = run(...spoil(example.args, at, replacement, place));
          } catch (error) {
            if (!(error instanceof FjvError)) throw error;
            expect(error.message.length).toBeLessThanOrEqual(250);
            expect(error.message).not.toMatch(/undefined|\[object/);
            return;
          }
          const rows = Array.isArray(result) ? result : [[result]];
          expect(new Set(rows.map((row) => row.length)).size).toBe(1);
          // Kund comes back exactly as given.
          const computed = rows.flatMap((row) => (rows[0][0] === "Kund" ? row.slice(1) : row));
          expect(
            computed.filter(
              (cell) => !(typeof cell === "string" || Number.isFinite(cell) || cell instanceof FjvError),
            ),
          ).toEqual([]);
        },
      ),
      { ...SEEDED, numRuns: 150 },
    );
  },
);
