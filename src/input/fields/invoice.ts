import type { Field } from "./field";

const ANY_AMOUNT = { part: "same", monthly: "same", estimated: "same" } as const;

export const INVOICE_NUMBER: Field = {
  name: "fakturanr",
  label: "Fakturanr",
  names: ["fakturanr", "fakturanummer"],
  fallbacks: ["faktnr", "faktura", "fakturaid"],
};

export const BILLED: Field = {
  name: "fakturerat",
  label: "Fakturerat",
  names: ["fakturerat", "faktureratbelopp", "fakturabelopp", "billed"],
  fallbacks: ["attbetala", "totalt", "totalbelopp", "belopp", "debiterat", "summa", "amount"],
  dimensions: ["money"],
  qualified: ANY_AMOUNT,
};

export const EXTRA: Field = {
  name: "övrigt",
  label: "Övrigt",
  names: ["ovrigt", "ovrigtbelopp"],
  fallbacks: ["ovrigaavgifter", "ovrigavgift", "justering"],
  dimensions: ["money"],
  qualified: ANY_AMOUNT,
};

export const VAT_AMOUNT: Field = {
  name: "moms",
  label: "Moms",
  matches: ({ isVatAmount }) => isVatAmount,
  dimensions: ["money"],
};

export const PRELIMINARY: Field = {
  name: "preliminär",
  label: "Preliminär",
  names: ["preliminar", "preliminart", "prel", "preliminarfaktura", "preliminarfakturerad"],
};

export const ARTICLE: Field = {
  name: "artikel",
  label: "Artikel",
  fallbacks: ["artikel", "artikelnamn", "artikeltext", "artikelbenamning", "fakturarad", "priskomponent"],
};

export const INVOICE_FIELDS: readonly Field[] = [
  INVOICE_NUMBER,
  BILLED,
  EXTRA,
  VAT_AMOUNT,
  PRELIMINARY,
  ARTICLE,
];
