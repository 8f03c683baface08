import type { Component } from "../../engine/tariff/price";
import { fold, wordsOf } from "../values/text";
import { CAPACITY_SETTINGS } from "./capacity-settings";

export const FORMAT = 1;
export const HEADERS = ["Post", "Värde", "Enhet", "Månader", "Nivå från"] as const;

/** The posts that hold one value each. */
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
  "Nivå efter",
  "Nivåtyp",
  ...CAPACITY_SETTINGS,
  "Periodisering",
  "Källa",
] as const;
export type Setting = (typeof SETTINGS)[number];

export type Post =
  | { readonly kind: "setting"; readonly name: Setting }
  | { readonly kind: "price" | "printed"; readonly name: string; readonly component: Component }
  | { readonly kind: "category" | "condition" | "remark"; readonly name: string };

const PRICE_NAMES: Readonly<Record<Component, readonly string[]>> = {
  fixed: ["Fast avgift", "Grundpris", "Fast pris", "Grundavgift"],
  capacity: ["Effektavgift", "Effektpris", "Distributionsavgift"],
  energy: ["Energi", "Energipris", "Energiavgift"],
  flow: ["Flöde", "Flödespris", "Flödesavgift"],
};

const FIXED_POSTS: readonly (readonly [string, Post])[] = [
  ...SETTINGS.map((name) => [name, { kind: "setting", name }] as const),
  ...(Object.keys(PRICE_NAMES) as Component[]).flatMap((component) =>
    PRICE_NAMES[component].flatMap((name) => [
      [name, { kind: "price", name, component }] as const,
      [`Tryckt ${name.toLowerCase()}`, { kind: "printed", name, component }] as const,
    ]),
  ),
  ["Kategorital", { kind: "category", name: "" }],
  ["Villkor", { kind: "condition", name: "Villkor" }],
  ["Anmärkning", { kind: "remark", name: "Anmärkning" }],
];
const POSTS = new Map(FIXED_POSTS.map(([name, post]) => [fold(name), post]));

export const POST_NAMES: readonly string[] = FIXED_POSTS.map(([name]) => name);

export function postNamed(text: string): Post | undefined {
  const known = POSTS.get(fold(text));
  if (known || wordsOf(text)[0] !== "kategorital") return known;
  return { kind: "category", name: text.replace(/^\P{L}*\p{L}+[\s:,(-]*(för )?|\)$/gu, "").toLowerCase() };
}
