import { ChevronDown } from 'lucide-react';
import { useDocument } from '../../store/document.ts';
import { Button } from '../../ui/Button.tsx';
import { ErrorBoundary } from '../../ui/ErrorBoundary.tsx';
import { onDemand } from '../../ui/onDemand.tsx';
import { Popover } from '../../ui/Popover.tsx';

const FiringRules = onDemand(async () => (await import('./FiringRules.tsx')).FiringRules);

/** Names the net's firing rule, and opens the choice. */
export function FiringButton() {
  const firing = useDocument(({ net }) => net.firing);
  const trigger = (
    <Button variant="quiet" data-firing={firing}>
      {firing === 'atomic' ? 'Atomic' : 'Three-phase'} firing
      <ChevronDown size={13} aria-hidden />
    </Button>
  );
  return (
    <Popover label="Firing rule" trigger={trigger}>
      <ErrorBoundary name="The firing rule">
        <FiringRules />
      </ErrorBoundary>
    </Popover>
  );
}
