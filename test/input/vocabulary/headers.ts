// Headers of the kinds that ledgers, property registers and portals export. They are model-labelled.
const list = (text) => text.split(/[;\n]/).flatMap((header) => header.trim() || []);

/** Numbers or dates under these change no result. */
export const HARMLESS = list(`
  Id; Löpnr; Rad; Radnr; Org.nr; Orgnr; Organisationsnummer; Personnummer; Pers.nr; Person-/org.nr; Momsreg.nr; GLN; GSRN; EAN-kod
  Avtalsnr; Avtalsnummer; Kontraktsnr; Abonnemangsnr; Serienummer; Mätar-ID; Värmemätare; Flödesmätarnr; Fastighetsnr; Fastighets-ID
  Byggnadsnr; Husnr; Lägenhetsnr; Lghnr; Objektsnummer; Riksbyggnads-ID; Typkod; SNI-kod; Branschkod; Nyckelnummer; Portkod; Ärendenr
  Er referens; Vår referens; Referensnr; Ordernr; Inköpsorder; Beställningsnr; OCR; OCR-nummer; Leverantörsnr; Lev.nr; Leverantör
  Postnr; Postnummer; Gatunr; Gatunummer; Box; Kommunkod; Länskod; Område; Distrikt; Latitud; Longitud; X-koordinat; Northing; Våning
  Telefon; Tel; Tfn; Mobil; Mobilnr; Telefon dagtid; Telefon arbete; Jourtelefon; Fax; Växel
  Konto; Kontonr; Ansvar; Ansvarskod; Kostnadsställe; Kst; K-ställe; Kostn.ställe; Kostnadsbärare; Projekt; Verksamhet; Vht; Aktivitet; Motpart
  Resultatenhet; Avdelning; Bolag; Företag; Ver.nr; Vernr; Verifikation; Verifikationsnummer; Bankgiro; Plusgiro; BG; Fritt; Dim 1; Attestant
  Atemp; Atemp (m²); A-temp; A_temp; BOA; LOA; BTA; BRA; Boarea; Lokalarea; Bruksarea; Uppvärmd yta; Yta m2; Kvm; Tomtareal; Uthyrbar area; Golvyta
  Antal lägenheter; Antal lgh; Lägenheter; Antal våningar; Våningsplan; Antal boende; Antal hus; Antal mätare; Trapphus; Antal elever; Hushåll; Rum
  Byggår; Byggnadsår; Nybyggnadsår; Ombyggnadsår; Värdeår; Uppförd; Byggt; Renoveringsår; Taxeringsvärde; Förvärvsår
  Fakturadatum; Fakt.dat; Förfallodatum; Förfallodag; Förf.dat; Förfaller; Bokföringsdatum; Bokf.dag; Bokförd; Bokföringsperiod; Betaldatum; Betaldag
  Betald; Betalningsdatum; Betalningsvillkor; Sista betalningsdag; Verifikationsdatum; Ver.datum; Reg.datum; Registrerad; Skapad; Senast ändrad
  Ankomstdatum; Attestdatum; Utskriftsdatum; Transaktionsdatum; Valutadag; Saldo; Restbelopp; Öresavrundning; Kreditdagar
  Account; Account No; Cost center; Cost Centre; Department; Project; Voucher; GL code; PO number; Vendor ID; Supplier no; Contract no
  Zip; Zip code; Postal code; Phone; Mobile; Floor area; Gross floor area (m2); Heated area; Year built; Construction year; Floors; Apartments
  Number of units; Dwellings; Invoice date; InvoiceDate; Due date; DueDate; Posting date; Payment date; Paid on; Created; Last modified; Meter serial
  #; Hyresobjekt; Ombyggd; Sq ft; Internorder; Affärsområde; Inbetalt; Bet.datum; Utbetalningsdag; Entry date; Profit center; Kundsegment
  Nämnd; Kartblad; SWEREF N; Uppgång; Sortering; Skannad; Granskad; Definitivsatt; Referens; Procent av normalt
  Utetemperatur; Graddagar; Mätarställning; El (kWh); Kallvatten (m³); Fjärrkyla (MWh); kWh/m²; Energiprestanda; CO2 (kg); Budget kWh
`);

/** Every word is known, and none says that it is anything but the heat. */
export const HEAT = list(`
  Summa avläst värme; Mätare 5501 (kWh); Levererad energi (MWh); Förbrukning (enl. avtal); Förbrukning (enligt faktura); Fjärrvärme, totalt (kWh)
  Energi (kWh) 2025; Köpt värme; Förbrukning (hela fastigheten); Förbrukning (inkl. varmvatten); Värme och varmvatten (kWh); Förbrukning (senaste året)
  Energi (huvudmätare); Förbrukning (ej korrigerad); Energi (avrundad); Förbrukning (från mätsystemet); Förbrukning (kalenderår); Förbrukn. (kWh)
  Energi (validerad); Förbrukning (fjärravläst); Energi (debiteringsunderlag); Förbrukning (rådata); Fjärrvärmeenergi (MWh); Energi (redovisad)
  Heat energy (kWh); District heating consumption; Energy (delivered); total_energy_heat_kwh; Consumption (metered); Energy consumption (total)
  Heat meter 2 (kWh); Energy E1 (MWh); Förbrukning (Storgatan 12); Värme (hus A); Energi (primärsida); Periodens förbrukning; Energy (whole building)
`);

/** Each says that it is something else than the heat of its row. */
export const NOT_HEAT = list(`
  El; Elförbrukning; Hushållsel; Fastighetsel; Verksamhetsel; Driftel; Elenergi; Elvärme; Direktel; Elpanna; Elbilsladdning; Köpt el; Såld el
  Fjärrkyla; Kyla; Komfortkyla; Kylenergi; Processkyla; Kylmaskin; Solproduktion; Solel; Solceller; Solvärme; Värmepump; Bergvärme; Frånluftsvärmepump
  Pellets; Olja; Eldningsolja; Oljeförbrukning; Gas; Stadsgas; Biogas; Ved; Flis; Ånga; Kallvatten; Vatten; Vattenförbrukning; Varmvatten
  Electricity; Cooling; District cooling; Solar production; PV; Heat pump; Natural gas; Fuel oil; Chilled water; Hot water; EV charging; Strøm
  Bioolja; Fordonsgas; Flispanna; Ventilationsel; Spillvärme; EO1; Nm3; kWh/person; per boende; 24 mån
  kg CO2e; CO₂; Utsläpp; Normalårsindex; rullande 12 mån; R12; föregående år; jan-jun; kBtu; kWh/m²; Avvikelse; Besparing; Primärenergi; Kulvertförluster
`);

/** Numbers or dates under these may change a result. */
export const UNCLEAR = list(`
  Mätarkonstant; Omräkning; Omräkningsfaktor; Faktor; Andel; Ägarandel (%); Fördelningsnyckel; Statuskod; Kvalitetskod; Felkod; Flagga; Zeta; Koefficient
  Multiplier; Scale; Tillägg (kWh); Extra (kWh); Mätarbyte; Gäller t.o.m.; Spärrad; Rabatt (%); Procent; Vakans; Övrigt (kWh); Kolumn1; Antal kWh
`);
