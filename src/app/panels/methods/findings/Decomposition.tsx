import { useState } from 'react';
import type { DecompositionExplanation } from '../../../../core/methods/approximate/decomposition/explanation.ts';
import { counted, formatCount, formatNumber, listNames } from '../../../../core/text.ts';
import { useMethodChoice } from '../../../store/methodChoice.ts';
import { useTrials } from '../../../store/trials.ts';
import { Button } from '../../../ui/Button.tsx';
import { pickCut } from '../cut.ts';
import { decompositionOf } from '../found.ts';
import { NetDialog } from '../NetDialog.tsx';
import { NetDrawing } from '../NetDrawing.tsx';
import { Badge, type FindingsProps, Table } from './parts.tsx';

export function Decomposition({ id, solution }: FindingsProps) {
  const picked = useMethodChoice(({ cuts }) => cuts[id]);
  const isPicking = useTrials((state) => state.isPickingCut);
  const hasFailed = useTrials(({ trials }) => !!trials.get(id)?.isCurrent && !!trials.get(id)?.failure);
  const found = decompositionOf(solution);
  const cut = picked?.length ? picked : found?.cut;
  return (
    <>
      {cut && (
        <p>
          {picked?.length ? 'Your cut' : 'Proposed cut'}: {listNames(cut, 12)}.
        </p>
      )}
      <div className="finding-actions">
        <Button
          variant={isPicking ? 'primary' : 'plain'}
          onClick={() => useTrials.setState({ isPickingCut: !isPicking })}
        >
          {isPicking ? 'Done' : 'Pick another cut'}
        </Button>
        {picked && (
          <Button variant="link" onClick={() => pickCut(id, undefined)}>
            Back to the proposed cut
          </Button>
        )}
      </div>
      {isPicking && <p role="status">Click a ringed place on the net to put it in the cut, or to take it out.</p>}
      {found && (
        <div className="finding" data-live={!found.converged || undefined}>
          <DerivedNets found={found} />
          <Iterations found={found} hasFailed={hasFailed} />
        </div>
      )}
    </>
  );
}

export function Iterations({ found, hasFailed }: { found: DecompositionExplanation; hasFailed?: boolean }) {
  return (
    <>
      <Table
        label="Iterations"
        head={[
          'Iteration',
          ...found.parts.map((_, at) => (
            <Badge key={at} index={at}>
              {at + 1}
            </Badge>
          )),
        ]}
        rows={found.iterations.map((row, at) => ({
          cells: [at + 1, ...row.map(({ throughput }) => formatNumber(throughput, 6))],
        }))}
      />
      <p>
        Each subsystem’s flow through {found.through}.{' '}
        {found.converged
          ? `It settled in ${counted(found.iterations.length, 'iteration')}.`
          : hasFailed
            ? 'It did not settle, so none of these is a result.'
            : 'It has not settled yet.'}
      </p>
    </>
  );
}

export function DerivedNets({ found: { parts, skeleton } }: { found: DecompositionExplanation }) {
  const [opened, setOpened] = useState<string>();
  const nets = [
    ...parts.map(({ places, transitions, subsystem }, at) => ({
      ...subsystem,
      title: `Subsystem ${at + 1}`,
      badge: <Badge index={at}>{at + 1}</Badge>,
      nodes: [...transitions, ...places],
      meaning: `Part ${at + 1} is whole, and the others are reduced.`,
    })),
    { ...skeleton, title: 'Skeleton', badge: null, nodes: [], meaning: 'All parts are reduced.' },
  ];
  const shown = nets.find(({ title }) => title === opened);
  return (
    <>
      <Table
        label="Subsystems"
        head={['Net', 'States', '']}
        rows={nets.map(({ title, badge, nodes, states }) => ({
          nodes,
          cells: [
            <>
              {badge}
              {title}
            </>,
            formatCount(states),
            <Button key="open" variant="link" aria-label={`Open ${title}`} onClick={() => setOpened(title)}>
              Open
            </Button>,
          ],
        }))}
      />
      {shown && (
        <NetDialog title={shown.title} net={shown.net} onClose={() => setOpened(undefined)}>
          <NetDrawing net={shown.net} label={shown.title} lit={shown.standIns} />
          <p>
            {shown.meaning} The lit transitions stand in for what is reduced, at the rates of the last iteration. It has{' '}
            {counted(shown.states, 'tangible state')}.
          </p>
        </NetDialog>
      )}
    </>
  );
}
