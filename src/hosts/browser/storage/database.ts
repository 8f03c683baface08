import type { Records } from "./stored-book";

export const DATABASE = "fjv";
export const STORE = "arbetsbok";
/** Changes with every save, which tells a tab whether another has saved since it read. */
const REVISION = "revision";

export class ChangedElsewhere extends Error {}

const resultOf = <Result>(request: IDBRequest<Result>): Promise<Result> =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error ?? new Error("The request failed."));
  });

/** A connection for each use, since the browser may close an idle one. */
async function inTransaction<Result>(
  mode: IDBTransactionMode,
  work: (store: IDBObjectStore) => Promise<Result>,
): Promise<Result> {
  const opening = indexedDB.open(DATABASE, 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
  const connection = await resultOf(opening);
  const transaction = connection.transaction(STORE, mode);
  const ended = new Promise<void>((resolve, reject) => {
    transaction.oncomplete = () => resolve();
    transaction.onabort = () => reject(transaction.error ?? new Error("The transaction was aborted."));
  });
  try {
    return (await Promise.all([work(transaction.objectStore(STORE)), ended]))[0];
  } catch (error) {
    // What was put before the fault must not be kept.
    try {
      transaction.abort();
    } catch {
      // It has ended already.
    }
    throw error;
  } finally {
    connection.close();
  }
}

/** The stored workbook in IndexedDB. A save is whole or not made at all. */
export class Database {
  private records: Records = new Map();
  private revision: unknown;

  async load(): Promise<Records> {
    const [keys, texts] = await inTransaction("readonly", (store) =>
      Promise.all([resultOf(store.getAllKeys()), resultOf<unknown[]>(store.getAll())]),
    );
    const records = new Map(keys.map((key, index) => [key as string, texts[index] as string]));
    this.revision = records.get(REVISION);
    records.delete(REVISION);
    return (this.records = records);
  }

  async isCurrent(): Promise<boolean> {
    return (
      (await inTransaction("readonly", (store) => resultOf<unknown>(store.get(REVISION)))) === this.revision
    );
  }

  /** Writes what differs from the last load or save. Throws `ChangedElsewhere` rather than overwrite another tab's work. */
  async save(records: Records): Promise<void> {
    const revision = `${Date.now()} ${Math.random()}`;
    await inTransaction("readwrite", async (store) => {
      if ((await resultOf<unknown>(store.get(REVISION))) !== this.revision) throw new ChangedElsewhere();
      for (const key of this.records.keys()) if (!records.has(key)) store.delete(key);
      for (const [key, text] of records) if (this.records.get(key) !== text) store.put(text, key);
      store.put(revision, REVISION);
    });
    [this.records, this.revision] = [records, revision];
  }
}
