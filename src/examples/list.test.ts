import { expect, test } from 'vitest';
import { readNative } from '../core/formats/native.ts';
import { solve } from '../core/methods/solve.ts';
import { Workspace } from '../core/methods/workspace.ts';
import { requireModel } from '../core/net/compile.ts';
import { Task } from '../core/task.ts';
import { examples, firstExample } from './list.ts';

const solved = (net) => solve(requireModel(net), {}, { task: new Task(), workspace: new Workspace() });

test.each(examples)('$title is drawn on the grid and has all its numbers', async ({ title, load }) => {
  const { net, notices } = readNative((await load()).default);
  expect([net.name, notices]).toEqual([title, []]);
  for (const { x, y } of [...net.places, ...net.transitions]) expect([x % 10, y % 10]).toEqual([0, 0]);
  const { measures, warnings } = await solved(net);
  expect(warnings).toEqual([]);
  for (const { name } of net.measures) expect(measures.get(name).value).toBeGreaterThan(0);
});

test('the first example gives its known response time and loss', async () => {
  const { measures } = await solved(firstExample());
  expect(measures.get('response').value).toBeCloseTo(2.756, 3);
  expect(measures.get('loss').value).toBeCloseTo(0.08847, 5);
});
