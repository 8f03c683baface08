import type { Declaration, Parameter } from "../functions/declaration";

export const TITLE = "FJV: funktioner för fjärrvärme";

export const INTRODUCTION =
  "Skriv =FJV. i en cell, så föreslår Excel funktionerna nedan. Det här gäller för dem alla:";

export const CONVENTIONS: readonly string[] = [
  "Energi anges i kWh, effekt i kW, flöde i m³ och belopp i kronor, om inte rubriken eller cellen anger en annan enhet (80 MWh).",
  'Belopp är exklusive moms om inte argumentet moms är "inkl". FAKTURA och FAKTURAKONTROLL följer i stället fakturan.',
  "Argument inom [hakparentes] kan utelämnas.",
  "En tom cell är en uppgift som saknas, men äldre Excel lämnar den som 0. FJV säger till när en nolla ser fel ut, men kan inte alltid veta. Självtest i panelen visar hur din version gör.",
  "En tabell läses efter sina rubriker, så ta med rubrikraden. TOLKNING visar hur den läses. Ett resultat som är en tabell behöver tomma celler nedåt och åt höger.",
  "Felaktiga uppgifter ger #VÄRDEFEL! och ett fall som prislistan inte täcker ger #SAKNAS!. Markera cellen, så visar FJV-panelen orsaken.",
  "Exemplen är skrivna som i svenska Excel. Har din Excel decimalpunkt skiljs argumenten åt med komma. Datum i ett resultat är datumvärden, så formatera cellerna som datum.",
];

export const parameterLabel = ({ name, optional }: Parameter): string => (optional ? `[${name}]` : name);

export const signature = ({ name, parameters }: Declaration): string =>
  `FJV.${name}(${parameters.map(parameterLabel).join("; ")})`;
