// The `val` keys that formulas rely on. Add to these lists; never change or remove an entry.
import { DECLARATIONS } from "../../src/functions";

const TABLE = "kolumn förbrukning, hoppa över, enhet, belopp, läsning, fjärrvärme";
const MEASURES =
  "returtemperatur, framledning, avkylning, nätets returtemperatur, nätets q/w, nätets avkylning, spetsenergi, hittills i år, uppmätt effekt";
const ESTIMATE = "vinterandel, kategori, effektsteg, nollor";
const YEAR = `${ESTIMATE}, lista, årsförbrukning, ${MEASURES}, ${TABLE}`;
const CUSTOMERS = `${YEAR}, effekt, år`;
const RISE = "prisökning, prisår";
const NETWORK_RISE = `${RISE}, prisökning Broby, prisår Broby`;
const CAPACITY = `varmvattenandel, baslast, år i underlag, effektsteg, nollor, spikar, lista, ${TABLE}`;
const INVOICE = `nollor, lista, ${MEASURES}`;

const KEYS = {
  PRISLISTA: "lista",
  DISTRIBUTIONSTAL: CAPACITY,
  HARLEDNING: CAPACITY,
  REVIDERING: `${CAPACITY}, kategori`,
  ARSKOSTNAD: `${YEAR}, ${RISE}, år`,
  SPECIFIKATION: `${YEAR}, ${RISE}, år`,
  MANADSKOSTNAD: `${INVOICE}, hoppa över, läsning`,
  FAKTURA: `${INVOICE}, hoppa över, läsning`,
  FAKTURAKONTROLL: `${INVOICE}, tolerans, rimlighet, rubrikrad, ${TABLE}`,
  RATTELSE: `${INVOICE}, tolerans, ${TABLE}`,
  AVRAKNING: `${INVOICE}, effekt, årsförbrukning, ${TABLE}`,
  MANADSVARDEN: `typ, kolumn, anläggning, ${TABLE}`,
  GRADDAGAR: `bas, normalperiod, nollor, ${TABLE}`,
  JUSTERA: "nivå, decimaler, lista, från",
  PORTFOLJ: `${CUSTOMERS}, ${NETWORK_RISE}, kolumn tillträde, kolumn frånträde, kolumn fastighetsnamn`,
  SCENARIO: `${CUSTOMERS}, effekt efter`,
  UTFALL: `${CUSTOMERS}, effekt efter, förbrukning`,
  MALPRIS: CUSTOMERS,
  PRISFORSLAG: `${CUSTOMERS}, effekt efter, decimaler, från, avrundning`,
  JAMFOR: `${RISE}, ${ESTIMATE}, kundtyp, q/w, år, årsförbrukning, ${MEASURES}, ${TABLE}`,
  TYPKUNDER: `${RISE}, ${ESTIMATE}, q/w, år, lista, hoppa över, läsning, ${MEASURES}`,
  BUDGET: `${YEAR}, ${NETWORK_RISE}, per, effekt, förbrukning, väder, baslast`,
  PROGNOS: `${YEAR}, ${NETWORK_RISE}, effekt, till, okända, spikar, typ, kolumn`,
  BESPARING: `${ESTIMATE}, ${RISE}, år, lista, antal år, del, baslast, effekt efter, flöde efter, returtemperatur efter, uppmätt effekt efter, ${MEASURES}, ${TABLE}`,
  FORANDRING: `${INVOICE}, effekt, flöde, årsförbrukning, varmvattenandel, baslast, ${TABLE}`,
  TOLKNING: TABLE,
};

const placeOfVal = ({ parameters }) => parameters.findIndex(({ name }) => name === "val");

function isUnknown(declaration, key) {
  const before = Array.from(
    { length: placeOfVal(declaration) },
    (_, at) => declaration.examples[0].args[at] ?? null,
  );
  try {
    declaration.run(...before, `${key}=1`);
    return false;
  } catch (error) {
    return error.reason.includes("används inte av funktionen");
  }
}

test.each(DECLARATIONS.filter((declaration) => placeOfVal(declaration) >= 0))(
  "$name keeps its keys",
  (declaration) => {
    const tried = [...KEYS[declaration.name].split(", "), "påhittad"];
    expect(tried.filter((key) => isUnknown(declaration, key))).toEqual(["påhittad"]);
  },
);
