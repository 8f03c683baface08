import type { Watch } from "../../input/steps";
import { elementById } from "../shared/page";

const FRAME_MS = 20;

/** Each text is a paragraph, and each list a list. */
type Contents = readonly (string | readonly string[] | HTMLElement)[];

function element(name: string, ...contents: readonly (string | Node)[]): HTMLElement {
  const made = document.createElement(name);
  made.append(...contents);
  return made;
}

function blockOf(content: Contents[number]): HTMLElement {
  if (content instanceof HTMLElement) return content;
  return typeof content === "string"
    ? element("p", content)
    : element("ul", ...content.map((line) => element("li", line)));
}

const dialog = (): HTMLDialogElement => elementById("dialog") as HTMLDialogElement;

/** Resolves with the chosen button's text, or `undefined` for Escape. The last button has the focus. */
function show(title: string, contents: Contents, choices: readonly string[]): Promise<string | undefined> {
  return new Promise((resolve) => {
    function answer(choice?: string): void {
      dialog().close();
      resolve(choice);
    }
    const buttons = choices.map((choice) =>
      Object.assign(element("button", choice), { onclick: () => answer(choice) }),
    );
    const heading = Object.assign(element("h2", title), { id: "dialog-title" });
    dialog().replaceChildren(heading, ...contents.map(blockOf), element("footer", ...buttons));
    dialog().oncancel = () => answer();
    if (!dialog().open) dialog().showModal();
    buttons.at(-1)?.focus();
  });
}

export const tell = async (title: string, ...contents: Contents): Promise<void> =>
  void (await show(title, contents, ["OK"]));

export const ask = async (title: string, text: string, yes: string): Promise<boolean> =>
  (await show(title, [text], [yes, "Avbryt"])) === yes;

/** Shows how far the work has come, and keeps the workbook from being edited meanwhile. `undefined` if cancelled. */
export async function withProgress<Result>(
  title: string,
  work: (watch: Watch) => Promise<Result>,
  { canCancel = true } = {},
): Promise<Result | undefined> {
  const bar = document.createElement("progress");
  bar.setAttribute("aria-labelledby", "dialog-title");
  const stop = new AbortController();
  void show(title, [bar], canCancel ? ["Avbryt"] : []).then(() => canCancel && stop.abort());
  try {
    // Lets the dialog be drawn.
    await new Promise((resume) => setTimeout(resume, FRAME_MS));
    const result = await work({ signal: stop.signal, onProgress: (share) => (bar.value = share) });
    return stop.signal.aborted ? undefined : result;
  } catch (error) {
    if (stop.signal.aborted) return undefined;
    throw error;
  } finally {
    if (bar.isConnected) dialog().close();
  }
}
