import { CHARGE_KINDS } from "../../../engine/charges";
import type { ChargeKind, Qualifier } from "../../../engine/charges/kind";
import { isFee } from "../../../engine/tariff/price";
import type { PriceLine } from "./draft";
import type { SettingField } from "./setting-fields";

/** A price that the form can add. They all follow from the registry of charges. */
export interface FormPost {
  readonly kind: ChargeKind;
  /** The usual one of its spellings, with its side if it has a limit: `Q/W över`. */
  readonly name: string;
  readonly spellings: readonly string[];
  /** None where any unit may be typed. */
  readonly units: readonly string[];
  /** What is typed after the name. */
  readonly detail?: { readonly label: string; readonly hint: string };
}

function describeQualifier(qualifier: Qualifier): FormPost["detail"] {
  const example = `Till exempel ${qualifier.example}`;
  if (qualifier.type !== "limit")
    return { label: qualifier.type === "measure" ? "Storhet" : "Benämning", hint: `${example}.` };
  const unit = /\d$/.test(qualifier.example) ? ` (${qualifier.unit})` : "";
  return {
    label: "Gräns",
    hint: `${example}${unit}${qualifier.allowsNetwork ? ", eller ”nät” för nätets värde" : ""}.`,
  };
}

export const FORM_POSTS: readonly FormPost[] = CHARGE_KINDS.flatMap((kind) => {
  const { posts, qualifier, units } = kind;
  const endings = qualifier?.type === "limit" ? qualifier.sides.map((side) => ` ${side}`) : [""];
  return endings.map((ending) => ({
    kind,
    name: posts[0] + ending,
    spellings: posts.map((post) => post + ending),
    units: units === "any" ? [] : units.map(({ symbol }) => symbol),
    detail: qualifier && describeQualifier(qualifier),
  }));
});

export function findFormPost(post: string): FormPost {
  const found = FORM_POSTS.find(({ spellings }) => spellings.includes(post));
  if (!found) throw new Error(`The form has no post "${post}".`);
  return found;
}

/** `Q/W över 19` is the post `Q/W över` and the detail `19`. */
export function splitPost(name: string): Pick<PriceLine, "post" | "detail"> {
  const [post = name] = FORM_POSTS.flatMap(({ spellings }) => spellings)
    .filter((spelling) => `${name} `.startsWith(`${spelling} `))
    .sort((a, b) => b.length - a.length);
  return { post, detail: name.slice(post.length).trim() };
}

/** A yearly fee has no months. */
export function takesMonths({ post, unit }: PriceLine): boolean {
  const { units } = findFormPost(post).kind;
  return units !== "any" && units.some(({ symbol, component }) => symbol === unit && !isFee(component));
}

export const isEnergy = ({ post }: PriceLine): boolean => findFormPost(post).kind.id === "energy";

/** The settings of the charges that the list has. */
export function chargeSettings(lines: readonly PriceLine[]): SettingField[] {
  const kinds = new Set(lines.map(({ post }) => findFormPost(post).kind));
  return [...kinds].flatMap(({ settings = [] }) =>
    settings.map(({ name, example, choices }) =>
      choices
        ? {
            post: name,
            choices: { "": "Välj", ...Object.fromEntries(choices.map((choice) => [choice, choice])) },
          }
        : { post: name, placeholder: `Till exempel ${example}` },
    ),
  );
}
