export function elementById(id: string): HTMLElement {
  const element = document.getElementById(id);
  if (!element) throw new Error(`The page has no element #${id}.`);
  return element;
}

/** Replaces the text that the page shows until the pane has started. */
export function showNotice(text: string): void {
  elementById("notice").textContent = text;
}
