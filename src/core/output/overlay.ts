import type { Overlay } from '../formats/pictures/picture.ts';
import type { Estimate, Kind, Solution } from '../methods/solution.ts';
import { compileNet } from '../net/compile.ts';
import { writeAmount } from '../net/geometry/captions.ts';
import type { Net } from '../net/schema.ts';
import { formatEstimate } from './estimateText.ts';
import { shadingOf } from './shading.ts';

const ITEMS_A_LINE = 5;
const KINDS: Record<Kind, string> = {
  exact: 'exact',
  bounds: 'bounds',
  approximation: 'approximate',
  simulation: 'simulated, with 95 % intervals',
};

/** A picture travels without the page around it, so it says what its numbers are and for which parameters. */
export function overlayOf(net: Net, solution: Solution, time?: number): Overlay {
  const { kind, places, transitions, measures } = solution;
  const written = (estimate: Estimate | undefined) => {
    const { main, aside = '' } = formatEstimate(estimate ?? {}, kind);
    return main === '–' ? undefined : kind === 'simulation' ? `${main} ${aside}`.trim() : main;
  };
  const inLines = (items: string[]) =>
    items.flatMap((_, at) => (at % ITEMS_A_LINE ? [] : items.slice(at, at + ITEMS_A_LINE).join(', ')));
  return {
    ...shadingOf(solution, compileNet(net).model),
    text: (node) => written(places.get(node) ?? transitions.get(node)),
    legend: [
      `Mean tokens and throughputs ${time === undefined ? 'in the long run' : `at time ${time}`} (${KINDS[kind]})`,
      ...inLines(net.parameters.map(({ name, value }) => `${name} = ${writeAmount(value)}`)),
      ...inLines([...measures].map(([name, estimate]) => `${name}: ${written(estimate) ?? 'no number'}`)),
    ],
  };
}
