import { produce } from 'immer';
import { describe, expect, test } from 'vitest';
import { compileNet } from '../compile.ts';
import { restoreNet } from '../restore.ts';
import { arcKey, emptyNet } from '../schema.ts';
import { bendArcs, connect } from './arcs.ts';
import { alignNodes, distributeNodes, rotateTransitions } from './arrange.ts';
import { extendFrom } from './extend.ts';
import { copyFragment, pasteFragment } from './fragment.ts';
import { allItems, removeItems, toItems } from './items.ts';
import { moveItems } from './move.ts';
import { freshName, nameObjection } from './names.ts';
import { addTokens } from './nodes.ts';
import { renameInExpression } from './references.ts';
import { renameNode, renameParameter } from './rename.ts';

const { net } = restoreNet({
  parameters: [
    { name: 'K', value: 3 },
    { name: 'lam', value: 0.5 },
    { name: 'unused', value: 1 },
  ],
  places: [
    { name: 'free', tokens: 'K', capacity: 'K + 1', x: 0, y: 100 },
    { name: 'queue', x: 100, y: 0 },
  ],
  transitions: [
    { name: 'arrive', delay: { type: 'exponential', rate: 'lam * #free' }, guard: '#queue < K', x: 0, y: 0 },
    {
      name: 'serve',
      delay: { type: 'phase-type', initial: [1], generator: [['-lam']] },
      servers: 'infinite',
      x: 260,
      y: 30,
    },
  ],
  arcs: [
    { from: 'free', to: 'arrive' },
    { from: 'arrive', to: 'queue' },
    { from: 'queue', to: 'serve', multiplicity: 'min(#queue, K)' },
    { from: 'serve', to: 'free', points: [{ x: 260, y: 100 }] },
  ],
  measures: [{ name: 'wait', expression: 'E{#queue} / X{serve}' }],
  notes: [{ text: 'K places', x: 0, y: 200 }],
});
const after = (change, start = net) => produce(start, (draft) => void change(draft));

describe('names', () => {
  test('a fresh name counts on from the wanted one', () => {
    const taken = new Set(['p1', 'p2', 'queue']);
    expect(['p1', 'queue', 'idle'].map((name) => freshName(taken, name))).toEqual(['p3', 'queue2', 'idle']);
  });

  test('an objection says who has the name', () => {
    expect(nameObjection(net, 'node', 'serve', 'free')).toBe('A transition is already named serve.');
    expect(nameObjection(net, 'node', ' ')).toBe('A name cannot be empty.');
    expect(nameObjection(net, 'node', 'free', 'free')).toBeUndefined();
    expect(nameObjection(net, 'parameter', 'free')).toBeUndefined();
  });
});

describe('renaming', () => {
  test.each(['line', 'two words', '__proto__', 'true', 'a"b\\', 'λ', 'min'])('to %s leaves the net sound', (name) => {
    for (const old of ['free', 'queue', 'serve']) {
      const renamed = after((draft) => renameNode(draft, old, name));
      expect(compileNet(renamed).problems).toEqual([]);
      expect(renamed).not.toEqual(net);
      expect(after((draft) => renameNode(draft, name, old), renamed)).toEqual(net);
    }
    for (const old of ['K', 'lam']) {
      const renamed = after((draft) => renameParameter(draft, old, name));
      expect(compileNet(renamed).problems).toEqual([]);
      expect(after((draft) => renameParameter(draft, name, old), renamed)).toEqual(net);
    }
  });

  test('tells places, parameters and functions of one name apart, in half-typed text too', () => {
    const only = (wanted) => (kind, name) => (kind === wanted && name === 'min' ? 'x' : undefined);
    const source = 'min(min,#min) +  X{min} * (mint + #"min" *';
    expect(renameInExpression(source, only('parameter'))).toBe('min(x,#min) +  X{min} * (mint + #"min" *');
    expect(renameInExpression(source, only('place'))).toBe('min(min,#x) +  X{min} * (mint + #x *');
    expect(renameInExpression(source, only('transition'))).toBe('min(min,#min) +  X{x} * (mint + #"min" *');
  });

  test('refuses a taken name, and leaves untouched parts their identity', () => {
    expect(after((draft) => renameNode(draft, 'free', 'serve'))).toBe(net);
    expect(after((draft) => renameNode(draft, 'serve', 'leave')).places).toBe(net.places);
  });
});

