import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { exportNet } from '../output/exportNet.ts';
import { exp, immediate, netOf, queue, solveNet } from '../testing/nets.ts';
import { randomGspn } from '../testing/randomNets.ts';
import { readNet } from './readNet.ts';
import { anyNet } from './testing/anyNet.ts';
import { prismLongRun } from './testing/prismChain.ts';
import { writerFor } from './writers.ts';

const written = (net, ending) => exportNet(net, writerFor(ending));
async function roundTrip(net, ending) {
  const { content, companion } = await written(net, ending);
  return readNet(Buffer.from(content), { definitions: companion?.content });
}
const outcome = (net) => solveNet(net, { method: 'ctmc' }).catch(({ code }) => ({ code }));

function expectSameResults(found, wanted) {
  expect([found.code, found.states]).toEqual([wanted.code, wanted.states]);
  for (const kind of ['places', 'transitions']) {
    for (const [name, { value }] of wanted[kind] ?? []) expect(found[kind].get(name).value).toBeCloseTo(value, 7);
  }
}

test('any document returns from PNML as it was', async () => {
  const returns = async (net) => {
    expect((await roundTrip(net, '.pnml')).net).toEqual(net);
  };
  await fc.assert(fc.asyncProperty(anyNet, returns), { seed: 1, numRuns: 100 });
});

test("a marking that another tool changed wins over PNML's annotation", async () => {
  const { content } = await written(queue(1, 2, 5), '.pnml');
  const { net, notices } = readNet(content.replace('<text>5</text>', '<text>7</text>'));
  expect([net.places[0].tokens, notices.length]).toEqual([7, 1]);
});

test.each(['.PNPRO', '.net', '.prism'])('%s reports that it cannot repeat an exponential delay', async (ending) => {
  const transitions = { work: ['p -> p', exp(1, { memory: 'repeat' })] };
  expect((await written(netOf({ places: { p: 1 }, transitions }), ending)).losses).toEqual([
    expect.stringMatching(/cannot repeat it: work/),
  ]);
});

describe.each(['.PNPRO', '.net'])('%s', (ending) => {
  test('a random net returns with the same results', async () => {
    const returns = async (net) =>
      expectSameResults(await outcome((await roundTrip(net, ending)).net), await outcome(net));
    await fc.assert(fc.asyncProperty(randomGspn, returns), { seed: 2, numRuns: 60 });
  });

  test('division stays real, and conditions may be numbers', async () => {
    const net = netOf({
      parameters: { N: 3 },
      places: { a: 'N', b: 0 },
      transitions: {
        go: ['a -> b', exp('N / 2 + (#b > 1) + N ^ -1', { guard: '#b / 2 < 1.4 && !(#a / N == 0)', servers: 'N' })],
        back: ['ceil(#b/2)*b -> ceil(#b/2)*a', exp('N', { guard: '#b', servers: 'infinite' })],
      },
    });
    expectSameResults(await outcome((await roundTrip(net, ending)).net), await outcome(net));
  });

  test('three-phase firing keeps its results', async () => {
    const net = { ...queue(1, 2, 3), firing: 'three-phase' };
    const [found, wanted] = [await outcome((await roundTrip(net, ending)).net), await outcome(net)];
    expectSameResults(found, wanted);
  });

  test('delays that it has return, and others are reported', async () => {
    const kept = [
      { type: 'deterministic', value: 1e-9 },
      { type: 'uniform', min: 1, max: 2 },
      { type: 'erlang', stages: 2, rate: 3 },
    ];
    const delays = [...kept, { type: 'gamma', shape: 0.5, rate: 2 }];
    const net = netOf({ transitions: Object.fromEntries(delays.map((delay, t) => [`t${t}`, ['p -> p', { delay }]])) });
    const back = await roundTrip(net, ending);
    expect(back.net.transitions.map(({ delay }) => delay)).toEqual([...kept, { type: 'exponential', rate: 4 }]);
    expect((await written(net, ending)).losses).toEqual([expect.stringMatching(/no gamma delay.*t3/)]);
  });
});

describe('awkward names', () => {
  const net = netOf({
    parameters: { λ: 2, min: 3 },
    places: { '<script>': 2, a_b$: 0, a_b: 0, 队列: 1, If: 0 },
    transitions: { '=1+1': ['<script> -> a_b$', exp('λ * #队列')], constructor: ['a_b$ -> <script>', exp('min')] },
  });
  const tokens = async (some) => [...(await outcome(some)).places.values()].map(({ value }) => value);

  test.each(['.PNPRO', '.net'])('are renamed for %s, with a note', async (ending) => {
    const back = (await roundTrip(net, ending)).net;
    expect(back.places.map(({ name }) => name)).toEqual(['script', 'a_b_2', 'a_b', 'n', 'If_2']);
    expect(await tokens(back)).toEqual(await tokens(net));
    expect((await written(net, ending)).notes.join()).toMatch(/<script> → script.*λ → lambda/);
  });

  test('are renamed for PRISM', async () => {
    const { content, companion } = await written(net, '.prism');
    expect(prismLongRun(content, companion.content).get('tokens_script')).toBeCloseTo((await tokens(net))[0], 10);
  });
});

describe('PRISM', () => {
  test('a random net has the same long run', async () => {
    let compared = 0;
    const agrees = async (net) => {
      const wanted = await outcome(net);
      if (wanted.code || wanted.warnings.length || wanted.states > 40) return;
      const { content, companion } = await written(net, '.prism');
      // The properties are exact at any speed of the immediate transitions.
      const found = prismLongRun(content.replace(/instant = [\d.]+/, 'instant = 1'), companion.content);
      for (const [name, { value }] of wanted.places) expect(found.get(`tokens_${name}`)).toBeCloseTo(value, 7);
      for (const [name, { value }] of wanted.transitions) expect(found.get(`throughput_${name}`)).toBeCloseTo(value, 7);
      compared++;
    };
    await fc.assert(fc.asyncProperty(randomGspn, agrees), { seed: 3, numRuns: 80 });
    expect(compared).toBeGreaterThan(20);
  });

  test('measures become properties', async () => {
    const net = netOf({
      places: { a: 1 },
      transitions: {
        go: ['a -> b', exp(2)],
        left: ['b -> a', immediate(3)],
        right: ['b -> c', immediate(1)],
        back: ['c -> a', exp(1)],
      },
      measures: { 'a share': 'P{#a > 0}', ratio: 'X{left} / X{right}' },
    });
    const { content, companion } = await written(net, '.sm');
    const found = prismLongRun(content, companion.content);
    expect(found.get('a_share')).toBeCloseTo(2 / 3, 7);
    expect(found.get('ratio')).toBeCloseTo(3, 7);
  });

  test('rates and updates are sound in unreachable markings too, and a mean may be negative', async () => {
    const net = netOf({
      places: { a: 3, b: 1 },
      transitions: { go: ['a -> b', exp('1 / #b')], back: ['#b-1*b -> #b-1*a', exp(1, { guard: '#a < 3' })] },
      measures: { lead: 'E{#b - #a}' },
    });
    const { content, companion } = await written(net, '.prism');
    const wanted = (await outcome(net)).measures.get('lead').value;
    expect(prismLongRun(content, companion.content).get('lead')).toBeCloseTo(wanted, 7);
  });

  test('a faulty net is refused by its fault', async () => {
    await expect(written(netOf({ transitions: { t: ['p -> p', exp('nothing')] } }), '.prism')).rejects.toThrow(
      'no parameter is named nothing',
    );
  });
});
