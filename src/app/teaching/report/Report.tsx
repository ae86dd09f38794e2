import { useMemo } from 'react';
import type { Estimate, Solution } from '../../../core/methods/solution.ts';
import type { Net } from '../../../core/net/schema.ts';
import { overlayOf } from '../../../core/output/overlay.ts';
import { counted } from '../../../core/text.ts';
import {
  type Column,
  type NodeResult,
  PLACE_COLUMNS,
  THREE_PHASE_PLACE_COLUMNS,
  TRANSITION_COLUMNS,
} from '../../panels/results/columns.ts';
import { useDocument } from '../../store/document.ts';
import { titleOf } from '../../store/nets.ts';
import { closeOverlay } from '../../store/overlay.ts';
import { useResults } from '../../store/results.ts';
import { useView } from '../../store/view.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { EstimateValue } from '../../ui/numbers/EstimateValue.tsx';
import { KIND_LABELS } from '../../ui/numbers/kinds.ts';
import { pictureAddress } from '../../ui/pictureAddress.ts';
import { ChartChoices, ReportCharts } from './ReportCharts.tsx';
import { ReportTable } from './ReportTable.tsx';
import './report.css';

export function Report() {
  const net = useDocument((state) => state.net);
  const concealed = useView((view) => view.concealed);
  // Numbers that still move, or answer an earlier net, never go on paper.
  const solution = useResults(({ solution, freshness }) =>
    freshness === 'current' && !concealed ? solution : undefined,
  );
  const failure = useResults((results) => results.failure);
  const picture = useMemo(() => pictureAddress(net, solution && overlayOf(net, solution)), [net, solution]);
  const whyNone = concealed
    ? 'The results are left for you to find.'
    : (failure?.message ?? 'There are no results yet.');
  const footer = (
    <>
      {!concealed && <ChartChoices />}
      <Button onClick={closeOverlay}>Cancel</Button>
      <Button variant="primary" onClick={() => print()}>
        Print
      </Button>
    </>
  );
  return (
    <Dialog title="Report" width={780} onClose={closeOverlay} footer={footer}>
      <article className="report">
        <h2>{titleOf(net)}</h2>
        {net.description && <p>{net.description}</p>}
        <img src={picture} alt="The net" />
        <ReportTable headings={['Parameter', 'Value']} rows={net.parameters.map(({ name, value }) => [name, value])} />
        <h3>Results in the long run</h3>
        <p>{solution ? provenance(solution) : whyNone}</p>
        {solution?.warnings.map((warning) => (
          <p key={warning}>{warning}</p>
        ))}
        <Results net={net} solution={solution} />
        {!concealed && <ReportCharts />}
      </article>
    </Dialog>
  );
}

function provenance({ kind, title, states }: Solution): string {
  const size = states !== undefined && counted(states, 'tangible state');
  return [KIND_LABELS[kind], title, size, kind === 'simulation' && '95 % intervals'].filter(Boolean).join(' · ');
}

function Results({ net, solution }: { net: Net; solution: Solution | undefined }) {
  const number = (estimate: Estimate | undefined) =>
    solution && <EstimateValue estimate={estimate} kind={solution.kind} />;
  const nodeTable = (noun: string, columns: Column[], results: Map<string, NodeResult>) => (
    <ReportTable
      headings={[noun, ...columns.map(({ title }) => title)]}
      rows={[...results].map(([name, result]) => [name, ...columns.map((column) => number(column.of(result)))])}
    />
  );
  return (
    <>
      <ReportTable
        headings={['Measure', 'Expression', 'Value']}
        rows={net.measures.map(({ name, expression }) => {
          const result = solution?.measures.get(name);
          return [name, expression, result?.reason ?? number(result)];
        })}
      />
      {solution &&
        nodeTable('Place', net.firing === 'atomic' ? PLACE_COLUMNS : THREE_PHASE_PLACE_COLUMNS, solution.places)}
      {solution && nodeTable('Transition', TRANSITION_COLUMNS, solution.transitions)}
    </>
  );
}
