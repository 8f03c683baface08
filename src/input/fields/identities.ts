import type { Field } from "./field";

const CUSTOMER_NUMBERS = ["kundnr", "kundnummer", "kundid"];

export const CUSTOMER: Field = {
  name: "kund",
  label: "Kund",
  names: ["kund", "customer"],
  fallbacks: [
    ...CUSTOMER_NUMBERS,
    "kundnamn",
    "namn",
    "customerid",
    "customerno",
    "customernumber",
    "customername",
    "abonnent",
  ],
};

/** Tells two customers of one name apart. */
export const CUSTOMER_NUMBER: Field = {
  name: "kundnr",
  label: "Kundnummer",
  fallbacks: CUSTOMER_NUMBERS,
  sharesColumn: true,
};

export const SITE: Field = {
  name: "anläggning",
  label: "Anläggning",
  fallbacks: [
    ...["anlaggningsid", "anlaggningsnr", "anlaggningsnummer", "anlaggningid", "anlaggningnr", "anlaggning"],
    ...[
      "anlid",
      "anlnr",
      "matpunkt",
      "matpunktid",
      "matpunktsid",
      "leveranspunkt",
      "objekt",
      "objektnr",
      "objektid",
    ],
    ...["matare", "matarid", "matarnr", "matarnummer", "fastighet", "byggnad", "anlaggningsnamn"],
    ...["facilityid", "facility", "siteid", "site", "building", "property"],
  ],
};

/** Labels a result where no column is Kund. Its `val` name is longer, since `kolumn fastighet=` picks the site. */
export const BUILDING: Field = {
  name: "fastighetsnamn",
  label: "Fastighet",
  names: ["fastighet", "byggnad", "objekt", "building", "property"].flatMap((word) =>
    ["", "namn", "snamn", "sbeteckning", "name"].map((ending) => word + ending),
  ),
  sharesColumn: true,
};

export const PRICE_LIST: Field = {
  name: "prislista",
  label: "Prislista",
  names: ["prislista", "prislistaid"],
  fallbacks: ["taxa", "tariff", "pricelist"],
};

export const CATEGORY: Field = {
  name: "kategori",
  label: "Kategori",
  names: ["kategori", "kategorital", "category"],
  fallbacks: ["fastighetskategori", "kundkategori", "fastighetstyp", "byggnadstyp"],
};

export const CUSTOMER_TYPE: Field = {
  name: "kundtyp",
  label: "Kundtyp",
  fallbacks: ["kundtyp", "customertype"],
};

export const PLACE: Field = { name: "ort", label: "Ort", fallbacks: ["ort", "nat", "station"] };

export const STATUS: Field = { name: "status", label: "Status", names: ["status"] };
