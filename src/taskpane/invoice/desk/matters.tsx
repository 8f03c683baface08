import type { ReactElement } from "react";
import { CapacityMatter } from "../capacity/capacity-matter";
import { ChangeMatter } from "../change/change-matter";
import { DeadlineMatter } from "../deadlines/deadline-matter";
import { LatePaymentMatter } from "../late-payment/late-payment-matter";
import { MeterErrorMatter } from "../meter-error/meter-error-matter";
import { OneInvoice } from "../one-invoice/one-invoice";
import { SettlementMatter } from "../settlement/settlement-matter";

/** The cases that have a form, by the words that they are chosen with. */
export const MATTERS = {
  "Varför har kostnaden ändrats?": <ChangeMatter />,
  "Stämmer distributionstalet?": <CapacityMatter />,
  Mätarfel: <MeterErrorMatter />,
  "Avräkning efter preliminär faktura": <SettlementMatter />,
  "Dröjsmålsränta och avgifter": <LatePaymentMatter />,
  "Frister vid prisändring": <DeadlineMatter />,
  "Skriv in en faktura": <OneInvoice />,
} satisfies Record<string, ReactElement>;

export type Matter = keyof typeof MATTERS;

export const isMatter = (page: string): page is Matter => page in MATTERS;
