/** What a result rests on (`Antagande`), or what its reader should know (`Obs`). */
export interface Note {
  readonly kind: "Antagande" | "Obs";
  readonly text: string;
}

export const assumption = (text: string): Note => ({ kind: "Antagande", text });
export const warning = (text: string): Note => ({ kind: "Obs", text });

export const distinctNotes = (notes: readonly Note[]): Note[] => [
  ...new Map(notes.map((note) => [note.text, note])).values(),
];
