import { fold } from "../values/text";
import type { Subject } from "./judge";

type Lists = "names" | "namesWithUnit" | "fallbacks" | "fallbacksWithUnit";

const PERIODS =
  "Leveransperiod, Förbrukningsperiod, Period, Fakturaperiod, Debiteringsperiod, Avläsningsperiod";
const CUSTOMER_NUMBERS = "Kundnr, Kundnummer, Kund-id";
const USUAL_AMOUNTS = "Att betala, Totalt, Totalbelopp, Belopp, Debiterat, Summa, Amount";
const ARTICLES = "Artikel, Artikelnamn, Artikeltext, Artikelbenämning, Fakturarad, Priskomponent";

/** Each field's headers, parted by commas and by the field's `val` name. `Subject` says how the lists rank. */
export const FIELD_NAMES = {
  kund: {
    names: "Kund, Customer",
    fallbacks: `${CUSTOMER_NUMBERS}, Kundnamn, Namn, Customer id, Customer no, Customer number, Customer name, Abonnent`,
  },
  kundnr: { fallbacks: CUSTOMER_NUMBERS },
  anläggning: {
    fallbacks: `Anläggnings-id, Anläggningsnr, Anläggningsnummer, Anläggning id, Anläggning nr, Anläggning, Anl.id, Anl.nr,
      Mätpunkt, Mätpunkt id, Mätpunkts-id, Leveranspunkt, Objekt, Objektnr, Objekt-id, Mätare, Mätar-id, Mätarnr,
      Mätarnummer, Fastighet, Byggnad, Anläggningsnamn, Facility id, Facility, Site id, Site, Building, Property`,
  },
  fastighetsnamn: {
    names: `Fastighet, Fastighet namn, Fastighetsnamn, Fastighetsbeteckning, Byggnad, Byggnad namn, Byggnadsnamn,
      Byggnadsbeteckning, Objekt, Objektnamn, Objektsnamn, Objektsbeteckning, Building, Building name, Property, Property name`,
  },
  prislista: { names: "Prislista, Prislista id", fallbacks: "Taxa, Tariff, Price list" },
  kategori: {
    names: "Kategori, Kategorital, Category",
    fallbacks: "Fastighetskategori, Kundkategori, Fastighetstyp, Byggnadstyp",
  },
  kundtyp: { fallbacks: "Kundtyp, Customer type" },
  ort: { fallbacks: "Ort, Nät, Station" },
  status: { names: "Status" },
  förbrukning: {
    names: `Förbrukning, Energi, Användning, Energianvändning, Energiförbrukning, Värmeförbrukning, Värmeanvändning,
      Consumption, Energy`,
    namesWithUnit: ", Värme, Fjärrvärme",
    fallbacks: `Värme, Fjärrvärme, Kvantitet, Värde, Mängd, Use, Value, Fjärrvärmeförbrukning, Fjärrvärmeanvändning,
      Månadsförbrukning, Periodförbrukning, Förbr, Värmeenergi, Värmemängd, Energimängd, Värmeleverans, Energileverans,
      Usage, Heat, Energy use, Energy consumption, Heat consumption, Heat energy, Energy heat`,
  },
  årsförbrukning: {
    names:
      "Årsförbrukning, Årsförbrukning/år, Årsenergi, Årsanvändning, Förbrukning/år, Förbrukning per år, Energi/år",
    namesWithUnit: "År, Per år",
    fallbacks: `Årsförbr, Årlig förbrukning, Årlig energi, Årlig energianvändning, Årsenergianvändning, Energi per år,
      Årsenergi/år, Årsleverans, Annual consumption, Yearly consumption, Annual energy`,
  },
  effekt: {
    names: `Effekt, Effektvärde, Distributionstal, Distr.tal, Distributionstal D, D, D-tal, E-värde, Debiteringseffekt,
      Debiterad effekt, Debiterbar effekt, Debiteringsgrundande effekt, Abonnerad effekt, Abonnemangseffekt, Avtalad effekt,
      Avtalseffekt`,
    namesWithUnit: ", Abonnemang, Abonnerad, Avtalad, Debiterad",
    fallbacks: `Deb.effekt, Ab.effekt, Effektabonnemang, Dygnseffekt, Effekttal, E-tal, Kapacitet, Billed capacity, Contracted capacity,
      Subscribed power, Capacity`,
  },
  flöde: {
    names: "Flöde, Flöde/år, Årsflöde, Flow",
    namesWithUnit: ", Volym, Volume",
    fallbacks: "Volym, Flödesvolym, Flödesmängd, Fjärrvärmeflöde",
    fallbacksWithUnit: `Förbrukning, Användning, Årsförbrukning, Fjärrvärme, Värme, Consumption, Vattenflöde, Vattenvolym,
      Vattenmängd, Fjärrvärmevatten`,
  },
  enhet: {
    names: "Enhet, Unit",
    fallbacks:
      "Energienhet, Enhet energi, Förbrukningsenhet, Måttenhet, Mätenhet, Enh, Sort, UoM, Unit of measure",
  },
  år: {
    names: "År, Year, Årtal",
    fallbacks: `Förbrukningsår, Leveransår, Kalenderår, Räkenskapsår, Verksamhetsår, Budgetår, Fakturaår, Debiteringsår,
      Avser år, Mätår, Fiscal year`,
  },
  // The use's own month or period comes first: beside it, a plain one is often that of the invoice.
  månad: {
    fallbacks: `Leveransmånad, Förbrukningsmånad, Månad, Month, År-månad, Månad/år, Year-month, Mån/år, År-mån, Mån, Månadsnr,
      Månad nr`,
  },
  period: { fallbacks: `${PERIODS}, Avser period, Tidsperiod, Billing period, Kvartal, Quarter, Halvår` },
  tid: { fallbacks: "Datum, Date, Tidpunkt, Dag, Dygn, Tid, Timestamp" },
  avläsningsdatum: {
    fallbacks: "Avläsningsdatum, Avläsningsdag, Avläsningstidpunkt, Avläst datum, Reading date",
  },
  "antal månader": {
    fallbacks: "Antal månader, Antal mån, Antal dagar, Antal dygn, Månader, Dagar, Months, Days",
  },
  returtemperatur: {
    names: "Returtemperatur, Returtemp, Retur, Returledningstemperatur, Return temperature",
  },
  framledning: {
    names: "Framledning, Framledningstemperatur, Framledningstemp, Framtemp, Supply temperature",
  },
  avkylning: { names: "Avkylning, Delta T, ΔT, dT, Temperaturdifferens, Tempdiff" },
  spetsenergi: { names: "Spetsenergi, Spets, Spetslast, Varav spetsenergi, Spetsförbrukning" },
  graddagar: {
    names: "Graddagar, Energi-Index, Index, GD, Degree days, HDD, Heating degree days, Antal graddagar",
  },
  fakturanr: {
    names: "Fakturanr, Fakturanummer",
    fallbacks: "Fakt.nr, Faktura, Faktura-id, Invoice, Invoice no, Invoice number",
  },
  fakturerat: {
    names: "Fakturerat, Fakturerat belopp, Fakturabelopp, Billed",
    fallbacks: `${USUAL_AMOUNTS}, Total, Totalsumma, Fakturasumma, Fakturatotal, Debiterat belopp, Summa att betala,
      Belopp att betala, Bruttobelopp, Nettobelopp, Radbelopp, Radsumma, Kostnad, Totalkostnad, Fakt.belopp, Invoice amount,
      Line amount, Net amount, Total amount, Debet, Debit`,
  },
  kredit: { names: "Kredit, Kreditbelopp, Credit, Credit amount" },
  övrigt: {
    names: "Övrigt, Övrigt belopp",
    fallbacks: "Övriga avgifter, Övrig avgift, Justering, Övriga poster, Övriga kostnader",
  },
  preliminär: { names: "Preliminär, Preliminärt, Prel, Preliminärfaktura, Preliminärfakturerad" },
  fakturatyp: {
    fallbacks:
      "Fakturatyp, Dokumenttyp, Fakturaart, Debet/kredit, D/K, Kreditfaktura, Transaktionstyp, Typ, Avläsningstyp",
  },
  artikel: {
    fallbacks: `${ARTICLES}, Radtext, Radtyp, Avgiftstyp, Avgiftsslag, Kostnadsslag, Komponent, Priselement, Post, Benämning,
      Specifikation, Beskrivning, Produkt, Tjänst, Avgift, Text, Artikelbeskrivning, Article, Description, Item, Produktnamn,
      Product name, Item name, Product`,
  },
  kvantitet: { fallbacks: "Kvantitet, Mängd, Antal, Kvant, Quantity, Qty, Förbrukning" },
  mätarkonstant: { fallbacks: "Mätarkonstant, Konstant, Mätarfaktor, Multiplikator" },
  mätarställning: { names: "Mätarställning, Ställning" },
  klockslag: { names: "Klockslag, Timme" },
  temperatur: { names: "Temperatur, Lufttemperatur, Utetemperatur, Utomhustemperatur, Dygnsmedel" },
  post: { names: "Post" },
  värde: { names: "Värde", fallbacks: "Pris, Value" },
  prisenhet: { names: "Enhet, Unit" },
  månader: { names: "Månader, Månad, Säsong", fallbacks: "Period, Mätperiod, Months" },
  "nivå från": { names: "Nivå från, Nivå" },
} satisfies Record<string, Partial<Record<Lists, string>>>;

