import { erlang } from '../../../../testing/delays.ts';
import { diceOf, shuffledNet } from '../../../../testing/dice.ts';
import { exp, immediate } from '../../../../testing/nets.ts';

/** A queueing network with every way of drawing a station and a choice. When open, its queues are `q0`, `q1`, …. */
export function randomNetwork(seed, open = false) {
  const dice = diceOf(seed);
  const { pick, oneIn, below } = dice;
  const rate = () => (open ? 3 : 1) * (0.5 + dice.next());
  const count = open ? 2 : 2 + below(3);
  const places = { q0: open ? 0 : 1 + below(5), q1: below(2) };
  const transitions = open ? { arrive: ['-> q0', exp(0.4)] } : {};
  for (let at = 0; at < count; at++) {
    const [q, next] = [`q${at}`, at + 1 < count ? `q${at + 1}` : open ? '' : 'q0'];
    const out = oneIn(2) ? `r${at}` : next;
    if (out !== next) {
      if (!open && oneIn(5)) places[out] = 1;
      transitions[`on${at}`] = [`${out} -> ${next}`, immediate(3)];
      transitions[`back${at}`] = [`${out} -> ${oneIn(5) ? out : `q${below(count)}`}`, immediate(dice.next() + 0.1)];
    }
    transitions[`s${at}`] = pick([
      () => [`${q} -> ${out}`, exp(rate())],
      () => [`${q} -> ${out}`, exp(rate(), { servers: pick([2, 3, 'infinite']) })],
      () => [`${q} -> ${out}`, exp(`${rate()} * ${pick([`#${q}`, `min(#${q}, 3)`, `(1 + (#${q} > 2))`])}`)],
      () => [`${q} -> ${out}`, open ? exp(rate()) : erlang(2, rate(), { servers: 'infinite' })],
      () => {
        places[`k${at}`] = 2;
        return [`${q} k${at} -> k${at} ${out}`, exp(rate(), { servers: 'infinite' })];
      },
      () => {
        places[`idle${at}`] = 1 + below(3);
        transitions[`start${at}`] = [`${q} idle${at} -> busy${at}`, immediate()];
        return [`busy${at} -> idle${at} ${out}`, exp(rate(), { servers: pick([1, 'infinite']) })];
      },
    ])();
  }
  const measures = { both: 'P{#q0 > 0 && #q1 < 2}', sum: 'E{2 * #q0 - #q1 / 3}', square: 'E{#q1^2}', flow: 'X{s0}' };
  return shuffledNet(dice, { places, transitions, measures });
}

/**
 * Groups of transitions that pass bags of tokens round in a circuit. The bags of a group weigh alike, so the net is
 * bounded. Many have a product form; others miss it by their servers, their rates or a circuit that is not closed.
 */
export function randomSynchronised(seed) {
  const dice = diceOf(seed);
  const { pick, oneIn, below } = dice;
  const [light, heavy] = [
    ['a', 'b', 'c', 'd'],
    ['x', 'y', 'z'],
  ];
  const places = Object.fromEntries([
    ...light.map((name) => [name, below(4)]),
    ...heavy.map((name) => [name, below(2)]),
  ]);
  const pair = () => {
    const [first, second] = [pick(light), pick(light)];
    return first === second ? `2*${first}` : [first, second].sort().join(' ');
  };
  const transitions = {};
  for (let group = 1 + below(3); group > 0; group--) {
    const bag = oneIn(3) ? () => pick(light) : () => (oneIn(2) ? pair() : pick(heavy));
    const bags = Array.from({ length: 2 + below(2) }, bag);
    bags.forEach((from, at) => {
      const read = from.split(/[ *]/).filter((word) => word !== '2');
      const factor = oneIn(12) ? read.map((name) => ` * #${name}`).join('') : '';
      const to = oneIn(25) ? bag() : bags[(at + 1) % bags.length];
      transitions[`t${group}_${at}`] = [
        `${from} -> ${to}`,
        exp(`${0.5 + dice.next()}${factor}`, { servers: oneIn(10) ? pick([2, 'infinite']) : 1 }),
      ];
    });
  }
  const measures = { both: 'E{#a * #x}', any: 'P{#a + #b > #y || deadlock}', ever: 'F{#z > 0}' };
  return shuffledNet(dice, { places, transitions, measures });
}
