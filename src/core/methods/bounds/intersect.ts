import type { Estimate, Solution } from '../solution.ts';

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

/** A simulated or approximate solution, held within ranges that are proved. */
export function withinBounds(solution: Solution, bounds: Solution): Solution {
  const hold = <Result extends Estimate>(results: Map<string, Result>, ranges: Map<string, Estimate>) =>
    new Map([...results].map(([name, result]): [string, Result] => [name, clamped(result, ranges.get(name))]));
  return {
    ...solution,
    places: hold(solution.places, bounds.places),
    transitions: hold(solution.transitions, bounds.transitions),
    measures: hold(solution.measures, bounds.measures),
  };
}

function clamped<Result extends Estimate>(
  result: Result,
  { lower = -Infinity, upper = Infinity }: Estimate = {},
): Result {
  const held = { ...result };
  for (const key of ['value', 'lower', 'upper'] as const) {
    if (result[key] !== undefined) held[key] = Math.min(upper, Math.max(lower, result[key]));
  }
  // An interval that lies wholly outside has missed, and shrinking it to a point would claim certainty: it moves in.
  const width = (result.upper ?? NaN) - (result.lower ?? NaN);
  if (width > 0 && held.lower === upper) held.lower = Math.max(lower, upper - width);
  else if (width > 0 && held.upper === lower) held.upper = Math.min(upper, lower + width);
  return held;
}
