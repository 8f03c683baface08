import type { Dimension } from "../values/units";
import { isAtStart, isOfVolume, isRegister } from "../vocabulary/invoice-columns";
import type { Field } from "./field";

const ANY_AMOUNT = { part: "same", monthly: "same", estimated: "same" } as const;

export const INVOICE_NUMBER: Field = {
  name: "fakturanr",
  label: "Fakturanr",
  names: ["fakturanr", "fakturanummer"],
  fallbacks: ["faktnr", "faktura", "fakturaid", "invoice", "invoiceno", "invoicenumber"],
};

/** In a ledger this is what is left to pay. */
export const DUE_NAME = "attbetala";
/** A line's amount, or a sum that is as often without VAT as with it. `""` is a header such as `Netto`. */
export const PLAIN_AMOUNT_NAMES = [
  "radbelopp",
  "radsumma",
  "belopp",
  "summa",
  "amount",
  "lineamount",
  "netamount",
  "nettobelopp",
  "kostnad",
  "",
];

/** The field's other weak headers count only where a table has none of these. */
export const USUAL_AMOUNT_NAMES = [
  DUE_NAME,
  "totalt",
  "totalbelopp",
  "belopp",
  "debiterat",
  "summa",
  "amount",
];

export const BILLED: Field = {
  name: "fakturerat",
  label: "Fakturerat",
  names: ["fakturerat", "faktureratbelopp", "fakturabelopp", "billed"],
  fallbacks: [
    ...USUAL_AMOUNT_NAMES,
    ...["total", "totalsumma", "fakturasumma", "fakturatotal", "debiteratbelopp", "summaattbetala"],
    ...["beloppattbetala", "bruttobelopp", "nettobelopp", "radbelopp", "radsumma", "kostnad"],
    ...[
      "totalkostnad",
      "faktbelopp",
      "invoiceamount",
      "lineamount",
      "netamount",
      "totalamount",
      "debet",
      "debit",
    ],
  ],
  // `Netto`, `Inkl. moms` or `SEK`
  matches: ({ name, vatBasis, unit, isVatAmount }) => name === "" && !isVatAmount && (!!vatBasis || !!unit),
  dimensions: ["money"],
  qualified: ANY_AMOUNT,
};

/** Amounts that count as negative, or a mark on each credit note. */
export const CREDIT: Field = {
  name: "kredit",
  label: "Kredit",
  names: ["kredit", "kreditbelopp", "credit", "creditamount"],
  dimensions: ["money"],
};

export const EXTRA: Field = {
  name: "övrigt",
  label: "Övrigt",
  names: ["ovrigt", "ovrigtbelopp"],
  fallbacks: ["ovrigaavgifter", "ovrigavgift", "justering", "ovrigaposter", "ovrigakostnader"],
  dimensions: ["money"],
  qualified: ANY_AMOUNT,
};

export const VAT_AMOUNT: Field = {
  name: "moms",
  label: "Moms",
  matches: ({ isVatAmount }) => isVatAmount,
  dimensions: ["money"],
  qualified: { otherSupply: "same" },
};

export const PRELIMINARY: Field = {
  name: "preliminär",
  label: "Preliminär",
  names: ["preliminar", "preliminart", "prel", "preliminarfaktura", "preliminarfakturerad"],
};

/** Marks a credit note whose amount has no minus sign, or an estimate. */
export const INVOICE_TYPE: Field = {
  name: "fakturatyp",
  label: "Fakturatyp",
  fallbacks: [
    ...["fakturatyp", "dokumenttyp", "fakturaart", "debetkredit", "dk", "kreditfaktura"],
    ...["transaktionstyp", "typ", "avlasningstyp"],
  ],
};

/** These name an invoice's line. The field's other headers may as well hold any text. */
export const ARTICLE_NAMES = [
  "artikel",
  "artikelnamn",
  "artikeltext",
  "artikelbenamning",
  "fakturarad",
  "priskomponent",
];

export const ARTICLE: Field = {
  name: "artikel",
  label: "Artikel",
  fallbacks: [
    ...ARTICLE_NAMES,
    ...["radtext", "radtyp", "avgiftstyp", "avgiftsslag", "kostnadsslag", "komponent", "priselement", "post"],
    ...[
      "benamning",
      "specifikation",
      "beskrivning",
      "produkt",
      "tjanst",
      "avgift",
      "text",
      "artikelbeskrivning",
      "article",
      "description",
      "item",
      "produktnamn",
      "productname",
      "itemname",
      "product",
    ],
  ],
};

export const QUANTITY: Field = {
  name: "kvantitet",
  label: "Kvantitet",
  fallbacks: ["kvantitet", "mangd", "antal", "kvant", "quantity", "qty", "forbrukning"],
  dimensions: ["energy", "power", "volume"],
};

function register(name: string, label: string, dimension: Dimension, isStart: boolean): Field {
  const matches: Field["matches"] = (header) =>
    isRegister(header) && isAtStart(header) === isStart && isOfVolume(header) === (dimension === "volume");
  const qualified = {
    register: "same",
    previous: "same",
    forecast: "same",
    measured: "same",
    estimated: "same",
    upperBound: "same",
  } as const;
  return { name, label, matches, dimensions: [dimension], qualified };
}

export const REGISTERS = {
  energyFrom: register("mätarställning från", "Mätarställning från", "energy", true),
  energyTo: register("mätarställning till", "Mätarställning till", "energy", false),
  flowFrom: register("flödesställning från", "Flödesställning från", "volume", true),
  flowTo: register("flödesställning till", "Flödesställning till", "volume", false),
} as const;

export const METER_CONSTANT: Field = {
  name: "mätarkonstant",
  label: "Mätarkonstant",
  fallbacks: ["matarkonstant", "konstant", "matarfaktor", "multiplikator"],
};

export const INVOICE_FIELDS: readonly Field[] = [
  ...[
    INVOICE_NUMBER,
    BILLED,
    CREDIT,
    EXTRA,
    VAT_AMOUNT,
    PRELIMINARY,
    INVOICE_TYPE,
    ARTICLE,
    QUANTITY,
    METER_CONSTANT,
  ],
  ...Object.values(REGISTERS),
];
