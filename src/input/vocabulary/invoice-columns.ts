import type { Cell } from "../values/cell";
import { fold, textOf } from "../values/text";
import { says, type Header } from "./header";
import { kindInWords } from "./invoice-lines";
import type { VatBasis } from "../../engine/vat";

/** What the headers and the cells of an invoice table say, beyond its fields. */

type Test = (header: Header) => boolean;

const named =
  (pattern: RegExp): Test =>
  ({ name }) =>
    pattern.test(name);

export const isPaidAmount = named(/^(in|del)?(betalt|betalat|betald|betalning)(belopp)?$/);
export const isDebit = named(/^debet(belopp)?$|^debit(amount)?$/);
export const isFreeText = named(/^(faktura|rad)?(avser|galler$|text|beskrivning|specifikation|benamning)/);
export const isShareOfSite = named(
  /^(agar|kund|kundens|kostnads|deb\w*|faktur\w*)?(andel(stal|procent)?$|fordelning)/,
);
export const isCurrency = named(/valuta(kod)?$|^currency/);
export const isStatusOrType = named(/(status|typ|type|art|tillstand|state)$/);
/** Its cells answer yes or no, or give the day. */
export const asksIfVoided = named(/^(makuler|annuller)(ad|at|ings)?(datum|dag)?$|^(voided|cancell?ed)$/);
export const isProduct = named(/^(artikel|produkt|tjanst|avser|nyttighet)$/);
/** Its cells answer yes or no, or give a letter. */
export const asksIfCredit = named(/^(kredit|credit|debetkredit$|dk$)/);
export const isDeduction = named(/rabatt|avdrag|avgar|^kreditering$|^(tidigare|redan)(deb|fakt)/);
const isCorrection = named(/tillagg|korrig|rattelse|avrakning(sbelopp)?$|kompensation/);

export const isVatRate: Test = ({ isVatAmount, text }) => isVatAmount && /%|sats|procent|rate/i.test(text);
export const isVatCode: Test = ({ isVatAmount, key }) => isVatAmount && /kod|code/.test(key);
export const isReadingDay: Test = ({ key }) => key.includes("avlasningsda");
export const isPreviousReading: Test = (header) => says(header, "previous") && header.key.includes("avl");
/** `Basenergi`, which leaves out the peak energy. */
export const isBaseEnergy: Test = (header) => says(header, "peakOrBase") && header.name.startsWith("bas");

export const isPercentAdjustment: Test = (header) =>
  /rabatt|paslag/.test(header.name) && (says(header, "percent") || header.name.endsWith("sats"));

/** `Debiterad förbrukning`, but not last year's or the year's. */
export const isBilledQuantity: Test = (header) => says(header, "billed") && header.qualifiers.length === 0;

/** `Påminnelseavgift` or `Rabatt`: an amount that may or may not be part of the billed one. */
export const isSideAmount: Test = (header) =>
  (header.unit?.dimension ?? "money") === "money" &&
  !says(header, "percent") &&
  (isDeduction(header) ||
    isCorrection(header) ||
    (["fee", "foreign"].includes(kindInWords(header.text)) &&
      /avg|ranta|belopp|kostnad|kr$/.test(header.key)));

/** A row's own number or its bookkeeping, which differs even between two copies of one line. */
export const isBookkeeping: Test = (header) =>
  says(header, "id", "coding", "booking") &&
  !says(header, "thing", "reading", "register") &&
  !/serie/.test(header.key);

const AT_START =
  /^(fran|from|fr|fom|start|ingaende|ing|ib|foregaende|foreg|fg|forra|tidigare|gammal|previous|fore$|borjan)/;
const READING = /stallning|^(avlasning|matarst(and)?|register|reading)$/;

/** A meter's reading, and not the day or the kind of it. */
export const isRegister: Test = ({ words }) =>
  words.some((word) => READING.test(word)) && !words.some((word) => /datum|dag|typ|status/.test(word));
/** `Avläsning`, which may also hold how the use was found: `Avläst` or `Preliminär`. */
export const mayTellHowRead: Test = ({ words }) =>
  words.some((word) => /^(avlas|matvard|matning)/.test(word));
export const isAtStart: Test = ({ words }) => words.some((word) => AT_START.test(word));
export const isOfVolume: Test = ({ words, unit }) =>
  unit?.dimension === "volume" || words.some((word) => /^(flode|volym)/.test(word));

/** The two sides of a settlement. `Fakturerat` alone is kronor, so it needs a unit or a further word. */
const withUnit = ({ name, unit }: Header): string => name + (unit ? " kWh" : "");
export const namesEstimatedUse: Test = (header) =>
  /^(prel(iminart?)?|(berakna|uppskatta)[dt]|(debitera|fakturera)[dt](?!$))(forbrukning|energi)?( kWh)?$/.test(
    withUnit(header),
  );
export const namesReadUse: Test = (header) =>
  /^(verklig|avlast|faktisk|uppmat)t?(forbrukning|energi)?( kWh)?$/.test(withUnit(header));

const saying =
  (pattern: RegExp) =>
  (cell: Cell): boolean =>
    pattern.test(fold(textOf(cell)));

export const saysYes = saying(/^(ja|j|x|sant|1|true|yes)$/);
export const saysCreditLetter = saying(/^[kc]$/);
export const saysCredit = saying(/^(kredit|credit)(faktura|nota|note|ering)?$/);
export const saysPreliminary = saying(/^(prel|beraknad|uppskattad)/);
/** `Makulerad`, with any remark after it, but not `Ej makulerad` or `Delvis makulerad`. */
export const saysVoided = saying(
  /^(faktura|fakturan|helt)?((makulera|annullera)[dt]|makulering$|mak$|void(ed)?$|cancell?ed)/,
);
export const saysSwedishKronor = saying(/^(sek|s?kr|svensk)/);
/** Another kind of document than a period's invoice. */
export const saysOtherDocument = saying(
  /avrakning|rattelse|korrig|makuler|annuller|paminnelse(faktura|avgift)?$|^ranta/,
);

/** From the first month or quarter that a text names: `Fjärrvärme kv 1` gives `kv 1`. */
export const periodInText = (cell: Cell): string | undefined =>
  /\b((jan|feb)(r?uari)?|mars?|apr(il)?|maj|ju[nl]i?|aug(usti)?|sept?|okt|nov|dec|\w+[mo]ber|(kv|kvartal|q) ?\d|20\d\d-(\d\d|q\d))\b.*/i.exec(
    textOf(cell),
  )?.[0];

export const statedBasis = ({ vatBasis, name }: Header): VatBasis | undefined =>
  vatBasis ?? (name === "nettobelopp" ? "exkl" : name === "bruttobelopp" ? "inkl" : undefined);

/** `Radbelopp` */
export const namesLineAmount: Test = ({ name }) => name.startsWith("rad");
