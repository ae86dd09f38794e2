import { Eye, EyeOff } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Solution } from '../../../core/methods/solution.ts';
import { counted, formatNumber, listNames } from '../../../core/text.ts';
import { chooseMethod, useMethodChoice } from '../../store/methodChoice.ts';
import { useResults } from '../../store/results.ts';
import { useTrials } from '../../store/trials.ts';
import { toggleView, useView } from '../../store/view.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { useLights } from '../../ui/useLights.ts';
import { decompositionOf, nodesOfSemiflow, semiflowWords } from './found.ts';
import './MethodLines.css';

/** In Results: a method that was picked by hand, what the method found, and the bottleneck. */
export function MethodLines() {
  const method = useMethodChoice((choice) => choice.method);
  const title = useTrials(({ methods }) => methods.find(({ id }) => id === method)?.title);
  const found = useResults(({ solution }) => solution && foundWords(solution));
  const isFoundCurrent = useResults(({ freshness }) => !found || freshness !== 'stale');
  const hasNumbers = useResults(({ solution }) => !!solution);
  const trial = useTrials(({ trials }) => trials.get('bounds-semiflow'));
  const bottleneck = trial?.solution?.explanation?.['bounds-semiflow']?.bottleneck;
  return (
    <>
      {method && (
        <p className="method-line is-chosen">
          <span>
            By your choice: <b>{title}</b>
          </span>
          <Button variant="link" onClick={() => chooseMethod(undefined)}>
            Back to automatic
          </Button>
        </p>
      )}
      {found && (
        <Line name="Found" setting="showFindings" toggle="Findings on the net" isCurrent={isFoundCurrent}>
          {found}
        </Line>
      )}
      {hasNumbers && bottleneck && (
        <Line
          name="Bottleneck"
          setting="showBottleneck"
          toggle="Bottleneck on the net"
          nodes={nodesOfSemiflow(bottleneck)}
          isCurrent={trial.isCurrent}
          title={`The slowest P-semiflow: ${semiflowWords(bottleneck, 20)}. Alone, it would take ${formatNumber(bottleneck.cycleTime)} a cycle.`}
        >
          {semiflowWords(bottleneck, 4)}
        </Line>
      )}
    </>
  );
}

interface LineProps {
  name: string;
  setting: 'showBottleneck' | 'showFindings';
  toggle: string;
  nodes?: string[];
  isCurrent: boolean;
  title?: string;
  children: ReactNode;
}

function Line({ name, setting, toggle, nodes = [], isCurrent, title, children }: LineProps) {
  const isShown = useView((view) => view[setting]);
  return (
    <p className="method-line" data-line={name} aria-busy={!isCurrent} {...useLights(nodes)}>
      <span className="caption">{name}</span>
      <span className="truncated" title={title}>
        {children}
      </span>
      <IconButton
        icon={isShown ? Eye : EyeOff}
        label={toggle}
        aria-pressed={isShown}
        onClick={() => toggleView(setting)}
      />
    </p>
  );
}

function foundWords(solution: Solution): string | undefined {
  const { qbd, productForm, openProcesses } = solution.explanation ?? {};
  if (qbd) return `one unbounded place, ${qbd.place}`;
  if (productForm) {
    const { invariants } = productForm;
    return invariants?.length ? `a product form, ${counted(invariants.length, 'invariant')}` : 'a product form';
  }
  if (openProcesses) {
    return `${counted(openProcesses.machines.length, 'machine')} and ${counted(openProcesses.buffers.length, 'buffer')}`;
  }
  const decomposition = decompositionOf(solution);
  return decomposition && `${counted(decomposition.parts.length, 'part')}, cut at ${listNames(decomposition.cut, 3)}`;
}
