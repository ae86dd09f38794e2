import { Columns3, Pin, X } from 'lucide-react';
import { memo, useState } from 'react';
import { differences } from '../../../core/net/edits/scenarios.ts';
import { listNames } from '../../../core/text.ts';
import { useDocument } from '../../store/document.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { ErrorBoundary } from '../../ui/ErrorBoundary.tsx';
import { onDemand } from '../../ui/onDemand.tsx';
import { compareWith, pin, usePinned } from './pinned.ts';
import './scenarios.css';

const Comparison = onDemand(async () => (await import('./Comparison.tsx')).Comparison);

export const PinButtons = memo(function PinButtons() {
  const canPin = useDocument(({ net }) => net.parameters.length > 0);
  const canCompare = useDocument(({ net }) => net.scenarios.length > 0);
  const [open, setOpen] = useState(false);
  return (
    <span className="pin-buttons">
      {canPin && (
        <Button variant="link" title="Keep the present values, and see each change against them" onClick={pin}>
          <Pin size={13} aria-hidden />
          Pin
        </Button>
      )}
      {canCompare && (
        <Button variant="link" title="Compare the pinned scenarios in a table" onClick={() => setOpen(true)}>
          <Columns3 size={13} aria-hidden />
          Compare
        </Button>
      )}
      {open && (
        <ErrorBoundary name="The scenarios" setOpen={setOpen}>
          <Comparison onClose={() => setOpen(false)} />
        </ErrorBoundary>
      )}
    </span>
  );
});

/** Says what the changes are taken against. */
export const PinnedLine = memo(function PinnedLine({ failure }: { failure: string | undefined }) {
  const pinned = usePinned();
  const values = useDocument(({ net }) =>
    listNames(
      differences(pinned ?? net, net).map(({ name, value }) => `${name} = ${value}`),
      3,
    ),
  );
  if (!pinned) return null;
  return (
    <div className="muted pinned-line">
      <p>
        Against {pinned.name}
        {values ? `, where ${values}` : ', which has the present values'}
        {failure && `. It has no numbers: ${failure}`}
      </p>
      <IconButton icon={X} label="Stop comparing" onClick={() => compareWith()} />
    </div>
  );
});
