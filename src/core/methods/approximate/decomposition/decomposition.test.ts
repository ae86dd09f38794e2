import { describe, expect, it } from 'vitest';
import { requireModel, withParameters } from '../../../net/compile.ts';
import { restoreNet } from '../../../net/restore.ts';
import { expectClose } from '../../../testing/close.ts';
import { exp, freshContext, immediate, netOf, solveNet } from '../../../testing/nets.ts';
import { methodById, objectionsTo } from '../../solve.ts';
import { GENERATORS, trial } from '../testing/trials.ts';
import { iterate, Memory } from './iteration.ts';
import { findScale } from './scale.ts';

describe.each([
  ['marked-graph-cut', 0.01, 0.02, 3],
  ['dssp-machines', 0.01, 0.03, 5],
  ['dssp-siso', 0.025, 0.035, 5],
])('%s on generated nets', (method, usual, worst, reduction) => {
  it('stays near the Markov chain, with fewer states', { timeout: 120_000 }, async () => {
    const analysis = await methodById(method).load();
    const trials = [];
    for (let seed = 100; seed < 110; seed++) trials.push(await trial(method, analysis, seed, 1500));
    const sorted = (key) => trials.map((each) => each[key]).sort((a, b) => a - b);
    expect(sorted('error')[5]).toBeLessThan(usual);
    expect(sorted('error').at(-1)).toBeLessThan(worst);
    expect(sorted('markingError').at(-1)).toBeLessThan(0.5);
    expect(sorted('reduction')[5]).toBeGreaterThan(reduction);
  });

  it('is exact with one job, and explains itself by nets that open', { timeout: 60_000 }, async () => {
    const drawn = GENERATORS[method](0, method === 'marked-graph-cut' ? 1 : 0);
    const at = (y) => (node, index) => ({ ...node, x: 100 * index, y });
    const net = { ...drawn, places: drawn.places.map(at(0)), transitions: drawn.transitions.map(at(100)) };
    const published = [];
    const solution = await solveNet(net, { method }, { ...freshContext(), publish: (each) => published.push(each) });
    const exact = await solveNet(net, { method: 'ctmc' });
    for (const [name, { value }] of exact.transitions) expectClose(solution.transitions.get(name).value, value, 1e-5);

    const { cut, candidates, parts, skeleton, iterations, converged } = solution.explanation[method];
    const names = [...cut, ...parts.flatMap(({ places, transitions }) => [...places, ...transitions])];
    expect(names.sort()).toEqual([...net.places, ...net.transitions].map(({ name }) => name).sort());
    expect(candidates).toEqual(expect.arrayContaining(cut));
    expect(converged).toBe(true);
    expect(published.map((each) => each.explanation[method].iterations)).toEqual(
      iterations.slice(1).map((_, count) => iterations.slice(0, count + 1)),
    );
    const derived = [skeleton, ...parts.map(({ subsystem }) => subsystem)];
    expect(solution.states).toBe(Math.max(...derived.map(({ states }) => states)));
    for (const { net: inner, states } of structuredClone(derived)) {
      const opened = restoreNet(JSON.parse(JSON.stringify(inner))).net;
      expect((await solveNet(opened, { method: 'ctmc' })).states).toBe(states);
      const nodes = [...opened.places, ...opened.transitions];
      expect(new Set(nodes.map(({ x, y }) => `${x} ${y}`)).size).toBe(nodes.length);
    }
  });
});

/** Stations in a cycle: a product form, for which rates by load lose nothing. */
const cycle = (changes = {}, rest = {}) =>
  netOf({
    parameters: { mu: 2 },
    places: { p0: 4 },
    transitions: {
      ...Object.fromEntries(
        [0, 1, 2, 3, 4, 5].map((at) => [`t${at}`, [`p${at} -> p${(at + 1) % 6}`, exp(1 + at / 2)]]),
      ),
      t1: ['p1 -> p2', exp('mu', { servers: 2 })],
      ...changes,
    },
    ...rest,
  });

