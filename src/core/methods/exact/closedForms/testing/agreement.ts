import { expect } from 'vitest';
import { toFailure } from '../../../../errors.ts';
import { requireModel } from '../../../../net/compile.ts';
import { expectClose } from '../../../../testing/close.ts';
import { freshContext, netOf, solveNet } from '../../../../testing/nets.ts';
import { methodById, objectionsTo } from '../../../solve.ts';

/** The Markov chain of the net with a capacity on some places. */
export function cutChain(net, names, capacity) {
  const places = net.places.map((place) => (names.includes(place.name) ? { ...place, capacity } : place));
  return solveNet({ ...net, places }, { method: 'ctmc' });
}

/** The probability of at least so many tokens. */
export const atLeast = ({ distribution: { tokens, probabilities } }, count) =>
  probabilities.reduce((total, probability, at) => total + (tokens[at] >= count ? probability : 0), 0);

/** A solution, or the failure with its code. Any other exception fails the test. */
export const outcomeOf = (net, question) =>
  solveNet(net, question).catch((error) => {
    if (toFailure(error).code === 'internal') throw error;
    return toFailure(error);
  });

export const objectionsOf = (method, description) =>
  objectionsTo(methodById(method), requireModel(netOf(description)), {}, freshContext());

/** Every number that the solution gives is that of the reference. */
export function expectAgreement(solution, reference, relative, absolute, title = '') {
  const fields = ['value', 'utilisation', 'busyServers', 'waitingTime'];
  for (const kind of ['places', 'transitions', 'measures']) {
    for (const [name, result] of solution[kind]) {
      const wanted = reference[kind].get(name);
      for (const field of fields.filter((key) => result[key] !== undefined)) {
        expectClose(result[field], wanted[field], relative, absolute, `${title} ${field} of ${name}`);
      }
      for (const count of result.distribution ? [1, 2, 5] : []) {
        expectClose(
          atLeast(result, count),
          atLeast(wanted, count),
          relative,
          absolute + 1e-11,
          `${title} tail of ${name}`,
        );
      }
    }
  }
  expect(solution.transitions.size).toBe(reference.transitions.size);
}
