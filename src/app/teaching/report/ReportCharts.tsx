import { DOCK_TABS } from '../../shell/tabs.ts';
import { Check } from '../../studies/frame/StudyControls.tsx';
import { ErrorBoundary } from '../../ui/ErrorBoundary.tsx';
import { InReport, useReported } from './reported.ts';

/** Each study runs again here with the choices made in its tab, so its chart answers the net that is printed. */
export function ReportCharts() {
  const reported = useReported();
  return (
    <InReport value>
      {DOCK_TABS.filter(({ label }) => reported[label]).map(({ label, Panel }) => (
        <ErrorBoundary key={label} name={`The ${label} chart`}>
          <Panel />
        </ErrorBoundary>
      ))}
    </InReport>
  );
}

export function ChartChoices() {
  const reported = useReported();
  return (
    <fieldset className="report-choices" aria-label="Charts">
      <span className="muted">Charts</span>
      {DOCK_TABS.map(({ label }) => (
        <Check
          key={label}
          label={label}
          checked={!!reported[label]}
          onChange={(checked) => useReported.setState({ [label]: checked })}
        />
      ))}
    </fieldset>
  );
}
