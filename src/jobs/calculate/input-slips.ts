// The functions judge what is typed, since they also read "80 MWh" and "uppskatta". These words say why they refused.
import { cellArea } from "../sheets/address";
import type { SheetBuilder } from "../sheets/builder";
import { builtIn, expression, type Term } from "../sheets/formula";
import { NOT_CALCULATED } from "../sheets/looks";
import type { Area } from "../sheets/plan";
import { noteBeside, type Slip } from "../sheets/typed-inputs";

const HOURS_IN_A_LEAP_YEAR = 8784;

const lacksNumber = (cell: Area): Term => expression`ISERROR(VALUE(LEFT(TRIM(${cell})&"x",1)))`;
const isBelow = (cell: Area, limit: Term): Term => expression`IF(ISNUMBER(${cell}),${cell}<${limit},FALSE)`;

export const energySlips = (use: Area, capacity: Area | undefined): Slip[] => [
  { when: lacksNumber(use), says: "Skriv årets kWh, som 80 000." },
  { when: isBelow(use, 1000), says: "Är det MWh? Skriv kWh, eller som 80 MWh." },
  ...(capacity
    ? [
        {
          when: isBelow(use, expression`50*N(${capacity})`),
          says: "För lite för effekten. Kontrollera enheterna.",
        },
      ]
    : []),
];

export const figureSlips = (cell: Area, example: string): Slip[] => [
  {
    when: expression`AND(${lacksNumber(cell)},${cell}<>"uppskatta")`,
    says: `Skriv ett tal, som ${example}.`,
  },
];

export const yearSlips = (year: Area): Slip[] => [
  {
    when: expression`IFERROR(ABS(VALUE(${year})-2050)>50,TRUE)`,
    says: "Skriv ett årtal med fyra siffror.",
  },
];

export const vatSlips = (cell: Area): Slip[] => [
  {
    when: expression`AND(${cell}<>"",LEFT(${cell},2)<>"ex",LEFT(${cell},2)<>"in")`,
    says: "Skriv exkl eller inkl.",
  },
];

/** It can be priced, but hardly be true. */
export const tooMuchUse = (use: Area, kilowatts: Area): Slip => ({
  when: expression`AND(N(${kilowatts})>0,N(${use})>${HOURS_IN_A_LEAP_YEAR}*N(${kilowatts}))`,
  says: "Mer än effekten ger på ett år. Kontrollera båda.",
});

/** The words beside a sheet's inputs, for when its answer cannot be worked out. */
export class InputSlips {
  private readonly notes: Area[] = [];
  readonly hasFailed: Term;

  constructor(
    private readonly sheet: SheetBuilder,
    private readonly answer: Area,
  ) {
    this.hasFailed = expression`${answer}=${NOT_CALCULATED}`;
  }

  /** `doubts` are also said while there is an answer. */
  watch(input: Area, slips: readonly Slip[], doubts: readonly Slip[] = []): void {
    const refused = slips.map(({ when, says }) => ({ when: builtIn("AND", this.hasFailed, when), says }));
    noteBeside(this.sheet, input, [...refused, ...doubts]);
    this.notes.push(cellArea(input.row, input.column + 1));
  }

  private get isNamed(): Term {
    const words = this.notes.reduce<Term>((all, note) => expression`${all}&${note}`, "");
    return expression`AND(${this.hasFailed},${words}<>"")`;
  }

  /** Says beside the answer where the reason is. */
  pointToReason(): void {
    noteBeside(this.sheet, this.answer, [
      { when: this.isNamed, says: "Rätta det som är rött under Indata." },
      { when: this.hasFailed, says: "Markera Ej beräknat, så visar panelen orsaken." },
    ]);
  }
}
