import { named } from "../vocabulary/field-names";
import type { Field } from "./field";

export const CUSTOMER: Field = { ...named("kund"), label: "Kund" };

/** Tells two customers of one name apart. */
export const CUSTOMER_NUMBER: Field = { ...named("kundnr"), label: "Kundnummer", sharesColumn: true };

export const SITE: Field = { ...named("anläggning"), label: "Anläggning" };

/** Labels a result where no column is Kund. Its `val` name is longer, since `kolumn fastighet=` picks the site. */
export const BUILDING: Field = { ...named("fastighetsnamn"), label: "Fastighet", sharesColumn: true };

export const PRICE_LIST: Field = { ...named("prislista"), label: "Prislista" };
export const CATEGORY: Field = { ...named("kategori"), label: "Kategori" };
export const CUSTOMER_TYPE: Field = { ...named("kundtyp"), label: "Kundtyp" };
export const PLACE: Field = { ...named("ort"), label: "Ort" };
export const STATUS: Field = { ...named("status"), label: "Status" };
