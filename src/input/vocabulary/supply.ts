import type { Cell } from "../values/cell";
import { fold, textOf } from "../values/text";
import { says, type Header } from "./header";
import { listed } from "./parts";

/** What headers say about the days on which a customer is supplied. The words are folded. */

const anyOf = (words: string): string => `(${listed(words).join("|")})`;

/** With what may surround it: `Inflyttningsdatum`, `Datum för inflyttning`, `Planerad inflyttning`. */
const dated = (pattern: string): RegExp =>
  new RegExp(`^(datum(for)?|planera[dt]|berakna[dt])?(${pattern})(s?(datum|dag|date)|den|per)?$`);

const CONTRACT = anyOf(`avtal(et|s|stid|speriod)? kontrakt(et|s)? contract abonnemang(et|s)? leverans(en)?
  giltigt? giltighets? galler aktiv kund agd valid`);
const edge = (words: string): RegExp => dated(`${CONTRACT}?${anyOf(words)}((datum)?${CONTRACT})?`);

// Without `datum`, a `Försäljning` or an `Anslutning` may be a quantity that looks like a date's serial.
const MOVING_IN = dated(
  anyOf(`tilltrad(e|er|d) inflytt(ning|ad)? flyttarin movein leverans(en)?(start(ar)?|borjar|paborjas) forstaleveransdag
    drift(start|tagning|satt(ning)?) inkoppl(ing|ad) ansluten nyanslutning kundsedan forvarvad (anslutning|forvarv)s?(datum|dag)`),
);
const MOVING_OUT = dated(
  anyOf(`frantrad(e|er|d) (ut|av)flytt(ning|ad)? flyttarut moveout upphor(de|t|ande)? leverans(en)?(upphor|slut|stopp)
    sistaleveransdag (ur|fran|bort|ned)koppl(ing|ad) avslut(ad|as)? uppsag[dt](till|tom|per) avyttr(ing|ad|as) sald saljs rivs
    (forsaljning|rivning)s?(datum|dag)`),
);
const START = edge("fran from fom franochmed start borjar");
const END = edge("till tom to tillochmed slut slutar stopp end upphor loperut");
const BARE = /^(datum)?(fran|from|fom|till|tom|to)(datum)?$/;

/** A header's name leaves out small words, which `Från och med` and `Move in` need. */
const fits = (header: Header, patterns: readonly RegExp[]): boolean =>
  !says(header, "register") &&
  patterns.some((pattern) => pattern.test(header.name) || pattern.test(header.key));

export const namesStart = (header: Header): boolean => fits(header, [MOVING_IN, START]);
export const namesEnd = (header: Header): boolean => fits(header, [MOVING_OUT, END]);

/** `Frånträde` says that the customer leaves. `Slutdatum` may be a reading, or a contract that was renewed. */
export const namesLeaving = ({ name }: Header): boolean => MOVING_OUT.test(name);

/** 0 for `Frånträde`, 1 for `Slutdatum`, and 2 for `Till`, which beside those is the period of the use. */
export const vaguenessOfLimit = ({ name }: Header): number =>
  MOVING_IN.test(name) || MOVING_OUT.test(name) ? 0 : BARE.test(name) ? 2 : 1;

/** `Avtalsperiod`, whose cells hold both days. */
export const namesContractTime = ({ name }: Header): boolean => /^(avtal|kontrakt)s(tid|period)$/.test(name);

/** A start or an end that sets no limit. */
export const saysOpen = (cell: Cell): boolean =>
  /^(tillsvidare|tillsv|tv|lopande|pagaende|pagar|oppen|oppet|ingen|inget|nej|null|aktiv)$/.test(
    fold(textOf(cell)),
  );

const HAS_LEFT =
  /^(avsluta[dt]|uppsag[dt]|upphor[dt]|(ut|av)flytta[dt]|frantradd|sald|avyttra[dt]|riven|(ur|fran|bort)kopplad|avstangd|inaktiv|ejaktiv|inactive|terminated)(kund)?$/;

/** For a column that may say without a date that a customer is gone: whether a cell does. */
export function leavingTest(header: Header): ((cell: Cell) => boolean) | undefined {
  const word = (cell: Cell): string =>
    typeof cell === "boolean" ? (cell ? "ja" : "nej") : fold(textOf(cell));
  if (/^(aktiv|active)(kund)?$/.test(header.key)) return (cell) => /^(nej|n|no|falskt)$/.test(word(cell));
  if (namesLeaving(header) || HAS_LEFT.test(header.key))
    return (cell) =>
      /^[a-z]/.test(word(cell)) && !saysOpen(word(cell)) && !/^(n|no|falskt)$/.test(word(cell));
  return /status$/.test(header.key) ? (cell) => HAS_LEFT.test(word(cell)) : undefined;
}
