import { readFileSync } from 'node:fs';
import { kanban } from './nets.mjs';

function sized(name, value) {
  const net = JSON.parse(readFileSync(`bench/nets/${name}.json`, 'utf8'));
  net.parameters[0].value = value;
  return JSON.stringify(net);
}

/** One server visits the stations in turn (Ibe and Trivedi, 1990). */
function polling(count) {
  const stations = Array.from({ length: count }, (_, at) => at + 1);
  const steps = stations.flatMap((at) => {
    const [poll, empty, full, busy] = ['poll', 'empty', 'full', 'busy'].map((stem) => stem + at);
    const next = `poll${(at % count) + 1}`;
    return [
      { name: `arrive${at}`, rate: 1 / count, takes: [empty], gives: [full] },
      { name: `skip${at}`, rate: 200, takes: [poll], gives: [next], unless: [full] },
      { name: `start${at}`, rate: 200, takes: [poll, full], gives: [busy, full] },
      { name: `serve${at}`, rate: 1, takes: [busy, full], gives: [next, empty] },
    ];
  });
  return JSON.stringify({
    format: 'semiflow',
    version: 1,
    places: stations.flatMap((at) => [
      { name: `poll${at}`, tokens: Number(at === 1) },
      { name: `empty${at}`, tokens: 1 },
      { name: `full${at}` },
      { name: `busy${at}` },
    ]),
    transitions: steps.map(({ name, rate }) => ({ name, delay: { type: 'exponential', rate } })),
    arcs: steps.flatMap(({ name, takes, gives, unless = [] }) => [
      ...takes.map((from) => ({ from, to: name })),
      ...gives.map((to) => ({ from: name, to })),
      ...unless.map((from) => ({ from, to: name, type: 'inhibitor' })),
    ]),
    measures: [{ name: 'waiting', expression: 'P{#full1 == 1 && #busy1 == 0}' }],
  });
}

/** `measure` has a known value. A peer is asked for the mean tokens of `place`, which takes it one solution. */
const MODELS = {
  kanban: { netOf: kanban, measure: 'output', place: 'machine1' },
  polling: { netOf: polling, measure: 'waiting', place: 'full1' },
  tandem: { netOf: (c) => sized('tandem', c), measure: 'customers', place: 'second' },
  fms: { netOf: (N) => sized('fms', N), measure: 'productivity', place: 'P1s' },
};

function row(model, size, states, known, recorded = {}) {
  const { netOf, ...rest } = MODELS[model];
  return { name: `${model}-${size}`, net: netOf(size), states, known, recorded, ...rest };
}

/**
 * Known values are from PRISM 4.10 and the Quantitative Verification Benchmark Set. `recorded` holds the peers'
 * whole-process seconds on two cores, each at the best setting tried.
 */
export const LARGE_ROWS = [
  row('kanban', 4, 454_475, 0.27588975313, { 'DSPN-Tool': 10.5, PRISM: 4.9 }),
  row('kanban', 5, 2_546_432, 0.3071247593, { 'DSPN-Tool': 88, PRISM: 29 }),
  row('polling', 14, 344_064, 0.1325437358, { 'DSPN-Tool': 8, PRISM: 2.3 }),
  row('tandem', 255, 130_816, 255.82809698, { 'DSPN-Tool': 4.4, PRISM: 3.9 }),
  row('fms', 5, 152_712, 74.37348694, { PRISM: 5.2 }),
];

/** For trying the benchmark out. */
export const SMALL_ROWS = [
  row('kanban', 1, 160, 0.09258463463338258),
  row('polling', 5, 240, 0.14492709367584383),
  row('tandem', 31, 2016, 31.815003885151278),
  row('fms', 2, 810, 29.154698799657933),
];
