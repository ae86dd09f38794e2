import { ExternalLink } from 'lucide-react';
import { useMemo, useState } from 'react';
import type { Parameter } from '../../core/net/schema.ts';
import { wholeParameters } from '../../core/net/wholeParameters.ts';
import { FixedCanvas } from '../canvas/FixedCanvas.tsx';
import { useParameterControls } from '../panels/parameters/useParameterControls.tsx';
import { Caveats } from '../panels/results/Caveats.tsx';
import { useStanding } from '../panels/results/useStanding.ts';
import { edit, useDocument } from '../store/document.ts';
import { titleOf } from '../store/nets.ts';
import { useResults } from '../store/results.ts';
import { Button } from '../ui/Button.tsx';
import { Callout } from '../ui/Callout.tsx';
import { ErrorBoundary } from '../ui/ErrorBoundary.tsx';
import { EstimateValue } from '../ui/numbers/EstimateValue.tsx';
import { KIND_LABELS } from '../ui/numbers/kinds.ts';
import type { View } from './link.ts';
import { addressOf } from './view.ts';
import '../panels/results/ResultsPanel.css';
import './Embed.css';

/** A net in another site's page: its sliders move, and nothing else does. */
export function Embed({ view }: { view: View }) {
  const net = useDocument((state) => state.net);
  const [given] = useState(net);
  const counts = useMemo(() => wholeParameters(given), [given]);
  const settled = useDocument(({ net, beforeGesture = net }) => beforeGesture);
  const address = useMemo(() => addressOf('net', settled, view), [settled, view]);
  const reset = () => edit((draft) => Object.assign(draft, { parameters: given.parameters }));
  return (
    <div className="embed">
      <header>
        <h1 className="truncated">{titleOf(net)}</h1>
        <Standing />
        {net.parameters !== given.parameters && (
          <Button variant="link" onClick={reset}>
            Reset
          </Button>
        )}
        <a href={address} target="_blank" rel="noopener">
          Open in Semiflow <ExternalLink size={13} aria-hidden />
        </a>
      </header>
      <main className="canvas-area">
        <ErrorBoundary name="The canvas">
          <FixedCanvas />
        </ErrorBoundary>
      </main>
      <footer>
        <ul aria-label="Parameters">
          {net.parameters.map((parameter) => (
            <ParameterLine key={parameter.name} parameter={parameter} isCount={counts.has(parameter.name)} />
          ))}
        </ul>
        <Measures />
      </footer>
    </div>
  );
}

function ParameterLine({ parameter, isCount }: { parameter: Parameter; isCount: boolean }) {
  const { controls } = useParameterControls(parameter, isCount);
  return (
    <li className="parameter">
      <i className="truncated">{parameter.name}</i>
      {controls}
    </li>
  );
}

function Standing() {
  const kind = useResults(({ solution }) => solution?.kind);
  const isRunning = useResults(({ progress }) => !!progress);
  const standing = useStanding();
  if (kind && (standing === 'current' || standing === 'narrowing')) {
    return <span className={`badge badge-${kind}`}>{KIND_LABELS[kind]}</span>;
  }
  return isRunning && <span className="badge badge-stale">Solving</span>;
}

function Measures() {
  const measures = useDocument(({ net }) => net.measures);
  const { solution, freshness, failure } = useResults();
  return (
    <section className="embed-results" aria-label="Results" data-freshness={freshness}>
      {failure && (
        <Callout tone="warning" title="No results">
          {failure.message}
        </Callout>
      )}
      {solution &&
        measures.map(({ name, expression }) => (
          <p key={name} className="embed-measure" data-name={name} title={solution.measures.get(name)?.reason}>
            <span className="truncated">
              {name} <code className="muted">{expression}</code>
            </span>
            <EstimateValue estimate={solution.measures.get(name)} kind={solution.kind} />
          </p>
        ))}
      {solution && <Caveats solution={solution} />}
    </section>
  );
}
