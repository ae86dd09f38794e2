import fc from 'fast-check';
import { expect, test } from 'vitest';
import { randomLiveNet } from '../../testing/liveNets.ts';
import { freshContext, solveNet } from '../../testing/nets.ts';
import { randomGspn } from '../../testing/randomNets.ts';
import { expectEncloses } from './testing/enclose.ts';

const TIME = 120_000;
const IMPROVEMENTS = [
  ['bounds-implicit', 'upper', -1],
  ['bounds-circuits', 'upper', -1],
  ['bounds-queueing', 'upper', -1],
  ['bounds-reduction', 'lower', 1],
];

/** Lets one kind of refusal pass. */
const unless = (allowed) => (error) => {
  if (!allowed.test(`${error.code} ${error.message}`)) throw error;
};

/** Checks all methods on one net, and gives those that beat the semiflow bounds. */
async function check(net, what, withLp = true) {
  const context = freshContext();
  const by = (method) => solveNet(net, { method }, context);
  const [exact, basic] = [await by('ctmc'), await by('bounds-semiflow')];
  expectEncloses(basic, exact, what);
  expect(basic.transitions.get('t0').lower, what).toBeGreaterThan(0);
  if (withLp) expectEncloses(await by('bounds-lp'), exact, what);
  const tighter = [];
  for (const [method, side, better] of IMPROVEMENTS) {
    const improved = await by(method).catch(unless(/It needs a safe net/));
    if (!improved) continue;
    expectEncloses(improved, exact, what);
    const gain = better * (improved.transitions.get('t0')[side] / basic.transitions.get('t0')[side] - 1);
    expect(gain, `${what}: ${method}`).toBeGreaterThanOrEqual(0);
    if (gain > 1e-6) tighter.push(method);
  }
  return tighter;
}

test(
  'on 500 live free-choice nets and marked graphs all bounds hold, and each improvement is tighter on some',
  async () => {
    const wins = [];
    for (let seed = 0; seed < 500; seed++) {
      const tokens = [1, 2, 1, 3, 2][seed % 5];
      const net = randomLiveNet(seed, { choices: seed % 3 > 0, tokens, steps: 2 + ((seed % 7) % (5 - tokens)) });
      wins.push(...(await check(net, `seed ${seed}`, seed % 4 === 0)));
    }
    for (const [method] of IMPROVEMENTS)
      expect(wins.filter((winner) => winner === method).length, method).toBeGreaterThan(4);
  },
  TIME,
);

test(
  'they hold with rates and weights ten orders apart',
  async () => {
    for (let seed = 0; seed < 40; seed++) {
      const tokens = 1 + (seed % 2);
      await check(randomLiveNet(seed, { tokens, steps: 3, orders: 10 }), `seed ${seed}`);
    }
  },
  TIME,
);

test(
  'the linear program holds on general nets, and any other method that accepts one holds too',
  async () => {
    let solved = 0;
    for (const [at, net] of fc.sample(randomGspn, { seed: 5, numRuns: 200 }).entries()) {
      const exact = await solveNet(net, { method: 'ctmc' }).catch(unless(/timeless-trap/));
      if (!exact) continue;
      solved++;
      expectEncloses(await solveNet(net, { method: 'bounds-lp' }), exact, `net ${at}`);
      const basic = await solveNet(net, { method: 'bounds-semiflow' }).catch(unless(/not-applicable/));
      if (basic) expectEncloses(basic, exact, `net ${at}`);
    }
    expect(solved).toBeGreaterThan(120);
  },
  TIME,
);
