import { MESSAGE_LIMIT, refusal, type FjvError } from "../../engine/error";
import { counted } from "../../engine/swedish";
import { warning, type Note } from "../../engine/note";

/** Something that is read in one way but may mean another. It is named in the result until `val` settles it. */
export interface Doubt {
  /** The table argument, by the name that messages use. */
  readonly table: string;
  readonly isLaterTable?: boolean;
  /** Within the table's range, from 1. */
  readonly column?: number;
  /** The first row that it concerns, if it is about contents. */
  readonly row?: number;
  /** What was found, as a sentence. */
  readonly finding: string;
  /** Asked beside the column: `Är detta fjärrvärme?` */
  readonly question: string;
  /** The `val` for the answer yes. It settles the doubt and keeps the reading. */
  readonly yes: string;
  /** The `val` for the answer no. Without one, the table must be changed. */
  readonly no?: string;
}

const MOST_ADVISED = 3;

export const describeDoubt = ({ finding, question, yes }: Doubt): string =>
  `${finding} ${question} Ange i så fall val "${yes}".`;

/** A long finding is cut, so that the advice fits in Excel's message. */
function asRefusal(doubt: Doubt): string {
  const whole = `${doubt.table}: ${describeDoubt(doubt)}`;
  const over = whole.length - MESSAGE_LIMIT;
  if (over <= 0) return whole;
  return `${doubt.table}: ${describeDoubt({ ...doubt, finding: `${doubt.finding.slice(0, -over - 1)}…` })}`;
}

/** A result's rows are those of its first table, so a doubt about a later one names it. */
const inTable = ({ table, isLaterTable }: Doubt): string => (isLaterTable ? `${table}: ` : "");

/** The doubts about all the tables of one call. */
export class Doubts {
  /** Doubts with the same question and answer are one, however many rows they concern. */
  private readonly raised = new Map<string, { first: Doubt; rows: Set<number | undefined> }>();
  private refused?: FjvError;

  /** `isStrict` is `läsning=strikt`, which refuses a doubt instead. */
  constructor(readonly isStrict = false) {}

  add(doubt: Doubt): void {
    const { table, column, row, question, yes: option } = doubt;
    if (this.isStrict) {
      const fault = refusal(asRefusal(doubt), {
        problem: "ambiguous",
        table,
        row,
        column,
        option,
      });
      this.refused ??= fault;
      throw fault;
    }
    const key = [table, question, option].join("\n");
    const known = this.raised.get(key) ?? { first: doubt, rows: new Set() };
    known.rows.add(row);
    this.raised.set(key, known);
  }

  /** A refusal that was caught as one row's error is thrown again, so that no sum leaves that row out. */
  get all(): Doubt[] {
    if (this.refused) throw this.refused;
    return [...this.raised.values()].map(({ first, rows: { size } }) =>
      size > 1
        ? { ...first, finding: `${first.finding} Det gäller ${counted(size - 1, "rad", "rader")} till.` }
        : first,
    );
  }

  /** Those about a whole column or table, and those about any of these rows. */
  concerning(rows: readonly number[]): Doubt[] {
    return [...this.raised.values()].flatMap(({ first, rows: own }) =>
      own.has(undefined) || rows.some((row) => own.has(row)) ? first : [],
    );
  }

  /** For a result with rows of `Obs`. */
  get notes(): Note[] {
    return this.all.map((doubt) => warning(inTable(doubt) + describeDoubt(doubt)));
  }

  /** For a result's one cell. It is empty if there are no doubts. */
  get comment(): string {
    return this.all
      .map((doubt, at) => inTable(doubt) + (at < MOST_ADVISED ? describeDoubt(doubt) : doubt.finding))
      .join(" ");
  }
}
