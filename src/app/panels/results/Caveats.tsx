import type { Solution } from '../../../core/methods/solution.ts';
import { Callout } from '../../ui/Callout.tsx';
import { NodeLinks } from '../problems/NodeLinks.tsx';
import { RaiseLimitButton } from './RaiseLimitButton.tsx';

/** What a reader must know of the numbers on show: why they are not exact, and the method's warnings. */
export function Caveats({ solution: { insteadOfExact, warnings } }: { solution: Solution }) {
  return (
    <>
      {[...new Set(warnings.slice(insteadOfExact ? 1 : 0))].map((warning) => (
        <Callout key={warning} tone="warning">
          <p>{warning}</p>
        </Callout>
      ))}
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
