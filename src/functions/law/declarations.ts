import type { Range } from "../../input/values/cell";
import { deadlinesAfter, describeDeadline, listDeadlines } from "../../engine/law/deadlines";
import { lateInterest } from "../../engine/law/late-interest";
import { readLatePayment, readPriceNotice } from "./arguments";
import type { Declaration } from "../declaration";
import { optional } from "../shared/parameters";

export const DROJSMALSRANTA: Declaration<number> = {
  name: "DROJSMALSRANTA",
  help: "Räknar ut dröjsmålsränta enligt räntelagen: referensräntan plus åtta procentenheter.",
  details: [
    "Räntan löper från dagen efter förfallodagen till och med betaldagen, på 365 dagar per år, och delas där referensräntan ändras.",
    "En förfallodag på en lördag, söndag, helgdag, midsommarafton, julafton eller nyårsafton flyttas till nästa vardag. Regeln står i 5 § skuldebrevslagen och tillämpas här även på fakturor; vi har inte hittat något rättsfall om det.",
    "Riksbankens referensränta är inbyggd för 2015–2026. Värdena för 2026 är bara kontrollerade mot andrahandskällor. För andra dagar anger du räntan själv.",
    'Äldre Excel skickar en tom cell som 0. Talet 0 godtas därför bara för dagar då Riksbankens ränta var 0. Annars skriver du det som text: "0 %".',
  ],
  parameters: [
    { name: "belopp", help: "Det försenade beloppet i kronor." },
    { name: "förfallodag", help: "Fakturans förfallodag." },
    { name: "betaldag", help: "Dagen då betalningen kom in." },
    optional(
      "referensränta",
      "En räntesats för hela tiden (2 %), eller en tabell med Datum och Ränta som läggs till de inbyggda.",
    ),
  ],
  result: "scalar",
  examples: [
    { about: "20 000 kr i 30 dagar med 8 % ränta", args: [20000, "2021-03-01", "2021-03-31"], gives: 131.51 },
  ],
  run: (amount, due, paid, referenceRate) =>
    lateInterest(readLatePayment(amount, due, paid, referenceRate)).total.toNumber(),
};

export const FRISTER: Declaration<Range> = {
  name: "FRISTER",
  help: "Visar fristerna i fjärrvärmelagen efter en underrättelse om ändrade priser.",
  details: [
    "Kolumner: Frist, Datum, Lagrum och Kommentar. Kundens sista dag flyttas fram till nästa vardag från en lördag, söndag, helgdag, midsommarafton, julafton eller nyårsafton.",
    "Efter en ansökan om medling dröjer både ändringen och sista dagen för uppsägning till tre veckor efter att medlingen har avslutats eller ansökan avslagits.",
    "Ändring tidigast ligger aldrig före ändringsdagen. En för sen underrättelse läks inte av att tiden går, utan måste göras om.",
    "Reglerna följer fjärrvärmelagen (2008:263) med ändringar till och med 2022:334. Senare ändringar är inte kontrollerade.",
  ],
  parameters: [
    { name: "underrättad", help: "Dagen då kunden underrättades om ändringen." },
    optional(
      "ändringsdag",
      "Dagen då de nya villkoren ska börja gälla. Kommentaren säger då om underrättelsen kom i tid.",
    ),
    optional("förhandling avslutad", "Dagen då kunden fick besked om att förhandlingen är avslutad."),
    optional(
      "medling avslutad",
      "Dagen för beslutet att avsluta medlingen eller att avslå ansökan om medling.",
    ),
  ],
  result: "matrix",
  examples: [
    {
      about: "Sista dag att begära förhandling, 14 november 2025",
      args: ["2025-10-24"],
      at: [2, 2],
      gives: 45975,
    },
  ],
  run: (notified, change, negotiationEnded, mediationEnded) => [
    ["Frist", "Datum", "Lagrum", "Kommentar"],
    ...listDeadlines(deadlinesAfter(readPriceNotice(notified, change, negotiationEnded, mediationEnded))).map(
      (deadline) => [deadline.name, deadline.day ?? "", deadline.statute, describeDeadline(deadline)],
    ),
  ],
};
