import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Task } from '../task.ts';
import { componentsFromFirst, findComponents } from './components.ts';
import { GraphBuilder } from './sparse.ts';

test('the quick proof of one component agrees with the full search', async () => {
  const seen = { one: 0, several: 0 };
  const state = fc.record({ parent: fc.nat(), others: fc.array(fc.nat(), { maxLength: 3 }) });
  const property = fc.asyncProperty(fc.array(state, { minLength: 1, maxLength: 14 }), async (states) => {
    const builder = new GraphBuilder();
    states.forEach(({ others }, from) => {
      for (let child = 1; child < states.length; child++)
        if (states[child].parent % child === from) builder.add(child, 0);
      for (const other of others) builder.add(other % states.length, 0);
      builder.endRow();
    });
    const full = await findComponents(builder.build(), new Task());
    seen[full.count === 1 ? 'one' : 'several']++;
    expect(await componentsFromFirst(builder.build(), new Task())).toEqual(full);
  });
  await fc.assert(property, { seed: 3, numRuns: 2000 });
  expect(Math.min(seen.one, seen.several)).toBeGreaterThan(200);
});
