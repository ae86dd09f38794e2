import { Maximize2, Minimize2 } from 'lucide-react';
import { type ReactNode, use } from 'react';
import { create } from 'zustand';
import type { Cell } from '../../../core/formats/spreadsheet.ts';
import { fitNet } from '../../canvas/viewport.ts';
import { InReport, useReportOnce } from '../../teaching/report/reported.ts';
import { IconButton } from '../../ui/Button.tsx';
import { ChartExport } from '../../ui/charts/ChartExport.tsx';
import { useDelayed } from '../../ui/useDelayed.ts';
import type { Standing } from '../asking/useAnswer.ts';
import './study.css';

const NOTICEABLE_MS = 300;

const useTall = create(() => ({ tall: false }));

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
  const isInReport = use(InReport);
  const isWhole = freshness === 'current' && !refusal && !!chart;
  useReportOnce(isWhole && !isInReport);
  if (isInReport) {
    if (!isWhole) return <Note>{refusal ?? `Solving for ${fileName}…`}</Note>;
    return (
      <figure>
        <figcaption>{fileName}</figcaption>
        <div className="study-body" inert>
          <div className="study-chart">{chart}</div>
          {aside}
        </div>
        {footer && <div className="study-footer">{footer}</div>}
      </figure>
    );
  }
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