describe('marked-graph-cut', () => {
  const method = 'marked-graph-cut';

  it.each([[['p0', 'p3']], [['p0', 'p1']], [['p0', 'p3', 'p4']]])('is exact on a cycle cut at %s', async (cut) => {
    const measures = {
      near: 'P{#p0 > 1}',
      sum: 'E{#p1 + 2 * #p5} / X{t2}',
      joint: 'E{#p0 * #p4}',
      first: 'T{#p3 > 0}',
    };
    const net = cycle({}, { measures });
    const [solution, exact] = [await solveNet(net, { method, cut }), await solveNet(net, { method: 'ctmc' })];
    expect(solution.explanation[method]).toMatchObject({ cut, proposed: false, parts: { length: cut.length } });
    for (const [name, { value }] of exact.places) expectClose(solution.places.get(name).value, value, 1e-5);
    for (const name of ['near', 'sum'])
      expectClose(solution.measures.get(name).value, exact.measures.get(name).value, 1e-5);
    expect(solution.measures.get('joint').reason).toMatch(/p0 and p4 together/);
    expect(solution.measures.get('first').reason).toMatch(/long run only/);
  });

  it('keeps its state graphs and its rates for the next setting of a slider', async () => {
    const context = freshContext();
    const net = GENERATORS[method](1, 3);
    const first = await solveNet(net, { method }, context);
    const again = await solveNet(net, { method, maxStates: first.states }, context);
    expect(again.explanation[method].iterations.length).toBeLessThan(first.explanation[method].iterations.length);

    await solveNet(cycle(), { method }, context);
    const moved = withParameters(cycle(), new Map([['mu', 0.1]]));
    const [warm, cold] = [await solveNet(moved, { method }, context), await solveNet(moved, { method })];
    expectClose(warm.transitions.get('t0').value, cold.transitions.get('t0').value, 1e-5);
  });

  it('takes immediate transitions, self-loops and any names', async () => {
    const changes = {
      t1: ['p1 -> __proto__', immediate()],
      t2: ['__proto__ -> p3', immediate()],
      t3: ['p3 "t0→t2" -> p4 "t0→t2"', exp(1, { servers: 'infinite' })],
    };
    const net = cycle(changes, { places: { p0: 4, '"t0→t2"': 2 } });
    const exact = await solveNet(net, { method: 'ctmc' });
    for (const cut of [undefined, ['p0', 'p3'], ['p1', 'p4'], ['__proto__', 'p5']]) {
      const solution = await solveNet(net, { method, cut });
      expectClose(solution.transitions.get('t1').value, exact.transitions.get('t1').value, 1e-4);
    }
  });

  it.each([1, 2, 3, 4])('cuts two fork-join stages apart, whatever the order of their nodes (%i)', async (turn) => {
    const stage = (s, next) => [
      [`${s}fork`, `${s} -> ${s}a0 ${s}b0`],
      ...['a', 'b'].flatMap((x) => [0, 1].map((at) => [`${s}${x}${at}step`, `${s}${x}${at} -> ${s}${x}${at + 1}`])),
      [`${s}join`, `${s}a2 ${s}b2 -> ${next}`],
    ];
    const flows = [...stage('L', 'R'), ...stage('R', 'L')];
    const transitions = flows
      .map((_, at) => flows[(at * [5, 7][turn % 2] + turn) % 12])
      .map(([name, flow]) => [name, [flow, exp(1)]]);
    const solution = await solveNet(netOf({ places: { L: 4 }, transitions: Object.fromEntries(transitions) }), {
      method,
    });
    expect(solution.explanation[method].cut.toSorted()).toEqual(['L', 'R']);
  });

  it('says when a subsystem is too large', async () => {
    await expect(solveNet(cycle(), { method, maxStates: 5 })).rejects.toThrow(/One subsystem has more than 5 states/);
  });
});

const machines = (changes = {}, places = {}) =>
  netOf({
    places: { b0: 3, A: 1, B: 1, C: 1, ...places },
    transitions: {
      takeA: ['A b0 -> A1', exp(1)],
      giveA: ['A1 -> A b1', exp(2)],
      takeB: ['B b1 -> B1', exp(3)],
      workB: ['B1 -> B2', exp(3)],
      giveB: ['B2 -> B b2', exp(4)],
      takeC: ['C b2 -> C1', exp(5)],
      giveC: ['C1 -> C b0', exp(6)],
      ...changes,
    },
  });
const blocking = machines(
  {
    giveA: ['A1 room -> A b1', exp(2)],
    takeB: ['B b1 -> B1 room', exp(3)],
    giveB: ['B2 space -> B b2', exp(4)],
    takeC: ['C b2 -> C1 space', exp(5)],
  },
  { room: 2, space: 2 },
);