describe('arcs', () => {
  test('one that makes no sense is refused', () => {
    expect(after((draft) => connect(draft, 'free', 'queue'))).toBe(net);
    expect(after((draft) => connect(draft, 'arrive', 'serve'))).toBe(net);
    expect(after((draft) => connect(draft, 'arrive', 'free', 'inhibitor'))).toBe(net);
    expect(after((draft) => connect(draft, 'arrive', 'nowhere'))).toBe(net);
    expect(after((draft) => extendFrom(draft, 'arrive', { x: 0, y: 0 }, 'inhibitor'))).toBe(net);
  });

  test('a second equal one raises the multiplicity', () => {
    const { arcs } = after((draft) => [connect(draft, 'free', 'arrive'), connect(draft, 'queue', 'serve')]);
    expect(arcs.map((arc) => arc.multiplicity)).toEqual([2, 1, '(min(#queue, K)) + 1', 1]);
  });

  test('the next node is of the other kind, and faces its arc', () => {
    const { transitions, arcs } = after((draft) => extendFrom(draft, 'free', { x: 0, y: 220 }, 'normal'));
    expect(transitions[2]).toMatchObject({ name: 't1', rotation: 90 });
    expect(arcs[4]).toMatchObject({ from: 'free', to: 't1' });
  });

  test('bending a straight one starts from its middle', () => {
    const { arcs } = after((draft) => bendArcs(draft, new Set([arcKey(net.arcs[1])]), { x: 0, y: -20 }));
    expect(arcs[1].points).toEqual([{ x: 50, y: -20 }]);
  });
});

test('removing a node removes its arcs', () => {
  const removed = after((draft) => removeItems(draft, { nodes: ['queue'] }));
  expect(removed.arcs).toEqual([net.arcs[0], net.arcs[3]]);
  expect(removed.transitions).toBe(net.transitions);
});

test('tokens stop at none, and a parameter stays', () => {
  const tokens = (count) => after((draft) => addTokens(draft, allItems(net).nodes, count)).places.map((p) => p.tokens);
  expect(tokens(2)).toEqual(['K', 2]);
  expect(tokens(-1)).toEqual(['K', 0]);
});

test('bends move only with both ends of their arc', () => {
  const bend = (nodes) => after((draft) => moveItems(draft, toItems({ nodes }), { x: 5, y: 7 })).arcs[3].points[0];
  expect(bend(['serve'])).toEqual({ x: 260, y: 100 });
  expect(bend(['serve', 'free'])).toEqual({ x: 265, y: 107 });
});

test('aligning, spacing and rotating', () => {
  const names = new Set(['arrive', 'queue', 'serve']);
  const { places, transitions } = after((draft) => {
    alignNodes(draft, names, 'y', 20);
    distributeNodes(draft, names, 'x');
    rotateTransitions(draft, names, 225);
  });
  expect([...transitions, places[1]]).toMatchObject([
    { x: 0, y: 20, rotation: 45 },
    { x: 260, y: 20, rotation: 45 },
    { x: 130, y: 20 },
  ]);
});

describe('pasting', () => {
  const fragment = copyFragment(net, toItems({ nodes: ['free', 'arrive'] }));

  test('beside the original gives fresh names, which its own expressions follow', () => {
    const pasted = after((draft) => pasteFragment(draft, fragment, { x: 40, y: 40 }));
    expect(pasted.transitions[2]).toMatchObject({
      name: 'arrive2',
      delay: { rate: 'lam * #free2' },
      guard: '#queue < K',
      x: 40,
    });
    expect(pasted.arcs.slice(4)).toMatchObject([{ from: 'free2', to: 'arrive2' }]);
    expect(pasted.parameters).toEqual(net.parameters);
    expect(compileNet(pasted).problems).toEqual([]);
  });

  test('into another net carries the parameters in use', () => {
    const pasted = after((draft) => pasteFragment(draft, fragment, { x: 0, y: 0 }), emptyNet());
    expect(pasted.parameters.map(({ name }) => name)).toEqual(['K', 'lam']);
    expect(pasted.places[0].name).toBe('free');
  });
});
