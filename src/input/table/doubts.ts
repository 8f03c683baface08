import { refusal } from "../../engine/error";
import { warning, type Note } from "../../engine/note";

/** Something that is read in one way but may mean another. It is named in the result until `val` settles it. */
export interface Doubt {
  /** The table argument, by the name that messages use. */
  readonly table: string;
  /** Within the table's range, from 1. */
  readonly column?: number;
  /** What was found, as a sentence. */
  readonly finding: string;
  /** Asked beside the column: `Är detta fjärrvärme?` */
  readonly question: string;
  /** The `val` for the answer yes. It settles the doubt and keeps the reading. */
  readonly yes: string;
  /** The `val` for the answer no. Without one, the table must be changed. */
  readonly no?: string;
}

const MOST_NAMED = 3;

export const describeDoubt = ({ finding, question, yes }: Doubt): string =>
  `${finding} ${question} Ange i så fall val "${yes}".`;

/** The doubts about all the tables of one call. */
export class Doubts {
  readonly all: Doubt[] = [];

  /** `isStrict` is `läsning=strikt`, which refuses a doubt instead. */
  constructor(readonly isStrict = false) {}

  /** Of several doubts that ask the same and have the same answer, the first is kept. */
  add(doubt: Doubt): void {
    const { table, column, yes: option } = doubt;
    if (this.isStrict)
      throw refusal(`${table}: ${describeDoubt(doubt)}`, { problem: "ambiguous", table, column, option });
    if (!this.all.some(({ question, yes }) => question === doubt.question && yes === option))
      this.all.push(doubt);
  }

  /** For a result with rows of `Obs`. */
  get notes(): Note[] {
    return this.all.map((doubt) => warning(describeDoubt(doubt)));
  }

  /** For a result's one cell. It is empty if there are no doubts. */
  get comment(): string {
    const findings = this.all.map((doubt, at) => (at < MOST_NAMED ? describeDoubt(doubt) : doubt.finding));
    return findings.join(" ");
  }
}
