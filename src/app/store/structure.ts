import { create } from 'zustand';
import type { Model } from '../../core/net/model.ts';
import type { Extensions } from '../../core/structure/extensions.ts';
import type { StructureEndpoints } from '../workers/structure/structure.worker.ts';
import type { Part, Subject } from '../workers/structure/structureParts.ts';

export type Answer<Name extends Part> = Awaited<ReturnType<StructureEndpoints[Name]>>;

interface Finding<Name extends Part> {
  /** What was asked about. Indices in the answer are those of its net. */
  subject: Subject;
  answer?: Answer<Name>;
  /** Why there is no answer. */
  failure?: string;
  /** A brief try was cut, and a longer one is to come. */
  isProvisional: boolean;
}

interface StructureState {
  /** The present net, while it has no fault and the panel is open. */
  present: { model: Model; subject: Subject; extensions: Extensions } | undefined;
  /** The newest answers, some perhaps for an earlier net. */
  findings: { [Name in Part]?: Finding<Name> };
}

export const useStructure = create<StructureState>(() => ({ present: undefined, findings: {} }));
