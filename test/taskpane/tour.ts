import type { userOf } from "./user";

/** Each view with a result in it, in an order where one stop leads to the next. */
export const TOUR: Record<string, (user: ReturnType<typeof userOf>) => Promise<unknown>> = {
  uppgifter: (user) => user.sees("Kundtjänst"),
  async tabeller(user) {
    await user.open("Tabeller");
    await user.sees("Egna prislistor");
  },
  async prislistor(user) {
    await user.open("Prislistor");
    await user.tick("Bångbro");
    await user.sees("Villkor");
  },
  async nyLista(user) {
    await user.fill({ "Sök ort": "Ekby" });
    await user.press("Ny prislista");
    await user.choose("Prisnivåer", "Efter effekt");
    await user.press("Spara prislistan");
    await user.sees("Fyll i Gäller från");
  },
  async berakna(user) {
    await user.example("Vad kostar ett år?");
    await user.sees("90 840,00 kr");
  },
  async historik(user) {
    await user.tick("Ur historik");
    await user.tick("Korrigera efter vädret");
    await user.sees("Medelvärde");
  },
  async budget(user) {
    await user.example("Gör en budget");
    await user.sees("Infoga budgetblad");
  },
  async bokslut(user) {
    await user.example("Stäng månaden");
    await user.sees("Faktura saknas för 2 fastigheter");
  },
  async atgard(user) {
    await user.example("Räkna på en åtgärd");
    await user.sees("Varför inte snittpriset?");
  },
  async fakturor(user) {
    await user.example("Kontrollera alla fakturor");
    await user.sees("Största beloppet först");
  },
  async sok(user) {
    await user.example("Svara en kund");
    await user.fill({ "Sök kund": "brf" });
    await user.sees("Brf Älvkanten");
  },
  async kund(user) {
    await user.pick(/^Brf Älvkanten/);
    await user.sees("Att titta på");
  },
  async faktura(user) {
    await user.pick(/^Juni 2025/);
    await user.sees("Ska kunden betala");
  },
  async forandring(user) {
    await user.choose("Ärende", "Varför har kostnaden ändrats?");
    await user.sees("Kostnadsändring inkl. moms");
  },
  async distributionstal(user) {
    await user.choose("Ärende", "Stämmer distributionstalet?");
    await user.tick("Är känt");
    await user.fill({ "Rätt effekt": "110" });
    await user.sees("Skillnad på 12 fakturor");
  },
  async matarfel(user) {
    await user.choose("Ärende", "Mätarfel");
    await user.fill({ Mätarfel: "6", Från: "2025-01", "Till och med": "2025-04" });
    await user.sees("Fakturerat på 4 fakturor");
  },
  async avrakning(user) {
    await user.choose("Ärende", "Avräkning efter preliminär faktura");
    await user.fill({
      "Preliminärt fakturerat": "2025-03; 59000\n2025-04; 47000",
      "Avläst förbrukning": "95 000",
    });
    await user.sees("Att kreditera");
  },
  async ranta(user) {
    await user.choose("Ärende", "Dröjsmålsränta och avgifter");
    await user.fill({ "Försenat belopp": "12 500", Förfallodag: "2025-05-31", Betaldag: "2025-08-15" });
    await user.tick("Näringsidkare");
    await user.sees("713,01 kr");
  },
  async frister(user) {
    await user.choose("Ärende", "Frister vid prisändring");
    await user.fill({ "Kunden underrättades": "2025-10-24", Ändringsdag: "2026-01-01" });
    await user.sees("kom i tid");
  },
  async priser(user) {
    await user.example("Sätt nya priser");
    await user.sees("Taket hindrar");
    await user.sees("Kunder över +8 %");
  },
  async fel(user) {
    await user.choose("Utgå från", "Prisändringar");
    await user.fill({ Effektavgift: "mycket" });
    await user.sees("är inte ett tal");
  },
  async prisblad(user) {
    await user.example("Gör ett prisblad");
    await user.sees("Exempel på årskostnad");
  },
  async avisering(user) {
    await user.example("Avisera kunderna");
    await user.sees("Dina rättigheter");
  },
  async revidering(user) {
    await user.example("Revidera distributionstal");
    await user.press("Centralskolan");
    await user.sees("Medelvärde");
  },
  async matdata(user) {
    await user.example("Granska mätvärden och väder");
    await user.sees("Infoga månadsvärden");
  },
  async hjalp(user) {
    await user.open("Hjälp");
    await user.sees("Självtest");
  },
};