const folded = (list: string): string[] => list.split(",").map(fold);

/** A field's name with its headers, folded. */
export function named<Name extends keyof typeof FIELD_NAMES>(
  name: Name,
): Pick<Subject, Lists> & { name: Name } {
  return {
    name,
    ...Object.fromEntries(Object.entries(FIELD_NAMES[name]).map(([key, list]) => [key, folded(list)])),
  };
}

const BEFORE_AN_END = folded(
  `, Datum, ${PERIODS}, Mätperiod, Leverans, Avläsning, Förbrukning, Avser, Debiterad`,
);
const AFTER_AN_END = folded("Datum, Date, Tid, Tidpunkt, Dag");

/** `Från`, `Datum från`, `Fråndatum`, `Period från`, … */
const endNames = (words: string): string[] =>
  folded(words).flatMap((word) => [
    ...BEFORE_AN_END.map((before) => before + word),
    ...AFTER_AN_END.map((after) => word + after),
  ]);

export const FROM_NAMES = endNames("Från, From, F.o.m., Från och med, Start");
export const TO_NAMES = endNames("Till, T.o.m., To, Till och med, Slut, Stopp, End");
/** A cross table's corner may name either side. */
export const CORNER_NAMES = folded("Månad, Month, År-månad, Månad/år, Period, År");
/** The W of `Q/W` reads as a unit, which leaves the Q. */
export const QW_NAMES = folded("Q, Q-värde, QW, QW-värde");
/** Columns that show that the rows are an invoice's lines or weeks, and not customers. */
export const FINER_ROW_NAMES = folded("Artikel, Artikelnamn, Fakturarad, Vecka");
export const RATE_DATE_NAMES = folded(
  "Datum, Från, Gäller från, From, Date, Från och med, Gäller från och med, Gäller fr.o.m.",
);
export const RATE_NAMES = {
  names: folded("Ränta, Referensränta, Räntesats, Rate"),
  fallbacks: folded("Procent, Värde"),
};

/** In a ledger this is what is left to pay. */
export const DUE_NAME = fold("Att betala");
/** A line's amount, or a sum that is as often without VAT as with it. The empty name is a header such as `Netto`. */
export const PLAIN_AMOUNT_NAMES = folded(
  "Radbelopp, Radsumma, Belopp, Summa, Amount, Line amount, Net amount, Nettobelopp, Kostnad,",
);
/** The billed amount's other weak headers count only where a table has none of these. */
export const USUAL_AMOUNT_NAMES = folded(USUAL_AMOUNTS);
/** These name an invoice's line. The article's other headers may as well hold any text. */
export const ARTICLE_NAMES = folded(ARTICLES);
