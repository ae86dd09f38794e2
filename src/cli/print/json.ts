import type { Solution } from '../../core/methods/solution.ts';

/** Maps become objects, and infinity, which JSON lacks, a string. */
export function toJson(data: unknown): string {
  return JSON.stringify(data, (_, value) => {
    if (value instanceof Map) return Object.fromEntries(value);
    return value === Infinity || value === -Infinity ? String(value) : value;
  });
}

export function solutionJson(solution: Solution, fileWarnings: string[]) {
  const { method, kind, states, places, transitions, measures, timeToDeadlock } = solution;
  const unanswered = [...measures].flatMap(([name, { reason }]) =>
    reason ? [`The measure ${name} has no number: ${reason.replace(/\.$/, '')}.`] : [],
  );
  const warnings = [...fileWarnings, ...solution.warnings, ...unanswered];
  return { method, kind, states, places, transitions, measures, timeToDeadlock, warnings };
}
