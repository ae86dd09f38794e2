import type { Estimate, Solution } from './solution.ts';

/** The tightest range for each result that the bounds give together. It is credited to the method that set the most ends. */
export function intersectBounds(all: Solution[]): Solution {
  const wins = all.map(() => 0);
  const tightest = <Result extends Estimate>(pick: (solution: Solution) => Map<string, Result>) => {
    const names = new Set(all.flatMap((solution) => [...pick(solution).keys()]));
    return new Map(
      [...names].map((name): [string, Estimate] => {
        const results = all.map((solution) => pick(solution).get(name));
        const range: Estimate = {};
        for (const [side, best] of [
          ['lower', Math.max],
          ['upper', Math.min],
        ] as const) {
          const ends = results.map((result) => result?.[side]);
          if (ends.every((end) => end === undefined)) continue;
          range[side] = best(...ends.filter((end) => end !== undefined));
          wins[ends.indexOf(range[side])]++;
        }
        return [name, Object.keys(range).length ? range : (results.find(Boolean) ?? range)];
      }),
    );
  };
  const places = tightest((solution) => solution.places);
  const transitions = tightest((solution) => solution.transitions);
  const measures = tightest((solution) => solution.measures);
  const { method, title } = all[wins.indexOf(Math.max(...wins))];
  return {
    method,
    title,
    kind: 'bounds',
    places,
    transitions,
    measures,
    warnings: [...new Set(all.flatMap((solution) => solution.warnings))],
    explanation: Object.assign({}, ...all.map((solution) => solution.explanation)),
  };
}
