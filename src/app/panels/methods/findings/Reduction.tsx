import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useState } from 'react';
import type { ReductionStep } from '../../../../core/methods/bounds/reduction/reduction.ts';
import { formatNumber, listNames } from '../../../../core/text.ts';
import { Button, IconButton } from '../../../ui/Button.tsx';
import { NetDialog } from '../NetDialog.tsx';
import { NetDrawing } from '../NetDrawing.tsx';
import { cycleFindingsOf, Facts } from './parts.tsx';

const STEP_WORDS: Record<ReductionStep['rule'], (taken: string, made: string) => string> = {
  start: () => 'The net, with as many servers at each transition as it can keep busy.',
  sequence: (taken, made) => `Sequence: ${taken} become ${made}.`,
  'fork-join': (taken, made) => `Fork and join: ${taken} become ${made}.`,
  'place-deletion': (taken) => `Place deletion: ${taken} goes.`,
  split: (taken, made) => `Split: ${taken} gives way to ${made}.`,
  'added-immediate': (_, made) => `An immediate transition is added: ${made}.`,
};

export const Reduction = cycleFindingsOf('bounds-reduction', function Steps({ found: { steps } }) {
  const [wanted, setWanted] = useState(0);
  const [isLarge, setLarge] = useState(false);
  const last = steps.length - 1;
  const at = Math.min(wanted, last);
  const { rule, nodes, made, longestCycle, net } = steps[at];
  const title = at ? `Reduced net after step ${at}` : 'Net before reduction';
  const stepper = (isInline: boolean) => (
    <>
      <div className="finding-steps">
        <IconButton
          icon={ChevronLeft}
          label="Previous step"
          aria-disabled={!at}
          onClick={() => setWanted(Math.max(0, at - 1))}
        />
        <span>
          Step {at} of {last}
        </span>
        <IconButton
          icon={ChevronRight}
          label="Next step"
          aria-disabled={at === last}
          onClick={() => setWanted(Math.min(last, at + 1))}
        />
        {isInline && net && (
          <Button variant="link" onClick={() => setLarge(true)}>
            Enlarge
          </Button>
        )}
      </div>
      {net ? <NetDrawing net={net} label={title} lit={made} /> : <p className="muted">The net is too large to draw.</p>}
      <p aria-live="polite">{STEP_WORDS[rule](listNames(nodes), listNames(made))}</p>
      <Facts facts={[['A cycle takes at most', formatNumber(longestCycle)]]} />
    </>
  );
  return (
    <>
      {stepper(true)}
      {!last && <p>No rule improves on this.</p>}
      {isLarge && net && (
        <NetDialog title={title} net={net} onClose={() => setLarge(false)}>
          {stepper(false)}
        </NetDialog>
      )}
    </>
  );
});
