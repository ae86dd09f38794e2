import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { json } from '../testing/semiflow.ts';
import * as library from './index.ts';

const { readNet, solve, check } = library;
const FILE = 'src/examples/mm1k.json';
const { net } = readNet(readFileSync(FILE));

async function printed(...args) {
  const { status: _, ...answer } = await json(...args);
  return answer;
}

test('exports three functions', () => {
  expect(Object.keys(library).sort()).toEqual(['check', 'readNet', 'solve']);
});

test('answers as the command line does, and leaves the net alone', async () => {
  const before = structuredClone(net);
  expect(await solve(net, { set: { K: 3 }, measures: { busy: 'P{#queue > 0}' }, time: 2 })).toStrictEqual(
    await printed('solve', FILE, '--set', 'K=3', '--measure', 'busy=P{#queue > 0}', '--time', '2'),
  );
  expect(await check(net, { untimed: true })).toStrictEqual(await printed('check', FILE, '--untimed'));
  expect(net).toEqual(before);
});

test('refuses with the codes of the command line', async () => {
  expect(() => readNet('{')).toThrow(expect.objectContaining({ name: 'SemiflowError', code: 'invalid-file' }));
  await expect(solve(net, { measures: { bad: 'E{#nowhere}' } })).rejects.toMatchObject({ code: 'invalid-net' });
  await expect(solve(net, { method: 'ctmc', maxStates: 1 })).rejects.toMatchObject({ code: 'limit' });
  await expect(solve({ net })).rejects.toMatchObject({ code: 'invalid-file' });
});

test('refuses options that it would otherwise ignore', async () => {
  await expect(solve(net, { parameters: { K: 3 } })).rejects.toThrow('There is no option parameters');
  await expect(solve(net, { set: new Map([['K', 3]]) })).rejects.toThrow('The option set');
  await expect(check(net, { set: { K: Number.NaN } })).rejects.toThrow('The option set.K');
});
