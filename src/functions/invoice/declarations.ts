import type { Range } from "../../input/values/cell";
import { readVatArgument } from "../../input/values/vat";
import { invoiceStatement } from "../../engine/billing/invoice-statement";
import { calculateInvoice } from "./calculation";
import type { Declaration } from "../declaration";
import { statementTable } from "../shared/statement";
import { optional, options, PRICE_LIST_FOR_PERIOD, VAT } from "../shared/parameters";

const OPTIONS =
  "nollor, lista, hoppa över, läsning, och de mätvärden som listan behöver, som returtemperatur";

const PARAMETERS = [
  PRICE_LIST_FOR_PERIOD,
  {
    name: "period",
    help: 'En månad, som "2026-01" eller ett datum i den, eller två celler med första och sista dag.',
  },
  { name: "förbrukning", help: "Periodens kWh. Över flera månader fördelas de efter standardprofilen." },
  optional(
    "effekt",
    "Debiterad effekt (distributionstal, E-värde) i kW, eller i kWh/dygn om listan räknar så. Behövs när listan har en effektavgift.",
  ),
  optional("flöde", "Periodens m³. Behövs när listan har ett flödespris."),
  optional("årsförbrukning", "Årets kWh. Behövs när den avgör prisnivån."),
];

export const MANADSKOSTNAD: Declaration<number> = {
  name: "MANADSKOSTNAD",
  help: "Räknar ut en fakturas summa för en månad eller en period, utan moms om inget annat anges.",
  details: [
    "Varje rad avrundas till öre. En årsavgift betalas med en tolftedel per månad, och en del av en månad efter antalet dagar.",
  ],
  parameters: [...PARAMETERS, VAT, options(OPTIONS)],
  result: "scalar",
  examples: [
    {
      about: "Mars i Storfors: 783,33 + 9 000 × 1,153",
      args: ["Storfors", "2025-03", 9000, 40],
      gives: 11160.33,
    },
  ],
  run: (list, period, energy, capacity, flow, yearlyUse, vat, choices) =>
    calculateInvoice(list, period, { energy, capacity, flow, yearlyUse }, choices).invoice.totals[
      readVatArgument(vat)
    ].toNumber(),
};

export const FAKTURA: Declaration<Range> = {
  name: "FAKTURA",
  help: "Visar en faktura rad för rad, med moms, öresavrundning och belopp att betala.",
  details: [
    "Kolumner som i SPECIFIKATION. Raderna följer prislistans sätt att ange moms, och rubriken säger vilket. Sedan följer Summa exkl. moms, Moms, Summa inkl. moms, Öresavrundning och Att betala.",
    "En period som sträcker sig över en prisändring delas vid ändringen.",
  ],
  parameters: [...PARAMETERS, options(OPTIONS)],
  result: "matrix",
  examples: [
    {
      about: "Att betala för mars i Storfors",
      args: ["Storfors", "2025-03", 9000, 40],
      at: [8, 5],
      gives: 13950,
    },
  ],
  run: (list, period, energy, capacity, flow, yearlyUse, choices) => {
    const { invoice, delivery, notes } = calculateInvoice(
      list,
      period,
      { energy, capacity, flow, yearlyUse },
      choices,
    );
    const statement = invoiceStatement(invoice, delivery);
    return statementTable({ ...statement, notes: [...notes, ...statement.notes] });
  },
};
