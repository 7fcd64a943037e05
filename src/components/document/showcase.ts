import {signal} from "@preact/signals";

// The Bank's workbook is too large for local storage. It is kept as it came, so that a later release reads it afresh.

const [DATABASE, STORE, KEY] = ["fundcost", "files", "showcase"];

const settled = <T>(request: IDBRequest<T>) =>
  new Promise<T>((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

async function inStore<T>(mode: IDBTransactionMode, act: (store: IDBObjectStore) => IDBRequest<T>): Promise<T> {
  const opening = indexedDB.open(DATABASE, 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
  const database = await settled(opening);
  const transaction = database.transaction(STORE, mode);
  const request = act(transaction.objectStore(STORE));
  database.close();
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  });
}

/** Where the host's catalogue was built in. A page that needs it sets this as it starts. */
export const hostedCatalogue = signal("");

/** The visitor's own showcase: undefined until it has been looked for, and null if there is none. */
export const ownShowcase = signal<Uint8Array | null | undefined>(undefined);

export async function loadShowcase(): Promise<void> {
  const stored: unknown = await inStore("readonly", (store) => store.get(KEY)).catch(() => undefined);
  ownShowcase.value ??= stored instanceof Uint8Array ? stored : null;
}

/** Puts a showcase to use, or with null drops it. Returns whether the browser kept the change. */
export function keepShowcase(file: Uint8Array | null): Promise<boolean> {
  ownShowcase.value = file;
  const write = (store: IDBObjectStore): IDBRequest => (file ? store.put(file, KEY) : store.delete(KEY));
  return inStore("readwrite", write).then(
    () => true,
    () => false,
  );
}
