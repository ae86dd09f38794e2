import 'fake-indexeddb/auto';
import { openDB } from 'idb';
import { expect, test } from 'vitest';
import version1 from '../../core/formats/testing/version1.json?raw';
import { loadNet, removeNet, storeNet } from './database.ts';

const text = (name) => JSON.stringify({ format: 'semiflow', version: 1, name, places: [], transitions: [], arcs: [] });
const store = (id, name, writer, base) => storeNet({ id, text: text(name), writer, base });

// Frozen: this is what version 1 left in users' browsers.
const db = await openDB('semiflow', 1, { upgrade: (old) => old.createObjectStore('nets', { keyPath: 'id' }) });
await db.put('nets', { id: 'old', text: version1, revision: 7, writer: 'w', modified: 1_700_000_000_000 });

test('a version 1 record opens', async () => {
  expect(await loadNet('old')).toMatchObject({ revision: 7, modified: 1.7e12, net: { name: 'Every field' } });
});

test('an edit of an overtaken revision is not stored', async () => {
  expect(await store('a', 'first', 'one', 0)).toBe(1);
  expect(await store('a', 'second', 'two', 1)).toBe(2);
  expect(await store('a', 'third', 'one', 1)).toBeUndefined();
  expect((await loadNet('a')).net.name).toBe('second');
});

test('a page may overtake its own write, and equal edits do not clash', async () => {
  await store('b', 'first', 'one', 0);
  expect(await store('b', 'second', 'one', 0)).toBe(2);
  expect(await store('b', 'second', 'two', 1)).toBe(2);
});

test('an unreadable record gives its text, and comes back whole after a deletion', async () => {
  const record = { id: 'c', text: { lost: 'shape' } };
  await db.put('nets', record);
  expect(await loadNet('c')).toMatchObject({ net: undefined, text: expect.stringContaining('shape') });
  const putBack = await removeNet('c');
  expect(await loadNet('c')).toBeUndefined();
  await putBack();
  expect(await db.get('nets', 'c')).toEqual(record);
});
