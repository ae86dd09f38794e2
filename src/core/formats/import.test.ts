import { describe, expect, test } from 'vitest';
import { solveNet } from '../testing/nets.ts';
import { readNet } from './readNet.ts';
import * as file from './testing/samples.ts';

const { arc, marked, pnml, definitions } = file;
const read = (text, options = {}) => readNet(text, { definitions, ...options });
const busy = async (net) => (await solveNet(net)).places.get('busy').value;
const flows = ({ arcs }) =>
  arcs.map(({ from, to, multiplicity, type }) => `${from} ${type === 'normal' ? '>' : 'o'} ${to}: ${multiplicity}`);

test.each(['pipe', 'project', 'legacy', 'timenet', 'oris'])(
  '%s: each of two customers is busy a third of the time',
  async (name) => {
    const { net, losses } = read(file.samples[name]);
    expect(losses).toEqual([]);
    expect(await busy(net)).toBeCloseTo(2 / 3, 10);
  },
);

test.each(['project', 'legacy', 'timenet'])('%s keeps its measure', async (name) => {
  expect((await solveNet(read(file.samples[name]).net)).measures.get('all').value).toBeCloseTo(1 / 9, 10);
});

describe('PNML', () => {
  test('pages and chains of references are flattened, and the net is untimed', () => {
    const { net } = read(file.iso);
    expect(flows(net)).toEqual(['café > go: 2', 'go > busy: 1']);
    expect(net.untimed).toBe(true);
    expect(net.places.map(({ tokens, y }) => [tokens, y])).toEqual([
      [4, 0],
      [0, 120],
    ]);
  });

  test.each([
    ['<type value="inhibitor"/>', ['p o t: 1']],
    ['<arctype><text>inhibitor</text></arctype>', ['p o t: 1']],
    ['<type value="test"/>', ['p > t: 1', 't > p: 1']],
    ['<type value="reset"/>', ['p > t: #p']],
  ])('an arc with %s', (inner, expected) => {
    expect(flows(read(pnml(`${marked('p', 1)}<transition id="t"/>${arc('p', 't', inner)}`)).net)).toEqual(expected);
  });

  test("TAPAAL's ages are no weights, and their loss is told", () => {
    const { net, losses } = read(`<pnml><net><place id="p" initialMarking="3"/><place id="q"/><transition id="t"/>
      <transportArc source="p" transition="t" target="q" inscription="[2,5]" weight="2"/><inhibitorArc source="q" target="t" inscription="[0,inf)"/></net></pnml>`);
    expect(flows(net)).toEqual(['p > t: 2', 't > q: 2', 'q o t: 1']);
    expect(losses).toEqual([expect.stringContaining('age of tokens')]);
  });

  test('intervals, data guards and unknown labels are reported, and the net remembers it', () => {
    const { net, losses } = read(pnml('<transition id="t" guard="x>1"><delay/><cost/></transition>'));
    expect(losses).toHaveLength(3);
    expect(net.description).toContain('Guards on data');
  });

  test('repeated names are numbered', () => {
    const named = (id) => `<transition id="${id}"><name><text>a</text></name></transition>`;
    expect(read(pnml(named(1) + named(2) + named(3))).net.transitions.map(({ name }) => name)).toEqual([
      'a',
      'a_2',
      'a_3',
    ]);
  });
});

describe('ProM and pm4py', () => {
  test.each(['prom', 'pm4py'])('%s is told by its markup, and has single servers', async (dialect) => {
    const found = read(file.samples[dialect]);
    expect(found.dialect).toBe(dialect);
    expect(await busy(found.net)).toBeCloseTo(4 / 7, 10);
  });

  test.each([
    ['prom', 'UNIFORM', '1;3', { type: 'uniform', min: 1, max: 3 }],
    ['pm4py', 'UNIFORM', '1;3', { type: 'uniform', min: 1, max: 4 }],
    ['prom', 'GAMMA', '3;2', { type: 'gamma', shape: 3, rate: 0.5 }],
    ['pm4py', 'LOGNORMAL', '2;0;1', { type: 'lognormal', mu: 0, sigma: 2 }],
    ['prom', 'GAUSSIAN_KERNEL', '1;3', { type: 'gamma', shape: 4, rate: 2 }],
  ])('%s %s', (dialect, type, parameters, delay) => {
    expect(read(pnml(file.stochastic('t', type, parameters)), { dialect }).net.transitions[0].delay).toEqual(delay);
  });

  test('a delay with no stand-in gives no numbers', () => {
    const { net, losses } = read(pnml(file.stochastic('t', 'STUDENT_T', '3')));
    expect([net.untimed, losses.length]).toEqual([true, 1]);
  });
});

