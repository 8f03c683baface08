import type { Cell } from "../values/cell";
import { fold, textOf } from "../values/text";
import type { Header } from "./header";

/** `Inflyttning`, `Inflyttningsdatum`, `Datum för inflyttning`, `Planerad inflyttning`, … */
const dated = (...words: string[]): string[] =>
  words.flatMap((word) => [
    word,
    ...["datum", "sdatum", "dag", "sdag", "date", "den", "per"].map((after) => word + after),
    ...["datum", "datumfor", "planerad", "planerat", "beraknad", "beraknat"].map((before) => before + word),
  ]);

const CONTRACT = [
  "avtal",
  "avtalet",
  "avtals",
  "avtalstid",
  "avtalsperiod",
  "kontrakt",
  "kontrakts",
  "contract",
];
const RUNNING = [
  ...CONTRACT,
  "abonnemang",
  "giltig",
  "giltigt",
  "galler",
  "aktiv",
  "kund",
  "agd",
  "valid",
  "leverans",
  "",
];
const edges = (...words: string[]): string[] =>
  dated(...RUNNING.flatMap((subject) => words.map((word) => subject + word)));

const MOVING_IN = dated(
  ...["tilltrade", "tilltrader", "tilltradd", "inflyttning", "inflytt", "inflyttad", "flyttarin", "movein"],
  ...["leveransstart", "leveransenstartar", "leveransborjar", "driftstart", "drifttagning", "driftsatt"],
  ...["inkoppling", "inkopplad", "anslutning", "ansluten", "kundsedan", "forvarv", "forvarvad"],
);
const MOVING_OUT = dated(
  ...["frantrade", "frantrader", "frantradd", "utflyttning", "utflytt", "utflyttad", "flyttarut", "moveout"],
  ...["avflyttning", "avflyttad", "upphor", "upphorde", "upphort", "upphorande", "leveransupphor"],
  ...["leveransenupphor", "leveransslut", "leveransstopp", "urkoppling", "urkopplad", "frankoppling"],
  ...["frankopplad", "bortkopplad", "avslutad", "uppsagdtill", "uppsagdtom", "avyttring", "avyttrad"],
  ...["sald", "saljs", "forsaljning", "rivning", "rivs"],
);

/** Folded names of a customer's start and end, the plainest first. */
export const START_NAMES = [...MOVING_IN, ...edges("fran", "from", "fom", "franochmed", "start", "borjar")];
export const END_NAMES = [
  ...MOVING_OUT,
  ...edges("till", "tom", "to", "tillochmed", "slut", "slutar", "stopp", "end", "upphor", "loperut"),
];

/** `Frånträde` says that the customer leaves. `Slutdatum` may be a reading, or a contract that was renewed. */
export const namesLeaving = ({ name }: Header): boolean => MOVING_OUT.includes(name);

/** A start or an end that sets no limit. */
export const saysOpen = (cell: Cell): boolean =>
  /^(tillsvidare|tillsv|tv|lopande|pagaende|pagar|oppen|oppet|ingen|inget|nej|null|aktiv)$/.test(
    fold(textOf(cell)),
  );
