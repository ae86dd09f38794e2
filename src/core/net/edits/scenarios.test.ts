import { produce } from 'immer';
import { expect, test } from 'vitest';
import { queue } from '../../testing/nets.ts';
import { restoreNet } from '../restore.ts';
import { addParameter, removeParameter } from './parameters.ts';
import { renameParameter } from './rename.ts';
import { differences, pinScenario, setParameters, valuesOf } from './scenarios.ts';

const changed = (net, ...edits) => edits.reduce((now, edit) => produce(now, (draft) => void edit(draft)), net);
const setLam = (draft) => setParameters(draft, new Map([['lam', 3]]));

test('a scenario keeps its values, and the same values are pinned once', () => {
  const net = changed(queue(1, 2, 5), pinScenario, pinScenario, setLam, pinScenario);
  expect(net.scenarios.map(({ name }) => name)).toEqual(['Scenario 1', 'Scenario 2']);
  expect(net.scenarios.map((scenario) => differences(scenario, net))).toEqual([[{ name: 'lam', value: 1 }], []]);
});

test('scenarios follow parameters that are renamed, removed and added', () => {
  const net = changed(
    queue(1, 2, 5),
    pinScenario,
    setLam,
    (draft) => renameParameter(draft, 'lam', '__proto__'),
    (draft) => removeParameter(draft, 'mu'),
    (draft) => addParameter(draft, 'mu', 7),
  );
  expect([...valuesOf(net.scenarios[0])]).toEqual([
    ['__proto__', 1],
    ['K', 5],
    ['mu', 7],
  ]);
});

test("a file's scenario may not name a parameter twice, and loses one that the net lacks", () => {
  const open = (...names) =>
    restoreNet({
      ...queue(1, 2, 5),
      scenarios: [{ name: 'A', parameters: names.map((name) => ({ name, value: 1 })) }],
    });
  expect(() => open('mu', 'mu')).toThrow('Two parameters of the scenario "A" are named "mu".');
  expect(open('mu', 'nu')).toMatchObject({
    net: { scenarios: [{ parameters: [{ name: 'mu' }] }] },
    notices: [expect.stringMatching(/scenario A: nu/)],
  });
});
