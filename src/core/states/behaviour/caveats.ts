import type { Model } from '../../net/model.ts';
import { listNames } from '../../text.ts';

/** The names of the transitions whose next firing depends on a clock as well as on the marking. */
export function clockedTransitions({ transitions }: Model): string[] {
  return transitions
    .filter(({ delay, memory }) => delay.type !== 'immediate' && (delay.type !== 'exponential' || memory === 'repeat'))
    .map(({ name }) => name);
}

/** Whether the marking alone settles what fires next and when, so that the state graph is a Markov chain. */
export function isMarkovian(model: Model): boolean {
  return !model.net.untimed && model.net.firing === 'atomic' && clockedTransitions(model).length === 0;
}

/** Where the state graph, in which any enabled timed transition may win the race, is not that of the timed net. */
export function caveatsOf({ net, transitions }: Model): string[] {
  if (net.untimed) return [];
  const caveats: string[] = [];
  if (net.firing === 'three-phase') {
    caveats.push(
      'These are the markings of atomic firing. In three phases, tokens are in no place while a firing lasts, and a transition starts as soon as it can, so some of these markings may never occur and others may.',
    );
  }
  const limited = transitions.filter(({ delay }) => delay.type === 'deterministic' || delay.type === 'uniform');
  if (limited.length) {
    const names = listNames(limited.map(({ name }) => name));
    caveats.push(
      `These are the markings of the untimed race, which any enabled timed transition may win. The fixed or limited ${limited.length > 1 ? 'delays' : 'delay'} of ${names} may rule some of them out: bounds and freedom from deadlock still hold, but the other verdicts may differ in time.`,
    );
  }
  return caveats;
}
