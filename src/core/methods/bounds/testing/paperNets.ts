import { exp, immediate, netOf } from '../../../testing/nets.ts';

export const mean = (time, rest = {}) => exp(1 / time, { servers: 'infinite', ...rest });
export const fixed = (value, rest = {}) => ({ delay: { type: 'deterministic', value }, ...rest });

/** Campos, figure 2a. */
export const figure2 = (q, [s3, s4, s5, s6, s7], delay = fixed) =>
  netOf({
    places: { p1: 1 },
    transitions: {
      t7: ['p6 p7 -> p1', delay(s7)],
      t1: ['p1 -> p2 p4', immediate(q)],
      t2: ['p1 -> p3 p5', immediate(1 - q)],
      t3: ['p2 -> p5', delay(s3)],
      t4: ['p3 -> p4', delay(s4)],
      t5: ['p4 -> p6', delay(s5)],
      t6: ['p5 -> p7', delay(s6)],
    },
  });

/** Campos, figure 3, closed by a transition of mean 1. */
export const forkJoin = (means, tokens = 1) =>
  netOf({
    places: { ready: tokens },
    transitions: {
      finish: ['joined -> ready', mean(1)],
      fork: [`ready -> ${means.map((_, i) => `in${i}`).join(' ')}`, immediate()],
      ...Object.fromEntries(means.map((time, i) => [`branch${i}`, [`in${i} -> out${i}`, mean(time)]])),
      join: [`${means.map((_, i) => `out${i}`).join(' ')} -> joined`, immediate()],
    },
  });

/** A ring of stations `s0`, `s1`, … with all tokens before the first. */
export const ring = (tokens, stations, rest = {}) =>
  netOf({
    places: { q0: tokens },
    transitions: Object.fromEntries(
      stations.map((fields, i) => [`s${i}`, [`q${i} -> q${(i + 1) % stations.length}`, fields]]),
    ),
    ...rest,
  });
