import { CHARGE_KINDS } from "../../engine/charges";
import type { ChargeKind } from "../../engine/charges/kind";
import { attempt, FjvError } from "../../engine/error";
import { monthNamed, readMonthsOfYear } from "../values/month-names";
import { fold, wordsOf } from "../values/text";
import { CAPACITY_SETTINGS } from "./capacity-settings";

export const FORMAT = 1;
export const HEADERS = ["Post", "Värde", "Enhet", "Månader", "Nivå från"] as const;

/** The posts that hold one value each, besides those that the kinds of charge declare. */
const SETTINGS = [
  "Format",
  "Id",
  "Namn",
  "Orter",
  "Gäller från",
  "Gäller till",
  "Kundtyp",
  "Moms",
  "Momssats",
  "Momsberäkning",
  "Nivå efter",
  "Nivåtyp",
  "Högsta effekt",
  "Högsta årsförbrukning",
  ...CAPACITY_SETTINGS,
  "Periodisering",
  "Källa",
] as const;
export type Setting = (typeof SETTINGS)[number];

export interface PricePost {
  readonly kind: "price" | "printed";
  readonly name: string;
  readonly charge: ChargeKind;
  /** What follows the charge's own name, such as `över 19`. */
  readonly rest: string;
}

export type Post =
  PricePost | { readonly kind: "setting" | "category" | "condition" | "remark"; readonly name: string };

export const CHARGE_SETTINGS = CHARGE_KINDS.flatMap(({ settings }) => settings ?? []);

const MOST_WORDS_IN_A_NAME = 2;

const pricePosts = (charge: ChargeKind): (readonly [string, Post])[] =>
  charge.posts.flatMap((name) => [
    [name, { kind: "price", name, charge, rest: "" }] as const,
    ...(charge.isBase
      ? [[`Tryckt ${name.toLowerCase()}`, { kind: "printed", name, charge, rest: "" }] as const]
      : []),
  ]);

const FIXED_POSTS: readonly (readonly [string, Post])[] = [
  ...[...SETTINGS, ...CHARGE_SETTINGS.map(({ name }) => name)].map(
    (name) => [name, { kind: "setting", name }] as const,
  ),
  ...CHARGE_KINDS.flatMap(pricePosts),
  ["Kategorital", { kind: "category", name: "" }],
  ["Villkor", { kind: "condition", name: "Villkor" }],
  ["Anmärkning", { kind: "remark", name: "Anmärkning" }],
];
const POSTS = new Map(FIXED_POSTS.map(([name, post]) => [fold(name), post]));

/** Those worth suggesting. A printed price is not billed, so that advice would drop a fee. */
export const POST_NAMES: readonly string[] = FIXED_POSTS.flatMap(([name, { kind }]) =>
  kind === "printed" ? [] : [name],
);

const SEASON = /(?:[ ,(/-]+(?:och )?(?:vinter|sommar|vår|höst)(?:tid|period|säsong)?)+\)?$/i;

/** `Energipris vinter` or `Flöde (nov-mar)`. The season is kept as `rest`, to be read with the column Månader. */
function seasonalPost(text: string): Post | undefined {
  const month = [...text.matchAll(/[ ,(]+(?:\d\d? )?(\p{L}+)/gu)].find(
    ([, word = ""]) => monthNamed(word) !== undefined,
  );
  const months = text.slice(month?.index ?? text.length);
  if (months && attempt(() => readMonthsOfYear(months.replace(/^[ ,(]+|\)$/g, ""), "")) instanceof FjvError)
    return undefined;
  const name = text.slice(0, month?.index).replace(SEASON, "");
  const post = POSTS.get(fold(name));
  return post?.kind === "price" && !post.charge.qualifier
    ? { ...post, rest: text.slice(name.length) }
    : undefined;
}

function qualifiedPost(text: string): Post | undefined {
  const words = text.replace(/[<>]/, " $& ").split(" ").filter(Boolean);
  for (let count = 1; count <= MOST_WORDS_IN_A_NAME; count++) {
    const post = POSTS.get(fold(words.slice(0, count).join(" ")));
    const rest = words.slice(count).join(" ");
    if (post?.kind === "price" && post.charge.qualifier)
      return { ...post, name: `${post.name} ${rest}`.trim(), rest };
  }
  return undefined;
}

export function postNamed(text: string): Post | undefined {
  const known = POSTS.get(fold(text.replace(/ ?°C$/, ""))) ?? qualifiedPost(text) ?? seasonalPost(text);
  if (known || wordsOf(text)[0] !== "kategorital") return known;
  return { kind: "category", name: text.replace(/^\P{L}*\p{L}+[\s:,(-]*(för )?|\)$/gu, "").toLowerCase() };
}
