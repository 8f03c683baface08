import type { BookData } from "../book-data";
import { ChangedElsewhere, Database } from "./database";
import { bookFrom, recordsOf, type Records } from "./stored-book";

/** Why edits are not being saved. */
export type Hindrance = "refused" | "full" | "other-tab" | "changed-elsewhere" | "scratch" | "unreadable";

export interface SaveState {
  readonly hindrance?: Hindrance;
  readonly hasUnsavedEdits: boolean;
  /** Whether the open workbook is the stored one. */
  readonly isStored: boolean;
}

const LOCK = "fjv-arbetsbok";
const PAUSE_MS = 400;
/** Short enough for a key to be drawn in the next frame. */
const TURN_MS = 6;
/** These may pass, so the next edit tries again. */
const PASSING: readonly (Hindrance | undefined)[] = [undefined, "refused", "full"];

function hindranceIn(error: unknown): Hindrance {
  if (error instanceof ChangedElsewhere) return "changed-elsewhere";
  return error instanceof DOMException && error.name === "QuotaExceededError" ? "full" : "refused";
}

/** Saves the workbook in the browser a moment after each edit. One tab at a time may do so. */
export class Autosave {
  private readonly database = new Database();
  private hindrance?: Hindrance;
  private waitsForLock = false;
  private isStored = false;
  private edits = 0;
  private savedEdits = 0;
  private timer?: ReturnType<typeof setTimeout>;
  private saving = Promise.resolve();
  private source?: () => BookData;

  constructor(private readonly onChange: (state: SaveState) => void) {}

  get state(): SaveState {
    const hindrance = this.waitsForLock ? "other-tab" : this.hindrance;
    return { hindrance, hasUnsavedEdits: this.edits !== this.savedEdits, isStored: this.isStored };
  }

  /** The stored workbook, if there is one. With `leaveAlone` it is neither opened nor ever overwritten. */
  async restore(leaveAlone: boolean): Promise<BookData | undefined> {
    const records = await this.database.load().catch(() => undefined);
    if (!records) return this.hinder("refused");
    if (leaveAlone && records.size > 0) return this.hinder("scratch");
    await this.takeLock();
    if (records.size === 0) return undefined;
    try {
      const book = bookFrom(records);
      this.isStored = true;
      return book;
    } catch {
      return this.hinder("unreadable");
    }
  }

  /** For a stored workbook that could be read but not shown. */
  hinder(hindrance: Hindrance | undefined): undefined {
    this.hindrance = hindrance;
    this.onChange(this.state);
  }

  start(source: () => BookData): void {
    this.source = source;
    this.onChange(this.state);
  }

  edited(): void {
    this.edits++;
    this.onChange(this.state);
    this.saveSoon();
  }

  /** The user has agreed to replace the workbook, so even a stored one that could not be read may go. */
  replaced(): void {
    if (this.hindrance === "unreadable") this.hindrance = undefined;
    this.edited();
  }

  /** For a change that is worth keeping but no loss, such as which sheet is shown. */
  viewChanged(): void {
    if (this.isStored) this.saveSoon();
  }

  private saveSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.saveNow(), PAUSE_MS);
  }

  saveNow(): void {
    clearTimeout(this.timer);
    this.saving = this.saving.then(() => this.save());
  }

  private async save(): Promise<void> {
    const { edits, source, state } = this;
    if (!source || !PASSING.includes(state.hindrance) || !(state.hasUnsavedEdits || state.isStored)) return;
    try {
      const records = await this.recordsInTurns(source());
      if (!records) return;
      await this.database.save(records);
      [this.savedEdits, this.isStored] = [edits, true];
      this.hinder(undefined);
    } catch (error) {
      this.hinder(hindranceIn(error));
    }
  }

  /** Gives up if the workbook is edited meanwhile, since that edit starts a new save. */
  private async recordsInTurns(book: BookData): Promise<Records | undefined> {
    const { edits } = this;
    const steps = recordsOf(book);
    for (let turnEnd = performance.now() + TURN_MS; this.edits === edits;) {
      const step = steps.next();
      if (step.done) return step.value;
      // No one types in a hidden tab, and its timers are slowed down.
      if (performance.now() < turnEnd || document.hidden) continue;
      await new Promise((resume) => setTimeout(resume));
      turnEnd = performance.now() + TURN_MS;
    }
    return undefined;
  }

  /** Locks need https or localhost. Without them, `Database` still keeps two tabs from overwriting each other. */
  private takeLock(): Promise<void> {
    const holdUntilClosed = new Promise<void>(() => undefined);
    const takeOver = async (): Promise<void> => {
      const isCurrent = await this.database.isCurrent().catch(() => true);
      this.waitsForLock = false;
      this.hinder(isCurrent ? this.hindrance : "changed-elsewhere");
      this.saveNow();
      return holdUntilClosed;
    };
    return new Promise((resolve) => {
      if (!("locks" in navigator)) return resolve();
      navigator.locks
        .request(LOCK, { ifAvailable: true }, (lock) => {
          this.waitsForLock = !lock;
          resolve();
          return lock ? holdUntilClosed : navigator.locks.request(LOCK, takeOver);
        })
        .catch(() => resolve());
    });
  }
}
