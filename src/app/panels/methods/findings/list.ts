import { type ComponentType, lazy } from 'react';
import { DECOMPOSITIONS } from '../found.ts';
import type { FindingsProps } from './parts.tsx';

type Findings = ComponentType<FindingsProps>;

const later = (load: () => Promise<Findings>) => lazy(async () => ({ default: await load() }));

const Decomposition = later(async () => (await import('./Decomposition.tsx')).Decomposition);

/** By method, what opens from its row. Each is fetched when it first does. */
export const FINDINGS = new Map<string, Findings>([
  ['ctmc', later(async () => (await import('./Chain.tsx')).Chain)],
  ['dspn', later(async () => (await import('./Regenerative.tsx')).Regenerative)],
  ['qbd', later(async () => (await import('./Qbd.tsx')).Qbd)],
  ['product-form', later(async () => (await import('./ProductForm.tsx')).ProductForm)],
  ['open-processes', later(async () => (await import('./OpenProcesses.tsx')).OpenProcesses)],
  ['simulation', later(async () => (await import('./Simulation.tsx')).Simulation)],
  ['mean-values', later(async () => (await import('./MeanValues.tsx')).MeanValues)],
  ...DECOMPOSITIONS.map((id) => [id, Decomposition] as const),
  ['bounds-semiflow', later(async () => (await import('./Semiflow.tsx')).Semiflow)],
  ['bounds-implicit', later(async () => (await import('./Implicit.tsx')).Implicit)],
  ['bounds-circuits', later(async () => (await import('./Circuits.tsx')).Circuits)],
  ['bounds-queueing', later(async () => (await import('./Queueing.tsx')).Queueing)],
  ['bounds-reduction', later(async () => (await import('./Reduction.tsx')).Reduction)],
  ['bounds-lp', later(async () => (await import('./LinearProgram.tsx')).LinearProgram)],
]);
