import { useEffect, useState } from 'react';
import type { GroundworkRow } from '../../../core/methods/bounds/groundworkTable.ts';
import type { Model } from '../../../core/net/model.ts';
import type { Objection } from '../../../core/net/objection.ts';
import { formatNumber } from '../../../core/text.ts';
import { formatShort } from '../../ui/numbers/formatShort.ts';
import { structuralWorker } from '../../workers/trials/structuralTrials.ts';
import { Table } from '../methods/findings/parts.tsx';
import { Lit } from './Rows.tsx';
import { Section } from './Section.tsx';

interface Reply {
  model: Model;
  answer?: { rows: GroundworkRow[]; missing: Objection[] };
  failure?: string;
}

const cell = (value: number | undefined) =>
  value === undefined || !Number.isFinite(value) ? formatNumber(value ?? NaN) : formatShort(value, 4);

/** What the bounds are built from, as a section of the Structure panel. */
export function Groundwork({ model }: { model: Model }) {
  const [reply, setReply] = useState<Reply>();
  useEffect(() => {
    const job = structuralWorker.start('groundwork', { net: model.net });
    job.outcome.then((outcome) => {
      if (outcome.status === 'done') setReply({ model, answer: outcome.answer });
      else if (outcome.status === 'failed') setReply({ model, failure: outcome.failure.message });
      else if (outcome.status === 'died') setReply({ model, failure: outcome.reason });
    });
    return job.cancel;
  }, [model]);
  const { rows = [], missing = [] } = reply?.answer ?? {};
  const [busiest] = rows.filter(({ demand }) => demand).sort((a, b) => (b.demand ?? 0) - (a.demand ?? 0));
  return (
    <Section
      title="Visits and demands"
      gist={reply?.answer && (busiest ? `most at ${busiest.name}` : 'enabling only')}
      meaning={`Visits are firings for each firing of ${model.transitions[0]?.name}, and a demand is visits times mean delay. The enabling bound limits how many firings can run at once; the liveness bound is how many can again and again.`}
      standing={{ isStale: reply?.model !== model, failure: reply?.failure }}
    >
      <Table
        label="Visits and demands"
        head={['', 'Visits', 'Demand', 'Enabling', 'Liveness']}
        rows={rows.map(({ name, visitRatio, demand, enablingBound, livenessBound }) => ({
          nodes: [name],
          cells: [name, ...[visitRatio, demand, enablingBound, livenessBound].map(cell)],
        }))}
      />
      {missing.length > 0 && <p className="structure-note">Why some are missing:</p>}
      {missing.map(({ message, nodes }) => (
        <Lit key={message} nodes={nodes}>
          {message}
        </Lit>
      ))}
    </Section>
  );
}
