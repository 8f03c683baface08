import { FjvError } from "../../engine/error";
import { writePriceTable } from "../../input/price-table/write-price-table";
import { finish } from "../../input/steps";
import { readChoice } from "../../input/values/argument";
import type { Range } from "../../input/values/cell";
import { option, type Options } from "../../input/values/options";
import { readVatArgument } from "../../input/values/vat";
import type { Declaration } from "../declaration";
import { CUSTOMERS, TWO_CUSTOMERS } from "../portfolio/declarations";
import { readScenarioPortfolio } from "../portfolio/repricing";
import { readDecimalsAndDate } from "../price-lists/adjustment";
import { options, PRICE_LIST, VAT } from "../shared/parameters";
import { proposePrices, type ProposalTerms } from "./calculation";
import { readGoals } from "./read-goals";

function readRounding(given: Options<string>, decimals: number | undefined): ProposalTerms["rounding"] {
  if (!option(given, "avrundning", (cell, name) => readChoice(cell, name, { tryck: [] }))) return decimals;
  if (decimals === undefined) return "printed";
  throw new FjvError("Val avrundning och decimaler går inte att kombinera. Ta bort det ena.");
}

export const PRISFORSLAG: Declaration<Range> = {
  name: "PRISFORSLAG",
  help: "Ger en prislistetabell som når målen för intäkt, fast andel och största höjning.",
  details: [
    "Priserna under Fast och Effekt multipliceras med en faktor, och de under Energi och Flöde med en annan. Raden Källa visar båda faktorerna och den fasta andel som nås. Tabellen kan ges direkt till SCENARIO och UTFALL.",
    "Ett mål som utelämnas är oförändrat. Om någon kund skulle höjas mer än största höjning får fast andel ge vika, till den närmaste som håller taket.",
    "Går målen inte att nå blir svaret ett fel som säger vad som går. Det blir också fel om någon kund inte går att räkna.",
    "Har området flera orters listor når var och en målen på sina egna kunder, och en lista utan kunder lämnas som den är. En intäkt i kronor kräver då val lista.",
    "Priserna avrundas sist. Missar de då intäkten eller taket med mer än 0,5 procentenheter blir svaret ett fel.",
    "Val avrundning=tryck ger hela kronor från 100 kr och annars tre siffror. Skulle någon kund då passera taket avrundas priserna nedåt.",
  ],
  parameters: [
    CUSTOMERS,
    PRICE_LIST,
    {
      name: "mål",
      help: 'Skrivs som val: "intäkt=4 %; fast andel=40 %; största höjning=8 %". Intäkt är en ändring, eller hela årets summa som "12500000 kr".',
    },
    VAT,
    options(
      "decimaler eller avrundning=tryck (avrundar de nya priserna), från (dagen då de börjar gälla), lista (den enda som ändras, av flera), effekt efter, och samma som i PORTFOLJ",
    ),
  ],
  result: "matrix",
  examples: [
    {
      about: "Brobys fasta avgift, 3 000 kr, när intäkten ska öka med 4 %",
      args: [TWO_CUSTOMERS, "broby", "intäkt=4 %"],
      at: [8, 2],
      gives: 3120,
    },
  ],
  run: (customers, list, goals, vat, choices) => {
    const terms = { goals: readGoals(goals), basis: readVatArgument(vat) };
    const portfolio = readScenarioPortfolio(customers, list, choices, null, [
      "decimaler",
      "avrundning",
      "från",
    ]);
    const { decimals, from } = readDecimalsAndDate(portfolio.options);
    const rounding = readRounding(portfolio.options, decimals);
    const proposals = finish(proposePrices(portfolio, list, { ...terms, from, rounding }));
    const fault = proposals.find((proposal) => proposal.fault)?.fault;
    if (fault) throw fault;
    const doubts = portfolio.doubts?.comment;
    const first = proposals.find(({ solution }) => solution)?.proposed;
    return proposals.flatMap(({ proposed }) =>
      writePriceTable(
        doubts && proposed === first
          ? { ...proposed, remarks: [...proposed.remarks, `Om kundtabellen: ${doubts}`] }
          : proposed,
      ),
    );
  },
};
