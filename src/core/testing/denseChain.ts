import { inverse, Matrix } from 'ml-matrix';

// The meaning of a net written out plainly, with dense matrices and none of the engine's code, to test it against.

function evaluate(amount, net, marking) {
  const source = String(amount).replace(/#(\w+)/g, 'marking.$1');
  const names = net.parameters.map(({ name }) => name);
  return Number(new Function('marking', ...names, `return ${source}`)(marking, ...net.parameters.map((p) => p.value)));
}

function firing(net, transition, marking) {
  const value = (amount) => evaluate(amount, net, marking);
  if (transition.guard && !value(transition.guard)) return undefined;
  const next = { ...marking };
  let degree = Infinity;
  for (const { from, to, type, multiplicity } of net.arcs) {
    if (from === transition.name) next[to] += value(multiplicity);
    if (to !== transition.name) continue;
    if (marking[from] < value(multiplicity) !== (type === 'inhibitor')) return undefined;
    if (type === 'inhibitor' || value(multiplicity) === 0) continue;
    next[from] -= value(multiplicity);
    degree = Math.min(degree, Math.floor(marking[from] / value(multiplicity)));
  }
  if (net.places.some(({ name, capacity }) => capacity !== undefined && next[name] > value(capacity))) return undefined;
  const instant = transition.delay.type === 'immediate';
  const servers = transition.servers === 'infinite' ? Infinity : value(transition.servers);
  const clocks = Math.min(servers, degree === Infinity ? 1 : degree);
  const speed = instant ? value(transition.weight) : value(transition.delay.rate) * clocks;
  return speed > 0
    ? { name: transition.name, next, speed, rank: instant ? value(transition.priority) : -1 }
    : undefined;
}

/** Markings as objects, each with its firings. Those that meet `stop` get none. */
export function plainStates(net, stop = (_marking) => false) {
  const first = Object.fromEntries(net.places.map(({ name, tokens }) => [name, evaluate(tokens, net, {})]));
  const states = [{ marking: first }];
  const known = new Map([[JSON.stringify(first), 0]]);
  for (const state of states) {
    const enabled = stop(state.marking) ? [] : net.transitions.flatMap((t) => firing(net, t, state.marking) ?? []);
    const rank = Math.max(-1, ...enabled.map((candidate) => candidate.rank));
    state.vanishing = rank >= 0;
    state.firings = enabled.filter((candidate) => candidate.rank === rank);
    for (const one of state.firings) {
      const key = JSON.stringify(one.next);
      if (!known.has(key)) known.set(key, states.push({ marking: one.next }) - 1);
      one.to = known.get(key);
    }
  }
  return states;
}

/** Squares a stochastic matrix, renormalising so that rounding cannot build up. */
function square(matrix, times) {
  let power = matrix;
  for (let i = 0; i < times; i++) {
    power = power.mmul(power);
    power.divColumnVector(power.sum('row'));
  }
  return power;
}

/** Undefined for a net with a timeless trap. Vectors run over all markings, with 0 at the vanishing ones. */
export function denseChain(net, stop) {
  const states = plainStates(net, stop);
  const size = states.length;
  const ends = new Set(states.filter((state) => !state.vanishing));
  for (let round = 0; round < size; round++) {
    for (const state of states) if (state.firings.some(({ to }) => ends.has(states[to]))) ends.add(state);
  }
  if (ends.size < size) return undefined;

  const timed = Matrix.zeros(size, size);
  const instant = Matrix.zeros(size, size);
  const total = (state) => state.firings.reduce((sum, { speed }) => sum + speed, 0);
  states.forEach((state, from) => {
    const [matrix, unit] = state.vanishing ? [instant, total(state)] : [timed, 1];
    for (const { to, speed } of state.firings) matrix.set(from, to, matrix.get(from, to) + speed / unit);
  });
  const visits = inverse(Matrix.eye(size).sub(instant));
  const settle = visits.clone().mulRowVector(states.map((state) => Number(!state.vanishing)));
  const rates = timed.mmul(settle);
  const generator = rates.clone().sub(Matrix.diag(rates.sum('row')));
  const fastest = 2 * Math.max(1, ...rates.sum('row'));
  const initial = settle.getRowVector(0);

  return {
    states,
    generator,
    initial: initial.to1DArray(),
    longRun: () => initial.mmul(square(Matrix.div(generator, fastest).add(Matrix.eye(size)), 50)).to1DArray(),
    /** The matrix exponential, by a Taylor series and squaring. */
    at(time) {
      const halvings = Math.max(0, Math.ceil(Math.log2(fastest * time))) + 2;
      const step = Matrix.mul(generator, time / 2 ** halvings);
      let series = Matrix.eye(size);
      for (let k = 16; k > 0; k--) series = step.mmul(series).div(k).add(Matrix.eye(size));
      return initial.mmul(square(series, halvings)).to1DArray();
    },
    meanTimeUntil(holds) {
      const before = [...states.keys()].filter((i) => !states[i].vanishing && !holds(states[i].marking));
      if (!before.length) return 0;
      return -initial
        .selection([0], before)
        .mmul(inverse(generator.selection(before, before)))
        .sum();
    },
    mean: (distribution, read) => states.reduce((sum, { marking }, i) => sum + distribution[i] * read(marking), 0),
    throughput(distribution, name) {
      const passes = Matrix.rowVector(distribution).mmul(timed).mmul(visits).to1DArray();
      return states.reduce((sum, state, i) => {
        const speed = state.firings.find((one) => one.name === name)?.speed ?? 0;
        return sum + speed * (state.vanishing ? passes[i] / total(state) : distribution[i]);
      }, 0);
    },
  };
}
