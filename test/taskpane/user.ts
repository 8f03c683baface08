import { VIEWS } from "../../src/taskpane/ui/pane-context";
import type { Driver } from "../support/driver";

/** What a user does in the pane, by the words that they see. */
export function userOf({ pane, sheets, until, values }: Driver) {
  const field = (name: string) => pane.getByRole("textbox", { name, exact: true });
  const press = (name: string) => pane.getByRole("button", { name, exact: true }).click();
  async function open(name: string) {
    const isTab = VIEWS.some((view) => view === name);
    await pane.getByRole("tab", { name: isTab ? name : "Uppgifter" }).click();
    if (isTab) return;
    if (await pane.getByRole("button", { name: "Alla uppgifter" }).isVisible()) await press("Alla uppgifter");
    await press(name);
  }
  return {
    field,
    press,
    /** The first customer or invoice in a list whose words match. */
    pick: (name: RegExp) => pane.getByRole("listitem").getByRole("button", { name }).first().click(),
    /** A tab, or a job by its title. */
    open,
    example: (title: string) => open(`Exempel: ${title}`),
    /** Pastes rows as one of the workbook's tables, or with `action` into one that it has. */
    async give(title: string, rows: unknown[][], action?: "Hämta" | "Lägg till" | "Byt") {
      const card = pane.getByRole("group", { name: title, exact: true });
      if (action) await card.getByRole("button", { name: action, exact: true }).click();
      await card.getByRole("textbox").fill(rows.map((cells) => cells.join("\t")).join("\n"));
      await card.getByRole("button", { name: "Använd det inklistrade" }).click();
      await card.getByRole("textbox").waitFor({ state: "detached" });
    },
    /** Opens files, by name, as one of the workbook's tables. */
    openFiles: (title: string, files: Record<string, Buffer>) =>
      pane
        .getByRole("group", { name: title, exact: true })
        .locator("input[type=file]")
        .setInputFiles(Object.entries(files).map(([name, buffer]) => ({ name, mimeType: "", buffer }))),
    choose: (name: string, label: string) => pane.getByRole("combobox", { name }).selectOption({ label }),
    tick: (name: string) =>
      pane.getByRole("checkbox", { name }).or(pane.getByRole("radio", { name })).check(),
    sees: (text: string | RegExp) => pane.getByText(text).filter({ visible: true }).first().waitFor(),
    /** The letter to the customer, with plain spaces. */
    reply: async () => (await field("Svar till kunden").inputValue()).replaceAll("\u00a0", " "),
    async fill(texts: Record<string, string>) {
      for (const [name, text] of Object.entries(texts)) await field(name).fill(text);
    },
    /** Presses a button that adds a sheet, and waits until it is written. */
    async insert(name: string) {
      const before = (await sheets()).length;
      await press(name);
      await until(async () => (await sheets()).length > before);
      await pane.getByRole("button", { name, exact: true, disabled: false }).waitFor();
    },
    /** The row of the active sheet that starts with `label`, and its number. */
    async row(label: string, column = 0) {
      const rows = await values();
      const index = rows.findIndex((cells) => cells[column] === label);
      expect(index).toBeGreaterThanOrEqual(0);
      return { number: index + 1, cells: rows[index].slice(column) };
    },
  };
}

/** 24 months of 10 kW around the clock, as they are pasted from a sheet. */
export const PASTED_HISTORY = Array.from({ length: 24 }, (_, index) => {
  const days = new Date(2024, index + 1, 0).getDate();
  return `${2024 + Math.floor(index / 12)}-${String((index % 12) + 1).padStart(2, "0")}\t${days * 240}`;
}).join("\n");
