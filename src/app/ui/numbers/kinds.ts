import type { Kind } from '../../../core/methods/solution.ts';

export const KIND_LABELS: Record<Kind, string> = {
  exact: 'Exact',
  bounds: 'Bounds',
  approximation: 'Approximate',
  simulation: 'Simulated',
};
