import type { Range } from "../../input/values/cell";
import { deadlinesAfter, describeDeadline } from "../../engine/law/deadlines";
import { lateInterest } from "../../engine/law/late-interest";
import { readLatePayment, readPriceNotice } from "./arguments";
import type { Declaration } from "../declaration";
import { optional } from "../shared/parameters";

export const DROJSMALSRANTA: Declaration<number> = {
  name: "DROJSMALSRANTA",
  help: "Räknar ut dröjsmålsränta enligt räntelagen: referensräntan plus åtta procentenheter.",
  details: [
    "Räntan löper från dagen efter förfallodagen till och med betaldagen, på 365 dagar per år, och delas där referensräntan ändras.",
    "Riksbankens referensränta är inbyggd för 2015–2026. Värdena för första halvåret 2021 och för 2026 är bara kontrollerade mot andrahandskällor. För andra dagar anger du räntan själv.",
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
    "Reglerna följer fjärrvärmelagen (2008:263) med ändringar till och med 2022:334. Senare ändringar är inte kontrollerade.",
  ],
  parameters: [
    { name: "underrättad", help: "Dagen då kunden underrättades om ändringen." },
    optional(
      "ändringsdag",
      "Dagen då de nya villkoren ska börja gälla. Kommentaren säger då om underrättelsen kom i tid.",
    ),
    optional("förhandling avslutad", "Dagen då kunden fick besked om att förhandlingen är avslutad."),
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
  run: (notified, change, negotiationEnded) => [
    ["Frist", "Datum", "Lagrum", "Kommentar"],
    ...deadlinesAfter(readPriceNotice(notified, change, negotiationEnded)).map((deadline) => [
      deadline.name,
      deadline.day ?? "",
      deadline.statute,
      describeDeadline(deadline),
    ]),
  ],
};
