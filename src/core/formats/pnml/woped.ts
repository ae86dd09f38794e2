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
  for (const arc of net.arcs) if (!arcsAt.get(arc.from)?.push(arc)) arcsAt.set(arc.from, [arc]);
  const contested = new Set(net.arcs.flatMap(({ from, to }) => (arcsAt.get(from)?.length === 1 ? [] : to)));
  for (const { node, transition, time, unit } of timed) {
    const timing = {
      delay: { type: 'exponential', rate: `1 / ${(time * UNITS[unit][1]) / seconds}` },
      servers: 'infinite',
      weight: 1,
    } as const;
    const { name, x, y } = transition;
    if (toolData(node, 'WoPeD')?.child('transitionResource')) {
      report.lose('Resources were left out, so no case waits for one at', name);
    }
    if (!contested.has(name)) {
      Object.assign(transition, timing);
      continue;
    }
    // A choice is made by probability before the work starts, and is no race.
    const part = (role: string) => ({ id: `${node.get('id')} ${role}`, label: `${name} ${role}`, at: node });
    const busy = draft.addPlace(part('busy'), { x, y }).name;
    const done = draft.addTransition(part('done'), { ...timing, x, y }).name;
    for (const arc of arcsAt.get(name) ?? []) arc.from = done;
    draft.addArc({ from: name, to: busy });
    draft.addArc({ from: busy, to: done });
    report.note('A choice that takes time became an immediate choice, a place and a timed transition', name);
  }
}
