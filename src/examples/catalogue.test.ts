import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readNative } from '../core/formats/native.ts';
import { methods } from '../core/methods/list.ts';
import { solve } from '../core/methods/solve.ts';
import { Workspace } from '../core/methods/workspace.ts';
import { compileNet, requireModel, withParameters } from '../core/net/compile.ts';
import { Task } from '../core/task.ts';
import { catalogue, exampleById } from './catalogue.ts';

const figures = JSON.parse(readFileSync('src/examples/testing/figures.json', 'utf8'));
const solutions = new Map();

function solved(id, method, set = {}) {
  const key = JSON.stringify([id, method, set]);
  if (!solutions.has(key)) {
    const model = requireModel(withParameters(exampleById(id).net, new Map(Object.entries(set))));
    solutions.set(key, solve(model, { method }, { task: new Task(), workspace: new Workspace() }));
  }
  return solutions.get(key);
}

test('every file is in the gallery, and every method has a showcase', () => {
  const files = readdirSync('src/examples').filter((file) => file.endsWith('.json'));
  expect(catalogue.map(({ id }) => `${id}.json`).sort()).toEqual(files.sort());
  expect(new Set(catalogue.flatMap(({ method }) => method ?? []))).toEqual(new Set(methods.map(({ id }) => id)));
});

test.each(catalogue)('$id opens, solves, and runs its method', { timeout: 60_000 }, async ({ id, net, method }) => {
  expect(readNative(readFileSync(`src/examples/${id}.json`, 'utf8')).notices).toEqual([]);
  for (const { x, y } of [...net.places, ...net.transitions]) expect(Math.abs(x % 10) + Math.abs(y % 10)).toBe(0);
  for (const { name, value, min, max } of net.parameters) {
    for (const end of [min, value, max]) {
      expect(compileNet(withParameters(net, new Map([[name, end]]))).problems).toEqual([]);
    }
  }
  const { measures } = await solved(id);
  for (const { name } of net.measures) expect(measures.get(name).value).toBeGreaterThanOrEqual(0);
  if (!method) return;
  const showcase = await solved(id, method);
  const [{ value, upper }] = showcase.transitions.values();
  expect(showcase.method).toBe(method);
  expect(value ?? upper).toBeGreaterThan(0);
});

test.each(figures)('$id: $result is $figure', { timeout: 60_000 }, async ({ id, result, set, method, end, figure }) => {
  expect(exampleById(id).tries.join(' ')).toContain(figure);
  const { states, measures, transitions } = await solved(id, method, set);
  const found = result === 'states' ? states : (measures.get(result) ?? transitions.get(result))[end ?? 'value'];
  expect(Number(found.toPrecision(method === 'simulation' ? 2 : 4))).toBe(Number(figure.replace(',', '')));
});

test.each([
  ['open-queue', { λ: 1 }],
  ['open-processes', { a: 3 }],
])('%s has no long run at %o', async (id, set) => {
  await expect(solved(id, exampleById(id).method, set)).rejects.toMatchObject({ code: 'not-ergodic' });
});
