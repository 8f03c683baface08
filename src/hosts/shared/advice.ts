import { DECLARATIONS } from "../../functions";
import { nearest, unaccented } from "../../input/values/text";
import { hostErrorIn, type HostError } from "./error-codes";

const NAMES = DECLARATIONS.map(({ name }) => name);

const ADVICE: Readonly<Record<HostError, string>> = {
  spill:
    "Svaret är en tabell som inte får plats. Töm cellerna nedanför och till höger, eller flytta formeln. Den får inte stå i en Excel-tabell eller bland sammanfogade celler.",
  calc: "Excel kunde inte lämna så många celler till FJV. Ange tabellens område i stället för hela kolumner, eller räkna i panelen och infoga bara värden.",
  name: 'Excel känner inte igen ett namn i formeln. Sätt citattecken runt text, som "Broby". Är formeln rätt, starta FJV från Start → Tillägg → Mina tillägg och tryck på F2 och Retur, eller starta om Excel.',
  busy: "FJV räknar fortfarande. Står det kvar efter en minut, tryck på F2 och Retur. En mycket stor tabell räknar du i panelen och infogar som bara värden.",
};

/** Excel shows a call as `_xldudf_FJV_NAME` while it is not bound to the add-in. */
export const functionsCalledIn = (formula: string): string[] =>
  [...formula.replace(/"[^"]*"/g, "").matchAll(/\b(?:FJV\.|_xldudf_FJV_)([\p{L}\d_]+)\s*\(/giu)].map(
    ([, name = ""]) => name.toUpperCase(),
  );

/** For a function of ours that was typed without its prefix. */
export function missingPrefix(formula: string): string | undefined {
  const name = [...formula.replace(/"[^"]*"/g, "").matchAll(/([\p{L}\d_.]+)\(/gu)]
    .map(([, called = ""]) => unaccented(called).toUpperCase())
    .find((called) => NAMES.includes(called));
  return name && `Funktionens namn börjar med FJV och en punkt. Skriv FJV.${name} i stället för ${name}.`;
}

function misspelling(name: string): string {
  const plain = unaccented(name).toUpperCase();
  return NAMES.includes(plain)
    ? `Funktionernas namn skrivs utan å, ä och ö. Skriv FJV.${plain}.`
    : `Funktionen FJV.${name} finns inte. Menade du FJV.${nearest(name, NAMES)}?`;
}

/** What to do when an FJV formula shows an error that no function returned. */
export function adviceOn(shown: string, called: readonly string[]): string | undefined {
  const unknown = called.find((name) => !NAMES.includes(name));
  if (unknown) return misspelling(unknown);
  const kind = hostErrorIn(shown);
  return kind && ADVICE[kind];
}
