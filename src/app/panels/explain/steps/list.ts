import type { ComponentType } from 'react';
import { DECOMPOSITIONS } from '../../methods/found.ts';
import { DecompositionSteps, MeanValuesSteps } from './ApproximationSteps.tsx';
import { BoundsSteps } from './BoundsSteps.tsx';
import { ChainSteps } from './ChainSteps.tsx';
import { OpenProcessesSteps, ProductFormSteps, QbdSteps } from './ClosedFormSteps.tsx';
import { RegenerativeSteps } from './RegenerativeSteps.tsx';
import { SimulationSteps } from './SimulationSteps.tsx';
import type { StepsProps } from './Step.tsx';

const BOUNDS = ['semiflow', 'implicit', 'circuits', 'queueing', 'reduction', 'lp'];

/** By method, the steps from the net to one result. */
export const STEPS = new Map<string, ComponentType<StepsProps>>([
  ['ctmc', ChainSteps],
  ['dspn', RegenerativeSteps],
  ['qbd', QbdSteps],
  ['product-form', ProductFormSteps],
  ['open-processes', OpenProcessesSteps],
  ['simulation', SimulationSteps],
  ['mean-values', MeanValuesSteps],
  ...DECOMPOSITIONS.map((id) => [id, DecompositionSteps] as const),
  ...BOUNDS.map((name) => [`bounds-${name}`, BoundsSteps] as const),
]);
