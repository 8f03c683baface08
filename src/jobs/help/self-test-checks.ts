import { DECLARATIONS } from "../../functions";
import type { Cell, Range } from "../../input/values/cell";
import { cellArea } from "../sheets/address";
import { builtIn, expression, fjv, type Call, type Term } from "../sheets/formula";
import type { Area, Formula } from "../sheets/plan";

export interface Check {
  readonly name: string;
  /** Nothing if only Excel can answer. */
  readonly answer: Term;
  readonly expected: string | number;
  /** What another answer means. */
  readonly advice?: string;
  /** Then another answer is a known limit of this Excel, and no failure. */
  readonly isLimit?: true;
}

/** Where a check keeps what it needs, beside the table of checks. */
export interface Bench {
  readonly put: (rows: readonly (readonly (Cell | Formula)[])[]) => Area;
  /** Gives a call a cell of its own, with room for `rows` of result, and returns that cell. */
  readonly run: (call: Call, rows?: number) => Area;
}

const MANY_CUSTOMERS = 4000;
/** More than any of the platform's checks returns. */
const TABLE_ROWS = 30;
/** The Broby list's own example: 80 000 kWh and 16 kW. */
export const BROBY_COST = 90_840;
const CUSTOMER_HEADER = ["Kund", "Årsförbrukning", "Effekt"];
const TELL_ADMINISTRATOR = "Meddela den som förvaltar FJV.";

/** Counted from 1, as INDEX does. A call that failed has only its first cell. */
const resultAt = (first: Area, row: number, column: number): Term =>
  expression`IF(ISERROR(${first}),${first},${cellArea(first.row + row - 1, first.column + column - 1)})`;

const kindOf = (cell: Term): Term =>
  expression`IF(ISNA(${cell}),"saknas",IF(ISERROR(${cell}),"fel","värde"))`;

export function functionChecks({ put, run }: Bench): Check[] {
  return DECLARATIONS.flatMap((declaration) =>
    declaration.examples.map(({ about, args, at, gives }) => {
      const terms = args.map((argument) => (Array.isArray(argument) ? put(argument) : argument));
      const result = declaration.run(...args);
      const first = run(
        builtIn(`FJV.${declaration.name}`, ...terms),
        Array.isArray(result) ? result.length : 1,
      );
      return {
        name: `${declaration.name}: ${about}`,
        answer: at ? resultAt(first, ...at) : first,
        expected: gives,
      };
    }),
  );
}

export function argumentChecks({ put, run }: Bench): Check[] {
  const [list, use, capacity] = ["broby", 80_000, 16].map((cell) => put([[cell]]));
  const beside = (label: string, cell: Cell | Formula): Area => {
    const { row, column } = put([[label, cell]]);
    return cellArea(row, column + 1);
  };
  // A July without use has a price, so only an empty cell is refused.
  const july = fjv("MANADSKOSTNAD", "sandudden-2023-smahus", "2023-07", beside("Tom cell:", null));
  const withError = put([CUSTOMER_HEADER, ["A", 80_000, 16], ["B", expression`NA()`, 16]]);
  return [
    {
      name: "Ett enskilt värde ger samma svar direkt i formeln som från en cell",
      answer: expression`${run(fjv("ARSKOSTNAD", list, use, capacity))}+${run(fjv("ARSKOSTNAD", "broby", 80_000, 16))}`,
      expected: 2 * BROBY_COST,
      advice: `Excel lämnar enskilda värden i en oväntad form. ${TELL_ADMINISTRATOR}`,
    },
    {
      name: "En tom cell läses som tom, inte som 0",
      answer: kindOf(run(july)),
      expected: "fel",
      advice:
        "Den här versionen av Excel lämnar tomma celler som 0. Uppdatera Excel, eller räkna på tabeller med luckor i panelen, som läser dem rätt.",
    },
    {
      name: "Ett överhoppat moms ger belopp utan moms",
      answer: run(fjv("ARSKOSTNAD", "broby", 80_000, 16, null, null, "nollor=ja")),
      expected: BROBY_COST,
      advice: `Excel lämnar överhoppade argument i en oväntad form. Skriv ut "exkl" eller "inkl". ${TELL_ADMINISTRATOR}`,
    },
    {
      name: "Ett fel i en rad av ett argument stoppar inte de andra raderna",
      answer: resultAt(run(fjv("PORTFOLJ", withError, "broby"), TABLE_ROWS), 2, 6),
      expected: BROBY_COST,
      advice: "Excel lämnar inte felvärden till FJV. Rätta eller töm felcellerna i dina tabeller.",
    },
    {
      name: "Arbetsboken räknar datum från 1900, inte 1904",
      answer: resultAt(run(fjv("FRISTER", builtIn("DATE", 2025, 10, 24)), TABLE_ROWS), 2, 2),
      expected: 45975,
      advice:
        "Datum i celler läses fyra år fel. Stäng av 1904-datumsystemet i Excels inställningar, eller skriv datum som text.",
    },
  ];
}

export function resultChecks({ put, run }: Bench): Check[] {
  const texts = put([["=1+1"], ["2026-01"], ["735999100000000017"]]);
  const [first, second, third] = [0, 1, 2].map((row) => cellArea(texts.row + row, texts.column));
  const customers = put([CUSTOMER_HEADER, ["A", 80_000, 16], ["B", "mycket", 16]]);
  const costs = run(fjv("PORTFOLJ", customers, "broby"), TABLE_ROWS);
  return [
    {
      name: "Ett fall utan pris ger #SAKNAS!",
      answer: kindOf(run(fjv("ARSKOSTNAD", "broby", 20_000, 5))),
      expected: "saknas",
    },
    {
      name: "Ett fel i en rad av ett svar visas bara på den raden",
      answer: expression`${kindOf(resultAt(costs, 2, 6))}&" "&${kindOf(resultAt(costs, 3, 6))}`,
      expected: "värde fel",
      advice: `En rad som inte går att räkna kan se ut som ett belopp. Läs kolumnen Kommentar. ${TELL_ADMINISTRATOR}`,
    },
    {
      name: "En funktions tabell kan ges direkt till en annan",
      answer: run(fjv("ARSKOSTNAD", fjv("JUSTERA", "broby", "energi", "2 öre/kWh"), 80_000, 16)),
      expected: 92_440,
    },
    {
      name: "Text som panelen skriver förblir text",
      answer: expression`${first}&" "&${second}&" "&${third}`,
      expected: "=1+1 2026-01 735999100000000017",
    },
  ];
}

export function sizeCheck({ put, run }: Bench, isExcel: boolean): Check {
  const customers = (): Range =>
    Array.from({ length: MANY_CUSTOMERS }, (_, index) => [index + 1, 80_000, 16]);
  return {
    name: "Ett argument kan ha fler än 10 000 celler",
    answer: isExcel
      ? resultAt(run(fjv("UTFALL", put([CUSTOMER_HEADER, ...customers()]), 0, "broby"), TABLE_ROWS), 6, 2)
      : undefined,
    expected: MANY_CUSTOMERS * BROBY_COST,
    advice: "Så stora tabeller går inte i en formel här. Räkna dem i panelen och infoga bara värden.",
    isLimit: true,
  };
}
