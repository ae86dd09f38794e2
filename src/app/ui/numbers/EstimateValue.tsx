import type { Estimate, Kind } from '../../../core/methods/solution.ts';
import { formatEstimate } from '../../../core/output/estimateText.ts';
import { fullEstimate } from './estimates.ts';
import './EstimateValue.css';

/** An exact, bounded, approximate or simulated number. Its tooltip and a copy of it have every digit. */
export function EstimateValue({ estimate = {}, kind }: { estimate: Estimate | undefined; kind: Kind }) {
  const { main, aside } = formatEstimate(estimate, kind);
  const full = fullEstimate(estimate);
  return (
    <data className="estimate" value={full} title={full}>
      {main}
      {aside && <small> {aside}</small>}
    </data>
  );
}
