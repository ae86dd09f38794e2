import type { Arc, Transition } from '../../net/schema.ts';
import { Draft } from '../import/draft.ts';
import { requireNumber } from '../import/numbers.ts';
import { refuse } from '../import/refuse.ts';
import type { Element } from '../import/xml.ts';
import { centreFromCorner, type Flavour, standardFlavour } from './flavour.ts';
import { label, type Markup, toolData } from './markup.ts';

const DAY = 86_400;
/** By WoPeD's code: the unit's name and its seconds. */
const UNITS = Object.entries({
  seconds: 1,
  minutes: 60,
  hours: 3600,
  days: DAY,
  weeks: 7 * DAY,
  months: 30 * DAY,
  years: 360 * DAY,
});

interface Task {
  node: Element;
  transition: Transition;
  time: number;
  unit: number;
  probability: number;
}

/** WoPeD: mean service times on transitions, and branching probabilities on arcs. */
export function wopedFlavour({ net }: Markup): Flavour {
  const draft = new Draft('WoPeD');
  const tasks = new Map<string, Task>();
  const number = (element: Element, key: string, otherwise: string) => {
    const data = toolData(element, 'WoPeD');
    return requireNumber((data && label(data, key)) ?? otherwise, `the ${key} of ${element.get('id')}`, element);
  };
  if (net.all('page').some((page) => page.child('net', 'transition'))) {
    draft.report.note('Subprocesses took the place of their transitions, and are drawn beneath the main process');
  }
  return {
    ...standardFlavour(draft),
    centre: (node) => centreFromCorner(node, { x: 20, y: 20 }),
    transition(node, transition) {
      const [time, unit] = [number(node, 'time', '0'), number(node, 'timeUnit', '1')];
      if (!UNITS[unit]) refuse(node, `${transition.name} has the unknown time unit ${unit}`);
      tasks.set(transition.name, { node, transition, time, unit, probability: 1 });
    },
    arc(element, { from, to }) {
      const task = tasks.get(from) ?? tasks.get(to);
      // Older versions write 0 on every arc that was given no probability.
      if (task) task.probability *= number(element, 'probability', '1') || 1;
    },
    finish: () => setTiming(draft, tasks),
  };
}

function setTiming(draft: Draft, tasks: Map<string, Task>): void {
  const { net, report } = draft;
  const timed = [...tasks.values()].filter(({ time }) => time > 0);
  for (const { transition, probability } of tasks.values()) {
    Object.assign(transition, { delay: { type: 'immediate' }, weight: probability });
  }
  if (!timed.length) {
    net.untimed = true;
    report.note('The file gives no service times, so the net opens untimed');
    return;
  }
  const [unitName, seconds] = UNITS[timed.reduce((least, { unit }) => Math.min(least, unit), Infinity)];
  report.note(`Service times were read as the means of exponential delays, in ${unitName}`);
  const arcsAt = new Map<string, Arc[]>();
  const inputs = new Map<string, Arc[]>();
  for (const arc of net.arcs) {
    if (!arcsAt.get(arc.from)?.push(arc)) arcsAt.set(arc.from, [arc]);
    if (!inputs.get(arc.to)?.push(arc)) inputs.set(arc.to, [arc]);
  }
  const meanOf = ({ time, unit }: Task) => (time * UNITS[unit][1]) / seconds;
  /** By place, the sum of its rivals' probabilities, where they need nothing else and are equally slow. */
  const evenChoices = new Map<string, number>();
  for (const { name } of net.places) {
    const arcs = arcsAt.get(name) ?? [];
    const rivals = arcs.flatMap(({ to }) => tasks.get(to) ?? []);
    const isFree = arcs.every(({ to, multiplicity }) => multiplicity === 1 && inputs.get(to)?.length === 1);
    if (!isFree || new Set(rivals.map(meanOf)).size !== 1) continue;
    evenChoices.set(name, Number(rivals.reduce((sum, { probability }) => sum + probability, 0).toPrecision(12)));
  }
  for (const task of timed) {
    const { node, transition, probability } = task;
    const { name, x, y } = transition;
    const timing = (share: number) =>
      ({ delay: { type: 'exponential', rate: `${share} / ${meanOf(task)}` }, servers: 'infinite', weight: 1 }) as const;
    if (toolData(node, 'WoPeD')?.child('transitionResource')) {
      report.lose('Resources were left out, so no case waits for one at', name);
    }
    const places = (inputs.get(name) ?? []).map(({ from }) => from);
    // A race at rates in proportion to the probabilities is such a choice.
    const total = evenChoices.get(places[0]);
    if (total || places.every((place) => arcsAt.get(place)?.length === 1)) {
      Object.assign(transition, timing(total ? probability / total : 1));
      continue;
    }
    // Any other choice is made by probability before the work starts, and is no race.
    const part = (role: string) => ({ id: `${node.get('id')} ${role}`, label: `${name} ${role}`, at: node });
    const beside = (steps: number) =>
      x === undefined || y === undefined ? {} : { x: x + 25 * steps, y: y + 45 * steps };
    const busy = draft.addPlace(part('busy'), beside(1)).name;
    const done = draft.addTransition(part('done'), { ...timing(1), ...beside(2) }).name;
    for (const arc of arcsAt.get(name) ?? []) arc.from = done;
    draft.addArc({ from: name, to: busy });
    draft.addArc({ from: busy, to: done });
    report.note('A choice that takes time became an immediate choice, a place and a timed transition', name);
  }
}
