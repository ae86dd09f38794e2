import type { Estimate } from '../../../core/methods/solution.ts';
import { formatNumber } from '../../../core/text.ts';
import { formatChange } from './change.ts';
import './scenarios.css';

export function ChangeValue({ now, pinned }: { now: Estimate | undefined; pinned: Estimate | undefined }) {
  return (
    <span className="change" title={pinned?.value === undefined ? undefined : `Pinned: ${formatNumber(pinned.value)}`}>
      {formatChange(now?.value, pinned?.value)}
    </span>
  );
}
