import { Maximize2, Minimize2 } from 'lucide-react';
import { type ComponentType, memo, type ReactNode, useMemo } from 'react';
import { create } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import type { Cell } from '../../../core/spreadsheet.ts';
import { counted } from '../../../core/text.ts';
import { fitNet } from '../../canvas/viewport.ts';
import { compiledOf } from '../../store/compiled.ts';
import { useDocument } from '../../store/document.ts';
import { useResults } from '../../store/results.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { ChartExport } from '../../ui/charts/ChartExport.tsx';
import { useDelayed } from '../../ui/useDelayed.ts';
import { presentQuestion, useStateLimit } from '../../workers/analysis.ts';
import type { Study } from '../../workers/studyEndpoints.ts';
import { createChoices } from './choices.ts';
import type { Standing } from './useAnswer.ts';
import './study.css';

/** Above this many states a study takes minutes and much memory, so it waits to be asked. */
const LARGE = 200_000;
const NOTICEABLE_MS = 300;

const useConsent = createChoices({ given: false });
const useTall = create(() => ({ tall: false }));

/** The open net, with what the main analysis asks of it. It stays the same object while only the drawing changes. */
export function useStudy(): Study {
  const net = useDocument(
    useShallow(({ net }) => ({
      ...(compiledOf(net).model?.net ?? net),
      parameters: net.parameters,
      scenarios: net.scenarios,
    })),
  );
  const limit = useStateLimit();
  return useMemo(() => ({ net, question: presentQuestion() }), [net, limit]);
}

/** Makes a tab of a panel that needs a sound net. */
export function studyTab(Panel: ComponentType<{ study: Study }>) {
  const Remembered = memo(Panel);
  return function StudyTab() {
    const opening = useDocument((state) => state.opening);
    const study = useStudy();
    const cost = useResults(({ solution, failure, cancelled }) => {
      if (cancelled) return 'The analysis was cancelled.';
      if (failure?.code === 'limit') return 'This net is beyond a limit, and each point of a study may be too.';
      const states = solution?.states ?? 0;
      return states > LARGE ? `This net has ${counted(states, 'state')}, so a study of it takes a while.` : undefined;
    });
    const { given } = useConsent();
    const isSound = useDocument(({ net }) => !!compiledOf(net).model);
    const { net } = study;
    if (!net.transitions.length || !net.places.length) return <Note>Draw a net, and its curves will show here.</Note>;
    if (!isSound) return <Note>The net has problems. They are listed under Results.</Note>;
    if (!cost || given) return <Remembered key={opening} study={study} />;
    return (
      <Note>
        {cost} <Button onClick={() => useConsent.setState({ given: true })}>Study it anyway</Button>
      </Note>
    );
  };
}

export const Note = ({ children }: { children: ReactNode }) => (
  <p className="muted study-note" role="status">
    {children}
  </p>
);

interface StudyFrameProps {
  /** A sentence that says what is shown, with words that can be changed. */
  question: ReactNode;
  settings?: ReactNode;
  standing: Standing;
  /** Why nothing was asked. */
  objection?: string;
  /** Absent until there is something to draw. */
  chart?: ReactNode;
  fileName: string;
  table(): Cell[][];
  /** Stands beside the chart. */
  aside?: ReactNode;
  /** One line beneath it. */
  footer?: ReactNode;
}

export function StudyFrame({
  question,
  settings,
  standing,
  objection,
  chart,
  fileName,
  table,
  aside,
  footer,
}: StudyFrameProps) {
  const { isCurrent, running, failure, progress } = standing;
  const { tall } = useTall();
  const isLong = useDelayed(running, NOTICEABLE_MS);
  const refusal = objection ?? failure;
  const freshness = objection || (isCurrent && !running) ? 'current' : isCurrent ? 'partial' : 'stale';
  return (
    <div className="study" data-freshness={freshness} data-tall={tall || undefined} aria-busy={running}>
      <div className="study-bar">
        <div className="study-question">{question}</div>
        {settings}
        <ChartExport name={fileName} chart={chart} table={table} disabled={!chart || !!refusal || running} />
        <IconButton
          icon={tall ? Minimize2 : Maximize2}
          label={tall ? 'Make the chart lower' : 'Make the chart taller'}
          onClick={() => {
            useTall.setState({ tall: !tall });
            requestAnimationFrame(fitNet);
          }}
        />
        {isLong && <progress aria-label={progress?.stage ?? 'Solving'} value={progress?.fraction} />}
      </div>
      <div className="study-body">
        {refusal ? (
          <Note>{refusal}</Note>
        ) : (
          <div className="study-chart">{chart ?? (isLong && <Note>Solving…</Note>)}</div>
        )}
        {!refusal && aside}
        {isLong && !isCurrent && chart && !refusal && <span className="study-stale">Out of date</span>}
      </div>
      {!refusal && footer && <div className="study-footer">{footer}</div>}
    </div>
  );
}
