import { expect, test } from 'vitest';
import { exportNet } from '../../output/exportNet.ts';
import { exp, immediate, netOf, solveNet } from '../../testing/nets.ts';
import { readNet } from '../readNet.ts';
import { writerFor } from '../writers.ts';

const written = (net) => exportNet(net, writerFor('.net'));
const fixed = (value) => ({ delay: { type: 'deterministic', value } });
const cycle = (go, flow = 'a -> b') =>
  netOf({
    parameters: { N: 7, K: 3, p: 0.3 },
    places: { a: 'N', b: 0 },
    transitions: { go: [flow, go], back: ['b -> a', exp(1)] },
  });

/** All that DSPN-Tool reads in a condition or a count. */
const INTEGER_WORDS = /^(?:#[ab]|N|\d+|If|Min|Max|Abs|[=<>]=|&&|\|\||!\(|[-+*/<>()[\], ])+$/;

async function expectSameChain(net, { content, companion }) {
  const back = readNet(content, { definitions: companion.content }).net;
  const [found, wanted] = [await solveNet(back), await solveNet(net)];
  expect(found.states).toBe(wanted.states);
  expect(found.places.get('b').value).toBeCloseTo(wanted.places.get('b').value, 10);
}

test.each([
  '#b != 4 && #a > 0',
  '!(#b == 3) || #a < 2',
  '5 - #b',
  '#b < K',
  '#b < 2.5',
  '#b / N < 0.6',
  '#b < p * N',
  '#b / -2 > -2',
  'floor((#a - 6) / 2) != -2',
  'ceil(#b / 3) < 2',
  'min(#a, 2.5) > #b / 2',
  'abs(#a - #b) > 1',
  'if(#b > 1, #a / 2, 3.5) >= 2',
  '(#a > 2) + (#b < 2) >= 1',
])('the guard %s is written in integers, and means the same', async (guard) => {
  const net = cycle(exp(1.3, { guard }));
  const files = await written(net);
  expect(/^go .*? \[(.*)\]$/m.exec(files.content)[1]).toMatch(INTEGER_WORDS);
  await expectSameChain(net, files);
});

test.each(['ceil(#a/2)', 'floor(p*#a)+1', '0'])('the multiplicity %s is a formula in integers', async (count) => {
  const net = cycle(exp(1.3), `${count}*a -> ${count}*b`);
  const files = await written(net);
  expect(/^ {3}1 1 0 0 0\.0 0\.0 (.*)$/m.exec(files.content)[1]).toMatch(INTEGER_WORDS);
  await expectSameChain(net, files);
});

test('so is a condition within a rate', async () => {
  const { companion } = await written(cycle(exp('if(#b != K, 0.5, p)')));
  expect(companion.content).toContain('If[!(#b == 3), 0.5, p]');
});

test('a rate may take a logarithm', async () => {
  const net = cycle(exp('log(#a + 1)'));
  await expectSameChain(net, await written(net));
});

test('the report names frozen parameters, and what integers cannot say', async () => {
  const notesOf = async (guard) => (await written(cycle(exp(1, { guard })))).notes.join('\n');
  expect(await notesOf('#b < p * N')).toMatch(/present values stand for: p\./);
  const notes = await notesOf('#b < sqrt(N)');
  expect(notes).toMatch(/integers alone.*#b < sqrt\(N\)/);
  expect(notes).not.toMatch(/present values/);
});

test('the report warns of a weight that reads the marking', async () => {
  expect((await written(cycle(immediate('#a + 1')))).notes.join()).toMatch(/DSPN-Tool stops.*: go/);
});

test('a fixed delay that six digits would change goes in the .def file', async () => {
  const definitionOf = async (value) => /I\[.*/.exec((await written(cycle(fixed(value)))).companion.content)?.[0];
  expect(await definitionOf(0.25)).toBeUndefined();
  expect(await definitionOf(1 / 3)).toBe('I[0.3333333333333333]');
  expect(await definitionOf(3e-5)).toBe('I[0.00003]');
});

test('a node may be named I unless a delay is fixed', async () => {
  const notesOf = async (go) => (await written(cycle(go, 'a -> I'))).notes.join();
  expect(await notesOf(fixed(1))).toContain('I → I_2');
  expect(await notesOf(exp(1))).not.toContain('I_2');
});