test('WoPeD chooses by probability before it works, converts units and opens subprocesses', async () => {
  const { net } = read(file.woped);
  const { measures } = await solveNet({ ...net, measures: [{ name: 'time', expression: 'T{#end > 0}' }] });
  expect(measures.get('time').value).toBeCloseTo(0.75 * 10 + 0.25 * 60 + 5, 9);
});

test("WoPeD's choice among equally slow tasks needs no more nodes", async () => {
  const { net } = read(file.woped.replace('<time>10<', '<time>60<'));
  expect(net.transitions.map(({ delay }) => delay.rate)).toEqual(['0.75 / 60', '0.25 / 60', '1 / 5']);
});

describe('PIPE', () => {
  const inhibited = (head, inscription) =>
    read(
      `<pnml><net>${head}<place id="p">${file.value('capacity', 5)}</place><transition id="t"/>${arc('p', 't', `<type value="inhibitor"/>${file.value('inscription', inscription)}`)}</net></pnml>`,
    ).net;

  test('an inhibitor has a weight in 2.5 and none later', () => {
    expect(flows(inhibited('', 3))).toEqual(['p o t: 3']);
    expect(flows(inhibited('<token id="Default"/>', 'Default,3'))).toEqual(['p o t: 1']);
  });

  test('a net of immediate transitions is untimed', () => {
    expect(inhibited('', '')).toMatchObject({ untimed: true, places: [{ capacity: 5 }] });
  });
});

describe('GreatSPN', () => {
  test('corners become centres, and bends run from tail to head', () => {
    const { net } = read(file.project);
    expect([net.places[0], net.transitions[1]]).toMatchObject([
      { x: 40, y: 40 },
      { x: 140, y: 140, rotation: 90 },
    ]);
    expect(read(file.legacy).net.arcs[2].points.map(({ x }) => x)).toEqual([360, 300]);
  });

  test('a page is chosen by name or number', () => {
    expect(read(file.project).pages).toEqual(['Ring', 'Coloured', 'Clock']);
    expect(read(file.project, { page: '3' }).net.transitions[0].delay).toEqual({
      type: 'erlang',
      rate: 1.5,
      stages: 3,
    });
    expect(() => read(file.project, { page: 'Coloured' })).toThrow('coloured net');
    expect(() => read(file.project, { page: 'Other' })).toThrow('Ring, Coloured and Clock');
  });

  test('a truncated exponential keeps its mean', () => {
    const { net, losses } = read(file.project.replace('Erlang[1.5, 3]', 'TruncatedExp[1, 1]'), { page: 'Clock' });
    const { shape, rate } = net.transitions[0].delay;
    expect(shape / rate).toBeCloseTo(1 - Math.exp(-1), 5);
    expect(losses).toEqual([expect.stringContaining('truncated exponential')]);
  });

  test('a .net asks for the .def that it needs', () => {
    expect(() => readNet(file.legacy)).toThrow(/Line 9.*go is in the \.def file/);
  });
});

test("ORIS's expolynomial keeps its mean and variance", () => {
  const timing =
    'id="transition.stochastic" property-data-type="5.type.expolynomial" expressions="4 * x * Exp[-2 x]" efts="0" lfts="inf"';
  const { delay } = read(file.orisFile(file.orisNode('transition', 't', timing))).net.transitions[0];
  expect(delay).toEqual({ type: 'gamma', shape: 2, rate: 2 });
});
