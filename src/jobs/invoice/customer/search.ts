import type { JudgedInvoice } from "../../../functions/audit/calculation";
import { mapInSteps, type Steps } from "../../../input/steps";
import { unaccented } from "../../../input/values/text";
import { accountKeyOf, labelText, type Account } from "./accounts";

export interface Hit {
  readonly account: Account;
  /** Set where it was its number that matched. */
  readonly invoice?: JudgedInvoice;
}

/** Texts in the form that they are compared in. */
interface Entry {
  readonly account: Account;
  /** Her names and numbers, each between line breaks. */
  readonly text: string;
  /** Her invoices' numbers in the same way, so that one look rules them all out. */
  readonly numbers: string;
}

export type SearchIndex = readonly Entry[];

/** A shorter part of an invoice number would match nearly all. */
const LEAST_PART_OF_NUMBER = 4;

const numberOf = ({ labels }: JudgedInvoice): string => labelText(labels.invoiceNumber).toLowerCase();
const lined = (texts: readonly string[]): string => `\n${texts.join("\n")}\n`;

export const indexAccounts = (accounts: readonly Account[]): Steps<SearchIndex> =>
  mapInSteps(accounts, (account) => ({
    account,
    text: lined([account.name, account.customerNumber, account.site, ...account.otherNames].map(unaccented)),
    numbers: lined(account.invoices.map(numberOf)),
  }));

/** Whole matches first, then those where a word begins so, then the rest. No query matches every customer. */
export function search(index: SearchIndex, typed: string): Hit[] {
  const query = unaccented(typed);
  if (!query) return index.map(({ account }) => ({ account }));
  const words = query.split(" ");
  const number = typed.toLowerCase().replace(/\s/g, "");
  const wantedNumber = number.length < LEAST_PART_OF_NUMBER ? lined([number]) : number;
  const [whole, beginning, inner]: [Hit[], Hit[], Hit[]] = [[], [], []];
  const [asLine, asFirstWord, asLaterWord] = [lined([query]), `\n${query}`, ` ${query}`];
  for (const { account, text, numbers } of index) {
    if (words.every((word) => text.includes(word))) {
      const isBeginning = text.includes(asFirstWord) || text.includes(asLaterWord);
      (text.includes(asLine) ? whole : isBeginning ? beginning : inner).push({ account });
    }
    if (!numbers.includes(wantedNumber)) continue;
    for (const invoice of account.invoices) {
      const own = numberOf(invoice);
      if (own === number) whole.push({ account, invoice });
      else if (wantedNumber === number && own.includes(number)) inner.push({ account, invoice });
    }
  }
  return whole.concat(beginning, inner);
}

export const hitOn = (accounts: ReadonlyMap<string, Account>, invoice: JudgedInvoice): Hit => ({
  account: accounts.get(accountKeyOf(invoice)) as Account,
  invoice,
});
