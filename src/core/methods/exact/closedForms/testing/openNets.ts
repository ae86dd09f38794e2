import { erlang, hyper, looping } from '../../../../testing/delays.ts';
import { diceOf, shuffledNet } from '../../../../testing/dice.ts';
import { exp, immediate } from '../../../../testing/nets.ts';

/** A queue `q` with a random server, environment, thresholds and batches. Some are unstable, die or have several fates. */
export function randomQueue(seed) {
  const dice = diceOf(seed);
  const { pick, oneIn, below } = dice;
  const rate = (size) => size * (0.5 + dice.next());
  const memory = () => pick(['enabling', 'enabling', 'age', 'resample']);
  const delay = (size, rest = {}) =>
    pick([
      exp(rate(size), rest),
      exp(rate(size), rest),
      erlang(2, 2 * rate(size), { memory: memory(), ...rest }),
      hyper([0.3, 0.7], [rate(size), rate(2 * size)], { memory: memory(), ...rest }),
    ]);
  const batch = () => pick(['q', 'q', 'q', '2*q', '3*q']);
  const places = { q: pick([0, 0, 4]), up: 1, down: 0 };
  const transitions = {
    arrive: [`-> ${batch()}`, oneIn(8) ? looping() : delay(0.5)],
    fail: ['up -> down', exp(rate(0.3), { guard: pick([undefined, '#q > 0', '#q < 3', '#q * #q >= 2 * #q + 3']) })],
    fix: [pick(['down -> up', 'down -> up', 'down 3*q -> up 3*q', 'down q -> up']), oneIn(3) ? delay(2) : exp(rate(2))],
  };
  pick(
    [
      () => ({ serve: [`${batch()} up -> up`, delay(3)] }),
      () => ({ serve: [`${batch()} ->`, delay(1.5, { servers: 1 + below(3) })] }),
      () => ({ serve: ['q ->', exp(`${rate(1)} * min(#q, 2 + 2 * #up)`)] }),
      () => ({ serve: ['q ->', exp(`if(#q > 4 + #down, ${rate(3)}, ${rate(1)})`)] }),
      () => ({ serve: ['min(#q,3)*q ->', exp(rate(1), { guard: '#q > #down' })] }),
      () => {
        places.idle = 1 + below(2);
        return {
          start: ['q idle -> busy', immediate()],
          serve: [`busy ${pick(['', '!down'])} -> idle done`, delay(2, { servers: 'infinite' })],
          leave: ['done ->', immediate(3)],
          again: ['done -> q', immediate(pick([1, 'min(#q, 2) / 2']))],
        };
      },
    ].map((server) => () => Object.assign(transitions, server())),
  )();
  const extras = [
    { balk: [`!${2 + below(5)}*q -> ${pick(['q', '7*q'])}`, exp(rate(1))] },
    { help: ['5*q -> 4*q', exp(rate(1))] },
    { burst: ['-> more', exp(rate(0.1))], add: ['more -> more q', immediate(1)], stop: ['more ->', immediate(2)] },
    {
      crash: ['-> wipe', exp(rate(0.2))],
      drop: ['wipe q -> wipe', immediate(1, { priority: 3 })],
      wiped: ['wipe ->', immediate(1, { priority: 2 })],
    },
    { retire: ['down !q -> gone', exp(rate(0.1))] },
  ];
  for (const extra of extras) if (oneIn(5)) Object.assign(transitions, extra);
  const measures = {
    square: 'E{(#q - 2)^2 * (1 + #up)}',
    long: 'P{#q > 9 && #up == 1}',
    odd: 'P{#q - 2 * floor(#q / 2) == 1}',
    smooth: 'E{sqrt(#q) + #down / (#q + 1)}',
    until: 'T{#q >= 6 && #down == 1}',
    ever: 'F{#q > 7 && #up == 1}',
  };
  return shuffledNet(dice, { places, transitions, measures });
}

/** Machines in a row or a tree, some with a second input buffer, which may or may not keep in step with the first. */
export function randomOpenProcesses(seed, mostMachines = 4) {
  const dice = diceOf(seed);
  const { pick, oneIn, below } = dice;
  const [places, steps, machines, buffers] = [{}, [], [], []];
  for (let m = 0, count = 2 + below(mostMachines - 1); m < count; m++) {
    const own = Array.from({ length: 1 + below(3) }, (_, at) => `m${m}p${at}`);
    for (const place of own) places[place] = Number(place === own[0]);
    const exits = own.map((place, at) => {
      const instant = at > 0 && oneIn(4);
      const fields = () => (instant ? immediate : exp)((m ? 4 : 1) * (0.5 + dice.next()));
      const targets = [own[(at + 1) % own.length], ...(oneIn(3) ? [pick(own)] : [])];
      return targets.map((target) => ({ pre: [place], post: [target], fields: fields() }));
    });
    for (let inputs = m ? pick([1, 1, 2]) : 0; inputs > 0; inputs--) {
      const name = `b${buffers.length}`;
      const arc = () => pick([name, name, name, name, name, `2*${name}`]);
      const [givers, given, taken] = [pick(pick(machines)), arc(), arc()];
      for (const step of oneIn(4) ? [givers[0]] : givers) step.post.push(given);
      for (const step of pick(exits)) step.pre.push(taken);
      places[name] = pick([0, 0, 1]);
      buffers.push(name);
    }
    machines.push(exits);
    steps.push(...exits.flat());
  }
  const transitions = Object.fromEntries(
    steps.map(({ pre, post, fields }, t) => [`t${t}`, [`${pre.join(' ')} -> ${post.join(' ')}`, fields]]),
  );
  return { net: shuffledNet(dice, { places, transitions, measures: { sum: 'E{2 * #m0p0 - #m1p0}' } }), buffers };
}
