import { type IDBPDatabase, openDB } from 'idb';
import * as v from 'valibot';
import { readNative } from '../../core/formats/native.ts';
import type { Net } from '../../core/net/schema.ts';

const STORE = 'nets';

/** `text` is the native file, which carries its own version. */
const recordSchema = v.object({
  id: v.string(),
  text: v.string(),
  /** Rises with each write. */
  revision: v.number(),
  /** The page that wrote last. */
  writer: v.string(),
  /** Milliseconds since 1970. */
  modified: v.number(),
});

type NetRecord = v.InferOutput<typeof recordSchema>;

/** A record that cannot be read has a `fault` in place of a net, and its `text` is whatever can be rescued. */
export type StoredNet = Omit<NetRecord, 'writer'> & ({ net: Net } | { net: undefined; fault: string });

let connection: Promise<IDBPDatabase> | undefined;

async function database(): Promise<IDBPDatabase> {
  const forget = () => {
    connection = undefined;
  };
  try {
    connection ??= openDB('semiflow', 1, {
      upgrade: (db) => void db.createObjectStore(STORE, { keyPath: 'id' }),
      // An open connection would hold up a newer release in another tab.
      blocking: () => void connection?.then((db) => db.close()).then(forget),
      terminated: forget,
    });
    return await connection;
  } catch (error) {
    forget();
    throw error;
  }
}

function interpret(value: { id: string }): StoredNet {
  if (!v.is(recordSchema, value)) {
    const text = JSON.stringify(value, null, 2);
    return { id: value.id, text, revision: NaN, modified: 0, net: undefined, fault: 'The record is damaged.' };
  }
  try {
    return { ...value, net: readNative(value.text).net };
  } catch (error) {
    return { ...value, net: undefined, fault: (error as Error).message };
  }
}

export async function loadNet(id: string): Promise<StoredNet | undefined> {
  const value = await (await database()).get(STORE, id);
  return value && interpret(value);
}

/** Without the cost of reading the net. */
export async function storedRevision(id: string): Promise<number | undefined> {
  return (await (await database()).get(STORE, id))?.revision;
}

export async function loadNets(): Promise<StoredNet[]> {
  return (await (await database()).getAll(STORE)).map(interpret);
}

/** Returns the way to put the record back as it was, readable or not. */
export async function removeNet(id: string): Promise<() => Promise<void>> {
  const { store, done } = (await database()).transaction(STORE, 'readwrite');
  const [record] = await Promise.all([store.get(id), store.delete(id), done]);
  return async () => void (await (await database()).add(STORE, record));
}

/**
 * Stores a text that was edited from `base`, and returns its revision.
 * Returns undefined, and stores nothing, when another page has written something else since then.
 */
export async function storeNet({ id, text, writer, base }: Change): Promise<number | undefined> {
  const transaction = (await database()).transaction(STORE, 'readwrite');
  const write = async () => {
    const old: NetRecord | undefined = await transaction.store.get(id);
    if (old?.text === text) return old.revision;
    if (old && old.revision !== base && old.writer !== writer) return undefined;
    const revision = (old?.revision ?? base) + 1;
    await transaction.store.put({ id, text, revision, writer, modified: Date.now() } satisfies NetRecord);
    return revision;
  };
  const [revision] = await Promise.all([write(), transaction.done]);
  return revision;
}

export const changeSchema = v.object({ id: v.string(), text: v.string(), writer: v.string(), base: v.number() });
export type Change = v.InferOutput<typeof changeSchema>;

/** `crypto.randomUUID` is missing on a site served without TLS. */
export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(3)), (word) => word.toString(36)).join('');
}
