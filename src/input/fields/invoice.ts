import type { Dimension } from "../values/units";
import { isAtStart, isOfVolume, isRegister } from "../vocabulary/invoice-columns";
import type { Field } from "./field";
import { named } from "../vocabulary/field-names";

const ANY_AMOUNT = { part: "same", monthly: "same", estimated: "same" } as const;

export const INVOICE_NUMBER: Field = {
  ...named("fakturanr"),
  label: "Fakturanr",
};

export const BILLED: Field = {
  ...named("fakturerat"),
  label: "Fakturerat",
  // `Netto`, `Inkl. moms` or `SEK`
  matches: ({ name, vatBasis, unit, isVatAmount }) => name === "" && !isVatAmount && (!!vatBasis || !!unit),
  dimensions: ["money"],
  qualified: ANY_AMOUNT,
};

/** Amounts that count as negative, or a mark on each credit note. */
export const CREDIT: Field = {
  ...named("kredit"),
  label: "Kredit",
  dimensions: ["money"],
};

export const EXTRA: Field = {
  ...named("övrigt"),
  label: "Övrigt",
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
  ...named("preliminär"),
  label: "Preliminär",
};

/** Marks a credit note whose amount has no minus sign, or an estimate. */
export const INVOICE_TYPE: Field = {
  ...named("fakturatyp"),
  label: "Fakturatyp",
};

export const ARTICLE: Field = {
  ...named("artikel"),
  label: "Artikel",
};

export const QUANTITY: Field = {
  ...named("kvantitet"),
  label: "Kvantitet",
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
  ...named("mätarkonstant"),
  label: "Mätarkonstant",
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
