import type { Words } from "./concept";

/** What a header can be about. A word that is in none of these, and is no qualifier, is unknown. */
export const TOPICS = {
  districtHeat: { stems: "fjärrvärme närvärme fjv", alone: "fv dh district_heating district_heat" },
  heat: { stems: "värme uppvärmning heat heating thermal" },
  total: { stems: "summa sum sammanlagd totalsumma årssumma" },
  use: {
    stems: `förbrukning förbr förbrukn användning anv energi uttag consumption energy usage`,
    alone: "use",
  },
  hotWater: { stems: "varmvatten tappvarmvatten", alone: "vv tvv vvc dhw hot_water hot_tap_water" },
  portion: { alone: "varav of_which" },
  peakOrBase: { stems: "spets spetslast basenergi baslast basförbrukning" },
  power: {
    stems: "effekt distributionstal distr kapacitet capacity power demand load",
    alone: "dtal etal evärde",
  },
  billed: {
    stems: `deb debiterad debiterat debiterbar debitering debiteringsgrundande avgiftsgrundande prisgrundande fakturerad
      fakturerat billed billing invoiced`,
  },
  volume: {
    stems: `flöde volym flow volume vattenflöde vattenvolym vattenmängd fjärrvärmevatten hetvatten primärvatten`,
    alone: "water_flow water_volume",
  },
  quantity: { stems: "värde mängd kvantitet kvant tal value quantity amount data", alone: "qty" },
  money: {
    stems: `kostnad belopp avgift pris intäkt moms sats skatt hyra saldo rest restbelopp valuta netto brutto cost price fee charge revenue tax balance ränta dröjsmål kredit debet credit debit`,
    alone: "vat net gross",
  },
  temperature: {
    stems: `temperatur temp temperature celsius retur returledning framledning tillopp avkylning return`,
    alone: "δt dt deltat qw",
  },
  weather: {
    stems: `graddag energiindex index väder klimat weather degreedays ute utomhus luft outdoor outside air vind vindhastighet
      nederbörd fuktighet humidity soltimmar solskenstid solinstrålning globalstrålning lufttryck snödjup molnighet precipitation`,
    alone: "gd hdd ei degree_days degree_day smhi",
  },
  /** A number under such a header may change every figure on its row. */
  adjustment: {
    stems: `konstant faktor multiplikator omräkning korrigering korrektion justering rättelse avdrag tillägg rabatt påslag
      andel fördelning fördelningstal fördelningsnyckel koefficient coefficient kvot kurs vikt skala constant factor multiplier correction adjustment discount share scale`,
  },
  /** What is agreed or usual. An effekt is that, but a use is not. */
  agreed: { stems: "normal avtalad avtalat abonnerad abonn gräns contracted subscribed limit", alone: "bas" },
  quality: { stems: "status kvalitet flagga felkod larm quality flag error" },
  time: {
    stems: `år året åren årtal månad mån dag dygn vecka timme tim minut tid tidpunkt datum dat period klockslag stämpel intervall kalender räkenskapsår quarter
      year month day week hour minute time timestamp date interval monthly daily hourly weekly månadsvis dygnsvis timvis
      kvartalsvis årsvis veckovis start slut stopp normaltid sommartid vintertid lokaltid`,
    alone:
      "kl utc cet cest gmt från till fr fom from end åååå mm dd yyyy hh ss yy åå ååmm ååååmm ååååmmdd yyyymm yyyymmdd",
  },
  supplyDate: {
    stems: `tillträde frånträde inflyttning utflyttning inflytt utflytt upphör uppsägning inkoppling tillträdd frånträdd inflyttad utflyttad
      avflyttning avflyttad upphörde upphörande inkopplad urkoppling urkopplad frånkoppling frånkopplad bortkoppling bortkopplad
      nedkoppling nedkopplad driftstart driftsatt driftsättning drifttagning nyanslutning förvärvad avslut avslutad avslutas avyttring
      avyttrad avyttras rivning giltighet`,
    alone: `gäller börjar påbörjas uppsagd säljs rivs ägd aktiv valid löper_ut flyttar_in flyttar_ut move_in move_out
      försäljningsdatum försäljningsdag`,
  },
  reading: {
    stems: `mät mätning mätvärde avläsning avl mätdata reading counter räknare ingående utgående delta`,
  },
  /** Between two readings it is the use, and between two uses it is not. */
  change: { stems: "differens diff skillnad" },
  /** An id alone, and beside a quantity a figure to compare with. */
  reference: { stems: "referens ref reference" },
  /** What is measured or billed. Alone in a header, it is that thing's id. */
  thing: {
    stems: `hyresobjekt segment säljare kund abonnent anläggning anl mätare mätar mätpunkt leveranspunkt objekt fastighet byggnad hus lokal lägenhet lgh
      central undercentral kvarter avtal kontrakt abonnemang lev leverantör ägare ägar hyresgäst betalare mottagare företag bolag
      förening station givare artikel produkt tjänst prislista taxa tariff kategori customer facility site
      building property premises meter metering point device sensor entity installation contract supplier vendor owner
      tenant company article product item service category pricelist`,
    alone: "uc fc brf ab",
  },
  id: {
    stems: `id rad löpnr beteckning namn identitet sortering nyckel serie ocr gsrn ean gln org organisation
      person pers pnr ärende bransch sni version identifier name serial key`,
    endings: "nr nummer kod number code",
    alone: "pod no num guid uuid row line page",
  },
  address: {
    stems: `gata väg post postort ort stad kommun län land region distrikt stadsdel box
      latitud longitud koordinat sweref kartblad northing easting address street city town zip postal postcode country county latitude longitude`,
    endings: "område adress gatan vägen gränd torget stigen backen gården parken staden huset skolan",
    alone: "lng zon zone rutt lat lon long plan våning trappa uppgång port",
  },
  phone: {
    endings: "telefon",
    stems: "tel tfn mobil fax växel epost mail kontakt phone mobile email contact",
  },
  coding: {
    endings: "konto",
    stems: `kontoplan internorder ansvarig resenh finansiär autogiro kontering ansvar kostnadsställe kostnställe ställe kostnadsbärare kst vht projekt proj verksamhet aktivitet motpart avdelning
      resultatenhet nämnd förvaltning förvaltare attest attestant inköpsorder verifikation verifikat ver order beställning bankgiro plusgiro giro bank
      iban bic dimension bunt account ledger voucher project department journal batch`,
    alone:
      "profit_center profit_centre business_unit bg pg gl po dim fritt kostn_ställe k_ställe cost_center cost_centre",
  },
  area: {
    endings: "area areal yta",
    stems: "uppvärmd atemp boarea kvadratmeter kvm",
    alone: "sq_ft sq_m m2 a_temp gross_floor net_floor boa loa bta bra sqm sqft ft2",
  },
  count: {
    stems:
      "antal invånare våningar våningsplan trapphus lägenheter boende anställda hushåll elever platser count floors storeys apartments dwellings occupants",
    alone: "st rum rooms number_of",
  },
  built: {
    stems: `ombyggd nybyggd byggår byggnadsår nybyggnadsår ombyggnadsår ombyggnad värdeår renovering renoverad byggd byggt uppförd förvärv anskaffning inköpsår taxering besiktning
      tillverkning energideklaration energiklass built construction renovated`,
  },
  booking: {
    alone: "bet",
    stems: `inbetalt utbetalning exportdatum krav entry terms faktura fakt fakturering förfall förfallo förf valutadag kreditdagar villkor reg bokföring bokf bokförd bokfört betal betalning betald betalt inbetalning
      reskontra registrering registrerad skapad ändrad uppdaterad exporterad utskrift utskriven ankomst inkom inkommen granskad definitivsatt skannad inskannad importerad inläst påminnelse
      avrundning öresavrundning öresutjämning transaktion dokument invoice due payment paid posting posted booking issue
      created modified updated exported rounding transaction document`,
  },
  /** Known as parts of compounds, such as `Solproduktion`. They leave a header in doubt. */
  unclear: {
    stems:
      "export import överskott ventilation egen fordon produktion production drift process komfort direkt eldning frånluft kulvert maskin bil övrig extra",
  },
  /** They add nothing to a field's name: `Levererad energi` is `Energi`. */
  plain: {
    stems: `levererad levererat leverans såld köpt inköpt använd förbrukad nuvarande aktuell gällande total totalt delivered purchased
      supplied consumed used current`,
    alone: "per ej inte icke",
  },
  /** Known, and of no consequence. */
  neutral: {
    stems: `sammanställning enhet måttenhet sort typ slag klass grupp text kommentar anmärkning notering
      beskrivning benämning information info uppgift underlag rapport lista statistik historik översikt källa 
      ansluten anslutning fastställd giltig godkänd slutlig definitiv senaste huvud primär fram
      fjärr district unit type class group comment note description report source agreed final main
      primary supply registered recorded grid inkl exkl avrundad validerad kontrollerad redovisad rapporterad registrerat rådata system portal sida
      fjärravläst manuell automatisk sista första senast internt extern bostad bostäder skola förskola kontor butik industri
      validated reported rounded raw whole latest first last nivå level komponent specifikation fiscal`,
    alone: `och samt eller av för i på med utan vid enl enligt avser sedan mellan under efter före inklusive exklusive
      ink ex att den det denna detta hela alla varje som ca cirka and or of for in at by on to the with incl excl
      since between all this enh uom inst inlet outlet back`,
  },
} satisfies Record<string, Words>;

export type Topic = keyof typeof TOPICS;
