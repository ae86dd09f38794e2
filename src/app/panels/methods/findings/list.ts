import type { ComponentType } from 'react';
import { onDemand } from '../../../ui/onDemand.tsx';
import { DECOMPOSITIONS } from '../found.ts';
import type { FindingsProps } from './parts.tsx';

type Findings = ComponentType<FindingsProps>;

const Decomposition = onDemand(async () => (await import('./Decomposition.tsx')).Decomposition);

/** By method, what opens from its row. Each is fetched when it first does. */
export const FINDINGS = new Map<string, Findings>([
  ['ctmc', onDemand(async () => (await import('./Chain.tsx')).Chain)],
  ['dspn', onDemand(async () => (await import('./Regenerative.tsx')).Regenerative)],
  ['qbd', onDemand(async () => (await import('./Qbd.tsx')).Qbd)],
  ['product-form', onDemand(async () => (await import('./ProductForm.tsx')).ProductForm)],
  ['open-processes', onDemand(async () => (await import('./OpenProcesses.tsx')).OpenProcesses)],
  ['simulation', onDemand(async () => (await import('./Simulation.tsx')).Simulation)],
  ['mean-values', onDemand(async () => (await import('./MeanValues.tsx')).MeanValues)],
  ...DECOMPOSITIONS.map((id) => [id, Decomposition] as const),
  ['bounds-semiflow', onDemand(async () => (await import('./Semiflow.tsx')).Semiflow)],
  ['bounds-implicit', onDemand(async () => (await import('./Implicit.tsx')).Implicit)],
  ['bounds-circuits', onDemand(async () => (await import('./Circuits.tsx')).Circuits)],
  ['bounds-queueing', onDemand(async () => (await import('./Queueing.tsx')).Queueing)],
  ['bounds-reduction', onDemand(async () => (await import('./Reduction.tsx')).Reduction)],
  ['bounds-lp', onDemand(async () => (await import('./LinearProgram.tsx')).LinearProgram)],
]);