describe('refusals', () => {
  it.each([
    [
      'marked-graph-cut',
      cycle({ skip: ['p1 -> p3', exp(1)] }),
      {},
      [/Several output transitions: p1/, /Several input transitions: p3/],
    ],
    ['marked-graph-cut', cycle({ t2: ['2*p2 -> 2*p3', exp(1)] }), {}, [/multiplicity above 1: p2, t2 and p3/]],
    [
      'marked-graph-cut',
      cycle({ t6: ['q -> ', exp(1)], t5: ['p5 -> p0 q', exp(1)] }),
      {},
      [/not strongly connected.*(q|t6)/],
    ],
    [
      'marked-graph-cut',
      cycle({ t2: ['p2 q -> p3', exp(1)], t3: ['p3 -> p4 q', exp(1)] }),
      {},
      [/too few tokens: (p3 and q|q and p3)/],
    ],
    [
      'marked-graph-cut',
      cycle({ t2: ['p2 !p4 -> p3', exp('#p2')], t3: ['p3 -> p4', { delay: { type: 'deterministic', value: 1 } }] }),
      { time: 1 },
      [/long run only/, /nor immediate: t3/, /depend on the marking: t2/, /Inhibitor arcs: t2/],
    ],
    ['marked-graph-cut', cycle({}, { places: { p0: 4, p2: { capacity: 1 } } }), {}, [/Capacities.*: p2/]],
    ['marked-graph-cut', cycle(), { cut: ['t1', 'nowhere'] }, [/t1 is a transition/, /nowhere, but no place/]],
    ['marked-graph-cut', cycle(), { cut: ['p2'] }, [/still in one piece.*p1, p0, p5, p4 and p3/]],
    ['marked-graph-cut', blocking, { cut: ['b0', 'b2', 'space', 'room'] }, [/Both sides of room/]],
    ['dssp-machines', machines({}, { B: 2 }), {}, [/DSSP.*takeB/]],
    ['dssp-machines', machines({ steal: ['C b1 -> C1', exp(1)] }), {}, [/DSSP/]],
    ['dssp-machines', machines({ giveC: ['C1 -> C 2*b0', exp(6)] }), {}, [/no P-semiflow.*b0/, /no T-semiflow/]],
    ['dssp-machines', machines({ rush: ['B1 -> B2', immediate()] }), {}, [/priority: rush/]],
    ['dssp-machines', machines(), { cut: ['b0', 'B1'] }, [/cut at B1: it is no buffer/]],
    ['dssp-siso', machines(), { cut: ['b0', 'b1', 'b2'] }, [/has 3 buffers/]],
    ['dssp-siso', machines({}, { b0: 0 }), {}, [/too few tokens/]],
    ['dssp-siso', blocking, {}, [/machine of B does not reduce.*takeB and giveB/]],
    [
      'dssp-siso',
      GENERATORS['dssp-machines'](3, 3),
      {},
      [/several machines fill: b3/, /machine of A_idle does not reduce/],
    ],
  ])('%s, case %#', async (method, net, question, reasons) => {
    const objections = await objectionsTo(methodById(method), requireModel(net), question, freshContext());
    expect(objections.map(({ message }) => message)).toEqual(reasons.map((reason) => expect.stringMatching(reason)));
  });

  it('finds by solving that state machines come to a halt', async () => {
    await expect(solveNet(machines({}, { b0: 0 }), { method: 'dssp-machines' })).rejects.toThrow(/come to a halt/);
  });
});

it('reports subsystems that do not agree', async () => {
  const frame = netOf({ places: { a: 1, b: 0 } });
  const piece = (name, flow, rate) => ({ ...netOf({ transitions: { [name]: [flow, exp(rate)] } }), places: [] });
  const parts = [
    { whole: piece('go', 'a -> b', 1), reduced: piece('go', 'a -> b', 2), standIns: [] },
    { whole: piece('back', 'b -> a', 3), reduced: piece('back', 'b -> a', 3), standIns: [] },
  ];
  await expect(iterate(frame, parts, new Memory(2), {}, freshContext().task)).rejects.toMatchObject({
    code: 'no-convergence',
    message: expect.stringMatching(/0.7500000 and 1.200000/),
    nodes: ['a', 'b'],
  });
});

describe('findScale', () => {
  const inSeries = async (scale) => 1 / (1 + 1 / scale);

  it('meets the target, or stops at its limit', async () => {
    expectClose(await findScale(0.6, inSeries), 1.5, 1e-6);
    expectClose(await findScale(1.1, inSeries), 4);
    expectClose(await findScale(0.01, inSeries), 0.25);
  });
});
