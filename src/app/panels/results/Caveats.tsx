import type { ReactNode } from 'react';
import type { Solution } from '../../../core/methods/solution.ts';
import { Callout } from '../../ui/Callout.tsx';
import { NodeLinks } from '../problems/NodeLinks.tsx';
import { RaiseLimitButton } from './RaiseLimitButton.tsx';

/** What a reader must know of the numbers on show: the method's warnings before them, and after, why they are not exact. */
export function Caveats({ solution, children }: { solution: Solution | undefined; children?: ReactNode }) {
  const { insteadOfExact, warnings = [] } = solution ?? {};
  return (
    <>
      {[...new Set(warnings.slice(insteadOfExact ? 1 : 0))].map((warning) => (
        <Callout key={warning} tone="warning">
          <p>{warning}</p>
        </Callout>
      ))}
      {children}
      {insteadOfExact && (
        <Callout tone="info" title="Why there is no exact answer">
          <p>{insteadOfExact.message}</p>
          <NodeLinks nodes={insteadOfExact.nodes} />
          {insteadOfExact.atStateLimit && <RaiseLimitButton />}
        </Callout>
      )}
    </>
  );
}
