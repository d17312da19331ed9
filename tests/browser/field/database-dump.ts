// A whole database as JSON, read and written past the app. Caches that the app rebuilds keep their tables but no rows.
import type { Page } from '@playwright/test';

export function dumpDatabase(page: Page) {
  return page.evaluate(async () => {
    const result = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = (await result(indexedDB.open('canvass'))) as IDBDatabase;
    const base64 = (bytes) => btoa(Array.from(bytes, (byte: number) => String.fromCharCode(byte)).join(''));
    const stores = [];
    for (const name of database.objectStoreNames) {
      const store = database.transaction(name).objectStore(name);
      const indexes = Array.from(store.indexNames, (index) => {
        const { keyPath, multiEntry } = store.index(index);
        return { name: index, keyPath, multiEntry };
      });
      const rows = ['builds', 'columns'].includes(name) ? [] : ((await result(store.getAll())) as never[]);
      for (const row of rows as Record<string, unknown>[]) {
        if (row.blob) row.blob = base64(new Uint8Array(await (row.blob as Blob).arrayBuffer()));
        if (row.bytes) row.bytes = base64(row.bytes);
      }
      stores.push({ name, keyPath: store.keyPath, indexes, rows });
    }
    database.close();
    return { version: database.version, stores };
  });
}

export async function loadDatabase(page: Page, dump) {
  await page.goto('./manifest.webmanifest');
  await page.evaluate(async ({ version, stores }) => {
    const bytesOf = (text) => Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
    const request = indexedDB.open('canvass', version);
    request.onupgradeneeded = () => {
      for (const { name, keyPath, indexes, rows } of stores) {
        const store = request.result.createObjectStore(name, { keyPath });
        for (const index of indexes) store.createIndex(index.name, index.keyPath, index);
        for (const row of rows) {
          if (row.blob) row.blob = new Blob([bytesOf(row.blob)]);
          if (row.bytes) row.bytes = bytesOf(row.bytes);
          store.add(row);
        }
      }
    };
    await new Promise((resolve) => (request.onsuccess = resolve));
    request.result.close();
  }, dump);
}
