import { unaccented } from "../values/text";

/** The UN/ECE codes that e-invoices give their units in. */
const UNIT_CODES = new Map(
  Object.entries({
    KWH: "kWh",
    MWH: "MWh",
    KWT: "kW",
    MTQ: "m³",
    DAY: "dagar",
    MON: "mån",
    ANN: "år",
    EA: "st",
    C62: "st",
    H87: "st",
  }),
);

/** Any other text stays as it is. */
export const unitOfCode = (code: string): string => UNIT_CODES.get(code) ?? code;

/** `Beräknad förbrukning`, but not `Beräknad årsförbrukning` or `ej preliminär`. */
const ESTIMATED =
  /(?<!\b(ej|inte|tidigare) )\b(beraknad|uppskattad|preliminar)t?\b(?! (ars|arlig|effekt|kostnad|enligt|pa|med))/;

/** Whether the free text on a line says that its use is estimated. */
export const saysEstimated = (note: string): boolean => note !== "" && ESTIMATED.test(unaccented(note));
