import { withSettings, type Draft, type PriceLine } from "../form/draft";
import { isEnergy } from "../form/form-posts";

export interface Example {
  readonly use: string;
  readonly capacity: string;
  readonly flow: string;
  readonly total: string;
  readonly basis: "inkl" | "exkl";
  /** `val` keys: the winter's share and the measures. */
  readonly options: Readonly<Record<string, string>>;
}

export interface Trial {
  readonly draft: Draft;
  readonly example: Example;
}

/** A usual slip in typing a price list. */
export interface Trap {
  /** Completes "Exemplet stämmer om …". */
  readonly condition: string;
  readonly correct: (trial: Trial) => Trial;
}

/** Units that are taken for each other. */
const UNIT_PAIRS = [
  ["kr/år", "kr/mån"],
  ["kr/kW", "kr/kW/mån"],
  ["kr/(kWh/dygn)", "kr/(kWh/dygn)/mån"],
  ["öre/kWh", "kr/MWh"],
  ["öre/kWh", "kr/kWh"],
] as const;

const inDraft = (condition: string, change: (draft: Draft) => Draft): Trap => ({
  condition,
  correct: (trial) => ({ ...trial, draft: change(trial.draft) }),
});

const isPriced = ({ values }: PriceLine): boolean => values.some((value) => value.trim());

function unitTraps({ lines }: Draft): Trap[] {
  const kinds = lines
    .filter(isPriced)
    .filter(
      (line, index, all) =>
        all.findIndex(({ post, unit }) => post === line.post && unit === line.unit) === index,
    );
  return kinds.flatMap(({ post, unit }) =>
    UNIT_PAIRS.flatMap(([a, b]) => (unit === a ? [b] : unit === b ? [a] : [])).map((meant) =>
      inDraft(
        `${post} är i ${meant === "kr/kW" ? "kr/kW och år" : meant}, inte ${unit === "kr/kW" ? "kr/kW och år" : unit}`,
        (draft) => ({
          ...draft,
          lines: draft.lines.map((line) =>
            line.post === post && line.unit === unit ? { ...line, unit: meant } : line,
          ),
        }),
      ),
    ),
  );
}

function stepTraps({ settings, levels }: Draft): Trap[] {
  const swap = (post: string, whole: string, stepped: string): Trap => {
    const isStepped = settings[post] === "trappa";
    return inDraft(isStepped ? whole : stepped, (draft) =>
      withSettings(draft, { [post]: isStepped ? "hela" : "trappa" }),
    );
  };
  return [
    ...(levels.length > 1 && settings["Nivå efter"] === "effekt"
      ? [
          swap(
            "Nivåtyp",
            "nivåns pris gäller hela effekten, inte som en trappa",
            "nivåerna är en trappa, där varje steg har sitt pris",
          ),
        ]
      : []),
    ...(settings.Rabattyp
      ? [swap("Rabattyp", "rabatten gäller hela förbrukningen, inte som en trappa", "rabatten är en trappa")]
      : []),
  ];
}

function seasonTraps({ lines }: Draft): Trap[] {
  const [a, b, third] = lines.filter((line) => isPriced(line) && isEnergy(line));
  if (!a || !b || third) return [];
  const [first, second] = [lines.indexOf(a), lines.indexOf(b)];
  const swap = (draft: Draft): Draft => ({
    ...draft,
    lines: draft.lines.map((line, index) => ({
      ...line,
      months: index === first ? b.months : index === second ? a.months : line.months,
    })),
  });
  return [inDraft("säsongernas energipriser byter plats", swap)];
}

function vatTraps({ draft, example }: Trial): Trap[] {
  const other = (basis: string | undefined): Example["basis"] => (basis === "inkl" ? "exkl" : "inkl");
  const [listBasis, totalBasis] = [other(draft.settings.Moms), other(example.basis)];
  return [
    inDraft(`listans priser är ${listBasis}. moms`, (each) => withSettings(each, { Moms: listBasis })),
    {
      condition: `exemplets årskostnad är ${totalBasis}. moms`,
      correct: (trial) => ({ ...trial, example: { ...trial.example, basis: totalBasis } }),
    },
  ];
}

/** Each slip alone, and then every two together. */
export function listTraps(trial: Trial): readonly [Trap[], Trap[]] {
  const { draft } = trial;
  const singles = [...unitTraps(draft), ...stepTraps(draft), ...vatTraps(trial), ...seasonTraps(draft)];
  const pairs = singles.flatMap((first, index) =>
    singles.slice(index + 1).map((second) => ({
      condition: `${first.condition}, och ${second.condition}`,
      correct: (each: Trial) => second.correct(first.correct(each)),
    })),
  );
  return [singles, pairs];
}
