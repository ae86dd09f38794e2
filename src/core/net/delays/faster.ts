import type { Amount, Delay, Net, Transition } from '../schema.ts';

/** The net with one transition `factor` times as fast or, if it is immediate, with `factor` times its weight. */
export function withFasterTransition(net: Net, name: string, factor: number): Net {
  const change = (transition: Transition): Transition =>
    transition.delay.type === 'immediate'
      ? { ...transition, weight: `(${transition.weight}) * ${factor}` }
      : { ...transition, delay: fasterDelay(transition.delay, factor) };
  return {
    ...net,
    transitions: net.transitions.map((transition) => (transition.name === name ? change(transition) : transition)),
  };
}

function fasterDelay(delay: Delay, factor: number): Delay {
  const rate = (amount: Amount) => `(${amount}) * ${factor}`;
  const time = (amount: Amount) => `(${amount}) / ${factor}`;
  switch (delay.type) {
    case 'immediate':
      return delay;
    case 'exponential':
    case 'erlang':
    case 'gamma':
      return { ...delay, rate: rate(delay.rate) };
    case 'deterministic':
      return { ...delay, value: time(delay.value) };
    case 'hyperexponential':
      return { ...delay, rates: delay.rates.map(rate) };
    case 'phase-type':
      return { ...delay, generator: delay.generator.map((row) => row.map(rate)) };
    case 'uniform':
      return { ...delay, min: time(delay.min), max: time(delay.max) };
    case 'normal':
      return { ...delay, mean: time(delay.mean), sd: time(delay.sd) };
    case 'lognormal':
      return { ...delay, mu: `(${delay.mu}) - log(${factor})` };
    case 'weibull':
      return { ...delay, scale: time(delay.scale) };
  }
}
